//! `len` counts chars or items, `range` compares, both pass an absent field, and the text names the ends.

use nullsafe::{FaultKind, NullSafe};
use serde::Deserialize;
use serde_json::{json, Value};
use std::collections::BTreeMap;

const MAX_NAME: usize = 4;

#[derive(Deserialize, NullSafe)]
struct Form {
    #[nullsafe(len = ..=MAX_NAME, not_blank)]
    name: Option<String>,
    #[nullsafe(len = 3)]
    currency: Option<String>,
    #[nullsafe(len = 1..)]
    tags: Option<Vec<String>>,
    #[nullsafe(len = ..2)]
    labels: Option<BTreeMap<String, u8>>,
    #[nullsafe(range = 1..)]
    port: Option<u16>,
    #[nullsafe(range = -5..5)]
    offset: Option<i8>,
    #[nullsafe(range = 0.0..=1.0)]
    share: Option<f64>,
    #[nullsafe(range = ..=9, message = "one digit, please")]
    #[serde(default)]
    digit: u8,
}

fn form(json: Value) -> Form {
    serde_json::from_value(json).unwrap()
}

fn faults(json: Value) -> String {
    form(json).check_fields().err().map(|report| report.to_string()).unwrap_or_default()
}

#[test]
fn len_counts_range_compares_and_the_text_names_the_ends() {
    assert_eq!(faults(json!({})), "");
    let edges = json!({
        "name": "żółć", "currency": "€€€", "tags": [""], "labels": {"a": 1},
        "port": 1, "offset": -5, "share": 1.0, "digit": 9
    });
    assert_eq!(faults(edges), "");

    assert_eq!(faults(json!({"name": "abcde"})), "name: length must be at most 4");
    assert_eq!(faults(json!({"name": "     "})), "name: must not be blank");
    assert_eq!(faults(json!({"currency": "€"})), "currency: length must be 3");
    assert_eq!(faults(json!({"tags": []})), "tags: length must be at least 1");
    assert_eq!(faults(json!({"labels": {"a": 1, "b": 2}})), "labels: length must be less than 2");
    assert_eq!(faults(json!({"port": 0})), "port: must be at least 1");
    assert_eq!(faults(json!({"offset": 5})), "offset: must be at least -5 and less than 5");
    assert_eq!(faults(json!({"share": 1.5})), "share: must be between 0.0 and 1.0");
    assert_eq!(faults(json!({"digit": 10})), "digit: one digit, please");

    let mut bad = form(json!({"tags": []}));
    bad.set_share(f64::NAN);
    let report = bad.check_fields().unwrap_err();
    let kinds: Vec<_> = report.iter().map(|fault| fault.kind()).collect();
    assert_eq!(kinds, [FaultKind::Length, FaultKind::OutOfRange]);
    let sent = serde_json::to_value(&report).unwrap();
    assert_eq!((&sent[0]["code"], &sent[1]["code"]), (&json!("length"), &json!("range")));
}

#[derive(NullSafe)]
struct Generic<'a, S, C, N: Default, T: AsRef<str>> {
    #[nullsafe(len = 2)]
    text: Option<S>,
    #[nullsafe(len = 1..)]
    items: Box<C>,
    #[nullsafe(range = N::default()..)]
    number: N,
    #[nullsafe(len = ..1)]
    declared: T,
    #[nullsafe(len = Self::SIZES)]
    shared: std::sync::Arc<[u8]>,
    #[nullsafe(len = ..=1)]
    ordered: indexmap::IndexMap<&'a str, u8>,
    #[nullsafe(range = "a".."n")]
    word: String,
    #[nullsafe(range = ..=std::time::Duration::from_secs(1))]
    wait: Option<Option<std::time::Duration>>,
    #[nullsafe(range = ..)]
    real: f32,
}

impl<S, C, N: Default, T: AsRef<str>> Generic<'_, S, C, N, T> {
    const SIZES: std::ops::RangeInclusive<usize> = 2..=3;
}

#[test]
fn they_take_type_parameters_pointers_and_any_ordered_type() {
    let generic = Generic {
        text: Some("abc"),
        items: Box::new(Vec::<u8>::new()),
        number: -1,
        declared: "a",
        shared: [1].into(),
        ordered: [("a", 1), ("b", 2)].into(),
        word: "z".into(),
        wait: Some(Some(std::time::Duration::from_secs(2))),
        real: f32::NAN,
    };
    let expected =
        "text: length must be 2\nitems: length must be at least 1\nnumber: must be at least 0\n\
        declared: length must be less than 1\nshared: length must be between 2 and 3\n\
        ordered: length must be at most 1\nword: must be at least \"a\" and less than \"n\"\n\
        wait: must be at most 1s\nreal: must be a number";
    assert_eq!(format!("{:#}", generic.check_fields().unwrap_err()), expected);
}

#[derive(NullSafe)]
enum Text {
    Any(
        #[nullsafe(len = 2..=3)] String,
        #[nullsafe(len = 3..)] String,
        #[nullsafe(len = ..3)] String,
    ),
}

#[test]
fn text_is_measured_in_chars_of_every_width() {
    for (letter, count) in
        ["a", "é", "€", "🦀"].into_iter().flat_map(|it| (0..14).map(move |n| (it, n)))
    {
        let text = letter.repeat(count);
        let report =
            Text::Any(text.clone(), text.clone(), text).check_fields().err().unwrap_or_default();
        let failed =
            ["Any[0]", "Any[1]", "Any[2]"].map(|path| report.iter().any(|it| it.path() == path));
        assert_eq!(
            failed,
            [!(2..=3).contains(&count), count < 3, count >= 3],
            "{count} of {letter}"
        );
    }
}
