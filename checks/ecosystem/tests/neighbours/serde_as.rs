//! serde_with's formats carry over to the twin, where `#[serde_as]` stands above the derive.

use nullsafe::{NullSafe, Partial};
use serde::{Deserialize, Serialize};
use serde_json::{from_value, json, to_value};
use serde_with::{serde_as, DisplayFromStr, DurationSeconds};
use std::time::Duration;

#[serde_as]
#[derive(Clone, Debug, NullSafe, PartialEq)]
#[nullsafe(partial(derive(Debug, Deserialize, Serialize)))]
struct Job {
    #[serde_as(as = "DurationSeconds<u64>")]
    timeout: Duration,
    #[serde_as(as = "Option<DisplayFromStr>")]
    priority: Option<u8>,
    #[serde_as(as = "Vec<DisplayFromStr>")]
    ports: Vec<u16>,
}

#[test]
fn the_twin_reads_and_writes_the_wholes_formats() {
    let text = json!({"timeout": 90, "priority": "3", "ports": ["80"]});
    let job = from_value::<Partial<Job>>(text.clone()).unwrap().build().unwrap();
    assert_eq!(job, Job { timeout: Duration::from_secs(90), priority: Some(3), ports: vec![80] });
    assert_eq!(to_value(PartialJob::from(job)).unwrap(), text);

    assert!(from_value::<Partial<Job>>(json!({"priority": 3})).is_err());
}

#[test]
fn a_missing_key_is_absent_and_a_null_is_never_ignored() {
    let patch = from_value::<Partial<Job>>(json!({"priority": null})).unwrap();
    assert_eq!((patch.timeout, patch.priority), (None, Some(None)));
    assert_eq!(to_value(patch).unwrap(), json!({"priority": null}));

    assert!(from_value::<Partial<Job>>(json!({})).unwrap().is_empty());
    assert!(from_value::<Partial<Job>>(json!({"timeout": null})).is_err());
}
