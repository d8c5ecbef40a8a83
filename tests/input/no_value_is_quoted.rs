//! No message of ours quotes a value. A type's own passes, unless the field is `secret`.

use nullsafe::{Input, NullSafe};
use serde::Deserialize;
use serde_json::json;

#[derive(Debug, PartialEq, Deserialize)]
#[serde(try_from = "String")]
struct Key(String);

impl TryFrom<String> for Key {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        match text.starts_with("k_") {
            true => Ok(Key(text)),
            false => Err(format!("`{text}` does not start with k_")),
        }
    }
}

#[derive(Debug, PartialEq, Deserialize)]
enum Role {
    Reader,
    Writer,
}

#[derive(Debug, PartialEq, NullSafe)]
#[nullsafe(partial(derive(Deserialize)))]
struct Client {
    pin: u16,
    initial: char,
    name: String,
    role: Role,
    public: Key,
    #[nullsafe(secret)]
    private: Key,
    #[nullsafe(secret, nested)]
    spares: Vec<Spare>,
}

#[derive(Debug, PartialEq, NullSafe)]
#[nullsafe(partial(derive(Deserialize)))]
struct Spare {
    key: Key,
}

#[test]
fn no_value_is_quoted() {
    let body = json!({"pin": 987654, "initial": "hunter2", "name": 987654, "role": "hunter2",
        "public": "plain", "private": "hunter2", "spares": [{"key": "hunter2"}], "other": "hunter2"});
    let input: Input<Client> = serde_json::from_value(body).unwrap();
    let debug = format!("{input:?} {input:#?}");
    assert!(!["hunter2", "987654", "plain"].iter().any(|value| debug.contains(value)), "{debug}");

    let report = input.build().unwrap_err();
    let message = |path| report.iter().find(|fault| fault.path() == path).unwrap().message();
    assert_eq!(report.len(), 8);
    assert!(report.iter().all(|fault| fault.code() == "type" || fault.path() == "other"));
    assert!(message("public").contains("`plain` does not start with k_"));
    assert!(!message("private").is_empty() && !message("spares[0].key").is_empty());

    let shown = format!("{report} {report:?} {}", json!(report));
    assert!(!shown.contains("hunter2") && !shown.contains("987654"), "{shown}");
}
