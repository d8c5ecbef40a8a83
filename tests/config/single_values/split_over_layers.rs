//! A value with no twin is judged when the last layer has given its part.

use crate::{load, loader, problems};
use serde::{Deserialize, Serialize};

#[derive(Deserialize)]
struct Ends {
    low: u8,
    high: u8,
}

#[derive(Clone, Debug, Deserialize, PartialEq, Serialize)]
#[serde(try_from = "Ends")]
struct Range {
    low: u8,
    high: u8,
}

impl TryFrom<Ends> for Range {
    type Error = &'static str;

    fn try_from(Ends { low, high }: Ends) -> Result<Self, Self::Error> {
        if low > high {
            return Err("is upside down");
        }
        Ok(Range { low, high })
    }
}

#[derive(Clone, Debug, Deserialize, PartialEq, Serialize)]
#[serde(tag = "type")]
enum Port {
    Any { range: Range },
}

#[derive(Clone, Debug, Deserialize, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
enum Auth {
    Token(String),
}

#[derive(Clone, Debug, Deserialize, PartialEq, Serialize)]
struct Upstream {
    host: String,
    #[serde(flatten)]
    auth: Auth,
}

/// As a decimal type does, it takes a number, or text that is one.
#[derive(Clone, Debug, Deserialize, PartialEq, Serialize)]
#[serde(try_from = "serde_json::Value")]
struct Digits(String);

impl TryFrom<serde_json::Value> for Digits {
    type Error = std::num::ParseFloatError;

    fn try_from(value: serde_json::Value) -> Result<Self, Self::Error> {
        let text = value.as_str().map_or(value.to_string(), String::from);
        text.parse::<f64>().map(|_| Digits(text))
    }
}

wholes! {
    struct Config {
        range: Option<Range>,
        port: Option<Port>,
        upstream: Option<Upstream>,
        price: Option<Digits>,
    }
}

#[test]
fn a_rule_across_keys_waits_for_the_last_layer() {
    let lower = || loader::<Config>("range = { low = 1, high = 2 }", &[("APP_RANGE__LOW", "5")]);
    assert_eq!(problems(lower()), ["APP_RANGE__LOW: range: is upside down"]);
    let config = lower().set("flag", ["range.high=9"]).load().unwrap().into_value();
    assert_eq!(config.range, Some(Range { low: 5, high: 9 }));
}

#[test]
fn the_layers_below_a_tag_all_count() {
    let loader = loader::<Config>("port.range.low = 1", &[("APP_PORT__RANGE__HIGH", "2")]);
    let config = loader.toml("last", "port.type = 'Any'").load().unwrap().into_value();
    assert_eq!(config.port, Some(Port::Any { range: Range { low: 1, high: 2 } }));
}

#[test]
fn a_later_layer_may_give_a_flattened_variant() {
    let config: Config = load("upstream.host = 'a'", &[("APP_UPSTREAM__TOKEN", "t")]);
    assert_eq!(config.upstream, Some(Upstream { host: "a".into(), auth: Auth::Token("t".into()) }));
    assert_eq!(problems(loader::<Config>("upstream.host = 'a'", &[])).len(), 1);
}

#[test]
fn a_decimal_keeps_its_digits() {
    let price = |text, variables| load::<Config>(text, variables).price.unwrap().0;
    assert_eq!(price("price = 1.5", &[("APP_PRICE", "19.90")]), "19.90");
    assert_eq!(price("price = 12345678901234567.89", &[]), "12345678901234567.89");
}
