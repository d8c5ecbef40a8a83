//! A missing flattened field is reported by its name.

#![allow(dead_code)]

use nullsafe::NullSafe;
#[derive(Debug, serde::Deserialize)]
enum Auth {
    Token(#[allow(dead_code)] String),
}
#[derive(serde::Deserialize, NullSafe)]
struct Login {
    #[serde(flatten)]
    #[nullsafe(required)]
    auth: Option<Auth>,
}
#[test]
fn a_missing_flattened_field_is_named() {
    let login: Login = serde_json::from_str("{}").unwrap();
    assert_eq!(
        login.check_fields().unwrap_err().to_string(),
        login.try_auth().unwrap_err().to_string()
    );
}

#[derive(NullSafe)]
struct Request {
    login: Login,
}

#[test]
fn its_pointer_is_its_parents() {
    let report = Request { login: Login { auth: None } }.check_fields().unwrap_err();
    let fault = report.iter().next().unwrap();
    assert_eq!((fault.path(), fault.pointer()), ("login.auth", "/login"));
}
