//! Nested JSON against `json_patch::merge`, on random documents and patches from a fixed seed.

use super::properties::{for_all, Hits};
use nullsafe::{Merge, NullSafe};
use proptest::collection::btree_map;
use proptest::option::of;
use proptest::prelude::*;
use proptest::sample::select;
use serde::{Deserialize, Serialize};
use serde_json::{from_value, json, Value};
use std::collections::BTreeMap;

#[derive(Clone, Debug, Deserialize, NullSafe, PartialEq, Serialize)]
#[nullsafe(partial(derive(Deserialize, Serialize)))]
struct Ticket {
    #[nullsafe(nested)]
    #[serde(default)]
    notes: serde_json::Value,
    #[nullsafe(nested)]
    extra: Option<serde_json::Value>,
    #[nullsafe(nested)]
    links: BTreeMap<String, serde_json::Value>,
}

/// Anything but `null` itself. An array always holds nulls, and an object may if `has_nulls`.
fn value(has_nulls: bool) -> impl Strategy<Value = Value> {
    let leaf = prop_oneof![Just(json!(1)), Just(json!("x")), Just(json!([null, {"a": null}]))];
    leaf.prop_recursive(3, 24, 3, move |inner| members(inner, has_nulls).prop_map(Value::from_iter))
}

fn members(
    values: impl Strategy<Value = Value>,
    has_nulls: bool,
) -> impl Strategy<Value = BTreeMap<String, Value>> {
    let member = (values, 0..4)
        .prop_map(move |(it, die)| if has_nulls && die == 0 { json!(null) } else { it });
    btree_map(select(&["a", "b"]).prop_map(String::from), member, 0..3)
}

fn ticket() -> impl Strategy<Value = Ticket> {
    (of(value(false)), of(value(false)), members(value(false), false))
        .prop_map(|(notes, extra, links)| Ticket { notes: json!(notes), extra, links })
}

fn patch() -> impl Strategy<Value = Value> {
    let field = || of(proptest::option::weighted(0.9, value(true)));
    (field(), field(), members(value(true), true)).prop_map(|(notes, extra, links)| {
        let mut patch = json!({ "links": links });
        for (name, given) in [("notes", notes), ("extra", extra)] {
            if let Some(given) = given {
                patch[name] = json!(given);
            }
        }
        patch
    })
}

fn read(patch: &Value) -> PartialTicket {
    from_value(patch.clone()).unwrap()
}

fn by_json_patch(old: &Ticket, patches: &[&Value]) -> Ticket {
    let mut document = json!(old);
    patches.iter().for_each(|patch| json_patch::merge(&mut document, patch));
    from_value(document).unwrap()
}

/// Whether `test` holds of any member that both objects have, at any depth.
fn any_pair(lower: &Value, upper: &Value, test: fn(&Value, &Value) -> bool) -> bool {
    upper.as_object().into_iter().flatten().any(|(key, upper)| {
        lower.get(key).is_some_and(|lower| test(lower, upper) || any_pair(lower, upper, test))
    })
}

/// Each patch that is this one without one member, at any depth.
fn smaller(patch: &Value) -> Vec<Value> {
    let mut patches = Vec::new();
    for (key, member) in patch.as_object().into_iter().flatten() {
        let mut without = patch.clone();
        without.as_object_mut().unwrap().remove(key);
        patches.push(without);
        for inner in smaller(member) {
            let mut changed = patch.clone();
            changed[key] = inner;
            patches.push(changed);
        }
    }
    patches
}

#[test]
fn json_is_patched_as_json_patch_does_alone_in_an_option_and_in_a_map() {
    let hits = Hits::default();
    for_all((ticket(), patch()), |(old, patch)| {
        let mut new = old.clone();
        read(&patch).apply_to(&mut new).unwrap();
        assert_eq!(new, by_json_patch(&old, &[&patch]));

        let old = json!(old);
        for field in ["notes", "extra", "links"] {
            let met = |test| any_pair(&old[field], &patch[field], test);
            hits.count(&format!("{field}: removed"), met(|_, it| it.is_null()));
            hits.count(&format!("{field}: entered"), met(|a, b| a.is_object() && b.is_object()));
            hits.count(&format!("{field}: replaced"), met(|a, b| a.is_object() != b.is_object()));
        }
    });
    hits.assert_each_at_least(10);
}

#[test]
fn layers_of_json_build_what_their_patches_make_in_turn() {
    let hits = Hits::default();
    let empty = Ticket { notes: json!(null), extra: None, links: BTreeMap::new() };
    for_all((ticket(), patch(), patch()), |(old, lower, upper)| {
        let layers = || {
            let mut layers = read(&lower);
            layers.merge(read(&upper));
            layers
        };
        assert_eq!(layers().build().unwrap(), by_json_patch(&empty, &[&lower, &upper]));

        // Layers keep their nulls, but no one patch can say "drop this, then make an object of it".
        let starts_anew = any_pair(&lower, &upper, |a, b| !a.is_object() && b.is_object());
        if !starts_anew {
            let mut new = old.clone();
            layers().apply_to(&mut new).unwrap();
            assert_eq!(new, by_json_patch(&old, &[&lower, &upper]));
        }
        let removes = any_pair(&json!(old), &json!(layers()), |_, it| it.is_null());
        hits.count("a kept null removes a member", removes && !starts_anew);
        hits.count("a null over a lower layer", any_pair(&lower, &upper, |_, it| it.is_null()));
        hits.count("an object over another value", starts_anew);
    });
    hits.assert_each_at_least(100);
}

#[test]
fn a_diff_of_json_is_the_least_merge_patch() {
    let hits = Hits::default();
    for_all((ticket(), patch()), |(old, change)| {
        let new = by_json_patch(&old, &[&change]);
        let diff = PartialTicket::diff(&old, &new);
        let written = json!(diff);
        assert_eq!(diff.is_empty(), old == new);
        assert_eq!(by_json_patch(&old, &[&written]), new);
        for patch in smaller(&written) {
            assert_ne!(by_json_patch(&old, &[&patch]), new, "{patch} is less than {written}");
        }
        for pointer in nullsafe::pointers(&diff) {
            assert!(written.pointer(&pointer).is_some(), "{pointer} is not in {written}");
        }
        hits.count("no change", diff.is_empty());
        hits.count("a deep change", diff.paths().iter().any(|it| it.matches('[').count() > 2));
        hits.count("a removal", any_pair(&json!(old), &written, |_, it| it.is_null()));

        for twin in [read(&written), diff] {
            let mut patched = old.clone();
            twin.apply_to(&mut patched).unwrap();
            assert_eq!(patched, new);
        }
        assert_eq!(PartialTicket::from(new.clone()).build(), Ok(new));
    });
    hits.assert_each_at_least(50);
}
