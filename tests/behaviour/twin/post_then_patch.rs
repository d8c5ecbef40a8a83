//! One twin is the body of POST and of PATCH: absent keeps, null clears, and a fault changes nothing.

use nullsafe::{NullSafe, Partial, Report};
use serde::{Deserialize, Serialize};
use serde_json::{json, Value};
use std::collections::BTreeMap;

#[derive(Clone, Debug, NullSafe, PartialEq)]
#[nullsafe(partial(derive(Debug, Deserialize, Serialize)))]
#[serde(rename_all = "camelCase")]
pub struct User {
    #[nullsafe(partial = false)]
    id: u64,
    #[nullsafe(not_blank, len = ..=8)]
    display_name: String,
    #[nullsafe(default = "en")]
    locale: String,
    #[nullsafe(nested)]
    address: Option<Address>,
    labels: BTreeMap<String, String>,
}

#[derive(Clone, Debug, NullSafe, PartialEq)]
#[nullsafe(partial(derive(Debug, Deserialize, Serialize)))]
#[serde(rename_all = "camelCase")]
pub struct Address {
    city: String,
    post_code: Option<String>,
}

fn body(json: Value) -> Partial<User> {
    serde_json::from_value(json).unwrap()
}

fn patch(user: &mut User, json: Value) -> Result<(), Report> {
    body(json).apply_to(user)
}

fn address(city: &str, post_code: Option<&str>) -> Option<Address> {
    Some(Address { city: city.into(), post_code: post_code.map(String::from) })
}

#[test]
fn absent_keeps_null_clears_and_a_fault_changes_nothing() {
    let report = body(json!({"address": {"postCode": "1"}})).build().unwrap_err();
    assert_eq!(
        serde_json::to_value(&report).unwrap(),
        json!([
            {"path": "displayName", "code": "absent", "message": "is required"},
            {"path": "address.city", "code": "absent", "message": "is required"},
        ])
    );

    let mut user = body(json!({"id": 99, "displayName": "Ada"})).build().unwrap();
    assert_eq!((user.id, user.locale.as_str(), &user.address), (0, "en", &None));
    assert!(user.labels.is_empty());
    user.id = 7;

    patch(&mut user, json!({"id": 1, "locale": "fr", "labels": {"team": "red"}})).unwrap();
    assert_eq!((user.id, user.display_name.as_str(), user.locale.as_str()), (7, "Ada", "fr"));

    // A section that is not there is built, so it needs all its fields.
    let before = user.clone();
    let report = patch(&mut user, json!({"locale": "de", "address": {"postCode": "1"}}));
    assert_eq!(report.unwrap_err().to_string(), "address.city: is required");
    assert_eq!(user, before);

    // One that is there is entered.
    patch(&mut user, json!({"address": {"city": "Lyon"}})).unwrap();
    patch(&mut user, json!({"address": {"postCode": "69001"}})).unwrap();
    assert_eq!(user.address, address("Lyon", Some("69001")));
    patch(&mut user, json!({"address": {"postCode": null}})).unwrap();
    assert_eq!(user.address, address("Lyon", None));

    let before = user.clone();
    let report = patch(&mut user, json!({"displayName": "Ada Lovelace", "address": null}));
    assert_eq!(report.unwrap_err().to_string(), "displayName: length must be at most 8");
    patch(&mut user, json!({})).unwrap();
    assert_eq!(user, before);

    patch(&mut user, json!({"address": null, "labels": {"team": null}})).unwrap();
    assert!(user.address.is_none() && user.labels.is_empty());
    assert_eq!(user.locale, "fr");

    // A null for a field that is not an `Option` is never ignored.
    for text in [r#"{"displayName": null}"#, r#"{"locale": null}"#, r#"{"labels": null}"#] {
        assert!(serde_json::from_str::<Partial<User>>(text).unwrap_err().is_data(), "{text}");
    }
}
