//! Each strategy acts when both layers have a value, and `None` never overwrites under any of them.

use indexmap::IndexMap;
use nullsafe::Merge;
use serde::Deserialize;

#[derive(Debug, Deserialize, Merge, PartialEq)]
struct Job {
    #[nullsafe(merge = replace)]
    limits: Option<Limits>,
    #[nullsafe(merge = keep)]
    owner: Option<String>,
    #[nullsafe(merge = append)]
    tags: Option<Vec<u8>>,
    #[nullsafe(merge = non_default)]
    verbose: Option<bool>,
    #[nullsafe(merge = with(|lower: &mut u8, upper: u8| *lower = *lower * 10 + upper))]
    rank: Option<u8>,
}

#[derive(Debug, Deserialize, Merge, PartialEq)]
struct Limits {
    cpu: Option<u8>,
    disk: Option<u8>,
}

#[derive(Merge)]
#[nullsafe(merge_plain = replace)]
struct Plan {
    #[nullsafe(merge = by_key)]
    steps: IndexMap<char, Limits>,
    dry_run: bool,
    #[nullsafe(merge = non_default)]
    workers: u8,
}

fn job(json: &str) -> Job {
    serde_json::from_str(json).unwrap()
}

fn layered(lower: &str, upper: &str) -> Job {
    let mut merged = job(lower);
    merged.merge(job(upper));
    merged
}

fn plan(steps: [(char, Option<u8>, Option<u8>); 2], dry_run: bool, workers: u8) -> Plan {
    let steps = steps.map(|(key, cpu, disk)| (key, Limits { cpu, disk }));
    Plan { steps: steps.into(), dry_run, workers }
}

#[test]
fn each_strategy_acts_on_two_values_and_none_never_overwrites() {
    let low = r#"{"limits": {"cpu": 1}, "owner": "a", "tags": [1], "verbose": true, "rank": 1}"#;
    let top = r#"{"limits": {"disk": 2}, "owner": "b", "tags": [2], "verbose": false, "rank": 2}"#;
    let both = r#"{
        "limits": {"disk": 2}, "owner": "a", "tags": [1, 2], "verbose": true, "rank": 12
    }"#;
    assert_eq!(layered(low, top), job(both));
    assert_eq!(layered(low, "{}"), job(low));
    assert_eq!(layered("{}", low), job(low));
    assert_eq!(layered(top, low).verbose, Some(true));
    assert_eq!(layered("{}", top).verbose, None);

    let mut merged = plan([('a', Some(1), None), ('b', Some(2), Some(2))], true, 8);
    merged.merge(plan([('c', None, None), ('b', None, Some(3))], false, 0));
    assert_eq!(merged.steps.keys().collect::<String>(), "abc");
    let step = &merged.steps[&'b'];
    assert_eq!((step.cpu, step.disk), (Some(2), Some(3)));
    assert_eq!((merged.dry_run, merged.workers), (false, 8));
}
