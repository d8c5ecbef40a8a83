//! A layer that sets one key of an optional section, or of a section in a map, keeps the others.

use nullsafe::Merge;
use serde::Deserialize;
use std::collections::HashMap;

#[derive(Debug, Deserialize, Merge, PartialEq)]
struct Config {
    primary: Option<Pool>,
    replicas: Option<HashMap<String, Pool>>,
}

#[derive(Debug, Deserialize, Merge, PartialEq)]
struct Pool {
    url: Option<String>,
    size: Option<u8>,
}

fn layer(json: &str) -> Config {
    serde_json::from_str(json).unwrap()
}

const LOWER: &str = r#"{
    "primary": {"url": "a", "size": 1},
    "replicas": {"east": {"url": "b", "size": 2}, "west": {"url": "c"}}
}"#;
const UPPER: &str = r#"{
    "primary": {"size": 8},
    "replicas": {"east": {"size": 9}, "north": {"url": "d"}}
}"#;
const BOTH: &str = r#"{
    "primary": {"url": "a", "size": 8},
    "replicas": {"east": {"url": "b", "size": 9}, "west": {"url": "c"}, "north": {"url": "d"}}
}"#;

#[test]
fn setting_one_key_of_a_section_keeps_the_others() {
    let mut config = layer(LOWER);
    config.merge(layer(UPPER));
    assert_eq!(config, layer(BOTH));

    config.merge(layer(r#"{"primary": {}, "replicas": {}}"#));
    assert_eq!(config, layer(BOTH));

    let mut config = layer(UPPER);
    config.or_else_from(layer(LOWER));
    assert_eq!(config, layer(BOTH));
}
