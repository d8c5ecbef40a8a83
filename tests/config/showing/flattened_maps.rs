//! `explain` must never print a secret, also where two flattened maps take in the same key of a file.

use nullsafe::{config::Loader, NullSafe};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

#[derive(Clone, NullSafe)]
#[nullsafe(partial(derive(Deserialize, Serialize)))]
struct Config {
    #[serde(flatten)]
    one: BTreeMap<String, String>,
    #[serde(flatten)]
    other: BTreeMap<String, String>,
    #[nullsafe(secret)]
    token: String,
}

#[test]
fn explain_hides_a_secret_beside_flattened_maps() {
    let loaded = Loader::<Config>::new().toml("app.toml", "x = '1'\ntoken = 'hunter2'").load();
    let text = loaded.unwrap().explain();
    assert!(!text.contains("hunter2"), "{text}");
}
