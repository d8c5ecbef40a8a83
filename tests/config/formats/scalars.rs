//! In a file, a scalar is read as its field asks, also where serde reads ahead.

use nullsafe::config::Loader;
use nullsafe::NullSafe;
use serde::Deserialize;

#[derive(Debug, NullSafe)]
#[nullsafe(partial(derive(Deserialize)))]
struct Config {
    port: Option<u16>,
    debug: Option<bool>,
    password: Option<String>,
    version: Option<String>,
    country: Option<String>,
    level: Option<Level>,
    ratio: Option<f32>,
    store: Option<Store>,
    #[serde(flatten)]
    #[nullsafe(nested)]
    build: Build,
}

#[derive(Debug, NullSafe)]
#[nullsafe(partial(derive(Deserialize)))]
struct Build {
    commit: Option<String>,
    jobs: Option<u8>,
}

#[derive(Debug, Deserialize, PartialEq)]
#[serde(rename_all = "lowercase")]
enum Level {
    Info,
    Warn,
}

#[derive(Debug, Deserialize, PartialEq)]
#[serde(tag = "type", rename_all = "lowercase")]
enum Store {
    S3 { account: String, port: u16, tls: bool },
}

const YAML: &str = "\
port: '7000'
debug: yes
password: 0123
version: 1.10
country: NO
level: WARN
commit: 12e4567
jobs: '4'
store: {type: S3, account: 007700, port: '443', tls: on}
";

const TOML: &str = r#"
port = "7000"
debug = "yes"
password = "0123"
version = 1.10
country = "NO"
level = "Warn"
commit = 12e4567
jobs = "4"
store = { type = "s3", account = "007700", port = "443", tls = "true" }
"#;

const JSON: &str = r#"{
  "port": "7000", "debug": "on", "password": "0123", "version": 1.10, "country": "NO",
  "level": "warn", "commit": "12e4567", "jobs": "4",
  "store": {"type": "s3", "account": "007700", "port": "443", "tls": true}
}"#;

#[test]
fn a_scalar_is_read_as_its_field_asks() {
    let new = Loader::<Config>::new;
    for loader in [new().yaml("app", YAML), new().toml("app", TOML), new().json("app", JSON)] {
        let it = loader.load().unwrap().into_value();
        assert_eq!((it.port, it.debug, it.level), (Some(7000), Some(true), Some(Level::Warn)));
        let texts = [it.password, it.version, it.country, it.build.commit].map(Option::unwrap);
        assert_eq!(texts, ["0123", "1.10", "NO", "12e4567"]);
        assert_eq!(it.build.jobs, Some(4));
        assert_eq!(it.store, Some(Store::S3 { account: "007700".into(), port: 443, tls: true }));
    }

    let loaded =
        new().variables("APP_", [("APP_LEVEL", "INFO"), ("APP_RATIO", "0.5")]).load().unwrap();
    assert_eq!((&loaded.value().level, loaded.value().ratio), (&Some(Level::Info), Some(0.5)));

    // No value is made up for what the type cannot hold.
    for (loader, path) in [
        (new().toml("app", "ratio = 1e300"), "ratio"),
        (new().variables("APP_", [("APP_RATIO", "1e300")]), "ratio"),
        (new().yaml("app", "port: '70000'"), "port"),
        (new().yaml("app", "port: 80.5"), "port"),
        (new().json("app", r#"{"debug": "perhaps"}"#), "debug"),
    ] {
        let error = loader.load().unwrap_err();
        assert_eq!(Vec::from_iter(error.problems().iter().map(|it| it.path())), [path]);
    }
}
