//! Generic, borrowing and recursive enums have twins, and so do those with `Drop`.

use nullsafe::{Merge, NullSafe, Partial};
use serde::{Deserialize, Serialize};
use serde_json::{from_value, json};
use std::collections::BTreeMap;

#[derive(Clone, Debug, NullSafe, PartialEq)]
#[nullsafe(partial(derive(Clone, Debug, Deserialize, PartialEq, Serialize)))]
#[serde(rename_all = "lowercase")]
enum Filter<T> {
    Between { min: T, max: Option<T> },
    Not(#[nullsafe(nested)] Box<Self>),
    All(#[nullsafe(nested, len = 1..)] Vec<Filter<T>>),
    Named(#[nullsafe(nested)] BTreeMap<String, Self>),
}

#[test]
fn an_enum_may_contain_itself() {
    let read = |body| from_value::<Partial<Filter<u8>>>(body).unwrap();
    let mut layers = read(json!({"not": {"named": {"a": {"between": {"min": 1}}}}}));
    layers.merge(read(json!({"not": {"named": {"a": {"between": {"max": 5}}}}})));
    let old = layers.build().unwrap();
    let inner = |max| Filter::Named([("a".into(), Filter::Between { min: 1, max })].into());
    assert_eq!(old, Filter::Not(Box::new(inner(Some(5)))));

    let diff = PartialFilter::diff(&old, &Filter::Not(Box::new(inner(None))));
    assert_eq!(json!(diff), json!({"not": {"named": {"a": {"between": {"max": null}}}}}));
    assert_eq!(diff.paths(), [r#"not.named["a"].between.max"#]);

    let report = read(json!({"all": [{"all": []}, {"between": {}}]})).apply_to(&mut old.clone());
    let expected = "all[0].all: length must be at least 1; all[1].between.min: is required";
    assert_eq!(report.unwrap_err().to_string(), expected);
}

#[derive(Clone, Debug, NullSafe, PartialEq)]
#[nullsafe(partial(derive(Debug, Deserialize, Serialize)))]
#[serde(tag = "type")]
enum Source<'a, S, Id> {
    Inline {
        text: &'a str,
        #[nullsafe(partial = false)]
        id: Id,
    },
    Section(#[nullsafe(nested)] S),
    #[serde(other)]
    Unknown,
}

#[derive(Clone, Debug, NullSafe, PartialEq)]
#[nullsafe(partial(derive(Debug, Deserialize, Serialize)))]
struct File {
    path: String,
}

#[test]
fn a_parameter_may_be_borrowed_a_section_or_left_out() {
    let read = |text| serde_json::from_str::<Partial<Source<File, u8>>>(text).unwrap();
    let mut source = Source::Inline { text: "a", id: 7 };
    read(r#"{"type": "Inline", "text": "b", "id": 1}"#).apply_to(&mut source).unwrap();
    assert_eq!(source, Source::Inline { text: "b", id: 7 });
    read(r#"{"type": "Section", "path": "/"}"#).apply_to(&mut source).unwrap();
    assert_eq!(json!(PartialSource::from(source)), json!({"type": "Section", "path": "/"}));
    assert_eq!(read(r#"{"type": "New"}"#).build().unwrap(), Source::Unknown);
}

#[test]
fn an_enum_with_drop_becomes_a_twin_and_back() {
    #[derive(Debug, NullSafe, PartialEq)]
    #[nullsafe(partial)]
    enum Handle {
        Open { name: String, sizes: BTreeMap<u8, u8> },
        Raw(u8, String),
    }

    impl Drop for Handle {
        fn drop(&mut self) {}
    }

    let open = || Handle::Open { name: "a".into(), sizes: [(1, 2)].into() };
    assert_eq!(PartialHandle::from(open()).build(), Ok(open()));
    assert_eq!(PartialHandle::from(Handle::Raw(1, "b".into())).paths(), ["Raw[0]", "Raw[1]"]);
}
