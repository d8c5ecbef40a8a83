//! Variants that hold one value or section, with no name for it.

use crate::{body, faults};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

#[derive(Clone, Debug, Deserialize, PartialEq, Serialize)]
struct Size {
    width: u8,
    height: u8,
}

wholes! {
    struct Disk {
        path: u8,
    }

    #[serde(tag = "type")]
    enum Internal {
        Sized(Size),
        Tagged(BTreeMap<String, u8>),
        Disk(#[nullsafe(nested)] Disk),
        S3 { bucket: u8 },
    }

    enum External {
        Limit(Option<u8>),
        Range(u8, u8),
    }
}

#[test]
fn a_value_beside_a_tag_is_patched() {
    let mut sized = Internal::Sized(Size { width: 1, height: 2 });
    body(r#"{"type": "Sized", "width": 5}"#).apply_to(&mut sized).unwrap();
    body(r#"{"height": 6}"#).apply_to(&mut sized).unwrap();
    assert_eq!(sized, Internal::Sized(Size { width: 5, height: 6 }));

    let mut tagged = Internal::Tagged([("a".into(), 1), ("b".into(), 2)].into());
    body(r#"{"a": null, "c": 3}"#).apply_to(&mut tagged).unwrap();
    assert_eq!(tagged, Internal::Tagged([("b".into(), 2), ("c".into(), 3)].into()));
}

#[test]
fn a_null_for_a_key_of_the_variant_that_is_left_is_no_fault() {
    let mut target = Internal::S3 { bucket: 1 };
    body(r#"{"type": "Disk", "path": 2, "bucket": null}"#).apply_to(&mut target).unwrap();
    assert_eq!(target, Internal::Disk(Disk { path: 2 }));
    let json = r#"{"type": "Sized", "width": 1, "height": 2, "path": null}"#;
    body(json).apply_to(&mut target).unwrap();
    assert_eq!(target, Internal::Sized(Size { width: 1, height: 2 }));
}

#[test]
fn an_empty_patch_changes_nothing_and_a_bare_name_is_no_null() {
    for old in [External::Limit(Some(3)), External::Range(1, 2)] {
        let mut target = old.clone();
        body("{}").apply_to(&mut target).unwrap();
        let outcome = body(r#""Limit""#).apply_to(&mut target);
        assert_eq!(faults(outcome), ["must be an object, since this variant has fields"]);
        assert_eq!(target, old);
    }
}

#[test]
fn a_value_of_a_flattened_enum_takes_no_key_of_its_holder() {
    wholes! {
        struct Order {
            count: u8,
            #[nullsafe(nested)]
            #[serde(flatten)]
            kind: Internal,
        }
    }
    let order = |count| Order { count, kind: Internal::Sized(Size { width: count, height: 9 }) };
    let mut target = order(1);
    body(r#"{"count": 2, "width": 2}"#).apply_to(&mut target).unwrap();
    assert_eq!(target, order(2));
}
