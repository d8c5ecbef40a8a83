//! A variable changes one key of an enum's table, or adds the one that the file leaves out.

use nullsafe::config::{Error, Loader};
use nullsafe::NullSafe;
use serde::Deserialize;

#[derive(NullSafe)]
#[nullsafe(partial(derive(Deserialize)))]
struct Config {
    store: Store,
}

#[derive(Debug, Deserialize, PartialEq)]
#[serde(tag = "type", rename_all = "lowercase")]
enum Store {
    Disk { path: String },
    S3 { bucket: String, port: u16, secret: String },
}

const S3: &str = r#"[store]
type = "s3"
bucket = "photos"
port = 443
"#;

fn load(text: &str, variables: &[(&str, &str)]) -> Result<Store, Error> {
    let loader = Loader::<Config>::new().toml("app.toml", text);
    Ok(loader.variables("APP_", variables.iter().copied()).load()?.into_value().store)
}

fn s3(port: u16, secret: &str) -> Store {
    Store::S3 { bucket: "photos".into(), port, secret: secret.into() }
}

#[test]
fn a_variable_changes_one_key_of_a_files_table() {
    let complete = format!("{S3}secret = 'old'");
    assert_eq!(load(&complete, &[]).unwrap(), s3(443, "old"));
    assert_eq!(load(&complete, &[("APP_STORE__SECRET", "new")]).unwrap(), s3(443, "new"));
    assert_eq!(load(&complete, &[("APP_STORE__PORT", "9000")]).unwrap(), s3(9000, "old"));
}

#[test]
fn the_table_is_read_once_the_variables_have_changed_it() {
    assert_eq!(load(S3, &[("APP_STORE__SECRET", "12345")]).unwrap(), s3(443, "12345"));
    let error = load(S3, &[]).unwrap_err();
    assert_eq!(error.problems().len(), 1);
    assert!(error.to_string().starts_with("app.toml:1: store"), "{error}");
}

#[test]
fn variables_make_a_table_where_there_is_none() {
    let variables = [("APP_STORE__TYPE", "disk"), ("APP_STORE__PATH", "/srv")];
    assert_eq!(load("", &variables).unwrap(), Store::Disk { path: "/srv".into() });
}
