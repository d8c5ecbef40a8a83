//! Each layer lies over the earlier ones, and `origin` and `explain` say which gave a value.

use nullsafe::config::Loader;
use nullsafe::{NullSafe, Partial};
use serde::{Deserialize, Serialize};
use std::time::Duration;

#[derive(Clone, Debug, NullSafe, PartialEq)]
#[nullsafe(partial(derive(Deserialize, Serialize)))]
struct Config {
    #[nullsafe(default = 4)]
    workers: u8,
    #[nullsafe(default, merge = append)]
    plugins: Vec<String>,
    #[nullsafe(nested)]
    server: Server,
}

#[derive(Clone, Debug, NullSafe, PartialEq)]
#[nullsafe(partial(derive(Deserialize, Serialize)))]
struct Server {
    host: String,
    port: u16,
    #[nullsafe(default = Duration::from_secs(30))]
    #[serde(with = "humantime_serde")]
    timeout: Duration,
    #[nullsafe(default)]
    gzip: bool,
    cert: Option<String>,
}

const APP: &str = r#"plugins = ["auth"]
[server]
port = 9000
host = "shop"
gzip = false
"#;

#[test]
fn origin_and_explain_say_which_layer_gave_each_value() {
    let mut flags = Partial::<Config>::default();
    flags.server.set_host("localhost");
    let loaded = Loader::<Config>::new()
        .toml("app.toml", APP)
        .toml("local.toml", "\nplugins = ['trace']")
        .variables("APP_", [("APP_SERVER__GZIP", "true"), ("APP_SERVER__HOST", "web")])
        .layer("flag", flags)
        .load()
        .unwrap();
    assert!(loaded.warnings().is_empty());

    let port = loaded.origin("server.port").unwrap();
    assert_eq!((port.name(), port.line()), ("app.toml", Some(3)));
    let gzip = loaded.origin("server.gzip").unwrap();
    assert_eq!((gzip.name(), gzip.line()), ("APP_SERVER__GZIP", None));
    assert_eq!(loaded.origin("server.host").unwrap().to_string(), "flag");
    assert_eq!(loaded.origin("plugins").unwrap().to_string(), "local.toml:2");
    assert!(loaded.origin("workers").is_none());
    assert!(loaded.origin("server.cert").is_none());

    let explained = loaded.explain();
    let expected = [
        "workers = 4 (default)",
        r#"plugins = ["auth", "trace"] (local.toml:2)"#,
        r#"server.host = "localhost" (flag)"#,
        "server.port = 9000 (app.toml:3)",
        r#"server.timeout = "30s" (default)"#,
        "server.gzip = true (APP_SERVER__GZIP)",
        "server.cert is not set",
    ];
    assert_eq!(explained.lines().collect::<Vec<_>>(), expected);

    assert_eq!(loaded.value().workers, 4);
    let timeout = Duration::from_secs(30);
    let server = Server { host: "localhost".into(), port: 9000, timeout, gzip: true, cert: None };
    let plugins = vec!["auth".into(), "trace".into()];
    assert_eq!(loaded.into_value(), Config { workers: 4, plugins, server });
}
