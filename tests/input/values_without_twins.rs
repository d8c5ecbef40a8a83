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

#[test]
fn put_does_not_reset_a_key_that_get_hid() {
    let mut target = account();
    let got = serde_json::to_string(&target).unwrap();
    let expected =
        [r#"logins["shut"].password: is required"#, "devices[1].login.password: is required"];
    assert_eq!(faults(body(&got).replace(&mut target)), expected);
    assert_eq!(target, account());

    let json = r#"{"logins": {"open": {}, "shut": {"user": "bo", "password": "new"}},
        "devices": [{"id": 3, "login": {"user": "ada"}}], "track": []}"#;
    body(json).replace(&mut target).unwrap();
    assert_eq!(target.logins["open"], Login::default());
    assert_eq!(target.logins["shut"].password, "new");
    assert_eq!(target.devices, [Device { id: 3, login: login("") }]);
}

#[test]
fn put_needs_no_way_to_compare() {
    #[derive(Clone, nullsafe::NullSafe)]
    #[nullsafe(partial(derive(Deserialize)))]
    struct Plain {
        home: Point,
    }
    let mut target = Plain { home: Point { x: 1, y: 2 } };
    body(r#"{"home": {"x": 3, "y": 4}}"#).replace(&mut target).unwrap();
    assert_eq!(target.home, Point { x: 3, y: 4 });
}

#[test]
fn a_value_that_hides_a_key_requires_each_at_any_depth_and_under_one_name() {
    #[derive(Clone, Debug, Deserialize, PartialEq, Serialize)]
    struct Mail {
        #[serde(alias = "server")]
        host: String,
        login: Login,
        #[serde(default, skip_serializing, alias = "code")]
        pin: u16,
    }
    #[derive(Clone, Debug, Deserialize, PartialEq, Serialize)]
    #[serde(tag = "type")]
    enum Auth {
        Basic { realm: String, login: Login },
        Open { note: Option<String> },
    }
    wholes! {
        struct Site {
            mail: Mail,
            auth: Auth,
        }
    }
    let mut site = Site {
        mail: Mail { host: "a".into(), login: login("pw"), pin: 7 },
        auth: Auth::Basic { realm: "r".into(), login: login("pw") },
    };
    let mut required = |json: &str| {
        let mut faults = faults(body(json).apply_to(&mut site));
        faults.sort();
        faults.join(" ").replace(": is required", "")
    };
    assert_eq!(required(r#"{"mail": {"server": "b"}}"#), "mail.login mail.pin");
    assert_eq!(
        required(r#"{"mail": {"code": 1, "login": {"user": "bo"}}}"#),
        "mail.host mail.login.password"
    );
    assert_eq!(required(r#"{"auth": {"type": "Basic"}}"#), "auth.login auth.realm");
    assert_eq!(required(r#"{"auth": {"realm": "s"}}"#), "auth.type");
    body(r#"{"auth": {"type": "Open"}}"#).apply_to(&mut site).unwrap();
    assert_eq!(site.auth, Auth::Open { note: None });
}

#[test]
fn put_still_drops_what_a_value_that_hides_a_key_has_shown() {
    #[derive(Clone, Debug, Deserialize, PartialEq, Serialize)]
    struct Hook {
        url: String,
        note: Option<String>,
        headers: BTreeMap<String, u8>,
        extra: serde_json::Value,
        #[serde(skip_serializing)]
        token: Option<u8>,
    }
    wholes! {
        struct Project {
            hook: Hook,
        }
    }
    let old = r#"{"hook": {"url": "a", "note": "n", "headers": {"a": 1}, "extra": {"a": 1}, "token": 1}}"#;
    let new = r#"{"hook": {"url": "b", "headers": {"b": 2}, "extra": {"b": 2}, "token": 1}}"#;
    let mut target: Project = body(old).build().unwrap();
    let outcome = body(r#"{"hook": {"headers": {}, "extra": {}}}"#).replace(&mut target);
    assert_eq!(faults(outcome), ["hook.token: is required", "hook.url: is required"]);
    body(new).replace(&mut target).unwrap();
    assert_eq!(target, body(new).build().unwrap());
}
