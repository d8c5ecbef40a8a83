//! A list inside an `Option` or a map is entered, and every fault of every item keeps its index.

use nullsafe::NullSafe;
use serde::Deserialize;
use std::collections::BTreeMap;

#[derive(Deserialize, NullSafe)]
struct Invoice {
    #[nullsafe(required)]
    lines: Option<Vec<Line>>,
    refunds: Option<BTreeMap<String, Vec<Option<Line>>>>,
}

#[derive(Deserialize, NullSafe)]
struct Line {
    #[nullsafe(required)]
    sku: Option<u32>,
    #[nullsafe(required)]
    count: Option<u32>,
}

fn faults(json: &str) -> Vec<String> {
    let invoice: Invoice = serde_json::from_str(json).unwrap();
    match invoice.check_fields() {
        Ok(()) => Vec::new(),
        Err(report) => {
            assert!(!report.is_empty());
            report.iter().map(|it| it.path().to_string()).collect()
        }
    }
}

#[test]
fn each_fault_in_a_list_keeps_its_index() {
    assert_eq!(faults("{}"), ["lines"]);
    assert!(faults(r#"{"lines": [], "refunds": {}}"#).is_empty());
    assert!(faults(r#"{"lines": [{"sku": 1, "count": 0}]}"#).is_empty());
    assert_eq!(
        faults(r#"{"lines": [{"sku": 1, "count": 1}, {}, {"count": 1}]}"#),
        ["lines[1].sku", "lines[1].count", "lines[2].sku"]
    );
    assert_eq!(
        faults(r#"{"refunds": {"may": [null, {"sku": 1}]}}"#),
        ["lines", r#"refunds["may"][1].count"#]
    );
}
