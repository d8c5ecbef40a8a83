//! A variable is named for its setting, and its text is read as the field's type asks.

use nullsafe::config::Loader;
use nullsafe::NullSafe;
use serde::Deserialize;
use std::collections::BTreeMap;

#[derive(Debug, NullSafe)]
#[nullsafe(partial(derive(Deserialize)))]
struct Config {
    #[nullsafe(default = "none")]
    code: String,
    #[nullsafe(default)]
    verbose: bool,
    #[nullsafe(default = vec![80])]
    ports: Vec<u16>,
    #[nullsafe(default)]
    tags: Vec<String>,
    headers: BTreeMap<String, String>,
    #[nullsafe(default, nested)]
    users: Vec<User>,
    #[nullsafe(nested)]
    db: Db,
}

#[derive(Debug, NullSafe)]
#[nullsafe(partial(derive(Deserialize)))]
struct User {
    name: String,
}

#[derive(Debug, NullSafe)]
#[nullsafe(partial(derive(Deserialize)))]
#[serde(rename_all = "camelCase")]
struct Db {
    #[nullsafe(env = "DATABASE_URL")]
    url: Option<String>,
    #[nullsafe(default = 10)]
    max_conn: u16,
}

fn load(variables: &[(&str, &str)]) -> Config {
    let loader = Loader::<Config>::new().toml("app.toml", "headers.X-Frame = 'deny'");
    let loaded = loader.variables("APP_", variables.iter().copied()).load().unwrap();
    assert!(loaded.warnings().is_empty());
    loaded.into_value()
}

#[test]
fn text_is_read_as_the_type_asks() {
    assert_eq!(load(&[("APP_DB__MAX_CONN", "25")]).db.max_conn, 25);
    assert_eq!(load(&[("APP_CODE", "007")]).code, "007");
    assert_eq!(load(&[("APP_CODE", "a, b")]).code, "a, b");
    for (yes, no) in [("true", "false"), ("1", "0"), ("yes", "no"), ("on", "off")] {
        assert!(load(&[("APP_VERBOSE", yes)]).verbose);
        assert!(!load(&[("APP_VERBOSE", no)]).verbose);
    }
}

#[test]
fn a_list_is_a_toml_array_or_is_split_at_commas() {
    assert_eq!(load(&[("APP_PORTS", "443, 8443")]).ports, [443, 8443]);
    assert_eq!(load(&[("APP_TAGS", "1.10, new")]).tags, ["1.10", "new"]);
    assert_eq!(load(&[("APP_TAGS", r#"["a,b", "c"]"#)]).tags, ["a,b", "c"]);
    assert_eq!(load(&[("APP_USERS", r#"[{ name = "ada" }]"#)]).users[0].name, "ada");
}

#[test]
fn an_empty_variable_is_not_given() {
    let empty = load(&[("APP_CODE", ""), ("APP_PORTS", ""), ("APP_DB__MAX_CONN", "")]);
    assert_eq!((empty.code.as_str(), empty.ports.len(), empty.db.max_conn), ("none", 1, 10));
}

#[test]
fn a_key_means_that_of_a_lower_layer_or_else_itself_in_lower_case() {
    let headers = load(&[("APP_HEADERS__X_FRAME", "allow"), ("APP_HEADERS__X_NEW", "1")]).headers;
    let expected = [("X-Frame".into(), "allow".into()), ("x_new".into(), "1".into())];
    assert_eq!(headers, BTreeMap::from(expected));
}

#[test]
fn env_is_a_second_name_and_the_prefixed_one_wins() {
    let (own, prefixed) = (("DATABASE_URL", "own"), ("APP_DB__URL", "prefixed"));
    assert_eq!(load(&[own]).db.url.as_deref(), Some("own"));
    assert_eq!(load(&[own, prefixed]).db.url.as_deref(), Some("prefixed"));
    assert_eq!(load(&[prefixed, own]).db.url.as_deref(), Some("prefixed"));
    let loaded = Loader::<Config>::new().variables("APP_", [own]).load().unwrap();
    assert_eq!(loaded.origin("db.url").unwrap().to_string(), "DATABASE_URL");
}

#[test]
fn an_unreadable_variable_is_named_and_not_quoted() {
    let loader = Loader::<Config>::new().variables("APP_", [("APP_VERBOSE", "perhaps")]);
    let error = loader.load().err().unwrap().to_string();
    assert!(error.starts_with("APP_VERBOSE: verbose: ") && !error.contains("perhaps"), "{error}");
}

#[test]
fn env_reads_the_variables_of_the_process() {
    std::env::set_var("VARIABLES_CASE_DB__MAX_CONN", "3");
    let loaded = Loader::<Config>::new().env("VARIABLES_CASE_").load().unwrap();
    assert_eq!(loaded.value().db.max_conn, 3);
}
