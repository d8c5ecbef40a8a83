//! A `secret` field stays hidden when its section has `merge = replace`.
use nullsafe::{config::Loader, NullSafe};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Deserialize, Serialize, NullSafe)]
#[nullsafe(partial(derive(Debug, Deserialize, Serialize)))]
struct User {
    name: String,
    #[nullsafe(secret)]
    password: String,
}

#[derive(Clone, NullSafe)]
#[nullsafe(partial(derive(Debug, Deserialize, Serialize)))]
struct Config {
    // One of the two fixes that the compiler offers for a type that has a twin.
    #[nullsafe(merge = replace)]
    users: Vec<User>,
}

#[test]
fn a_secret_in_a_replaced_section_is_hidden() {
    let text = "[[users]]\nname = 'ada'\npassword = 'hunter2'";
    let loaded = Loader::<Config>::new().toml("app.toml", text).load().unwrap();
    let twin = PartialConfig::from(loaded.value().clone());
    let shown = format!("{}{twin:?}", loaded.explain());
    assert!(!shown.contains("hunter2"), "{shown}");
}

type Users = std::collections::BTreeMap<u8, Vec<User>>;

/// Its secret lies in a section of a section, which may hold this type again.
#[derive(Debug, Deserialize, NullSafe)]
#[nullsafe(partial(derive(Deserialize)))]
struct Team {
    #[nullsafe(nested)]
    parent: Option<Box<Team>>,
    #[nullsafe(merge = replace)]
    lead: Option<User>,
}

#[derive(Debug, Deserialize, NullSafe)]
#[nullsafe(partial)]
struct Chain {
    #[nullsafe(nested)]
    next: Option<Box<Chain>>,
    size: u16,
}

#[derive(NullSafe)]
#[nullsafe(partial(derive(Debug, Deserialize)))]
struct Holder {
    #[nullsafe(merge = replace)]
    aliased: Users,
    #[nullsafe(merge = replace)]
    paired: (u8, Box<User>),
    #[nullsafe(merge = by_key(replace))]
    by_name: std::collections::BTreeMap<String, User>,
    #[nullsafe(merge = replace)]
    team: Team,
    #[nullsafe(merge = replace)]
    chain: Chain,
}

#[test]
fn a_secret_is_found_through_aliases_containers_and_sections() {
    let bodies = |password: serde_json::Value| {
        let user = serde_json::json!({"name": "ada", "password": password});
        [
            serde_json::json!({"aliased": {"1": [user]}}),
            serde_json::json!({"paired": [1, user]}),
            serde_json::json!({"by_name": {"ada": user}}),
            serde_json::json!({"team": {"parent": {"lead": user}}}),
        ]
    };
    for body in bodies("hunter2".into()) {
        let shown = format!("{:?}", serde_json::from_value::<PartialHolder>(body).unwrap());
        assert!(shown.matches("<hidden>").count() == 1 && !shown.contains("hunter2"), "{shown}");
    }
    for body in bodies(4711.into()) {
        let error = serde_json::from_value::<PartialHolder>(body).unwrap_err().to_string();
        assert!(error.contains("secret") && !error.contains("4711"), "{error}");
    }

    let read = |text| serde_json::from_str::<PartialHolder>(text);
    assert!(format!("{:?}", read(r#"{"chain": {"size": 640}}"#).unwrap()).contains("640"));
    assert!(read(r#"{"chain": {"size": "wide"}}"#).unwrap_err().to_string().contains("wide"));
}
