//! `replace` is `build`, but keeps read-only fields, and write-only ones that are not given.

use nullsafe::{Input, NullSafe, Report};
use serde::{Deserialize, Serialize};
use serde_json::{json, Value};
use std::collections::BTreeMap;

#[derive(Clone, Debug, PartialEq, NullSafe, Serialize)]
#[nullsafe(partial(derive(Deserialize)))]
struct Hook {
    #[nullsafe(partial = false)]
    id: u64,
    url: String,
    #[nullsafe(default = 3, range = ..=9)]
    retries: u8,
    note: Option<String>,
    #[serde(skip_serializing)]
    token: String,
    headers: BTreeMap<String, String>,
    #[nullsafe(nested)]
    queue: Queue,
}

#[derive(Clone, Debug, PartialEq, NullSafe, Serialize)]
#[nullsafe(partial(derive(Deserialize)))]
struct Queue {
    #[nullsafe(default = 100)]
    limit: u32,
    #[nullsafe(partial = false)]
    waiting: u32,
}

fn read(body: Value) -> Input<Hook> {
    serde_json::from_value(body).unwrap()
}

fn faults(report: &Report) -> Vec<(&str, &str)> {
    report.iter().map(|fault| (fault.path(), fault.code())).collect()
}

#[test]
fn put_keeps_what_a_client_cannot_set() {
    let old = Hook {
        id: 7,
        url: "/old".into(),
        retries: 5,
        note: Some("ours".into()),
        token: "t1".into(),
        headers: [("a".into(), "1".into()), ("b".into(), "2".into())].into(),
        queue: Queue { limit: 10, waiting: 4 },
    };

    // What a client got, it can put back.
    let mut hook = old.clone();
    read(json!(old)).replace(&mut hook).unwrap();
    assert_eq!(hook, old);

    read(json!({"url": "/new", "headers": {"b": "3"}})).replace(&mut hook).unwrap();
    let expected = json!({"id": 7, "url": "/new", "retries": 3, "note": null, "headers": {"b": "3"},
        "queue": {"limit": 100, "waiting": 4}});
    assert_eq!((json!(hook), hook.token.as_str()), (expected, "t1"));

    read(json!({"url": "/new", "token": "t2", "id": 8})).replace(&mut hook).unwrap();
    assert_eq!((hook.id, hook.token.as_str(), hook.headers.len()), (7, "t2", 0));

    // What `build` requires is required, and a failure changes nothing.
    let mut hook = old.clone();
    let report = read(json!({"retries": 10, "note": 5})).replace(&mut hook).unwrap_err();
    assert_eq!(faults(&report), [("note", "type"), ("url", "absent"), ("retries", "range")]);
    assert_eq!(hook, old);
    assert_eq!(faults(&read(json!({"url": "/new"})).build().unwrap_err()), [("token", "absent")]);
}
