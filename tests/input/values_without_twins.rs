//! A value that has no twin is known only by what it serializes.

use crate::{body, faults};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

#[derive(Clone, Debug, Default, Deserialize, PartialEq, Serialize)]
#[serde(default)]
struct Login {
    user: String,
    #[serde(skip_serializing)]
    password: String,
}

#[derive(Clone, Debug, Deserialize, PartialEq, Serialize)]
struct Point {
    x: u8,
    y: u8,
}

wholes! {
    struct Account {
        logins: BTreeMap<String, Login>,
        #[nullsafe(nested, key = id)]
        devices: Vec<Device>,
        home: Option<Point>,
        #[nullsafe(merge = replace)]
        work: Option<Point>,
        track: Vec<Point>,
    }

    struct Device {
        id: u8,
        login: Login,
    }
}

fn login(password: &str) -> Login {
    Login { user: "ada".into(), password: password.into() }
}

fn account() -> Account {
    Account {
        logins: [("open".into(), login("")), ("shut".into(), login("pw"))].into(),
        devices: vec![Device { id: 1, login: login("") }, Device { id: 2, login: login("pw") }],
        home: Some(Point { x: 1, y: 2 }),
        work: Some(Point { x: 1, y: 2 }),
        track: vec![Point { x: 1, y: 2 }],
    }
}

#[test]
fn only_the_values_that_hide_a_key_require_it() {
    let json = r#"{"home": {"x": 5}, "logins": {"open": {"user": "bo"}, "shut": {"user": "bo"}},
        "devices": [{"id": 2, "login": {"user": "bo"}}, {"id": 1, "login": {"user": "bo"}}]}"#;
    let expected =
        [r#"logins["shut"].password: is required"#, "devices[0].login.password: is required"];
    assert_eq!(faults(body(json).apply_to(&mut account())), expected);
}

#[test]
fn a_value_that_is_replaced_takes_nothing_from_the_old_one() {
    let outcome = body(r#"{"home": {"x": 5}, "work": {"x": 5}, "track": [{"x": 5}]}"#)
        .apply_to(&mut account());
    assert_eq!(faults(outcome), ["work.y: is required", "track[0].y: is required"]);
    assert_eq!(
        faults(body(r#"{"home": {"x": 5}, "devices": [], "track": []}"#).replace(&mut account())),
        ["home.y: is required"]
    );
}

#[test]
fn many_values_are_completed_at_once() {
    let mut target = account();
    target.logins = (0..1000).map(|index| (index.to_string(), login(""))).collect();
    let patch = BTreeMap::from_iter(
        target.logins.keys().map(|key| (key, serde_json::json!({"password": "pw"}))),
    );
    body(&serde_json::json!({"logins": patch}).to_string()).apply_to(&mut target).unwrap();
    assert_eq!(Vec::from_iter(target.logins.into_values()), vec![login("pw"); 1000]);
}

#[test]
fn every_key_that_a_struct_lacks_is_required() {
    #[derive(Clone, Debug, Deserialize, PartialEq, Serialize)]
    enum Unit {
        Metre,
    }
    #[derive(Clone, Debug, Deserialize, PartialEq, Serialize)]
    struct Area {
        name: String,
        note: Option<String>,
        corner: Point,
        unit: Unit,
        #[serde(default)]
        holes: Vec<Point>,
        size: f32,
    }
    #[derive(Clone, Debug, Deserialize, PartialEq, Serialize)]
    #[serde(tag = "type")]
    enum Tagged {
        Line { from: u8, to: u8 },
        Dot { at: u8 },
    }
    wholes! {
        struct Plan {
            area: Option<Area>,
            shape: Option<Tagged>,
        }
    }
    let all = ["name", "corner", "unit", "size"].map(|key| format!("area.{key}: is required"));
    assert_eq!(faults(body::<Plan>(r#"{"area": {}}"#).build()), all);

    let json =
        r#"{"area": {"name": 5, "unit": "Metre", "corner": {"x": 1}}, "shape": {"type": "Line"}}"#;
    let expected = [
        "area.name: must be a string",
        "area.size: is required",
        "area.corner.y: is required",
        "shape.from: is required",
        "shape.to: is required",
    ];
    assert_eq!(faults(body::<Plan>(json).build()), expected);
    let no_tag = r#"shape.type: is required, and must be one of "Line", "Dot""#;
    assert_eq!(faults(body::<Plan>(r#"{"shape": {}}"#).build()), [no_tag]);
}

#[test]
fn the_item_of_a_tuple_or_an_array_is_named() {
    wholes! {
        struct Pin {
            at: Option<(f64, f64)>,
            colour: Option<[u8; 3]>,
        }
    }
    let outcome = body::<Pin>(r#"{"at": [1, "2"], "colour": [null, 0, 0]}"#).build();
    assert_eq!(faults(outcome), ["at[1]: must be a number", "colour[0]: must not be null"]);
    let outcome = body::<Pin>(r#"{"at": [1], "colour": [0, 0, 0, 0]}"#).build();
    assert_eq!(
        faults(outcome),
        ["at: must be a list of length 2", "colour: must be a list of length 3"]
    );
}
