//! Types with no twin that say little about themselves: flattened, tagged, untagged or validated.

use crate::{lines, load, loader, origin, problems};
use nullsafe::config::Loader;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

macro_rules! plain {
    ($($item:item)*) => {$(
        #[derive(Clone, Debug, Deserialize, PartialEq, Serialize)]
        $item
    )*};
}

plain! {
    struct Service {
        name: String,
        #[serde(flatten)]
        listen: Listen,
        limits: Option<Limits>,
    }

    #[serde(tag = "on", rename_all = "lowercase")]
    enum Listen {
        Tcp { port: u16, backlog: Option<u8> },
        Unix { path: String },
    }

    #[serde(deny_unknown_fields)]
    struct Limits {
        #[serde(alias = "most")]
        max: u8,
        name: Option<String>,
        #[serde(default)]
        by_user: BTreeMap<String, u8>,
    }

    #[serde(tag = "t", content = "c")]
    enum Adjacent {
        One { size: u8, tag: Option<String> },
        Two { size: u8 },
    }

    #[serde(untagged)]
    enum Source {
        Path { path: String },
        Git { git: String, depth: Option<u8> },
        Shallow { git: String },
    }

    #[serde(try_from = "Bounds")]
    struct Ordered {
        min: u8,
        max: u8,
    }

    struct Bounds {
        min: u8,
        max: u8,
    }

    struct Mirror {
        #[serde(flatten)]
        bounds: Option<Bounds>,
        sources: Vec<Source>,
    }

    struct Tls {
        key_file: Option<String>,
        password: Option<String>,
    }
}

impl TryFrom<Bounds> for Ordered {
    type Error = &'static str;

    fn try_from(Bounds { min, max }: Bounds) -> Result<Self, &'static str> {
        if min <= max {
            Ok(Ordered { min, max })
        } else {
            Err("min is over max")
        }
    }
}

wholes! {
    struct Config {
        service: Option<Service>,
        limits: Option<Limits>,
        adjacent: Option<Adjacent>,
        source: Option<Source>,
        ordered: Option<Ordered>,
        mirror: Option<Mirror>,
        #[nullsafe(default)]
        all: Vec<Limits>,
        pair: Option<(String, u8)>,
        since: Option<toml::value::Datetime>,
        #[nullsafe(secret)]
        tls: Option<Tls>,
    }
}

fn two(lower: &str, upper: &str) -> Config {
    Loader::<Config>::new().toml("a", lower).yaml("b", upper).load().unwrap().into_value()
}

#[test]
fn a_struct_with_a_flattened_enum_keeps_its_own_keys_when_the_variant_changes() {
    let lower = "service = { name = 'a', on = 'tcp', port = 1, backlog = 2 }";
    let listen = |upper| two(lower, upper).service.map(|it| (it.name, it.listen)).unwrap();
    assert_eq!(
        listen("service: {port: '9', name: 7}"),
        ("7".into(), Listen::Tcp { port: 9, backlog: Some(2) })
    );
    assert_eq!(
        listen("service: {on: unix, path: 1}"),
        ("a".into(), Listen::Unix { path: "1".into() })
    );
    assert_eq!(
        problems(loader::<Config>(&lower.replace("backlog", "bcklog"), &[])),
        ["app.toml:1: service.bcklog: unknown setting"]
    );
}

#[test]
fn a_tag_may_come_from_a_later_layer() {
    let service =
        two("service = { name = 'a', port = '1' }", "service: {on: tcp}").service.unwrap();
    assert_eq!(service.listen, Listen::Tcp { port: 1, backlog: None });
    let adjacent = two("adjacent.c = { size = 1, tag = 2 }", "adjacent: {t: One}").adjacent;
    assert_eq!(adjacent, Some(Adjacent::One { size: 1, tag: Some("2".into()) }));
    assert_eq!(
        problems(loader::<Config>("adjacent.c.size = 1", &[])),
        ["app.toml:1: adjacent.t: is required, and must be one of `One`, `Two`"]
    );
}

#[test]
fn another_variant_takes_nothing_even_where_it_has_the_same_key() {
    let lower = "adjacent = { t = 'One', c = { size = 1, tag = 'a' } }";
    assert_eq!(
        two(lower, "adjacent: {c: {size: 2}}").adjacent,
        Some(Adjacent::One { size: 2, tag: Some("a".into()) })
    );
    assert_eq!(
        problems(loader::<Config>(lower, &[("APP_ADJACENT__T", "Two")])),
        ["APP_ADJACENT__T: adjacent.c: is required; set it in a file, or as APP_ADJACENT__C"]
    );
}

#[test]
fn a_file_replaces_an_untagged_enum_and_a_variable_changes_one_key() {
    let lower = "source = { git = 'a', depth = 1 }";
    assert_eq!(
        two(lower, "source: {git: b}").source,
        Some(Source::Git { git: "b".into(), depth: None })
    );
    assert_eq!(
        load::<Config>(lower, &[("APP_SOURCE__GIT", "7")]).source,
        Some(Source::Git { git: "7".into(), depth: Some(1) })
    );
}

#[test]
fn keys_are_layered_at_any_depth_and_a_null_removes_an_entry() {
    let lower = "limits = { most = 1, name = 'a', by_user = { x = 1, y = 2 } }";
    let limits = two(lower, "limits: {max: 3, name: null, by_user: {x: null, z: '3'}}").limits;
    let by_user = BTreeMap::from([("y".into(), 2), ("z".into(), 3)]);
    assert_eq!(limits, Some(Limits { max: 3, name: None, by_user }));
    let loaded = loader::<Config>(lower, &[("APP_LIMITS__BY_USER__X", "9")]).load().unwrap();
    let origins =
        ["limits.name", r#"limits.by_user["x"]"#, "limits.nope"].map(|it| origin(&loaded, it));
    assert_eq!(origins, ["app.toml:1", "APP_LIMITS__BY_USER__X", "default"]);
}

#[test]
fn a_types_own_rule_judges_the_value_once_it_is_complete() {
    assert_eq!(
        two("ordered.min = 5", "ordered: {max: 6}").ordered,
        Some(Ordered { min: 5, max: 6 })
    );
    assert_eq!(
        problems(loader::<Config>("ordered.min = 5", &[("APP_ORDERED__MAX", "4")])),
        ["APP_ORDERED__MAX: ordered: min is over max"]
    );
}

#[test]
fn every_problem_inside_a_value_has_its_own_line_and_path() {
    let text = "[[all]]\nmax = 'x'\nnme = 1\n[[all]]\nname = 'a'\n[[all]]\nmax = 1\nmost = 2\n\
        [service]\non = 'unix'\npath = 'a'\nlimits.max = 1";
    let error = loader::<Config>(text, &[]).allow_unknown().load().unwrap_err();
    let expected = [
        "app.toml:2: all[0].max: expected u8, found text",
        "app.toml:3: all[0].nme: unknown setting; did you mean `name`?",
        "app.toml:4: all[1].max: is required",
        "app.toml:8: all[2].max: is given twice",
        "app.toml:9: service.name: is required; set it in a file, or as APP_SERVICE__NAME",
    ];
    assert_eq!(lines(error.problems()), expected);
}

#[test]
fn an_unknown_variable_inside_a_value_is_a_problem_only_if_it_is_near() {
    assert_eq!(
        problems(loader::<Config>("ordered = { min = 1, max = 2 }", &[("APP_ORDERED__MXA", "3")])),
        ["APP_ORDERED__MXA: ordered.mxa: unknown setting; did you mean `APP_ORDERED__MAX`?"]
    );
    let loaded =
        loader::<Config>("", &[("APP_ORDERED__ZEBRA", "3"), ("app_pair", "a,1")]).load().unwrap();
    assert_eq!((&loaded.value().ordered, &loaded.value().pair), (&None, &None));
    let expected = [
        "APP_ORDERED__ZEBRA: ordered.zebra: unknown setting",
        "app_pair: is passed over, since the prefix is `APP_`",
    ];
    assert_eq!(lines(loaded.warnings()), expected);
}

#[test]
fn a_tuple_and_a_date_are_read_from_any_layer() {
    let expected = load::<Config>("pair = ['1', 2]\nsince = 2020-01-01", &[]);
    assert_eq!(expected.pair, Some(("1".into(), 2)));
    assert_eq!(two("", "pair: [1, '2']\nsince: 2020-01-01"), expected);
    assert_eq!(load::<Config>("", &[("APP_PAIR", "1,2"), ("APP_SINCE", "2020-01-01")]), expected);
}

#[test]
fn in_a_secret_value_a_key_that_ends_in_file_comes_first() {
    let file = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("tls-password");
    std::fs::write(&file, "007\r\n").unwrap();
    let variables =
        [("APP_TLS__KEY_FILE", "key.pem"), ("APP_TLS__PASSWORD_FILE", file.to_str().unwrap())];
    let expected = Tls { key_file: Some("key.pem".into()), password: Some("007".into()) };
    assert_eq!(load::<Config>("", &variables).tls, Some(expected));
}

#[test]
fn an_unknown_key_is_found_where_serde_swallows_errors() {
    let mirror = "mirror = { min = 1, max = 2, sources = [{ git = 'a', depth = 1 }] }";
    let sources = vec![Source::Git { git: "a".into(), depth: Some(1) }];
    assert_eq!(
        load::<Config>(mirror, &[]).mirror,
        Some(Mirror { bounds: Some(Bounds { min: 1, max: 2 }), sources })
    );
    let misspelt = mirror.replace("depth", "dpeth").replace("max", "mxa")
        + "\nsource = { path = 'a', pth = 1 }";
    let expected = [
        "app.toml:1: mirror.max: is required; set it in a file, or as APP_MIRROR__MAX",
        "app.toml:1: mirror.mxa: unknown setting",
        "app.toml:1: mirror.sources[0].dpeth: unknown setting",
        "app.toml:2: source.pth: unknown setting",
    ];
    assert_eq!(problems(loader::<Config>(&misspelt, &[])), expected);
}
