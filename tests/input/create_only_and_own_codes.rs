//! A patch may repeat a `create_only` value but not change it, and a fault may have a code of its own.

use nullsafe::{Fault, FaultKind, Input, NullSafe, Report};
use serde::{Deserialize, Serialize};
use serde_json::{json, Value};

#[derive(Clone, Debug, PartialEq, NullSafe, Serialize)]
#[nullsafe(partial(derive(Deserialize)), check = fits)]
struct Bucket {
    #[nullsafe(create_only, check = is_free, code = "taken")]
    name: String,
    #[nullsafe(create_only, default = "eu")]
    region: String,
    #[nullsafe(create_only)]
    parent: Option<u32>,
    #[nullsafe(default = 1, range = 1..=5, code = "bad_copies", message = "is not offered")]
    copies: u8,
    #[nullsafe(default, each(not_blank, code = "empty_tag"))]
    tags: Vec<String>,
}

fn is_free(name: &str) -> Result<(), &'static str> {
    (name != "admin").then_some(()).ok_or("is taken")
}

fn fits(bucket: &Bucket) -> Result<(), Fault> {
    match bucket.region == "eu" && bucket.copies > 3 {
        true => Err(Fault::new("copies", FaultKind::Invalid).with_code("no_room")),
        false => Ok(()),
    }
}

fn read(body: Value) -> Input<Bucket> {
    serde_json::from_value(body).unwrap()
}

fn faults(report: &Report) -> Vec<(&str, &str)> {
    let mut faults: Vec<_> = report.iter().map(|fault| (fault.path(), fault.code())).collect();
    faults.sort();
    faults
}

#[test]
fn create_only_and_own_codes() {
    let mut bucket = read(json!({"name": "logs", "parent": 1})).build().unwrap();
    read(json!({"name": "logs", "region": "eu", "parent": 1, "copies": 2}))
        .apply_to(&mut bucket)
        .unwrap();
    assert_eq!(bucket.copies, 2);

    // A null is a change too, and the other rules are still checked.
    let old = bucket.clone();
    let report = read(json!({"region": "us", "parent": null, "copies": 9})).apply_to(&mut bucket);
    let expected = [("copies", "bad_copies"), ("parent", "immutable"), ("region", "immutable")];
    assert_eq!(faults(&report.unwrap_err()), expected);

    // A twin is held to it as well.
    let report = PartialBucket::default().with_name("pics").apply_to(&mut bucket).unwrap_err();
    assert_eq!(faults(&report), [("name", "immutable")]);
    assert_eq!(report.iter().next().unwrap().kind(), FaultKind::Immutable);
    PartialBucket::default().with_name("logs").apply_to(&mut bucket).unwrap();
    assert_eq!(bucket, old);

    // An own code is the one that is serialized, and leaves the kind and the message as they are.
    let report = read(json!({"name": "admin", "copies": 0, "tags": [""]})).build().unwrap_err();
    let expected = json!([
        {"path": "name", "code": "taken", "message": "is taken"},
        {"path": "copies", "code": "bad_copies", "message": "is not offered"},
        {"path": "tags[0]", "code": "empty_tag", "message": "must not be blank"},
    ]);
    assert_eq!(json!(report), expected);
    let kinds: Vec<_> = report.iter().map(Fault::kind).collect();
    assert_eq!(kinds, [FaultKind::Invalid, FaultKind::OutOfRange, FaultKind::Blank]);

    // As with `message`, a plain field that is missing is not at odds with its rule.
    assert_eq!(faults(&read(json!({})).build().unwrap_err()), [("name", "absent")]);

    let report = Bucket { copies: 4, ..old }.check_fields().unwrap_err();
    assert_eq!(faults(&report), [("copies", "no_room")]);
    assert_eq!(Fault::new("name", FaultKind::OutOfRange).code(), "range");
}
