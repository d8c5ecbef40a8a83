//! One `Input` is the body of a POST and of a PATCH, and a client can send back what it got.

use nullsafe::{Input, NullSafe, Report};
use serde::{Deserialize, Serialize};
use serde_json::{json, Value};
use std::collections::BTreeMap;

#[derive(Clone, Debug, PartialEq, NullSafe, Serialize)]
#[nullsafe(partial(derive(Deserialize)))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
struct User {
    #[nullsafe(partial = false, range = 1..)]
    id: u64,
    #[nullsafe(not_blank)]
    display_name: String,
    #[nullsafe(default = "en")]
    locale: String,
    nickname: Option<String>,
    labels: BTreeMap<String, String>,
    #[serde(skip_deserializing)]
    logins: u32,
    #[serde(skip_serializing)]
    #[nullsafe(partial = false)]
    is_flagged: bool,
}

fn read(body: Value) -> Input<User> {
    serde_json::from_value(body).unwrap()
}

fn faults(report: &Report) -> Vec<(&str, &str)> {
    report.iter().map(|fault| (fault.path(), fault.code())).collect()
}

/// What a web framework asks of a body.
fn is_a_body<T: serde::de::DeserializeOwned + Send + 'static>() {}

#[test]
fn post_then_patch() {
    is_a_body::<Input<User>>();

    // The closure runs before the checks, and no client chooses the id.
    let body = json!({"displayName": "Ada", "nickname": "A", "id": 99, "logins": 5});
    assert_eq!(faults(&read(body.clone()).build().unwrap_err()), [("id", "range")]);
    let mut user = read(body.clone()).build_with(|user| user.id = 7).unwrap();
    assert_eq!((user.id, user.logins, user.locale.as_str()), (7, 0, "en"));
    let report = read(body).build_with(|user| (user.id, user.display_name) = (7, " ".into()));
    assert_eq!(faults(&report.unwrap_err()), [("displayName", "blank")]);

    // A twin has `build_with` too.
    let twin = PartialUser::default().with_display_name("Ada").with_nickname("A");
    assert_eq!(twin.build_with(|user| user.id = 7).unwrap(), user);

    user.logins = 3;
    read(json!({"nickname": null, "labels": {"team": "a"}})).apply_to(&mut user).unwrap();
    let shown = json!({"id": 7, "displayName": "Ada", "locale": "en", "nickname": null,
        "labels": {"team": "a"}, "logins": 3});
    assert_eq!(json!(user), shown);

    // Keys that the whole writes and the twin does not read are ignored.
    let mut edited = shown;
    (edited["id"], edited["logins"], edited["locale"]) = (json!(8), json!("many"), json!("fr"));
    read(edited).apply_to(&mut user).unwrap();
    assert_eq!((user.id, user.logins, user.locale.as_str()), (7, 3, "fr"));

    // A key that it never writes is as unknown as any other.
    let before = user.clone();
    let report = read(json!({"isFlagged": true, "locale": "de"})).apply_to(&mut user).unwrap_err();
    assert_eq!(faults(&report), [("isFlagged", "unknown")]);
    assert_eq!(user, before);
}
