//! Random JSON, and what RFC 7396 makes of it.

use crate::attributes::pick;
use fastrand::Rng;
use serde_json::{json, Map, Value};

/// Only a patch has members that are null.
pub fn draw(is_patch: bool, depth: u8, rng: &mut Rng) -> Value {
    match rng.u8(..if depth < 2 { 10 } else { 4 }) {
        0 if is_patch || depth == 0 => Value::Null,
        1 => json!([null, {"k": null}]),
        0..=3 => json!(pick(rng, &["x", "y"])),
        _ => {
            let keys: Vec<_> = ["k", "l/~"].into_iter().filter(|_| rng.u8(..4) > 0).collect();
            keys.into_iter().map(|key| (key, draw(is_patch, depth + 1, rng))).collect()
        }
    }
}

pub fn apply(patch: &Value, target: &Value) -> Value {
    let Value::Object(patch) = patch else { return patch.clone() };
    let mut members = target.as_object().cloned().unwrap_or_default();
    for (key, given) in patch {
        match given {
            Value::Null => members.remove(key),
            _ => members.insert(key.clone(), apply(given, &target[key])),
        };
    }
    Value::Object(members)
}

/// As `apply`, but the nulls stay.
pub fn merge(lower: &Value, upper: &Value) -> Value {
    let (Value::Object(members), Value::Object(given)) = (lower, upper) else {
        return upper.clone();
    };
    let given = given.iter().map(|(key, it)| (key.clone(), merge(&lower[key], it)));
    Value::Object(members.clone().into_iter().chain(given).collect())
}

/// The least patch that turns `old` into `new`.
pub fn diff(old: &Value, new: &Value) -> Option<Value> {
    let (Value::Object(before), Value::Object(after)) = (old, new) else {
        return (old != new).then(|| new.clone());
    };
    let keys = before.keys().chain(after.keys());
    let changes: Map<_, _> =
        keys.filter_map(|key| Some((key.clone(), diff(&old[key], &new[key])?))).collect();
    (!changes.is_empty()).then_some(Value::Object(changes))
}

/// The patch that gives all of `whole`, and removes any other member of the default `under` it.
pub fn in_full(whole: &Value, under: &Value) -> Value {
    let Value::Object(members) = whole else { return whole.clone() };
    let removed = under.as_object().into_iter().flatten().map(|(key, _)| (key, Value::Null));
    removed.chain(members.iter().map(|(key, it)| (key, in_full(it, &under[key])))).collect()
}

pub fn paths(patch: &Value, path: &str) -> Vec<String> {
    match patch.as_object().filter(|it| !it.is_empty()) {
        Some(members) => {
            members.iter().flat_map(|(key, it)| paths(it, &format!("{path}[{key:?}]"))).collect()
        }
        None => vec![path.to_owned()],
    }
}
