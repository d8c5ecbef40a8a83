//! A pointer leads to the place where serde writes the field, under each of serde's rules.

use nullsafe::{Fault, FaultKind, NullSafe};
use serde::Serialize;
use std::collections::BTreeMap;

#[derive(NullSafe, Serialize)]
struct Blank {
    #[nullsafe(not_blank)]
    text: &'static str,
}

const BLANK: Blank = Blank { text: " " };

/// The paths of the faults, each of whose pointers must lead to a blank string.
fn paths(value: &(impl NullSafe + Serialize)) -> Vec<String> {
    let json = serde_json::to_value(value).unwrap();
    let path = |fault: Fault| {
        assert_eq!(
            json.pointer(fault.pointer()),
            Some(&" ".into()),
            "{} in {json}",
            fault.pointer()
        );
        fault.path().to_string()
    };
    value.check_fields().unwrap_err().into_iter().map(path).collect()
}

macro_rules! every_rule {
    ($($rule:literal => $path:literal,)+) => {$({
        #[derive(NullSafe, Serialize)]
        #[serde(rename_all = $rule, rename_all_fields = $rule)]
        enum Renamed {
            HttpV2Only { max_2_size: Blank },
        }
        assert_eq!(paths(&Renamed::HttpV2Only { max_2_size: BLANK }), [$path]);
    })+};
}

#[test]
fn rename_all_follows_serde() {
    every_rule! {
        "lowercase" => "httpv2only.max_2_size.text",
        "UPPERCASE" => "HTTPV2ONLY.MAX_2_SIZE.text",
        "PascalCase" => "HttpV2Only.Max2Size.text",
        "camelCase" => "httpV2Only.max2Size.text",
        "snake_case" => "http_v2_only.max_2_size.text",
        "SCREAMING_SNAKE_CASE" => "HTTP_V2_ONLY.MAX_2_SIZE.text",
        "kebab-case" => "http-v2-only.max-2-size.text",
        "SCREAMING-KEBAB-CASE" => "HTTP-V2-ONLY.MAX-2-SIZE.text",
    }
}

#[derive(NullSafe, Serialize)]
#[serde(tag = "type")]
enum Internal {
    Newtype(Blank),
    #[serde(rename_all = "UPPERCASE")]
    Named {
        inner: Blank,
    },
}

#[derive(NullSafe, Serialize)]
#[serde(tag = "t", content = "c")]
enum Adjacent {
    Pair(#[serde(skip)] (), u8, Blank),
    #[serde(untagged)]
    Loose(Blank),
}

#[derive(NullSafe, Serialize)]
#[serde(transparent)]
struct Transparent {
    inner: Blank,
}

#[derive(NullSafe, Serialize)]
struct Flat {
    #[serde(flatten)]
    inner: Blank,
    #[serde(flatten)]
    rest: BTreeMap<&'static str, Transparent>,
}

#[test]
fn tagging_flatten_and_transparent_follow_serde() {
    assert_eq!(paths(&Internal::Newtype(BLANK)), ["text"]);
    assert_eq!(paths(&Internal::Named { inner: BLANK }), ["INNER.text"]);
    assert_eq!(paths(&Adjacent::Pair((), 0, BLANK)), ["c[1].text"]);
    assert_eq!(paths(&Adjacent::Loose(BLANK)), ["text"]);
    let flat = Flat { inner: BLANK, rest: [("key", Transparent { inner: BLANK })].into() };
    assert_eq!(paths(&flat), ["text", r#"["key"].text"#]);
}

#[derive(Debug, Eq, Ord, PartialEq, PartialOrd, Serialize)]
struct Id(&'static str);

#[derive(NullSafe, Serialize)]
struct Keys {
    texts: BTreeMap<&'static str, Blank>,
    numbers: BTreeMap<i8, Blank>,
    letters: BTreeMap<char, Blank>,
    ids: BTreeMap<Id, Blank>,
    #[serde(rename = "a.b/c")]
    dotted: Blank,
}

#[test]
fn awkward_keys_stay_text() {
    let keys = Keys {
        texts: [("a\"\n/~", BLANK)].into(),
        numbers: [(-1, BLANK)].into(),
        letters: [('\'', BLANK)].into(),
        ids: [(Id("x"), BLANK)].into(),
        dotted: BLANK,
    };
    let expected = [
        r#"texts["a\"\n/~"].text"#,
        "numbers[-1].text",
        r"letters['\''].text",
        r#"ids[Id("x")].text"#,
        "a.b/c.text",
    ];
    assert_eq!(paths(&keys), expected);
}

#[derive(NullSafe, Serialize)]
enum Sided {
    #[nullsafe(label = "own")]
    Variant {
        #[serde(rename(serialize = "out", deserialize = "in"))]
        both: Blank,
        #[serde(rename(serialize = "out"))]
        one: Blank,
    },
}

#[test]
fn the_deserialize_name_counts_and_a_label_wins() {
    let report = Sided::Variant { both: BLANK, one: BLANK }.check_fields().unwrap_err();
    assert_eq!(report.iter().map(Fault::path).collect::<Vec<_>>(), ["own.in.text", "own.one.text"]);
}

#[test]
fn a_fault_of_the_whole_value_has_no_path() {
    #[derive(NullSafe)]
    struct Name(#[nullsafe(not_blank)] &'static str);

    let fault = Fault::new("", FaultKind::Blank);
    assert_eq!((fault.pointer(), fault.to_string().as_str()), ("", "must not be blank"));
    assert_eq!(Name("\u{2003}").check_fields(), Err(fault.into()));
}
