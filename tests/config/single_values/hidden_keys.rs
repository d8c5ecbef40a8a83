//! A default or a `layer` that hides or masks a key gives nothing to a table that lies over it.

use crate::{load, loader, problems};
use nullsafe::config::Loader;
use serde::{Deserialize, Serialize, Serializer};
use std::collections::BTreeMap;

#[derive(Clone, Debug, Default, Deserialize, PartialEq, Serialize)]
#[serde(default)]
struct Login {
    user: String,
    #[serde(skip_serializing)]
    password: String,
    port: u16,
}

#[derive(Clone, Debug, Deserialize, PartialEq, Serialize)]
#[serde(untagged)]
enum Card {
    Held {
        holder: String,
        #[serde(serialize_with = "masked")]
        number: String,
    },
    Unknown(bool),
}

fn masked<S: Serializer>(_: &str, output: S) -> Result<S::Ok, S::Error> {
    output.serialize_str("***")
}

fn login(user: &str, password: &str, port: u16) -> Login {
    Login { user: user.into(), password: password.into(), port }
}

wholes! {
    struct Config {
        #[nullsafe(default = login("ada", "pw", 1))]
        shut: Login,
        #[nullsafe(default = login("ada", "", 1))]
        open: Login,
        #[nullsafe(default = Card::Held { holder: "Ada".into(), number: "1".into() })]
        card: Card,
        spare: Option<Login>,
        mirrors: BTreeMap<String, Login>,
    }
}

#[test]
fn each_key_that_is_left_out_is_required() {
    let expected = [
        "APP_SHUT__USER: shut.port: is required; set it in a file, or as APP_SHUT__PORT",
        "APP_SHUT__USER: shut.password: is required; set it in a file, or as APP_SHUT__PASSWORD",
    ];
    assert_eq!(problems(loader::<Config>("", &[("APP_SHUT__USER", "bo")])), expected);
    assert_eq!(load::<Config>("", &[]).shut, login("ada", "pw", 1));
    assert_eq!(load::<Config>("open.user = 'bo'", &[]).open, login("bo", "", 1));
}

#[test]
fn several_layers_may_give_the_keys() {
    let password = ("APP_SHUT__PASSWORD", "new");
    let config: Config = load("shut.user = 'bo'", &[password, ("APP_SHUT__PORT", "2")]);
    assert_eq!(config.shut, login("bo", "new", 2));
    assert_eq!(
        problems(loader::<Config>("shut.user = 'bo'", &[password])),
        ["APP_SHUT__PASSWORD: shut.port: is required; set it in a file, or as APP_SHUT__PORT"]
    );
}

#[test]
fn a_layer_is_treated_as_a_default_is() {
    let mut twin = PartialConfig::default().with_spare(login("ada", "pw", 1));
    twin.mirrors.insert("eu".into(), Some(login("ada", "pw", 1)));
    let text = "spare = { user = 'bo', port = 2 }\nmirrors.eu = { user = 'bo', port = 2 }";
    assert_eq!(
        problems(Loader::<Config>::new().layer("flags", twin).toml("app.toml", text)),
        [
            "app.toml:1: spare.password: is required",
            r#"app.toml:2: mirrors["eu"].password: is required"#
        ]
    );
}

#[test]
fn an_untagged_enum_is_given_whole_or_not_at_all() {
    let problems = problems(loader::<Config>("", &[("APP_CARD__HOLDER", "Bo")]));
    let why = "cannot be changed key by key, since its type hides a key; give all of it";
    assert_eq!(problems, [format!("APP_CARD__HOLDER: card: {why}")]);
    let config: Config = load("", &[("APP_CARD__HOLDER", "Bo"), ("APP_CARD__NUMBER", "x2")]);
    assert_eq!(config.card, Card::Held { holder: "Bo".into(), number: "x2".into() });
}
