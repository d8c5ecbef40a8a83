//! A body of any shape gives faults, within the limits of a report.

use crate::{body, faults};
use nullsafe::{FaultKind, Input};
use serde::de::value::{Error, SeqDeserializer};
use serde::de::{Deserialize, Deserializer, IntoDeserializer, Visitor};
use serde_json::{json, Value};
use std::collections::BTreeMap;

wholes! {
    struct Node {
        name: Option<String>,
        #[nullsafe(nested)]
        next: Option<Box<Node>>,
        #[nullsafe(nested)]
        free: serde_json::Value,
        counts: BTreeMap<String, u8>,
        #[nullsafe(secret)]
        tokens: BTreeMap<String, u8>,
    }
}

fn node() -> Node {
    body("{}").build().unwrap()
}

/// The faults of each method, which must agree.
#[track_caller]
fn faults_of_all(json: &str) -> Vec<String> {
    let mut target = node();
    let of_build = faults(body::<Node>(json).build());
    assert!(faults(body(json).apply_to(&mut target)) == of_build);
    assert!(faults(body(json).replace(&mut target)) == of_build);
    assert_eq!(target, node());
    of_build
}

fn keys(count: usize, value: Value) -> Value {
    Value::from_iter((0..count).map(|index| (format!("k{index:06}"), value.clone())))
}

#[test]
fn a_body_that_is_no_object_is_one_fault() {
    for json in ["5", "\"a\"", "true", "[]", r#"["a", null, {}, {}, {}]"#, "1e300"] {
        assert_eq!(faults_of_all(json), ["must be an object"], "{json}");
    }
    assert_eq!(faults_of_all("null"), ["must not be null"]);
}

#[test]
fn ten_thousand_unknown_keys_are_all_listed() {
    let json = keys(10_000, json!(1)).to_string();
    let faults = faults_of_all(&json);
    assert_eq!((faults.len(), &*faults[9_999]), (10_000, "k009999: is not a field"));
    assert_eq!(body::<Node>(&json).allow_unknown().build().unwrap(), node());
}

#[test]
fn a_report_ends_at_its_limit() {
    for json in [keys(20_001, json!(1)), json!({"counts": keys(20_001, json!("a"))})] {
        let report = body::<Node>(&json.to_string()).build().unwrap_err();
        let last = report.iter().last().unwrap();
        assert_eq!((report.len(), last.kind()), (20_001, FaultKind::TooMany));
    }
    let json = keys(20_001, json!(1)).to_string();
    assert_eq!(body::<Node>(&json).allow_unknown().build().unwrap(), node());
}

#[test]
fn a_key_of_a_megabyte_is_cut_short() {
    let key = "é".repeat(1 << 19);
    let json = json!({&key: 1, "counts": {&key: "a"}}).to_string();
    let report = body::<Node>(&json).build().unwrap_err();
    assert_eq!(report.len(), 2);
    assert!(json!(report).to_string().len() < 4_000);
}

#[test]
fn a_key_stays_text() {
    let report = body::<Node>(r#"{"a.b[0]\n/~\u001b": 1, "": 2}"#).build().unwrap_err();
    let places = Vec::from_iter(report.iter().map(|fault| (fault.path(), fault.pointer())));
    assert_eq!(places, [(r#"["a.b[0]\n/~\u{1b}"]"#, "/a.b[0]\n~1~0\u{1b}"), (r#"[""]"#, "/")]);
}

#[test]
fn nothing_shows_the_values_of_a_secret_map() {
    let input =
        body::<Node>(r#"{"tokens": {"a": "hunter2", "b": {"hunter3": 1}, "c": ["hunter4"]}}"#);
    let shown = format!("{input:?} {input:#?}");
    let report = input.build().unwrap_err();
    let shown = format!("{shown} {report:#} {report:?} {}", json!(report));
    assert!(!shown.contains("hunter"), "{shown}");
}

/// Lists inside each other, from a format that has no limit of its own.
struct Lists(u32);

impl<'de> Deserializer<'de> for Lists {
    type Error = Error;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        visitor.visit_seq(SeqDeserializer::new(self.0.checked_sub(1).map(Lists).into_iter()))
    }

    serde::forward_to_deserialize_any! {
        bool i8 i16 i32 i64 u8 u16 u32 u64 f32 f64 char str string bytes byte_buf option unit unit_struct
        newtype_struct seq tuple tuple_struct map struct enum identifier ignored_any
    }
}

impl IntoDeserializer<'_> for Lists {
    type Deserializer = Self;

    fn into_deserializer(self) -> Self {
        self
    }
}

#[test]
fn nesting_up_to_the_limit_fits_a_small_stack_and_more_is_refused() {
    let check = || {
        let error = Input::<Node>::deserialize(Lists(1_000_000)).unwrap_err();
        assert!(error.to_string().contains("128 levels"), "{error}");

        for key in ["next", "free"] {
            let nest = |inner| (0..126).fold(inner, |inner, _| json!({key: inner}));
            let input = |name| Input::<Node>::deserialize(nest(json!({"name": name}))).unwrap();
            let mut target = input(json!("a")).build().unwrap();
            input(json!("b")).apply_to(&mut target).unwrap();
            assert_eq!(target, input(json!("b")).build().unwrap());
            input(json!("c")).replace(&mut target).unwrap();
            assert_eq!(target, input(json!("c")).build().unwrap());
            assert_eq!(input(json!(5)).apply_to(&mut target).is_err(), key == "next");
        }
    };
    std::thread::Builder::new().stack_size(2 << 20).spawn(check).unwrap().join().unwrap();
}
