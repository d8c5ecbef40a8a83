//! `prepend` puts the upper layer first, and `by_key(…)` merges the values of a key that both have.

use indexmap::IndexMap;
use nullsafe::Merge;
use serde::Deserialize;
use serde_json::{json, Value};
use std::collections::{BTreeMap, HashMap};

#[derive(Debug, Deserialize, Merge, PartialEq)]
struct Tool {
    #[nullsafe(merge = prepend)]
    search_path: Option<Vec<String>>,
    #[nullsafe(merge = by_key(append))]
    hooks: Option<HashMap<String, Vec<u8>>>,
    #[nullsafe(merge = by_key(keep))]
    pins: Option<IndexMap<String, u8>>,
    #[nullsafe(merge = by_key(replace))]
    limits: Option<BTreeMap<String, Limits>>,
    #[nullsafe(merge = by_key(with(|lower: &mut u32, upper: u32| *lower += upper)))]
    counts: Option<BTreeMap<String, u32>>,
}

#[derive(Debug, Deserialize, Merge, PartialEq)]
struct Limits {
    cpu: Option<u8>,
    disk: Option<u8>,
}

fn tool(json: &Value) -> Tool {
    serde_json::from_value(json.clone()).unwrap()
}

fn layered(lower: &Value, upper: &Value) -> Tool {
    let mut merged = tool(lower);
    merged.merge(tool(upper));
    merged
}

#[test]
fn prepend_puts_the_upper_first_and_by_key_takes_a_strategy() {
    let lower = json!({
        "search_path": ["/usr", "/opt"], "hooks": {"start": [1], "stop": [2]}, "pins": {"a": 1},
        "limits": {"web": {"cpu": 1}, "db": {"cpu": 2}}, "counts": {"a": 1, "b": 2}
    });
    let upper = json!({
        "search_path": ["./a", "./b"], "hooks": {"start": [3], "idle": [4]},
        "pins": {"a": 9, "b": 9}, "limits": {"web": {"disk": 5}}, "counts": {"b": 10, "c": 20}
    });
    let both = json!({
        "search_path": ["./a", "./b", "/usr", "/opt"],
        "hooks": {"start": [1, 3], "stop": [2], "idle": [4]}, "pins": {"a": 1, "b": 9},
        "limits": {"web": {"disk": 5}, "db": {"cpu": 2}}, "counts": {"a": 1, "b": 12, "c": 20}
    });
    assert_eq!(layered(&lower, &upper), tool(&both));
    assert_eq!(layered(&lower, &json!({})), tool(&lower));
    assert_eq!(layered(&json!({}), &upper), tool(&upper));

    let mut top = tool(&upper);
    top.or_else_from(tool(&lower));
    assert_eq!(top, tool(&both));
}

#[derive(Merge)]
#[nullsafe(merge_plain = prepend)]
struct Plain<T>(String, std::collections::VecDeque<T>, Limits);

#[test]
fn prepend_takes_text_and_any_sequence() {
    let plain =
        |text: &str, item| Plain(text.into(), [item].into(), Limits { cpu: None, disk: None });
    let mut lower = plain("low", 1);
    lower.merge(plain("top ", 2));
    assert_eq!((lower.0.as_str(), lower.1), ("top low", [2, 1].into()));
}

#[derive(Merge)]
struct Cached {
    #[nullsafe(getter = false, merge = with(|_, _| panic!("the strategy fails")))]
    size: std::sync::OnceLock<u8>,
}

#[test]
fn a_strategy_that_panics_leaves_a_cell_its_value() {
    let mut lower = Cached { size: 1.into() };
    let merge = std::panic::AssertUnwindSafe(|| lower.merge(Cached { size: 2.into() }));
    assert!(std::panic::catch_unwind(merge).is_err());
    assert_eq!(lower.size.get(), Some(&1));
}
