//! Text takes the type of the free-form value in force, from a variable or from `set`.

use nullsafe::config::Loader;
use nullsafe::NullSafe;
use serde::Deserialize;
use serde_json::json;
use std::collections::BTreeMap;

#[derive(Debug, NullSafe)]
#[nullsafe(partial(derive(Deserialize)))]
struct Config {
    #[nullsafe(nested)]
    plugin: serde_json::Value,
    #[nullsafe(nested)]
    db: Db,
    limits: BTreeMap<String, u32>,
}

#[derive(Debug, NullSafe)]
#[nullsafe(partial(derive(Deserialize)))]
struct Db {
    #[nullsafe(default = 4)]
    pool: u8,
    #[nullsafe(default = "pg")]
    url: String,
}

const APP: &str = "\
[plugin]
batch = 100
gzip = false
zip_code = '02134'
kept = 1.5
";

#[test]
fn text_takes_the_type_in_force_from_a_variable_or_an_override() {
    let base = || Loader::<Config>::new().toml("app.toml", APP);
    let variables = [
        ("APP_PLUGIN__BATCH", "250"),
        ("APP_PLUGIN__GZIP", "true"),
        ("APP_PLUGIN__ZIP_CODE", "10115"),
    ];
    let config = base().variables("APP_", variables).load().unwrap().into_value();
    assert_eq!(
        config.plugin,
        json!({"batch": 250, "gzip": true, "zip_code": "10115", "kept": 1.5})
    );

    let pairs =
        ["db.pool=8", "db.url=pg://db?ssl=on", r#"limits["Per.Hour"]=60"#, r#"plugin["batch"]=7"#];
    let loader = base().variables("APP_", [("APP_DB__POOL", "2")]).set("--set", pairs);
    let loaded = loader.load().unwrap();
    assert_eq!(loaded.origin("db.pool").unwrap().name(), "--set");
    let config = loaded.into_value();
    assert_eq!((config.db.pool, config.db.url.as_str()), (8, "pg://db?ssl=on"));
    assert_eq!((config.limits["Per.Hour"], &config.plugin["batch"]), (60, &json!(7)));

    for text in ["db.pol=hunter2", "db.pool=hunter2", "hunter2"] {
        let error = base().set("--set", [text]).load().unwrap_err();
        assert_eq!(error.problems().len(), 1, "{error}");
        assert_eq!(error.problems()[0].origin().unwrap().name(), "--set");
        assert!(!error.to_string().contains("hunter2"), "{error}");
    }
}
