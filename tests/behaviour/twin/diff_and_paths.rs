//! `diff` holds only what changed and turns the old value into the new; `paths` lists what is given.

use nullsafe::{NullSafe, Partial};
use serde::{Deserialize, Serialize};
use serde_json::json;
use std::collections::BTreeMap;

#[derive(Clone, Debug, NullSafe, PartialEq)]
#[nullsafe(partial(derive(Deserialize, Serialize)))]
#[serde(rename_all = "camelCase")]
struct Ticket {
    short_title: String,
    assignee: Option<String>,
    watchers: Vec<String>,
    #[nullsafe(nested)]
    plan: Plan,
    labels: BTreeMap<String, u8>,
}

#[derive(Clone, Debug, NullSafe, PartialEq)]
#[nullsafe(partial(derive(Deserialize, Serialize)))]
struct Plan {
    points: u8,
    sprint: u8,
}

#[test]
fn a_diff_holds_what_changed_and_turns_old_into_new() {
    let old = Ticket {
        short_title: "crash".into(),
        assignee: Some("ann".into()),
        watchers: vec!["bo".into()],
        plan: Plan { points: 3, sprint: 1 },
        labels: [("bug".into(), 1), ("ui".into(), 2)].into(),
    };

    let same = Partial::<Ticket>::diff(&old, &old);
    assert!(same.is_empty() && same.paths().is_empty());
    assert_eq!(serde_json::to_value(&same).unwrap(), json!({}));

    let mut new = old.clone();
    new.assignee = None;
    new.watchers.push("cy".into());
    new.plan.sprint = 2;
    new.labels.remove("ui");

    let diff = Partial::<Ticket>::diff(&old, &new);
    assert!(!diff.is_empty());
    assert_eq!(diff.paths(), ["assignee", "watchers", "plan.sprint", r#"labels["ui"]"#]);
    let sent = serde_json::to_value(&diff).unwrap();
    assert_eq!(
        sent,
        json!({
            "assignee": null, "watchers": ["bo", "cy"], "plan": {"sprint": 2},
            "labels": {"ui": null}
        })
    );

    // The receiver's own change to another field survives.
    let mut theirs = Ticket { short_title: "hang".into(), ..old.clone() };
    serde_json::from_value::<Partial<Ticket>>(sent).unwrap().apply_to(&mut theirs).unwrap();
    assert_eq!(theirs, Ticket { short_title: "hang".into(), ..new.clone() });

    // The other direction is the undo.
    let undo = Partial::<Ticket>::diff(&new, &old);
    let mut ticket = old.clone();
    diff.apply_to(&mut ticket).unwrap();
    assert_eq!(ticket, new);
    undo.apply_to(&mut ticket).unwrap();
    assert_eq!(ticket, old);

    // Paths come in field order, whatever the order of the keys.
    let text = r#"{"plan": {"sprint": 1, "points": 1}, "watchers": [], "shortTitle": ""}"#;
    let patch: Partial<Ticket> = serde_json::from_str(text).unwrap();
    assert_eq!(patch.paths(), ["shortTitle", "watchers", "plan.points", "plan.sprint"]);

    let all = Partial::<Ticket>::from(new.clone());
    assert_eq!(
        all.paths(),
        ["shortTitle", "assignee", "watchers", "plan.points", "plan.sprint", r#"labels["bug"]"#]
    );
    assert_eq!(Ticket::try_from(all), Ok(new));
}
