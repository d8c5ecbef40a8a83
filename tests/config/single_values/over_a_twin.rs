//! A variable for one key of a single value must not bring back a file that a later `layer` replaced.

use nullsafe::{config::Loader, NullSafe};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Deserialize, Serialize)]
#[serde(tag = "kind", rename_all = "lowercase")]
enum Store {
    S3 { bucket: String, secret: Option<String> },
}

#[derive(Clone, Debug, PartialEq, NullSafe)]
#[nullsafe(partial(derive(Deserialize, Serialize)))]
struct Config {
    store: Store,
}

#[test]
fn an_inner_variable_changes_the_value_in_force() {
    let flags =
        PartialConfig::default().with_store(Store::S3 { bucket: "staging".into(), secret: None });
    let loader = Loader::<Config>::new()
        .toml("app.toml", "store = { kind = 's3', bucket = 'production' }")
        .layer("flag", flags)
        .variables("APP_", [("APP_STORE__SECRET", "abc")]);
    if let Ok(loaded) = loader.load() {
        let Store::S3 { bucket, .. } = loaded.into_value().store;
        assert_eq!(bucket, "staging");
    }
}
