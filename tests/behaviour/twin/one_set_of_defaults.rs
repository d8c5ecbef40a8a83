//! `default` on a whole makes `Default`, serde and `build` agree on the defaults of its fields.

use nullsafe::NullSafe;
use serde::Deserialize;
use std::collections::BTreeMap;

#[derive(Debug, PartialEq, Deserialize, NullSafe)]
#[nullsafe(default, partial(derive(Deserialize)))]
#[serde(default)]
struct Config {
    #[nullsafe(default = "localhost")]
    host: String,
    #[serde(default = "four")]
    workers: u8,
    #[nullsafe(default = 8080)]
    port: Option<u16>,
    proxy: Option<String>,
    labels: BTreeMap<String, String>,
    #[nullsafe(nested)]
    tls: Tls,
}

#[derive(Debug, PartialEq, Deserialize, NullSafe)]
#[nullsafe(default, partial(derive(Deserialize)))]
#[serde(default)]
struct Tls {
    #[nullsafe(default = true)]
    verify: bool,
    ciphers: Vec<String>,
}

#[derive(Debug, NullSafe)]
#[nullsafe(default, partial)]
struct Login {
    #[nullsafe(not_blank)]
    user: String,
}

fn four() -> u8 {
    4
}

#[test]
fn default_serde_and_build_agree() {
    let config = Config::default();
    assert_eq!((config.host.as_str(), config.workers, config.port), ("localhost", 4, Some(8080)));
    assert!(config.proxy.is_none() && config.labels.is_empty() && config.tls.verify);

    for json in ["{}", r#"{"tls": {}}"#] {
        assert_eq!(serde_json::from_str::<Config>(json).unwrap(), config);
        assert_eq!(serde_json::from_str::<PartialConfig>(json).unwrap().build().unwrap(), config);
    }

    // `Default` is not checked, and `build` still requires the field.
    assert_eq!(Login::default().user, "");
    assert_eq!(PartialLogin::default().build().unwrap_err().to_string(), "user: is required");
}

#[test]
fn a_generic_whole_is_default_where_its_fields_are() {
    struct Socket;

    #[derive(NullSafe)]
    #[nullsafe(default, partial)]
    struct Slot<T, U> {
        value: T,
        spare: Option<U>,
        #[nullsafe(partial = false, default = 7)]
        id: u8,
    }

    let slot = Slot::<u8, Socket>::default();
    assert_eq!((slot.value, slot.spare.is_none(), slot.id), (0, true, 7));
}
