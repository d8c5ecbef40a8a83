//! A struct with no twin that hides or masks a key cannot be filled in from what it writes.

use nullsafe::{Input, NullSafe};
use serde::{Deserialize, Serialize, Serializer};
use serde_json::{json, Value};

#[derive(Clone, Debug, PartialEq, NullSafe, Serialize)]
#[nullsafe(partial(derive(Deserialize)))]
struct Mirror {
    login: Login,
    card: Card,
}

#[derive(Clone, Debug, PartialEq, Deserialize, Serialize)]
struct Login {
    user: String,
    #[serde(skip_serializing)]
    password: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Deserialize, Serialize)]
struct Card {
    holder: String,
    #[serde(serialize_with = "masked")]
    number: String,
}

fn masked<S: Serializer>(_: &str, output: S) -> Result<S::Ok, S::Error> {
    output.serialize_str("***")
}

fn read(body: Value) -> Input<Mirror> {
    serde_json::from_value(body).unwrap()
}

#[test]
fn a_hidden_key_is_not_reset() {
    let body = json!({"login": {"user": "ada", "password": "a"}, "card": {"holder": "Ada", "number": "1"}});
    let old = read(body).build().unwrap();
    let mut mirror = old.clone();

    let body = json!({"login": {"user": "bob"}, "card": {"holder": "Bob"}});
    let report = read(body).apply_to(&mut mirror).unwrap_err();
    let mut faults: Vec<_> = report.iter().map(|fault| (fault.path(), fault.code())).collect();
    faults.sort();
    assert_eq!(faults, [("card.number", "absent"), ("login.password", "absent")]);
    assert_eq!(mirror, old);

    read(json!({"login": {"user": "bob", "password": "b"}})).apply_to(&mut mirror).unwrap();
    assert_eq!((mirror.login.password.as_deref(), &mirror.card), (Some("b"), &old.card));
}
