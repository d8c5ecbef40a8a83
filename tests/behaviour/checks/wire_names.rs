//! Each step of a path is the key that the sender wrote, by the rules of the struct that owns it.

use nullsafe::NullSafe;
use serde::Deserialize;

#[derive(Deserialize, NullSafe)]
#[serde(rename_all = "camelCase")]
struct Order {
    #[nullsafe(required)]
    order_number: Option<u32>,
    #[serde(rename = "VAT")]
    #[nullsafe(required)]
    tax_number: Option<String>,
    #[nullsafe(required)]
    r#type: Option<String>,
    ship_to: Option<Address>,
}

#[derive(Deserialize, NullSafe)]
#[serde(rename_all = "kebab-case")]
struct Address {
    #[nullsafe(required, not_blank)]
    post_code: Option<String>,
}

#[test]
fn each_step_is_the_key_that_the_sender_wrote() {
    let order: Order = serde_json::from_str(r#"{"shipTo": {"post-code": " "}}"#).unwrap();
    let report = order.check_fields().unwrap_err();
    let paths: Vec<_> = report.iter().map(|fault| fault.path()).collect();
    assert_eq!(paths, ["orderNumber", "VAT", "type", "shipTo.post-code"]);

    let last = report.iter().last().unwrap();
    assert_eq!(last.pointer(), "/shipTo/post-code");
    assert_eq!(last.to_string(), "shipTo.post-code: must not be blank");

    let whole = r#"{"orderNumber": 1, "VAT": "x", "type": "y", "shipTo": {"post-code": "z"}}"#;
    let order: Order = serde_json::from_str(whole).unwrap();
    assert_eq!(order.check_fields(), Ok(()));
}
