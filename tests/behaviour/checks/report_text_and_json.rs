//! A report prints on one line or many, gives RFC 6901 pointers, serializes and takes more faults.

use nullsafe::{Fault, FaultKind, NullSafe, Report};
use serde_json::json;
use std::collections::BTreeMap;
use std::error::Error;

#[derive(NullSafe)]
struct Site {
    #[nullsafe(not_blank, label = "title")]
    name: String,
    routes: BTreeMap<String, Vec<Route>>,
}

#[derive(NullSafe)]
struct Route {
    #[nullsafe(required)]
    target: Option<String>,
}

fn boxed<E: Error + Send + Sync + Clone + PartialEq + 'static>(error: &E) -> Box<dyn Error> {
    assert!(error.clone() == *error);
    Box::new(error.clone())
}

#[test]
fn a_report_prints_points_serializes_and_grows() -> Result<(), Report> {
    let routes = BTreeMap::from([("/~ann".to_string(), vec![Route { target: None }])]);
    let name = String::new();
    let mut report: Report = Site { name, routes }.check_fields().unwrap_err();
    let lines = ["title: must not be blank", r#"routes["/~ann"][0].target: is required"#];
    assert_eq!(report.len(), 2);
    assert_eq!(format!("{report}"), lines.join("; "));
    assert_eq!(format!("{report:?}"), lines.join("; "));
    assert_eq!(format!("{report:#}").lines().collect::<Vec<_>>(), lines);
    assert_eq!(boxed(&report).to_string(), lines.join("; "));

    let pointers: Vec<_> = report.iter().map(|fault| fault.pointer()).collect();
    assert_eq!(pointers, ["/title", "/routes/~1~0ann/0/target"]);

    let taken: Fault = Fault::new("host", FaultKind::Invalid).with_message("is taken");
    assert_eq!(taken.path(), "host");
    assert_eq!(taken.message(), "is taken");
    assert_eq!(boxed(&taken).to_string(), "host: is taken");

    report.push(taken.clone());
    assert_eq!(
        serde_json::to_value(&report).unwrap(),
        json!([
            {"path": "title", "code": "blank", "message": "must not be blank"},
            {"path": "routes[\"/~ann\"][0].target", "code": "absent", "message": "is required"},
            {"path": "host", "code": "invalid", "message": "is taken"},
        ])
    );

    let mut all = Report::from(taken);
    all.extend(report);
    assert_eq!(all.clone().into_result(), Err(all.clone()));
    let faults: Vec<Fault> = all.into_iter().collect();
    assert_eq!(faults.len(), 4);
    assert_eq!(faults[0], faults[3]);
    assert_ne!(faults[0], faults[1]);

    let empty = Report::default();
    assert!(empty.is_empty());
    assert_eq!(serde_json::to_string(&empty).unwrap(), "[]");
    empty.into_result()
}
