//! A small request cannot make a huge report: one long key above many faults.

use nullsafe::NullSafe;
use std::collections::BTreeMap;

#[derive(NullSafe)]
struct Item {
    #[nullsafe(required)]
    id: Option<u8>,
}

#[derive(NullSafe)]
struct Body {
    groups: BTreeMap<String, Vec<Item>>,
}

fn body(key_length: usize, items: usize) -> Body {
    let items = (0..items).map(|_| Item { id: None }).collect();
    Body { groups: [("k".repeat(key_length), items)].into() }
}

#[test]
fn a_long_key_above_many_faults_ends_in_too_many() {
    assert_eq!(body(8, 100_000).check_fields().unwrap_err().len(), 100_000);

    let report = body(20_000, 5_000).check_fields().unwrap_err();
    let bytes: usize = report.iter().map(|fault| fault.path().len()).sum();
    assert!(bytes < 17 << 20, "{bytes} bytes of paths");
    assert!(report.iter().next().unwrap().path().ends_with("[0].id"));
    let last = serde_json::to_value(report.iter().last()).unwrap();
    assert_eq!((&last["code"], &last["path"]), (&"too_many".into(), &"".into()));
}
