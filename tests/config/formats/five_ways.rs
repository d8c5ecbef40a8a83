//! Random settings load alike from TOML, YAML, JSON, variables and overrides, with the right origins.

use nullsafe::config::Loader;
use proptest::prelude::*;
use proptest::{collection, option, sample};
use serde::{Deserialize, Serialize};
use serde_json::Value;
use std::collections::BTreeMap;

wholes! {
    #[serde(rename_all = "kebab-case")]
    struct Config {
        max_conn: u64,
        ratio: f64,
        motto: Option<String>,
        level: Level,
        tags: Vec<String>,
        ports: BTreeMap<u16, bool>,
        #[serde(flatten)]
        #[nullsafe(nested)]
        own: Pool,
        #[nullsafe(nested)]
        pools: BTreeMap<String, Pool>,
        #[nullsafe(nested)]
        store: Store,
        cache: Cache,
    }

    struct Pool {
        size: i16,
        label: String,
    }

    #[serde(tag = "type", rename_all = "lowercase")]
    enum Store {
        S3 { bucket: String, tls: bool },
        Disk(#[nullsafe(nested)] Pool),
    }
}

#[derive(Clone, Debug, Deserialize, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
enum Level {
    Quiet,
    Loud,
}

/// It has no twin.
#[derive(Clone, Debug, Deserialize, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all_fields = "camelCase")]
enum Cache {
    Redis { url: String, max_age: u32 },
    Off,
}

/// Much of it would be something else if it had no quotes.
fn text() -> impl Strategy<Value = String> {
    let awkward = [
        "",
        "007",
        "1.10",
        "NO",
        "true",
        "null",
        "~",
        "1e3",
        "[a]",
        "a, b",
        "a=b",
        "2020-01-01",
        " x ",
    ];
    prop_oneof![sample::select(awkward.to_vec()).prop_map(String::from), "[a-zé0-9:#'\\\\ ]{1,6}"]
}

fn pool() -> impl Strategy<Value = Pool> {
    (any::<i16>(), text()).prop_map(|(size, label)| Pool { size, label })
}

prop_compose! {
    fn config()(
        max_conn in 0..=i64::MAX as u64,
        ratio in -1e9..1e9,
        motto in option::of(text()),
        level in sample::select(vec![Level::Quiet, Level::Loud]),
        tags in collection::vec(text(), 0..3),
        ports in collection::btree_map(any::<u16>(), any::<bool>(), 0..3),
        own in pool(),
        pools in collection::btree_map("[a-z]{1,3}(_[a-z])?", pool(), 0..3),
        store in prop_oneof![
            (text(), any::<bool>()).prop_map(|(bucket, tls)| Store::S3 { bucket, tls }),
            pool().prop_map(Store::Disk),
        ],
        cache in prop_oneof![
            (text(), any::<u32>()).prop_map(|(url, max_age)| Cache::Redis { url, max_age }),
            Just(Cache::Off),
        ],
    ) -> Config {
        Config { max_conn, ratio, motto, level, tags, ports, own, pools, store, cache }
    }
}

/// One value that is no table, and the keys that lead to it.
struct Leaf {
    keys: Vec<String>,
    value: Value,
}

fn leaves(keys: &[String], value: &Value) -> Vec<Leaf> {
    match value {
        Value::Null => Vec::new(),
        Value::Object(members) => members
            .iter()
            .flat_map(|(key, it)| leaves(&[keys, std::slice::from_ref(key)].concat(), it))
            .collect(),
        _ => vec![Leaf { keys: keys.to_vec(), value: value.clone() }],
    }
}

impl Leaf {
    fn path(&self) -> String {
        match &self.keys[..] {
            [map, key] if map == "ports" => format!("ports[{key}]"),
            [map, key, field] if map == "pools" => format!("pools[{key:?}].{field}"),
            keys => keys.join("."),
        }
    }

    fn variable(&self) -> String {
        format!(
            "APP_{}",
            self.keys.join("__").replace('-', "_").replace("maxAge", "max_age").to_uppercase()
        )
    }

    fn text(&self) -> String {
        match self.value.as_str() {
            Some("") => r#""""#.into(),
            Some(text) => text.into(),
            None => self.value.to_string(),
        }
    }

    /// The line of its key in a text that is indented, and has its keys in the order of `leaves`.
    fn line_in(&self, text: &str, indent: usize) -> usize {
        let lines: Vec<_> = text.lines().collect();
        self.keys.iter().enumerate().fold(0, |start, (depth, key)| {
            let is_key = |line: &&str| {
                let rest = line.strip_prefix(&" ".repeat(indent + 2 * depth)).unwrap_or_default();
                rest.split_once(':').is_some_and(|(name, _)| name.trim_matches(['"', '\'']) == key)
            };
            start + lines[start..].iter().position(is_key).unwrap() + 1
        })
    }
}

proptest! {
    #![proptest_config(crate::seeded(300))]

    #[test]
    fn the_same_settings_load_alike_in_five_ways(config in config()) {
        let all = serde_json::to_value(PartialConfig::from(config.clone())).unwrap();
        let leaves = leaves(&[], &all);
        let toml = String::from_iter(leaves.iter().map(|it| format!("{} = {}\n", it.keys.join("."), it.value)));
        let yaml = yaml_serde::to_string(&all).unwrap();
        let json = serde_json::to_string_pretty(&all).unwrap();
        let new = Loader::<Config>::new;
        let loaders = [
            new().toml("t", &toml),
            new().yaml("y", &yaml),
            new().json("j", &json),
            new().variables("APP_", leaves.iter().map(|it| (it.variable(), it.text()))),
            new().set("s", leaves.iter().map(|it| format!("{}={}", it.path(), it.text()))),
        ];
        let loaded = loaders.map(|loader| loader.load().unwrap());
        for loaded in &loaded {
            prop_assert_eq!((loaded.value(), loaded.warnings()), (&config, &[][..]));
        }
        for (leaf, line) in leaves.iter().zip(1..) {
            let expected = [
                format!("t:{line}"),
                format!("y:{}", leaf.line_in(&yaml, 0)),
                format!("j:{}", leaf.line_in(&json, 2)),
                leaf.variable(),
                "s".into(),
            ];
            prop_assert_eq!(loaded.each_ref().map(|it| crate::origin(it, &leaf.path())), expected);
        }
    }
}
