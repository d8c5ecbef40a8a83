//! A value that cannot be read is not also called missing, and a rule on what holds it waits.

use nullsafe::{Fault, FaultKind, Input, NullSafe, Report};
use serde::{Deserialize, Serialize};
use serde_json::{json, Value};
use std::collections::BTreeMap;

#[derive(Clone, Debug, PartialEq, NullSafe, Serialize)]
#[nullsafe(partial(derive(Deserialize)))]
struct Booking {
    #[nullsafe(required)]
    email: Option<String>,
    #[nullsafe(nested)]
    stay: Stay,
    #[nullsafe(len = 1..)]
    rooms: BTreeMap<String, u8>,
    #[nullsafe(nested, default, len = ..=2)]
    guests: Vec<Guest>,
}

#[derive(Clone, Debug, PartialEq, NullSafe, Serialize)]
#[nullsafe(partial(derive(Deserialize)), check = in_order)]
struct Stay {
    from: u32,
    #[nullsafe(default = 2)]
    until: u32,
}

#[derive(Clone, Debug, PartialEq, NullSafe, Serialize)]
#[nullsafe(partial(derive(Deserialize)))]
struct Guest {
    #[nullsafe(not_blank)]
    name: String,
}

fn in_order(stay: &Stay) -> Result<(), Fault> {
    match stay.from < stay.until {
        true => Ok(()),
        false => Err(Fault::new("from", FaultKind::Invalid)),
    }
}

fn read(body: Value) -> Input<Booking> {
    serde_json::from_value(body).unwrap()
}

fn faults(report: &Report) -> Vec<(&str, &str)> {
    report.iter().map(|fault| (fault.path(), fault.code())).collect()
}

#[test]
fn one_mistake_is_one_fault() {
    let good = json!({"email": "a@example.org", "stay": {"from": 1}, "rooms": {"double": 1}});
    let post = |key: &str, value: Value| {
        let mut body = good.clone();
        body[key] = value;
        read(body).build().unwrap_err()
    };

    assert_eq!(faults(&post("email", json!(5))), [("email", "type")]);
    assert_eq!(faults(&post("email", json!(null))), [("email", "absent")]);

    // Nothing is missing inside a section that cannot be read.
    assert_eq!(faults(&post("stay", json!("a week"))), [("stay", "type")]);

    // The rule across fields does not judge the default in place of what was meant.
    assert_eq!(faults(&post("stay", json!({"from": 5}))), [("stay.from", "invalid")]);
    assert_eq!(faults(&post("stay", json!({"from": 5, "until": "9"}))), [("stay.until", "type")]);

    // A map is not too short for want of an entry that cannot be read.
    assert_eq!(faults(&post("rooms", json!({}))), [("rooms", "length")]);
    assert_eq!(faults(&post("rooms", json!({"double": -1}))), [(r#"rooms["double"]"#, "type")]);

    // The items beside one that cannot be read keep their places, and are checked.
    let report = post("guests", json!(["Ada", {"name": " "}, {}]));
    let expected =
        [("guests[0]", "type"), ("guests[1].name", "blank"), ("guests[2].name", "absent")];
    assert_eq!(faults(&report), expected);

    // Nor does a rule judge the value in force. One that holds no such value does not wait.
    let mut booking = read(good.clone()).build().unwrap();
    let report = read(json!({"stay": {"from": 5, "until": "9"}})).apply_to(&mut booking);
    assert_eq!(faults(&report.unwrap_err()), [("stay.until", "type")]);
    let report = read(json!({"email": 5, "stay": {"from": 5}})).apply_to(&mut booking);
    assert_eq!(faults(&report.unwrap_err()), [("email", "type"), ("stay.from", "invalid")]);
    assert_eq!((booking.stay.from, booking.stay.until), (1, 2));
}
