//! `Merge` goes into a `nested` `serde_json::Value`, wherever it stands.

use indexmap::IndexMap;
use nullsafe::{Merge, NullSafe};
use serde_json::json;
use std::collections::BTreeMap;

#[derive(Debug, Default, serde::Deserialize, Merge, NullSafe, PartialEq)]
#[serde(default)]
struct Layer {
    #[nullsafe(nested)]
    plain: serde_json::Value,
    #[nullsafe(nested)]
    boxed: Option<Box<serde_json::Value>>,
    #[nullsafe(nested)]
    sorted: BTreeMap<String, serde_json::Value>,
    #[nullsafe(nested, merge = by_key)]
    ordered: Option<IndexMap<String, serde_json::Value>>,
    history: Option<Vec<serde_json::Value>>,
}

fn layer(value: &serde_json::Value) -> Layer {
    let fields = json!({"plain": value, "boxed": value, "sorted": value, "ordered": value});
    serde_json::from_value(fields).unwrap()
}

#[test]
fn members_are_merged_and_an_empty_layer_changes_nothing() {
    let mut lower = layer(&json!({"a": {"x": 1}, "b": [1]}));
    lower.merge(layer(&json!({"a": {"y": 2}, "b": [2]})));
    lower.merge(Layer::default());
    assert_eq!(lower, layer(&json!({"a": {"x": 1, "y": 2}, "b": [2]})));
}
