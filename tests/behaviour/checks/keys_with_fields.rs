//! A pointer holds a key's text, not the braces that `Debug` writes around it.

#![allow(dead_code)]

use nullsafe::NullSafe;
use std::collections::HashMap;
#[derive(Debug, serde::Deserialize, PartialEq, Eq, Hash)]
#[serde(transparent)]
struct UserId {
    id: String,
}
#[derive(serde::Deserialize, NullSafe)]
struct Db {
    users: HashMap<UserId, User>,
}
#[derive(serde::Deserialize, NullSafe)]
struct User {
    #[nullsafe(required)]
    name: Option<String>,
}
#[test]
fn a_transparent_key_is_written_as_its_field() {
    let db: Db = serde_json::from_str(r#"{"users": {"ada": {}}}"#).unwrap();
    assert_eq!(db.check_fields().unwrap_err().iter().next().unwrap().pointer(), "/users/ada/name");
}

#[derive(Debug, Eq, Hash, PartialEq)]
struct Host {
    name: &'static str,
    port: u16,
}

impl std::fmt::Display for Host {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{}:{}", self.name, self.port)
    }
}

#[derive(NullSafe)]
struct Keyed {
    hosts: HashMap<Host, User>,
    users: HashMap<UserId, User>,
    texts: HashMap<&'static str, User>,
}

#[test]
fn display_is_used_only_where_debug_lists_fields() {
    let keyed = Keyed {
        hosts: [(Host { name: "a/b\n", port: 1 }, User { name: None })].into(),
        users: [(UserId { id: "x, y".into() }, User { name: None })].into(),
        texts: [("A { b: 1 }", User { name: None })].into(),
    };
    let report = keyed.check_fields().unwrap_err();
    let places: Vec<_> = report.iter().map(|fault| (fault.path(), fault.pointer())).collect();
    let expected = [
        (r"hosts[a/b\n:1].name", "/hosts/a~1b\n:1/name"),
        (r#"users["x, y"].name"#, "/users/x, y/name"),
        (r#"texts["A { b: 1 }"].name"#, "/texts/A { b: 1 }/name"),
    ];
    assert_eq!(places, expected);
}
