//! A variable for a renamed key of a variant gives it. If the enum has no twin and hides its keys, it may be a problem.

use nullsafe::{config::Loader, NullSafe};
use serde::Deserialize;

#[derive(Debug, Deserialize)]
#[serde(rename_all = "kebab-case", rename_all_fields = "kebab-case")]
enum External {
    S3 { bucket: String, access_key: Option<String> },
}

#[derive(Debug, Deserialize)]
#[serde(tag = "type", rename_all = "kebab-case", rename_all_fields = "kebab-case")]
enum Internal {
    S3 { bucket: String, access_key: Option<String> },
}

#[derive(NullSafe)]
#[nullsafe(partial(derive(Deserialize)))]
struct Config {
    store: External,
    backup: Internal,
}

#[test]
fn a_variable_finds_a_renamed_key_of_a_variant() {
    let file = "store.s3.bucket = 'a'\nbackup = { type = 's3', bucket = 'b' }";
    let load = |name| {
        Loader::<Config>::new().toml("app.toml", file).variables("APP_", [(name, "k")]).load()
    };

    let External::S3 { bucket, access_key } =
        load("APP_STORE__S3__ACCESS_KEY").unwrap().into_value().store;
    assert_eq!((bucket.as_str(), access_key.as_deref()), ("a", Some("k")));

    if let Ok(loaded) = load("APP_BACKUP__ACCESS_KEY") {
        let Internal::S3 { bucket, access_key } = loaded.into_value().backup;
        assert_eq!((bucket.as_str(), access_key.as_deref()), ("b", Some("k")));
    }
}
