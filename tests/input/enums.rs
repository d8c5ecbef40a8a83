//! An enum with a twin, under each method and in each tagging.

use crate::{body, faults};

wholes! {
    #[serde(tag = "type", rename_all = "snake_case")]
    enum Payment {
        Card {
            #[nullsafe(len = 4..)]
            last_four: String,
            #[nullsafe(default = 1)]
            instalments: u8,
            #[nullsafe(partial = false)]
            verified: bool,
        },
        Transfer {
            #[nullsafe(create_only)]
            iban: String,
            reference: Option<String>,
        },
        Cash,
    }

    struct Order {
        #[nullsafe(nested)]
        payment: Payment,
        #[nullsafe(nested)]
        refund: Option<Payment>,
    }
}

fn card(last_four: &str, instalments: u8, verified: bool) -> Payment {
    Payment::Card { last_four: last_four.into(), instalments, verified }
}

fn order() -> Order {
    Order { payment: card("1234", 3, true), refund: None }
}

#[test]
fn post_builds_the_variant_that_is_named() {
    let json = r#"{"payment": {"last_four": "1234", "type": "card"}, "refund": {"type": "cash"}}"#;
    let built = body::<Order>(json).build().unwrap();
    assert_eq!(built, Order { payment: card("1234", 1, false), refund: Some(Payment::Cash) });
}

#[test]
fn post_reports_every_fault_of_a_variant() {
    let json = r#"{"payment": {"type": "card", "instalments": -1, "iban": "x", "last_four": "1"},
        "refund": {"type": "cheque", "number": 5}}"#;
    let expected = [
        "payment.instalments: must be an integer from 0 to 255",
        "payment.iban: is not a field",
        r#"refund.type: must be one of "card", "transfer", "cash""#,
        "payment.last_four: length must be at least 4",
    ];
    assert_eq!(faults(body::<Order>(json).build()), expected);
}

#[test]
fn a_new_value_needs_its_tag() {
    let json = r#"{"payment": {"last_four": "1234"}}"#;
    let expected = [r#"payment.type: is required, and must be one of "card", "transfer", "cash""#];
    assert_eq!(faults(body::<Order>(json).build()), expected);
    assert_eq!(faults(body::<Order>(json).replace(&mut order())), expected);
    assert_eq!(faults(body::<Order>("{}").build()), ["payment: is required"]);
}

#[test]
fn patch_takes_the_tag_in_force() {
    let mut order = order();
    body(r#"{"payment": {"instalments": 6, "verified": false}}"#).apply_to(&mut order).unwrap();
    assert_eq!(order.payment, card("1234", 6, true));

    let outcome = body(r#"{"refund": {"instalments": 6}}"#).apply_to(&mut order);
    assert_eq!(
        faults(outcome),
        [r#"refund.type: is required, and must be one of "card", "transfer", "cash""#]
    );
}

#[test]
fn patch_changes_the_variant_as_a_merge_patch_does() {
    let mut order = order();
    let outcome = body(r#"{"payment": {"type": "transfer"}}"#).apply_to(&mut order);
    assert_eq!(faults(outcome), ["payment.iban: is required"]);

    let json = r#"{"payment": {"type": "transfer", "iban": "DE1", "last_four": null, "instalments": null}}"#;
    body(json).apply_to(&mut order).unwrap();
    assert_eq!(order.payment, Payment::Transfer { iban: "DE1".into(), reference: None });

    let outcome = body(r#"{"payment": {"iban": "DE2"}}"#).apply_to(&mut order);
    assert_eq!(faults(outcome), ["payment.iban: cannot be changed"]);
}

#[test]
fn put_resets_a_variant_but_for_what_a_client_cannot_set() {
    let mut order = order();
    body(r#"{"payment": {"type": "card", "last_four": "9999"}}"#).replace(&mut order).unwrap();
    assert_eq!(order.payment, card("9999", 1, true));

    let json = r#"{"payment": {"type": "transfer", "iban": "DE1", "reference": "a"}}"#;
    body(json).replace(&mut order).unwrap();
    body(r#"{"payment": {"type": "transfer"}}"#).replace(&mut order).unwrap();
    assert_eq!(order.payment, Payment::Transfer { iban: "DE1".into(), reference: None });
}

#[test]
fn an_enum_may_be_the_whole_body() {
    let mut payment = body::<Payment>(r#"{"type": "card", "last_four": "1234"}"#).build().unwrap();
    body(r#"{"instalments": 2}"#).apply_to(&mut payment).unwrap();
    assert_eq!(payment, card("1234", 2, false));
    body(r#"{"type": "cash"}"#).replace(&mut payment).unwrap();
    assert_eq!(payment, Payment::Cash);
    assert_eq!(faults(body::<Payment>(r#"{"type": null}"#).build()), ["type: must not be null"]);
}

#[test]
fn an_external_tag_is_the_key() {
    wholes! {
        #[serde(rename_all = "lowercase")]
        enum Shape {
            Circle { radius: u8, filled: bool },
            Line(u8, u8),
            Dot,
        }
    }
    let mut shape = body::<Shape>(r#"{"circle": {"radius": 1, "filled": true}}"#).build().unwrap();
    body(r#"{"circle": {"radius": 2}}"#).apply_to(&mut shape).unwrap();
    assert_eq!(shape, Shape::Circle { radius: 2, filled: true });
    let outcome = body(r#"{"circle": {"radius": "2", "filed": true}}"#).replace(&mut shape);
    let expected = [
        "circle.radius: must be an integer from 0 to 255",
        "circle.filed: is not a field; did you mean `filled`?",
        "circle.filled: is required",
    ];
    assert_eq!(faults(outcome), expected);

    body(r#"{"circle": null, "line": [1, 2]}"#).apply_to(&mut shape).unwrap();
    assert_eq!(shape, Shape::Line(1, 2));
    body(r#""dot""#).replace(&mut shape).unwrap();
    assert_eq!(shape, Shape::Dot);
}

#[test]
fn an_adjacent_tag_and_a_default_variant_may_be_left_out() {
    wholes! {
        #[serde(tag = "t", content = "c")]
        enum Store {
            #[nullsafe(default)]
            Disk { path: String, quota: Option<u8> },
            Cloud { bucket: String, region: Option<String> },
        }
    }
    let mut store = body::<Store>(r#"{"c": {"path": "/a"}}"#).build().unwrap();
    assert_eq!(store, Store::Disk { path: "/a".into(), quota: None });
    body(r#"{"c": {"bucket": "b"}, "t": "Cloud"}"#).apply_to(&mut store).unwrap();
    body(r#"{"c": {"region": "eu"}}"#).apply_to(&mut store).unwrap();
    assert_eq!(store, Store::Cloud { bucket: "b".into(), region: Some("eu".into()) });
    body(r#"{"c": {"path": "/b"}}"#).replace(&mut store).unwrap();
    assert_eq!(store, Store::Disk { path: "/b".into(), quota: None });
}
