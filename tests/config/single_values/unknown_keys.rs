//! A misspelt key in the variant of an enum that has no twin is a problem.

use nullsafe::{config::Loader, NullSafe};
use serde::Deserialize;

#[derive(Deserialize)]
enum Store {
    S3 { bucket: String, region: Option<String> },
}

#[derive(Deserialize, NullSafe)]
#[nullsafe(partial(derive(Deserialize)))]
struct Config {
    store: Store,
}

#[test]
fn an_unknown_key_in_a_variant_is_a_problem() {
    let file = "[store.S3]\nbucket = 'a'\nregoin = 'eu'";
    let error = Loader::<Config>::new().toml("app.toml", file).load().err().unwrap().to_string();
    assert!(error.starts_with("app.toml:3:") && error.contains("regoin"), "{error}");
}
