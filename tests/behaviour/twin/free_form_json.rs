//! `nested` on a `serde_json::Value` patches, merges, builds and compares it by RFC 7396.

use nullsafe::{Merge, NullSafe};
use serde::{Deserialize, Serialize};
use serde_json::{json, Value};
use std::collections::BTreeMap;

#[derive(Clone, Debug, PartialEq, NullSafe)]
#[nullsafe(partial(derive(Deserialize, Serialize)))]
struct Ticket {
    #[nullsafe(nested)]
    notes: serde_json::Value,
    #[nullsafe(nested)]
    extra: Option<serde_json::Value>,
    #[nullsafe(nested)]
    links: BTreeMap<String, serde_json::Value>,
    #[nullsafe(nested, default = json!({"width": 80, "wrap": true}))]
    view: serde_json::Value,
    #[nullsafe(merge = replace)]
    raw: Option<Value>,
}

fn read(body: Value) -> PartialTicket {
    serde_json::from_value(body).unwrap()
}

#[test]
fn json_is_patched_merged_built_and_compared_by_member() {
    let empty = read(json!({})).build().unwrap();
    assert_eq!((empty.notes, empty.extra), (Value::Null, None));
    assert_eq!(empty.view, json!({"width": 80, "wrap": true}));

    let review = json!({"review": {"id": 7, "state": "open"}});
    let body = json!({"notes": review, "extra": review, "links": review, "raw": review});
    let old = read(body).build().unwrap();

    let change = json!({"review": {"id": null, "state": "done"}, "tags": ["a"]});
    let mut new = old.clone();
    read(json!({"notes": change, "extra": null, "raw": change})).apply_to(&mut new).unwrap();
    read(json!({"links": {"review": {"state": "done"}}})).apply_to(&mut new).unwrap();
    assert_eq!(new.notes, json!({"review": {"state": "done"}, "tags": ["a"]}));
    assert_eq!(new.extra, None);
    assert_eq!(new.links["review"], json!({"id": 7, "state": "done"}));
    assert_eq!(new.raw.as_ref(), Some(&change), "without `nested` it is one value");

    let changes = PartialTicket::diff(&old, &new);
    assert_eq!(json!(changes)["notes"], change);
    assert_eq!(json!(changes)["links"], json!({"review": {"state": "done"}}));
    let paths = read(json!({"notes": {"review": {"state": "done"}}, "raw": review})).paths();
    assert_eq!(paths, [r#"notes["review"]["state"]"#, "raw"]);

    // The default is the lowest layer, and a null in any layer removes a member of it.
    let mut layers = read(json!({"notes": {"a": {"x": 1, "y": 2}}, "view": {"width": 100}}));
    layers.merge(read(json!({"notes": {"a": {"y": null}, "b": null}, "view": {"wrap": null}})));
    let built = layers.build().unwrap();
    assert_eq!((&built.notes, &built.view), (&json!({"a": {"x": 1}}), &json!({"width": 100})));
    assert_eq!(PartialTicket::from(built.clone()).build().unwrap(), built);
}

#[test]
fn an_array_keeps_its_nulls_and_a_null_member_comes_out_absent() {
    let old = read(json!({"notes": {"list": [null, {"a": null}], "b": 1, "c": {"d": null}}}))
        .build()
        .unwrap();
    assert_eq!(old.notes, json!({"list": [null, {"a": null}], "b": 1, "c": {}}));

    let new = Ticket {
        notes: json!({"list": [], "b": null, "c": {}, "e": null, "f": {"g": null}}),
        ..old.clone()
    };
    let changes = PartialTicket::diff(&old, &new);
    assert_eq!(json!(changes), json!({"notes": {"list": [], "b": null, "f": {}}}));
    assert!(PartialTicket::diff(&new, &new).is_empty());
    assert_eq!(PartialTicket::default().with_notes(json!({})).paths(), ["notes"]);
}

#[test]
fn json_as_deep_as_can_be_read_fits_a_small_stack() {
    let deep = |leaf: u8| {
        let text = format!(r#"{{"notes": {}{leaf}{}}}"#, r#"{"a":"#.repeat(126), "}".repeat(126));
        serde_json::from_str::<PartialTicket>(&text).unwrap()
    };
    let run = move || {
        let mut old = deep(1).build().unwrap();
        let mut layers = deep(1);
        layers.merge(deep(2));
        let new = layers.build().unwrap();
        let changes = PartialTicket::diff(&old, &new);
        assert_eq!(nullsafe::pointers(&changes), [format!("/notes{}", "/a".repeat(126))]);
        changes.apply_to(&mut old).unwrap();
        assert_eq!(old, new);
    };
    std::thread::Builder::new().stack_size(2 << 20).spawn(run).unwrap().join().unwrap();
}

#[test]
fn a_null_in_the_default_is_no_member_either() {
    #[derive(NullSafe)]
    #[nullsafe(partial)]
    struct View {
        #[nullsafe(nested, default = json!({"a": 1, "b": null}))]
        options: Option<serde_json::Value>,
    }

    assert_eq!(PartialView::default().build().unwrap().options, Some(json!({"a": 1})));
}

#[test]
fn a_patch_that_fails_leaves_the_json_as_it_was() {
    #[derive(Clone, Debug, PartialEq, NullSafe)]
    #[nullsafe(partial)]
    struct Card {
        #[nullsafe(nested)]
        notes: serde_json::Value,
        #[nullsafe(not_blank)]
        title: String,
    }

    let old = Card { notes: json!({"a": 1, "b": 2}), title: "x".into() };
    let mut card = old.clone();
    let patch = PartialCard::default().with_notes(json!({"a": null, "c": 3})).with_title(" ");
    assert_eq!(patch.apply_to(&mut card).unwrap_err().to_string(), "title: must not be blank");
    assert_eq!(card, old);
}
