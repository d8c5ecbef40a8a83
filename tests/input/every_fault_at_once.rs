//! Reading a body fails only on its syntax. All else is in one report: first the faults of reading,
//! in the body's order, and then those of the rules.

use nullsafe::{FaultKind, Input, NullSafe, Report};
use serde::{Deserialize, Serialize};
use serde_json::json;

#[derive(Clone, Debug, PartialEq, Deserialize, Serialize)]
#[serde(rename_all = "lowercase")]
enum Plan {
    Free,
    Pro,
}

#[derive(Clone, Debug, PartialEq, NullSafe, Serialize)]
#[nullsafe(partial(derive(Deserialize)))]
struct Account {
    #[nullsafe(not_blank)]
    name: String,
    #[serde(alias = "mail")]
    email: String,
    nickname: Option<String>,
    age: u8,
    plan: Plan,
    #[nullsafe(default)]
    tags: Vec<String>,
    #[nullsafe(nested)]
    address: Address,
}

#[derive(Clone, Debug, PartialEq, NullSafe, Serialize)]
#[nullsafe(partial(derive(Deserialize)))]
struct Address {
    city: String,
    #[nullsafe(len = 5)]
    zip: String,
}

fn read(body: &str) -> Input<Account> {
    serde_json::from_str(body).unwrap()
}

fn faults(report: &Report) -> Vec<(&str, &str)> {
    report.iter().map(|fault| (fault.path(), fault.code())).collect()
}

const GOOD: &str = r#"{"name": "Ada", "mail": "a@example.org", "age": 36, "plan": "pro",
    "address": {"city": "Bath", "zip": "12345"}}"#;

const BAD: &str = r#"{"plan": "gold", "name": " ", "address": {"zip": "1", "town": "Bath"},
    "age": "5", "nickame": "A", "tags": ["a", 1, null], "email": "a", "mail": "b"}"#;

#[test]
fn every_fault_at_once() {
    assert!(serde_json::from_str::<Input<Account>>(r#"{"name": "#).is_err());

    let of_reading = [
        ("plan", "type"),
        ("address.town", "unknown"),
        ("age", "type"),
        ("nickame", "unknown"),
        ("tags[1]", "type"),
        ("tags[2]", "null"),
        ("email", "duplicate"),
    ];
    let report = read(BAD).build().unwrap_err();
    let of_rules = [("name", "blank"), ("address.city", "absent"), ("address.zip", "length")];
    assert_eq!(faults(&report), [&of_reading[..], &of_rules].concat());

    let all: Vec<_> = report.iter().collect();
    let kinds = [0, 1, 5, 6].map(|index| all[index].kind());
    assert_eq!(
        kinds,
        [FaultKind::WrongType, FaultKind::Unknown, FaultKind::Null, FaultKind::Duplicate]
    );
    assert_eq!([all[1].pointer(), all[4].pointer()], ["/address/town", "/tags/1"]);
    assert!(all[0].message().contains("free") && all[0].message().contains("pro"));
    assert!(all[3].message().contains("nickname"));
    assert_eq!(
        json!(report)[2],
        json!({"path": "age", "code": "type", "message": all[2].message()})
    );

    // In a patch the city is not missing, and a patch that fails changes nothing.
    let old = read(GOOD).build().unwrap();
    let mut account = old.clone();
    let report = read(BAD).apply_to(&mut account).unwrap_err();
    assert_eq!(faults(&report), [&of_reading[..], &[of_rules[0], of_rules[2]]].concat());
    assert_eq!(account, old);

    for (body, fault) in [
        (r#"{"age": 256}"#, ("age", "type")),
        (r#"{"age": 1.5}"#, ("age", "type")),
        (r#"{"name": 5}"#, ("name", "type")),
        (r#"{"age": null}"#, ("age", "null")),
        (r#"{"address": null}"#, ("address", "null")),
        (r#"{"address": []}"#, ("address", "type")),
        (r#"{"age": 1, "age": 1}"#, ("age", "duplicate")),
    ] {
        assert_eq!(faults(&read(body).apply_to(&mut account).unwrap_err()), [fault], "{body}");
    }

    // `allow_unknown` passes over unknown keys at any depth, and over nothing else.
    let report = read(BAD).allow_unknown().apply_to(&mut account).unwrap_err();
    assert_eq!(report.len(), 7);
    assert!(report.iter().all(|fault| fault.kind() != FaultKind::Unknown));
    let body = r#"{"age": 37, "x": [1], "address": {"town": null}}"#;
    read(body).allow_unknown().apply_to(&mut account).unwrap();
    assert_eq!(account, Account { age: 37, ..old });
}
