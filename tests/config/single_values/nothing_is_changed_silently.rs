//! Values that serde would change or drop without a word.

use crate::{load, loader, problems};
use nullsafe::config::Loader;
use serde::{Deserialize, Deserializer, Serialize};
use serde_json::{json, Value};
use std::collections::BTreeMap;

#[derive(Clone, Debug, Deserialize, PartialEq, Serialize)]
#[serde(untagged)]
enum Limit {
    Ratio(f32),
    Plugin { options: Value },
    Named(String),
}

#[derive(Clone, Debug, Deserialize, PartialEq, Serialize)]
struct Tls {
    port: u16,
}

#[derive(Clone, Debug, Deserialize, PartialEq, Serialize)]
struct Server {
    #[serde(default)]
    weights: BTreeMap<u16, u8>,
    name: String,
    #[serde(flatten)]
    tls: Option<Tls>,
}

fn or_zero<'de, D: Deserializer<'de>>(input: D) -> Result<Option<u8>, D::Error> {
    Ok(Some(u8::deserialize(input).unwrap_or(0)))
}

wholes! {
    struct Config {
        limit: Option<Limit>,
        pair: Option<(f64, f32)>,
        tagged: Option<(u8, Value)>,
        #[nullsafe(nested)]
        plugin: serde_json::Value,
        #[nullsafe(merge = replace)]
        toml: Option<toml::Value>,
        #[nullsafe(merge = replace)]
        yaml: Option<yaml_serde::Value>,
        server: Option<Server>,
        #[nullsafe(merge = keep)]
        first: Option<Server>,
        #[serde(deserialize_with = "or_zero")]
        lenient: Option<u8>,
    }

    struct Flat {
        #[nullsafe(nested)]
        #[serde(flatten)]
        config: Config,
    }
}

/// The paths of the problems, which must be the same under `flatten`.
#[track_caller]
fn refused(text: &str, variables: &[(&str, &str)]) -> Vec<String> {
    let paths = |error: nullsafe::config::Error| {
        Vec::from_iter(error.problems().iter().map(|it| it.path().to_owned()))
    };
    let plain = paths(loader::<Config>(text, variables).load().unwrap_err());
    assert_eq!(paths(loader::<Flat>(text, variables).load().unwrap_err()), plain);
    plain
}

#[track_caller]
fn loaded(text: &str, variables: &[(&str, &str)]) -> Config {
    let plain: Config = load(text, variables);
    assert_eq!(load::<Flat>(text, variables).config, plain);
    plain
}

#[test]
fn a_number_that_its_type_cannot_hold_is_a_problem_at_any_depth() {
    for (path, value) in [
        ("limit", "1e300"),
        ("limit", "{ options = { x = inf } }"),
        ("pair", "[1e300, 1e300]"),
        ("tagged", "[1, nan]"),
        ("toml", "9223372036854775808"),
        ("toml", "{ id = 9223372036854775808 }"),
    ] {
        assert_eq!(refused(&format!("{path} = {value}"), &[]), [path], "{value}");
    }
    let config = loaded("pair = [1e300, inf]\ntoml = inf\nyaml = inf", &[]);
    assert_eq!(config.pair, Some((1e300, f32::INFINITY)));
    assert_eq!(config.toml, Some(f64::INFINITY.into()));
    assert_eq!(config.yaml, Some(f64::INFINITY.into()));
}

#[test]
fn such_a_number_in_a_variable_becomes_neither_text_nor_a_list() {
    for text in ["inf", "nan", "1e999", "99999999999999999999999"] {
        let paths = refused("plugin.rate = 1.5", &[("APP_PLUGIN__RATE", text)]);
        assert_eq!(paths, [r#"plugin["rate"]"#], "{text}");
    }
}

#[test]
fn a_null_for_free_form_json_that_is_not_optional_gives_nothing() {
    let loader = loader::<Config>("plugin.rate = 1", &[]).yaml("app.yaml", "plugin: null");
    assert_eq!(loader.load().unwrap().value().plugin, json!({"rate": 1}));
}

#[test]
fn a_type_that_swallows_errors_gets_the_reading_that_causes_none() {
    let variables = [("APP_SERVER__NAME", "a"), ("APP_SERVER__PORT", "443"), ("APP_LENIENT", "5")];
    let config = loaded("", &variables);
    assert_eq!((config.server.unwrap().tls, config.lenient), (Some(Tls { port: 443 }), Some(5)));
    assert_eq!(loaded("", &[("APP_LENIENT", "many")]).lenient, Some(0));
    assert_eq!(refused("server = { name = 'a', port = 70000 }", &[]), ["server.port"]);
}

#[test]
fn a_key_of_a_map_is_one_key_however_it_is_written() {
    let lower = "server = { name = 'a', weights = { 80 = 1 } }";
    let server = loaded(lower, &[("APP_SERVER__WEIGHTS__080", "2")]).server.unwrap();
    assert_eq!(server.weights, [(80, 2)].into());
    let twice = "server = { name = 'a', weights = { 80 = 1, 080 = 2 } }";
    assert_eq!(refused(twice, &[]), [r#"server.weights["080"]"#]);
}

#[test]
fn a_bad_required_key_hides_no_unknown_one() {
    assert_eq!(refused("server = { name = [], prot = 1 }", &[]), ["server.name", "server.prot"]);
}

#[test]
fn a_part_that_keep_drops_need_not_be_complete() {
    let first = loaded("first.name = 'a'", &[("APP_FIRST__PORT", "1")]).first.unwrap();
    assert_eq!((&*first.name, first.tls), ("a", None));
}

#[test]
fn a_flattened_map_does_not_drop_a_name_that_is_only_written() {
    wholes! {
        #[serde(rename_all(serialize = "camelCase"))]
        struct Pool {
            max_size: Option<u8>,
            #[serde(flatten)]
            rest: BTreeMap<String, u8>,
        }
    }
    assert_eq!(
        problems(Loader::<Pool>::new().toml("app.toml", "maxSize = 9")),
        ["app.toml:1: maxSize: unknown setting; did you mean `max_size`?"]
    );
}
