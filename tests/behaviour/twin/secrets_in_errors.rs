//! serde's errors quote no secret, and a section that is replaced whole keeps its secret hidden.

use nullsafe::{config::Loader, NullSafe};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

#[derive(Clone, Debug, Deserialize, NullSafe, Serialize)]
#[nullsafe(partial(derive(Debug, Deserialize, Serialize)))]
struct Login {
    user: String,
    #[nullsafe(secret)]
    password: String,
}

#[derive(Clone, Debug, Deserialize, NullSafe, Serialize)]
#[nullsafe(partial(derive(Debug, Deserialize, Serialize)))]
struct Window {
    width: u16,
}

#[derive(NullSafe)]
#[nullsafe(partial(derive(Debug, Deserialize)))]
struct Vault {
    port: Option<u16>,
    #[nullsafe(secret)]
    pin: Option<u16>,
    #[nullsafe(secret)]
    codes: Vec<u32>,
    #[nullsafe(secret)]
    tokens: BTreeMap<String, String>,
    #[nullsafe(nested)]
    login: Login,
    #[nullsafe(nested, secret)]
    window: Window,
}

#[derive(Clone, NullSafe)]
#[nullsafe(partial(derive(Debug, Deserialize, Serialize)))]
struct Config {
    #[nullsafe(merge = replace)]
    login: Login,
    #[nullsafe(merge = replace)]
    window: Window,
}

#[test]
fn a_secret_is_not_quoted() {
    let error = |body| serde_json::from_str::<PartialVault>(body).unwrap_err();
    for body in [
        r#"{"pin": "4711"}"#,
        r#"{"pin": 471100}"#,
        r#"{"codes": [1, "4711"]}"#,
        r#"{"tokens": {"ci": 4711}}"#,
        r#"{"login": {"password": 4711}}"#,
        r#"{"window": {"width": "4711"}}"#,
    ] {
        let error = error(body);
        assert!(!format!("{error} {error:?}").contains("4711"), "{error}");
        assert_eq!(error.line(), 1);
    }
    assert!(error(r#"{"port": "4711"}"#).to_string().contains("4711"));
    let vault: PartialVault = serde_json::from_str(r#"{"pin": null, "codes": [7]}"#).unwrap();
    assert_eq!((vault.pin, vault.codes), (Some(None), Some(vec![7])));

    let text = "login = { user = 'ada', password = 'hunter2' }\nwindow = { width = 640 }";
    let twin = format!("{:?}", toml::from_str::<PartialConfig>(text).unwrap());
    let loaded = Loader::<Config>::new().toml("app.toml", text).load().unwrap();
    for shown in [twin, loaded.explain()] {
        assert!(shown.contains("<hidden>") && shown.contains("640"), "{shown}");
        assert!(!shown.contains("hunter2") && !shown.contains("ada"), "{shown}");
    }
    assert_eq!(loaded.into_value().login.password, "hunter2");
}

#[test]
fn nor_is_one_that_a_function_reads_or_that_is_flattened() {
    fn parsed<'de, D: serde::Deserializer<'de>>(input: D) -> Result<u8, D::Error> {
        let text = String::deserialize(input)?;
        text.parse().map_err(|_| serde::de::Error::custom(format!("`{text}` is no number")))
    }

    fn given<'de, D: serde::Deserializer<'de>>(input: D) -> Result<Option<u8>, D::Error> {
        parsed(input).map(Some)
    }

    #[derive(NullSafe)]
    #[nullsafe(partial(derive(Debug, Deserialize)))]
    struct Keys {
        #[nullsafe(secret)]
        #[serde(deserialize_with = "parsed")]
        of_whole: u8,
        #[nullsafe(secret, partial(serde(deserialize_with = "given")))]
        of_twin: u8,
        #[nullsafe(secret)]
        #[serde(flatten)]
        rest: BTreeMap<String, u8>,
    }

    for key in ["of_whole", "of_twin", "other"] {
        let error = serde_json::from_value::<PartialKeys>(serde_json::json!({key: "hunter2"}));
        let error = error.unwrap_err().to_string();
        assert!(error.contains("secret") && !error.contains("hunter2"), "{error}");
    }
}
