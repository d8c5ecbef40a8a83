//! A struct or free-form value that would be replaced whole, and an untrue schema, are errors at the field.

#![allow(dead_code)]

use nullsafe::NullSafe;
use serde::{Deserialize, Deserializer};
use std::collections::BTreeMap;

#[derive(NullSafe)]
struct Prefs {
    theme: Option<String>,
}

struct Id;

#[derive(NullSafe)]
#[nullsafe(partial)]
struct Team {
    prefs: Prefs, //~ nested, replace
    by_user: BTreeMap<u8, Box<Prefs>>, //~ nested, replace
    #[nullsafe(merge = replace)]
    factory_prefs: Prefs,
    #[nullsafe(merge = keep)]
    kept: Option<Prefs>,
    history: Vec<Prefs>,
    labels: BTreeMap<u8, serde_json::Value>, //~ free-form, nested, replace
    #[nullsafe(merge = by_key)]
    keyed: BTreeMap<u8, toml::Value>, //~ free-form, replace
    #[nullsafe(merge = by_key(replace))]
    meant: BTreeMap<u8, toml::Value>,
    boxed: Box<yaml_serde::Value>, //~ free-form, replace
    #[nullsafe(create_only)]
    id: Id, //~ create_only, PartialEq
}

#[derive(NullSafe)]
#[nullsafe(partial(derive(Deserialize, schemars::JsonSchema)))]
struct Job {
    #[serde(with = "as_text")]
    size: u64, //~ schemars
    #[serde(with = "as_text")]
    #[nullsafe(partial(schemars(with = "String")))]
    limit: u64,
    #[serde(deserialize_with = "as_text::deserialize")]
    retries: u64,
}

mod as_text {
    use super::{Deserialize, Deserializer};

    pub fn deserialize<'de, D: Deserializer<'de>>(input: D) -> Result<u64, D::Error> {
        String::deserialize(input)?.parse().map_err(serde::de::Error::custom)
    }
}

fn main() {}
