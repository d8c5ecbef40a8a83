//! serde's default function is a section's lowest layer, and `Merge` goes into `nested` JSON.

use nullsafe::{config::Loader, Merge, NullSafe};
use serde::{Deserialize, Serialize};
use serde_json::json;
use std::collections::BTreeMap;

#[derive(Clone, Debug, NullSafe, PartialEq)]
#[nullsafe(partial(derive(Deserialize, Serialize)))]
struct Listener {
    host: String,
    #[nullsafe(default = 80)]
    port: u16,
}

fn admin() -> Listener {
    Listener { host: "localhost".into(), port: 9000 }
}

fn headers() -> BTreeMap<String, String> {
    [("server".into(), "app".into())].into()
}

#[derive(Clone, NullSafe)]
#[nullsafe(partial(derive(Deserialize, Serialize)))]
struct Config {
    #[nullsafe(nested)]
    #[serde(default = "admin")]
    admin: Listener,
    #[serde(default = "headers")]
    headers: BTreeMap<String, String>,
}

fn some_level() -> Option<u8> {
    Some(1)
}

#[derive(Deserialize, Merge, NullSafe)]
struct Layer {
    #[nullsafe(nested)]
    notes: Option<serde_json::Value>,
    #[nullsafe(merge = replace)]
    theme: Option<serde_json::Value>,
    #[nullsafe(merge = keep)]
    #[serde(default = "some_level")]
    level: Option<u8>,
}

#[test]
fn layers_keep_what_they_do_not_give() {
    let build = |body| serde_json::from_value::<PartialConfig>(body).unwrap().build().unwrap();
    let config = build(json!({}));
    assert_eq!((config.admin, config.headers), (admin(), headers()));

    let config = build(json!({"admin": {"host": "::1"}, "headers": {"etag": "on"}}));
    assert_eq!(config.admin, Listener { host: "::1".into(), port: 9000 });
    assert_eq!(Vec::from_iter(config.headers.keys()), ["etag"]);
    assert_eq!(build(json!({"admin": {"port": 1}})).admin.host, "localhost");

    let loaded = Loader::<Config>::new().toml("app.toml", "admin.host = '::1'").load().unwrap();
    assert!(loaded.explain().contains("admin.port = 9000 (default)"), "{}", loaded.explain());

    let layer = |body| serde_json::from_value::<Layer>(body).unwrap();
    let mut lower =
        layer(json!({"notes": {"a": {"x": 1}, "b": [1]}, "theme": {"a": 1}, "level": 5}));
    lower.merge(layer(json!({"notes": {"a": {"y": 2}, "b": [2]}, "theme": {"b": 2}})));
    assert_eq!(lower.notes, Some(json!({"a": {"x": 1, "y": 2}, "b": [2]})));
    assert_eq!((lower.theme, lower.level), (Some(json!({"b": 2})), Some(5)));
}

#[derive(Clone, Debug, NullSafe, PartialEq)]
#[nullsafe(partial(derive(Deserialize)))]
struct Pool {
    size: u8,
    idle: Option<u8>,
    labels: BTreeMap<String, u8>,
    #[nullsafe(partial = false)]
    id: u8,
    #[nullsafe(nested)]
    admin: Listener,
}

impl Default for Pool {
    fn default() -> Self {
        Pool { size: 4, idle: Some(30), labels: [("a".into(), 1)].into(), id: 7, admin: admin() }
    }
}

fn some_admin() -> Option<Listener> {
    Some(admin())
}

#[derive(Clone, Debug, NullSafe, PartialEq)]
#[nullsafe(partial(derive(Deserialize)))]
struct Server {
    #[nullsafe(nested)]
    #[serde(default)]
    pool: Pool,
    #[nullsafe(nested)]
    #[serde(default = "some_admin")]
    spare: Option<Listener>,
}

fn server(body: serde_json::Value) -> Result<Server, String> {
    serde_json::from_value::<PartialServer>(body).unwrap().build().map_err(|it| it.to_string())
}

#[test]
fn a_bare_default_lies_under_all_but_the_required_fields() {
    assert_eq!(server(json!({"pool": {}})).unwrap().pool, Pool::default());
    let given = server(json!({"pool": {"size": 2, "admin": {"host": "::1"}}})).unwrap();
    let admin = Listener { host: "::1".into(), port: 9000 };
    assert_eq!(given.pool, Pool { size: 2, admin, ..Pool::default() });

    let missing = server(json!({"pool": {"idle": 1}})).unwrap_err();
    assert_eq!(missing, "pool.size: is required; pool.admin.host: is required");
}

#[test]
fn a_function_lies_under_an_optional_section_too() {
    let expected = Some(Listener { port: 1, ..admin() });
    assert_eq!(server(json!({"spare": {"port": 1}})).unwrap().spare, expected);

    let mut emptied = server(json!({"spare": null})).unwrap();
    assert_eq!(emptied.spare, None);
    let patch: PartialServer = serde_json::from_value(json!({"spare": {"port": 1}})).unwrap();
    patch.apply_to(&mut emptied).unwrap();
    assert_eq!(emptied.spare, expected);
}

#[test]
fn no_key_of_such_a_default_comes_back_unasked() {
    let pool = Pool { idle: None, labels: [("b".into(), 2)].into(), ..Pool::default() };
    let whole = Server { pool, spare: None };
    assert_eq!(PartialServer::from(whole.clone()).build().unwrap(), whole);
}

#[test]
fn the_default_of_the_struct_lies_under_its_sections() {
    #[derive(Debug, NullSafe)]
    #[nullsafe(partial(derive(Deserialize)))]
    #[serde(default = "usual")]
    struct Named {
        #[nullsafe(nested)]
        admin: Listener,
    }

    fn usual() -> Named {
        Named { admin: admin() }
    }

    let twin: PartialNamed = serde_json::from_value(json!({"admin": {"port": 1}})).unwrap();
    assert_eq!(twin.build().unwrap().admin, Listener { port: 1, ..admin() });
}
