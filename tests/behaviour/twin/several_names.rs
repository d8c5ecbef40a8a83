//! serde reads every `rename(deserialize = …)` of a field; the twin must too.
use nullsafe::{NullSafe, Partial};
use serde::Deserialize;

#[derive(Debug, Deserialize, NullSafe, PartialEq)]
#[nullsafe(partial(derive(Deserialize)))]
struct Paint {
    #[serde(rename(deserialize = "color", deserialize = "colour"))]
    tint: Option<u8>,
}

#[test]
fn every_name_for_deserializing_is_read() {
    let text = r#"{"colour": 1}"#;
    let whole: Paint = serde_json::from_str(text).unwrap();
    let twin: Partial<Paint> = serde_json::from_str(text).unwrap();
    assert_eq!(twin.build().unwrap(), whole);
}
