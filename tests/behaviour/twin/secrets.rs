//! A twin's `Debug` prints `<hidden>` for a `secret` that is given, and nothing else changes.

use nullsafe::NullSafe;
use serde::{Deserialize, Serialize};
use serde_json::json;
use std::collections::BTreeMap;

#[derive(Debug, NullSafe)]
#[nullsafe(partial(derive(Debug, Deserialize, Serialize)))]
struct Database {
    host: String,
    #[nullsafe(secret)]
    password: String,
    #[nullsafe(secret)]
    headers: BTreeMap<String, String>,
    #[nullsafe(nested, secret)]
    admin: Option<Login>,
}

#[derive(Debug, NullSafe)]
#[nullsafe(partial(derive(Debug, Deserialize, Serialize)))]
struct Login {
    user: String,
}

#[test]
fn debug_hides_each_secret_that_is_given() {
    let body = json!({
        "host": "db.local",
        "password": "hunter2",
        "headers": {"x-token": "t0k3n"},
        "admin": {"user": "r00t"},
    });
    let twin: PartialDatabase = serde_json::from_value(body.clone()).unwrap();
    for text in [format!("{twin:?}"), format!("{twin:#?}")] {
        assert!(text.starts_with("PartialDatabase") && text.contains("\"db.local\""), "{text}");
        assert_eq!(text.matches("<hidden>").count(), 3, "{text}");
        assert!(!["hunter2", "x-token", "t0k3n", "r00t"].iter().any(|it| text.contains(it)));
    }
    assert!(!format!("{:?}", PartialDatabase::default()).contains("<hidden>"));

    assert_eq!(json!(twin), body);
    assert_eq!(twin.build().unwrap().password, "hunter2");
}

#[derive(NullSafe)]
#[nullsafe(partial(derive(Debug)))]
struct Vault<K, T, S> {
    r#type: T,
    #[nullsafe(secret)]
    key: Option<K>,
    #[nullsafe(nested)]
    owner: S,
    #[nullsafe(nested, secret)]
    spare: Login,
}

#[test]
fn a_generic_twin_prints_the_rest_as_a_derive_would() {
    struct NoDebug;
    let twin = PartialVault::<NoDebug, u8, Login>::default().with_type(1).with_key(NoDebug);
    let login = "PartialLogin { user: None }";
    let expected =
        format!("PartialVault {{ type: Some(1), key: <hidden>, owner: {login}, spare: {login} }}");
    assert_eq!(format!("{twin:?}"), expected);
}
