//! `create_only` fields and `build_with`, on a bare twin.

use nullsafe::{FaultKind, NullSafe};
use serde::Deserialize;
use serde_json::json;
use std::collections::BTreeMap;

#[derive(Clone, Debug, NullSafe, PartialEq)]
#[nullsafe(partial(derive(Deserialize)))]
struct Disk<T> {
    #[nullsafe(create_only)]
    zone: T,
    #[nullsafe(default = 1)]
    size: u8,
    #[nullsafe(partial = false, range = 1..)]
    id: u8,
}

fn usual() -> Disk<String> {
    Disk { zone: "a".into(), size: 8, id: 1 }
}

#[derive(Clone, Debug, NullSafe, PartialEq)]
#[nullsafe(partial(derive(Deserialize)))]
struct Machine {
    #[nullsafe(not_blank)]
    name: String,
    #[nullsafe(nested, default = usual())]
    boot: Disk<String>,
    #[nullsafe(nested, default = usual())]
    scratch: Option<Disk<String>>,
    #[nullsafe(nested)]
    more: BTreeMap<String, Disk<u8>>,
}

fn read(body: serde_json::Value) -> PartialMachine {
    serde_json::from_value(body).unwrap()
}

#[test]
fn a_default_under_a_new_value_fixes_nothing() {
    let mut machine =
        read(json!({"name": "m", "boot": {"zone": "b"}, "scratch": null})).build().unwrap();
    read(json!({"scratch": {"zone": "c"}})).apply_to(&mut machine).unwrap();
    assert_eq!([&machine.boot.zone, &machine.scratch.as_ref().unwrap().zone], ["b", "c"]);

    let old = machine.clone();
    let patch = read(json!({"name": "", "boot": {"zone": "b"}, "scratch": {"zone": "d"}}));
    let report = patch.apply_to(&mut machine).unwrap_err();
    assert_eq!(report.to_string(), "name: must not be blank; scratch.zone: cannot be changed");
    assert_eq!((report.iter().last().unwrap().kind(), machine), (FaultKind::Immutable, old));
}

#[test]
fn no_rule_judges_a_field_that_the_function_would_have_set() {
    let set_ids = |machine: &mut Machine| machine.more.values_mut().for_each(|disk| disk.id = 9);
    let body = |name: serde_json::Value| {
        let mut body = name;
        body["more"] = json!({"data": {"zone": 1}});
        read(body)
    };
    assert_eq!(body(json!({"name": "m"})).build_with(set_ids).unwrap().more["data"].id, 9);
    assert_eq!(body(json!({})).build_with(set_ids).unwrap_err().to_string(), "name: is required");

    let report = body(json!({})).build().unwrap_err();
    assert_eq!(Vec::from_iter(report.iter().map(|it| it.path())), ["name", r#"more["data"].id"#]);
}
