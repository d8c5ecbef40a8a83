//! A form reports every fault in field order, and each field only the first rule that it breaks.

use nullsafe::{FaultKind, NullSafe};
use serde::Deserialize;

#[derive(Deserialize, NullSafe)]
struct SignUp {
    #[nullsafe(check = has_at_sign, not_blank, required)]
    email: Option<String>,
    #[nullsafe(not_blank)]
    nickname: Option<String>,
    #[nullsafe(check = |age: u8| if age < 16 { Err("is under 16") } else { Ok(()) })]
    age: Option<u8>,
    #[nullsafe(required, not_blank, message = "choose a password")]
    password: Option<String>,
    #[nullsafe(not_blank, label = "country")]
    #[serde(default)]
    land: String,
}

fn has_at_sign(email: &str) -> Result<(), String> {
    match email.matches('@').count() {
        1 => Ok(()),
        count => Err(format!("has {count} at signs")),
    }
}

fn faults(json: &str) -> Vec<String> {
    let form: SignUp = serde_json::from_str(json).unwrap();
    let report = form.check_fields().err().unwrap_or_default();
    let lines = report.iter().map(|fault| match fault.kind() {
        FaultKind::Absent => format!("absent {fault}"),
        FaultKind::Blank => format!("blank {fault}"),
        FaultKind::Invalid => format!("invalid {fault}"),
        _ => panic!("an unknown kind for {fault}"),
    });
    lines.collect()
}

#[test]
fn every_fault_is_reported_in_field_order_and_one_per_field() {
    assert_eq!(
        faults("{}"),
        [
            "absent email: is required",
            "absent password: choose a password",
            "blank country: must not be blank",
        ]
    );
    assert_eq!(
        faults(r#"{"email": " \t\n", "nickname": "", "password": " ", "land": "NZ"}"#),
        [
            "blank email: must not be blank",
            "blank nickname: must not be blank",
            "blank password: choose a password",
        ]
    );
    assert_eq!(
        faults(r#"{"age": 0, "email": "a@b@c", "password": "x", "land": "NZ"}"#),
        ["invalid email: has 2 at signs", "invalid age: is under 16",]
    );
    let good = r#"{"email": "a@b", "nickname": " a ", "age": 16, "password": "x", "land": "NZ"}"#;
    assert!(faults(good).is_empty());
}
