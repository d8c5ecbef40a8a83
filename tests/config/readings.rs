//! A variable's text finds its type, also where serde gives no hint of it.

use crate::{load, loader, origin, problems};
use serde::{Deserialize, Serialize};
use std::net::IpAddr;
use std::time::Duration;

wholes! {
    struct Flat {
        #[serde(flatten)]
        #[nullsafe(nested)]
        all: Kinds,
    }

    struct Kinds {
        text: Option<String>,
        number: Option<u64>,
        wide: Option<u128>,
        ratio: Option<f32>,
        switch: Option<bool>,
        ports: Option<Vec<u16>>,
        tags: Option<Vec<String>>,
        address: Option<IpAddr>,
        #[serde(with = "humantime_serde")]
        timeout: Option<Duration>,
        store: Option<Store>,
        either: Option<Either>,
        retry: Option<Retry>,
        #[nullsafe(nested)]
        tls: Option<Tls>,
        #[nullsafe(nested)]
        peers: Option<Vec<Tls>>,
    }

    struct Tls {
        #[nullsafe(default = 443, env = "TLS_PORT")]
        port: u16,
        cert: Option<String>,
    }
}

#[derive(Clone, Debug, Deserialize, PartialEq, Serialize)]
#[serde(tag = "type", rename_all = "lowercase")]
enum Store {
    S3 { port: u16, secret: String, secure: bool },
}

#[derive(Clone, Debug, Deserialize, PartialEq, Serialize)]
#[serde(untagged)]
enum Either {
    Number(u8),
    Pair { left: u8, right: bool },
}

#[derive(Clone, Debug, Default, Deserialize, PartialEq, Serialize)]
#[serde(default, rename_all = "camelCase")]
struct Retry {
    max_tries: u8,
    label: String,
}

/// Loads with type hints and without, which must agree.
#[track_caller]
fn kinds(text: &str, variables: &[(&str, &str)]) -> Kinds {
    let hinted: Kinds = load(text, variables);
    assert_eq!(load::<Flat>(text, variables).all, hinted);
    hinted
}

#[track_caller]
fn problem(text: &str, variables: &[(&str, &str)]) -> String {
    let hinted = problems(loader::<Kinds>(text, variables));
    assert_eq!(problems(loader::<Flat>(text, variables)), hinted);
    hinted.join("\n")
}

#[test]
fn scalars_and_lists_are_read_alike_under_flatten() {
    assert_eq!(kinds("", &[("APP_TEXT", "007")]).text.unwrap(), "007");
    assert_eq!(kinds("", &[("APP_TEXT", "\"a\"")]).text.unwrap(), "\"a\"");
    for (text, number) in [("007", 7), ("0x10", 16), ("1_000", 1000), (" 5\r", 5)] {
        assert_eq!(kinds("", &[("APP_NUMBER", text)]).number, Some(number));
    }
    assert_eq!(kinds("", &[("APP_NUMBER", &u64::MAX.to_string())]).number, Some(u64::MAX));
    assert_eq!(load::<Kinds>("", &[("APP_WIDE", &u128::MAX.to_string())]).wide, Some(u128::MAX));
    assert_eq!(kinds("", &[("APP_RATIO", ".5")]).ratio, Some(0.5));
    for text in ["1", "ON", "True"] {
        assert_eq!(kinds("", &[("APP_SWITCH", text)]).switch, Some(true));
    }
    assert_eq!(kinds("", &[("APP_PORTS", "80")]).ports.unwrap(), [80]);
    assert_eq!(kinds("", &[("APP_PORTS", "80, 443")]).ports.unwrap(), [80, 443]);
    assert_eq!(kinds("", &[("APP_PORTS", "[80]")]).ports.unwrap(), [80]);
    assert_eq!(kinds("", &[("APP_TAGS", "1,[::1]:80")]).tags.unwrap(), ["1", "[::1]:80"]);
    assert_eq!(kinds("", &[("APP_TAGS", "[::1]:80")]).tags.unwrap(), ["[::1]:80"]);
    assert_eq!(kinds("", &[("APP_TIMEOUT", "2s")]).timeout, Some(Duration::from_secs(2)));
    assert_eq!(kinds("", &[("APP_EITHER", "5")]).either, Some(Either::Number(5)));
}

#[test]
fn an_empty_variable_creates_nothing() {
    let names = ["TEXT", "PORTS", "PEERS", "STORE", "STORE__PORT", "TLS", "TLS__PORT"];
    for name in names {
        assert_eq!(kinds("", &[(&format!("APP_{name}"), "")]), kinds("", &[]), "{name}");
    }
    assert_eq!(kinds("", &[("APP_PORTS", "[]")]).ports, Some(vec![]));
    assert_eq!(kinds("", &[("APP_PEERS", "[]")]).peers, Some(vec![]));
    assert_eq!(kinds("", &[("APP_TLS__PORT", ""), ("TLS_PORT", "1")]).tls.unwrap().port, 1);
    let file = "store = { type = 's3', port = 1, secret = 'x', secure = true }";
    let store = kinds(file, &[("APP_STORE__PORT", ""), ("APP_STORE__SECRET", "\"\"")]).store;
    assert_eq!(store, Some(Store::S3 { port: 1, secret: "".into(), secure: true }));
}

#[test]
fn each_key_inside_a_value_gets_its_own_reading() {
    let variables = [
        ("APP_STORE__TYPE", "s3"),
        ("APP_STORE__PORT", "1"),
        ("APP_STORE__SECRET", "1"),
        ("APP_STORE__SECURE", "1"),
        ("APP_EITHER__LEFT", "1"),
        ("APP_EITHER__RIGHT", "no"),
    ];
    let loaded = kinds("", &variables);
    assert_eq!(loaded.store, Some(Store::S3 { port: 1, secret: "1".into(), secure: true }));
    assert_eq!(loaded.either, Some(Either::Pair { left: 1, right: false }));
}

#[test]
fn a_key_inside_a_value_is_spelled_as_the_table_or_the_type_has_it() {
    let tries = [("APP_RETRY__MAX_TRIES", "3")];
    let changed = kinds("retry = { maxTries = 1, label = 'x' }", &tries).retry;
    assert_eq!(changed, Some(Retry { max_tries: 3, label: "x".into() }));
    assert_eq!(load::<Kinds>("", &tries).retry.unwrap().max_tries, 3);
    let loaded = loader::<Kinds>("retry.label = 'x'", &tries).load().unwrap();
    assert_eq!(origin(&loaded, "retry"), "APP_RETRY__MAX_TRIES");
}

#[test]
fn a_problem_inside_a_value_names_the_variable_or_the_line_that_caused_it() {
    let file = "[store]\ntype = 's3'\nport = 1\nsecure = true";
    let secret = ("APP_STORE__SECRET", "x");
    assert_eq!(
        problem(file, &[secret, ("APP_STORE__PORT", "high")]),
        "APP_STORE__PORT: store.port: expected u16, found text"
    );
    assert_eq!(
        problem(file, &[("APP_STORE__PORT", "2")]),
        "APP_STORE__PORT: store.secret: is required; set it in a file, or as APP_STORE__SECRET"
    );
    assert_eq!(
        problem(&file.replace("port = 1", "port = 'x'"), &[secret]),
        "app.toml:3: store.port: expected u16, found text"
    );
    assert_eq!(
        problem("", &[("APP_RETRY", "3")]),
        "APP_RETRY: retry: expected a table, found text"
    );
    assert_eq!(
        problem("", &[("APP_TAGS", "[[]]")]),
        "APP_TAGS: tags[0]: expected a string, found a list"
    );
}

#[test]
fn a_list_with_a_bad_item_says_what_an_item_must_be() {
    assert_eq!(
        problem("", &[("APP_PORTS", "80,x")]),
        "APP_PORTS: ports[1]: expected u16, found text"
    );
}

#[test]
fn a_sections_variable_is_an_inline_table_that_others_change() {
    let variables = [("APP_TLS__PORT", "2"), ("APP_TLS", "{ port = 1, cert = 'a' }")];
    assert_eq!(kinds("", &variables).tls, Some(Tls { port: 2, cert: Some("a".into()) }));
}

#[test]
fn an_item_of_a_list_has_no_variable() {
    let expected = "APP_PEERS__0__PORT: peers.0.port: unknown setting; \
        give all of the list in `APP_PEERS`, as a TOML array";
    assert_eq!(problem("", &[("APP_PEERS__0__PORT", "1")]), expected);
}
