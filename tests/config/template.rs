//! `settings` lists each setting, and `template` writes them as TOML that is commented out.

use nullsafe::config::Loader;
use nullsafe::{NullSafe, Partial};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::time::Duration;

#[derive(NullSafe)]
#[nullsafe(partial(derive(Deserialize, Serialize)))]
struct Config {
    #[nullsafe(nested)]
    server: Server,
    /// What the shop is called.
    name: String,
    #[nullsafe(nested)]
    tls: Option<Tls>,
    #[nullsafe(nested)]
    pools: BTreeMap<String, Pool>,
}

#[derive(NullSafe)]
#[nullsafe(partial(derive(Deserialize, Serialize)))]
struct Server {
    /// The port to bind.
    /// Ports below 1024 need root.
    #[nullsafe(default = 8080)]
    port: u16,
    #[nullsafe(default = Duration::from_secs(30))]
    #[serde(with = "humantime_serde")]
    timeout: Duration,
    banner: Option<String>,
}

#[derive(NullSafe)]
#[nullsafe(partial(derive(Deserialize, Serialize)))]
struct Tls {
    cert: String,
    #[nullsafe(default = true)]
    verify: bool,
}

#[derive(NullSafe)]
#[nullsafe(partial(derive(Deserialize, Serialize)))]
struct Pool {
    #[nullsafe(default = 4)]
    size: u8,
}

#[test]
fn each_setting_is_listed_and_the_template_gives_nothing_until_uncommented() {
    let loader = Loader::<Config>::new().variables("APP_", [("APP_SERVER__PORT", "1")]);
    let settings = loader.settings();
    let rows = settings.iter().map(|it| (it.path(), it.variable(), it.default(), it.is_required()));
    let expected = [
        ("server.port", Some("APP_SERVER__PORT"), Some("8080"), false),
        ("server.timeout", Some("APP_SERVER__TIMEOUT"), Some(r#""30s""#), false),
        ("server.banner", Some("APP_SERVER__BANNER"), None, false),
        ("name", Some("APP_NAME"), None, true),
        ("tls.cert", Some("APP_TLS__CERT"), None, true),
        ("tls.verify", Some("APP_TLS__VERIFY"), Some("true"), false),
        ("pools[*].size", Some("APP_POOLS__*__SIZE"), Some("4"), false),
    ];
    assert_eq!(rows.collect::<Vec<_>>(), expected);
    assert_eq!(settings[0].doc(), "The port to bind.\nPorts below 1024 need root.");
    assert_eq!(settings[1].doc(), "");

    let template = loader.template();
    for part in ["What the shop is called.", "need root.", "required", "APP_NAME", "verify = true"]
    {
        assert!(template.contains(part), "{part}:\n{template}");
    }
    assert!(toml::from_str::<Partial<Config>>(&template).unwrap().is_empty());

    // Only a default that is in force has no space after its `#`.
    let uncomment = |line| {
        let rest = str::strip_prefix(line, '#').filter(|rest| !rest.starts_with(' '));
        rest.unwrap_or(line)
    };
    let uncommented = template.lines().map(uncomment).collect::<Vec<_>>().join("\n");
    let given = toml::from_str::<Partial<Config>>(&uncommented).unwrap();
    assert_eq!(given.paths(), ["server.port", "server.timeout"]);
    assert_eq!(given.server.port, Some(8080));
    assert_eq!(given.server.timeout, Some(Duration::from_secs(30)));
}

#[test]
fn without_a_prefix_no_variable_is_named() {
    let without_prefix = Loader::<Config>::new();
    assert!(without_prefix.settings().iter().all(|it| it.variable().is_none()));
    assert!(!without_prefix.template().contains("SERVER__PORT"));
}
