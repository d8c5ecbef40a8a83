//! A twin compiles whatever its types lack, and the methods that can work do.

use clap::Parser;
use nullsafe::{Merge, NullSafe, Partial};
use serde::Deserialize;
use serde_json::from_str;
use std::collections::BTreeMap;
use std::panic::{catch_unwind, AssertUnwindSafe};

#[derive(Clone)]
struct Id(u8);

struct Socket;

#[derive(Clone, NullSafe)]
#[nullsafe(partial)]
struct Record {
    #[nullsafe(partial = false)]
    id: Id,
    #[nullsafe(check = |size| if size == 13 { panic!("unlucky") } else { Ok::<(), &str>(()) })]
    size: u8,
}

#[derive(NullSafe)]
#[nullsafe(partial)]
struct Link {
    socket: Socket,
    #[nullsafe(rename = kind)]
    r#type: Option<Option<u8>>,
}

#[test]
fn each_method_needs_only_its_own_bounds() {
    let mut record = Record { id: Id(7), size: 1 };
    PartialRecord::default().with_size(2).apply_to(&mut record).unwrap();
    let panics = AssertUnwindSafe(|| PartialRecord::default().with_size(13).apply_to(&mut record));
    assert!(catch_unwind(panics).is_err());
    assert_eq!((record.id.0, record.size), (7, 2));

    let link = PartialLink::default().with_socket(Socket).with_kind(Some(None)).build().unwrap();
    assert!(matches!(link, Link { socket: Socket, r#type: Some(None) }));
}

#[derive(Debug, NullSafe, PartialEq)]
#[nullsafe(partial)]
struct Closing {
    name: String,
    sizes: BTreeMap<u8, u8>,
}

impl Drop for Closing {
    fn drop(&mut self) {}
}

#[test]
fn a_drop_whole_becomes_a_twin_and_back() {
    let closing = || Closing { name: "a".into(), sizes: [(1, 2)].into() };
    assert_eq!(PartialClosing::from(closing()).build(), Ok(closing()));
}

#[derive(Debug, NullSafe, PartialEq)]
#[nullsafe(partial(derive(Default, Deserialize), serde(deny_unknown_fields)))]
struct Strategies {
    #[nullsafe(merge = keep, partial(serde(alias = "first")))]
    kept: u8,
    #[nullsafe(merge = non_default)]
    flag: bool,
    #[nullsafe(merge = with(Self::add))]
    sum: Option<u8>,
    #[nullsafe(merge = prepend)]
    path: String,
    #[nullsafe(merge = by_key(append))]
    hooks: BTreeMap<u8, Vec<u8>>,
    #[nullsafe(merge = keep)]
    pins: BTreeMap<u8, u8>,
    #[nullsafe(merge = replace)]
    whole: BTreeMap<u8, u8>,
}

impl Strategies {
    fn add(lower: &mut u8, upper: u8) {
        *lower += upper;
    }
}

#[test]
fn twins_merge_by_each_fields_strategy() {
    let layers = [
        r#"{"first": 1, "flag": true, "sum": 1, "path": "a", "hooks": {"1": [1], "2": [2]}, "whole": {"1": 1}}"#,
        r#"{"kept": 2, "flag": false, "sum": 2, "path": "b", "hooks": {"1": [3], "2": null}, "pins": {"1": 1}}"#,
        r#"{"pins": {"2": 2}, "whole": {"2": 2}}"#,
    ];
    let mut merged = Partial::<Strategies>::default();
    layers.iter().for_each(|layer| merged.merge(from_str(layer).unwrap()));
    let expected = Strategies {
        kept: 1,
        flag: true,
        sum: Some(3),
        path: "ba".into(),
        hooks: [(1, vec![1, 3])].into(),
        pins: [(1, 1)].into(),
        whole: [(2, 2)].into(),
    };
    assert_eq!(merged.build(), Ok(expected));
}

#[test]
fn a_twin_is_read_only_by_keys_that_it_knows() {
    let error = |text| from_str::<Partial<Strategies>>(text).err().unwrap().to_string();
    assert!(error("[]").starts_with("invalid type: sequence, expected struct Strategies"));
    assert!(error(r#"{"other": 1}"#).starts_with("unknown field `other`"));
}

#[derive(Debug, NullSafe, PartialEq)]
#[nullsafe(partial(derive(Parser)))]
struct Tool {
    /// How many at once.
    #[nullsafe(default = 1, partial(arg(long)))]
    jobs: u8,
    #[nullsafe(nested, partial(command(flatten)))]
    log: Log,
}

#[derive(Debug, NullSafe, PartialEq)]
#[nullsafe(partial(derive(clap::Args)))]
struct Log {
    #[nullsafe(partial(arg(long)))]
    level: String,
}

#[test]
fn a_twin_takes_flags_and_shows_only_the_users_docs() {
    let tool = PartialTool::parse_from(["tool", "--level", "info"]).build();
    assert_eq!(tool, Ok(Tool { jobs: 1, log: Log { level: "info".into() } }));
    let help = <PartialTool as clap::CommandFactory>::command().render_long_help().to_string();
    assert!(
        help.contains("How many at once") && !help.contains("twin") && !help.contains("whole"),
        "{help}"
    );
}

#[no_implicit_prelude]
mod no_prelude {
    #[derive(::nullsafe::NullSafe)]
    #[nullsafe(partial)]
    pub struct Bare {
        #[nullsafe(default = 1)]
        pub size: u8,
        #[nullsafe(nested)]
        pub next: ::core::option::Option<::std::boxed::Box<Bare>>,
        #[nullsafe(nested, default = ::std::collections::HashMap::new())]
        pub named: ::std::collections::HashMap<u8, ::std::vec::Vec<Bare>>,
    }
}

#[test]
fn a_twin_needs_no_prelude() {
    assert_eq!(no_prelude::PartialBare::default().build().map(|bare| bare.size), Ok(1));
}

#[test]
fn a_raw_name_borrowed_keys_and_fields_that_hold_nothing() {
    use std::borrow::Cow;
    use std::collections::{BTreeMap, HashMap};

    #[derive(Clone, NullSafe)]
    #[nullsafe(partial)]
    struct r#Index<'a> {
        words: BTreeMap<&'a str, u8>,
        pages: HashMap<Cow<'a, str>, BTreeMap<&'a str, u8>>,
        mark: std::marker::PhantomData<u8>,
    }

    let word = String::from("twin");
    let old = PartialIndex::default().build().unwrap();
    let (mut new, mut patch) = (old.clone(), PartialIndex::default());
    patch.words.insert(&word, Some(2));
    patch.pages.insert(Cow::from(&word), Some([("a", Some(1))].into()));
    patch.apply_to(&mut new).unwrap();
    assert_eq!(
        PartialIndex::diff(&old, &new).paths(),
        [r#"words["twin"]"#, r#"pages["twin"]["a"]"#]
    );
}
