//! The loader follows each strategy on its own tree, to know the origins. Here every number says which
//! layer gave it, so the value that `Merge` leaves in force shows whether its origin is right.

use nullsafe::config::Loader;
use proptest::prelude::*;
use serde_json::{json, Map, Value};
use std::collections::BTreeMap;

wholes! {
    struct Config {
        #[nullsafe(default, merge = keep)]
        kept: u8,
        #[nullsafe(merge = keep)]
        kept_or_null: Option<u8>,
        #[nullsafe(default, merge = non_default)]
        unless_zero: u8,
        #[nullsafe(merge = non_default)]
        optional_unless_zero: Option<u8>,
        #[nullsafe(default, merge = with(|lower, upper| *lower = upper))]
        by_function: u8,
        #[nullsafe(default, nested, merge = append)]
        appended: Vec<Part>,
        #[nullsafe(default, nested, merge = prepend)]
        prepended: Vec<Part>,
        #[nullsafe(default, nested)]
        replaced: Vec<Part>,
        #[nullsafe(default, merge = replace)]
        replaced_map: BTreeMap<String, u8>,
        #[nullsafe(merge = by_key(keep))]
        kept_by_key: BTreeMap<String, u8>,
        #[nullsafe(merge = by_key(non_default))]
        unless_zero_by_key: BTreeMap<String, u8>,
        #[nullsafe(nested)]
        deep_map: BTreeMap<String, Part>,
        #[nullsafe(nested)]
        plain: Part,
        #[nullsafe(nested)]
        optional: Option<Box<Part>>,
        #[nullsafe(nested, merge = keep)]
        kept_section: Option<Part>,
        #[nullsafe(nested)]
        choice: Choice,
    }

    struct Part {
        #[nullsafe(default)]
        one: u8,
        #[nullsafe(default, merge = non_default)]
        two: u8,
    }

    #[serde(tag = "type")]
    enum Choice {
        #[nullsafe(default)]
        Own {
            #[nullsafe(default, merge = keep)]
            one: u8,
            #[nullsafe(default)]
            two: u8,
        },
        Section(#[nullsafe(nested)] Part),
    }
}

/// A layer in which each number is `mark` or 0. `dice` decides what it leaves out.
fn layer(mark: usize, dice: &mut impl Iterator<Item = u8>) -> Value {
    let (part, map) = (json!({"one": mark, "two": mark}), json!({"a": mark, "b": mark}));
    let mut all = thinned(
        json!({
            "kept": mark, "kept_or_null": mark, "unless_zero": mark, "optional_unless_zero": mark,
            "by_function": mark, "appended": [part, part], "prepended": [part, part], "replaced": [part],
            "replaced_map": map, "kept_by_key": map, "unless_zero_by_key": map,
            "deep_map": {"a": part, "b": part}, "plain": part, "optional": part, "kept_section": part,
            "choice": part,
        }),
        dice,
    );
    for pointer in [
        "/kept_or_null",
        "/optional_unless_zero",
        "/optional",
        "/kept_section",
        "/deep_map/a",
        "/kept_by_key/a",
    ] {
        if let (Some(value), Some(0)) = (all.pointer_mut(pointer), dice.next()) {
            *value = Value::Null;
        }
    }
    if let Some(choice) = all.get_mut("choice") {
        choice["type"] = json!(if dice.next() < Some(2) { "Own" } else { "Section" });
    }
    all
}

fn thinned(value: Value, dice: &mut impl Iterator<Item = u8>) -> Value {
    let mut part = |value| if dice.next() == Some(0) { None } else { Some(thinned(value, dice)) };
    match value {
        Value::Object(members) => Value::Object(Map::from_iter(
            members.into_iter().filter_map(|(key, it)| Some((key, part(it)?))),
        )),
        Value::Array(items) => items.into_iter().filter_map(part).collect(),
        _ if dice.next() == Some(0) => json!(0),
        number => number,
    }
}

proptest! {
    #![proptest_config(crate::seeded(500))]

    #[test]
    fn under_every_strategy_the_origin_is_the_layer_whose_value_is_in_force(
        are_twins in proptest::collection::vec(any::<bool>(), 1..5),
        dice in proptest::collection::vec(0..4_u8, 500),
    ) {
        let mut dice = dice.into_iter().cycle();
        let mut loader = Loader::<Config>::new();
        for (is_twin, mark) in are_twins.into_iter().zip(1..) {
            let layer = layer(mark, &mut dice);
            loader = match is_twin {
                true => loader.layer(&mark.to_string(), serde_json::from_value(layer).unwrap()),
                false => loader.document(&mark.to_string(), layer),
            };
        }
        let loaded = loader.load().unwrap();
        for line in loaded.explain().lines() {
            let Some((path, rest)) = line.split_once(" = ") else { continue };
            let Ok(mark @ 1..) = rest.split(' ').next().unwrap().parse::<u8>() else { continue };
            prop_assert_eq!(rest, format!("{mark} ({mark})"), "{}", path);
            prop_assert_eq!(crate::origin(&loaded, path), mark.to_string(), "{}", path);
        }
    }
}
