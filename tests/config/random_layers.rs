//! On random layers, `load` gives what serde, `merge` and `build` give by hand, and each origin is a
//! layer that gave that value.

use nullsafe::config::Loader;
use nullsafe::Merge;
use proptest::prelude::*;
use proptest::{collection, option, sample};
use serde_json::{json, Map, Value};
use std::collections::BTreeMap;

wholes! {
    #[serde(rename_all = "kebab-case")]
    struct Config {
        #[nullsafe(default, range = ..990)]
        max_conn: u16,
        #[nullsafe(default, merge = keep)]
        first: u16,
        motto: Option<String>,
        #[nullsafe(default, merge = append)]
        tags: Vec<u16>,
        #[serde(flatten)]
        #[nullsafe(nested)]
        own: Pool,
        #[nullsafe(nested)]
        spare: Option<Pool>,
        #[nullsafe(nested)]
        pools: BTreeMap<String, Pool>,
        #[nullsafe(default, nested, merge = prepend)]
        queue: Vec<Pool>,
    }

    struct Pool {
        size: u16,
        #[nullsafe(default = "unnamed")]
        label: String,
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Format {
    Toml,
    Json,
    Variables,
    Twin,
}

/// An object that has each of these members, or not.
fn object(members: Vec<(&'static str, BoxedStrategy<Value>)>) -> BoxedStrategy<Value> {
    let members: Vec<_> = (members.into_iter())
        .map(|(key, value)| option::weighted(0.7, value.prop_map(move |it| (key.to_owned(), it))))
        .collect();
    members.prop_map(|members| Value::Object(members.into_iter().flatten().collect())).boxed()
}

fn layer() -> impl Strategy<Value = (Format, Value)> {
    let number = || (0..1000_u16).prop_map(Value::from).boxed();
    let text = || "[0-9]{3}|[a-z ,]{4}".prop_map(Value::from).boxed();
    let pool = || object(vec![("size", number()), ("label", text())]);
    let or_null = |value| prop_oneof![4 => value, 1 => Just(Value::Null)].boxed();
    let list = |item| collection::vec(item, 0..3).prop_map(Value::from).boxed();
    let all = object(vec![
        ("max-conn", number()),
        ("first", number()),
        ("motto", or_null(text())),
        ("tags", list(number())),
        ("size", number()),
        ("label", text()),
        ("spare", or_null(pool())),
        ("pools", object(vec![("eu", or_null(pool())), ("us_east", or_null(pool()))])),
        (
            "queue",
            list((number(), text()).prop_map(|it| json!({ "size": it.0, "label": it.1 })).boxed()),
        ),
    ]);
    let formats = vec![Format::Toml, Format::Json, Format::Variables, Format::Twin];
    (sample::select(formats), all).prop_map(|(format, value)| (format, sayable(format, value)))
}

/// Leaves out what the format cannot say: a null, and for variables an empty table too.
fn sayable(format: Format, value: Value) -> Value {
    let Value::Object(members) = value else { return value };
    let members = members.into_iter().map(|(key, value)| (key, sayable(format, value)));
    let can_say = |value: &Value| match format {
        Format::Toml => !value.is_null(),
        Format::Variables => !value.is_null() && value.as_object().is_none_or(|it| !it.is_empty()),
        Format::Json | Format::Twin => true,
    };
    Value::Object(members.filter(|(_, value)| can_say(value)).collect::<Map<_, _>>())
}

fn variables(name: String, value: &Value) -> Vec<(String, String)> {
    match value {
        Value::Object(members) => (members.iter())
            .flat_map(|(key, it)| {
                variables(format!("{name}__{}", key.replace('-', "_").to_uppercase()), it)
            })
            .collect(),
        Value::String(text) => vec![(name, text.clone())],
        _ => vec![(name, toml::Value::try_from(value).unwrap().to_string())],
    }
}

/// The path and the pointer of each value, with the items of `queue` as values.
fn leaves(path: &str, pointer: &str, value: &Value) -> Vec<(String, String)> {
    let inside = |path: String, token: &str, it| leaves(&path, &format!("{pointer}/{token}"), it);
    match value {
        Value::Object(members) if !path.starts_with("queue") => (members.iter())
            .flat_map(|(key, it)| match path {
                "" => inside(key.clone(), key, it),
                "pools" => inside(format!("pools[{key:?}]"), key, it),
                _ => inside(format!("{path}.{key}"), key, it),
            })
            .collect(),
        Value::Array(items) if path == "queue" => (items.iter().enumerate())
            .flat_map(|(index, it)| inside(format!("queue[{index}]"), &index.to_string(), it))
            .collect(),
        _ => vec![(path.into(), pointer.into())],
    }
}

proptest! {
    #![proptest_config(crate::seeded(500))]

    #[test]
    fn load_agrees_with_merging_by_hand(layers in collection::vec(layer(), 1..5)) {
        let mut loader = Loader::<Config>::new();
        let mut merged = PartialConfig::default();
        for (index, (format, value)) in layers.iter().enumerate() {
            let name = index.to_string();
            let twin: PartialConfig = serde_json::from_value(value.clone()).unwrap();
            merged.merge(twin.clone());
            loader = match format {
                Format::Toml => loader.toml(&name, &toml::to_string(value).unwrap()),
                Format::Json => loader.document(&name, value),
                Format::Variables => loader.variables(&format!("{name}__"), variables(name, value)),
                Format::Twin => loader.layer(&name, twin),
            };
        }
        let loaded = match (loader.load(), merged.build()) {
            (Ok(loaded), Ok(expected)) if *loaded.value() == expected => loaded,
            (Err(error), Err(report)) => {
                let paths: Vec<_> = error.problems().iter().map(|it| it.path()).collect();
                prop_assert_eq!(paths, report.iter().map(|it| it.path()).collect::<Vec<_>>());
                return Ok(());
            }
            (loaded, expected) => panic!("{:?} is not {expected:?}", loaded.map(|it| it.into_value())),
        };
        prop_assert_eq!(loaded.warnings(), []);

        let all = serde_json::to_value(PartialConfig::from(loaded.value().clone())).unwrap();
        for (path, pointer) in leaves("", "", &all) {
            let value = all.pointer(&pointer).unwrap();
            let Some(origin) = loaded.origin(&path) else {
                let defaults = [json!(0), json!(null), json!([]), json!("unnamed")];
                prop_assert!(defaults.contains(value), "{} has no origin", path);
                continue;
            };
            let layer = &layers[origin.name()[..1].parse::<usize>().unwrap()].1;
            let items = |key: &str| layer[key].as_array().unwrap();
            let is_from_layer = match value.as_array() {
                Some(tags) => tags.ends_with(items("tags")) && tags.is_empty() == items("tags").is_empty(),
                None if path.starts_with("queue") => items("queue").contains(value),
                None => layer.pointer(&pointer) == Some(value),
            };
            prop_assert!(is_from_layer, "{} = {} is not from {}", path, value, origin);
        }
    }
}
