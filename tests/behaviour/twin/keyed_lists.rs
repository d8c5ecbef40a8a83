//! With `key`, a patch says which items there are, and each keeps what the patch leaves out.

use nullsafe::{FaultKind, Merge, NullSafe};
use serde::{Deserialize, Serialize};
use serde_json::{json, Value};

#[derive(Clone, Debug, PartialEq, NullSafe)]
#[nullsafe(partial(derive(Deserialize, Serialize)))]
struct Team {
    #[nullsafe(nested, key = id)]
    members: Vec<Member>,
}

#[derive(Clone, Debug, PartialEq, NullSafe)]
#[nullsafe(partial(derive(Deserialize, Serialize)))]
struct Member {
    id: u64,
    name: String,
    #[nullsafe(default = "guest")]
    role: String,
    #[nullsafe(partial = false)]
    banned: bool,
}

fn member(id: u64, name: &str, role: &str, banned: bool) -> Member {
    Member { id, name: name.into(), role: role.into(), banned }
}

fn read(members: Value) -> PartialTeam {
    serde_json::from_value(json!({ "members": members })).unwrap()
}

#[test]
fn an_item_with_an_old_key_is_patched_and_any_other_is_built() {
    let (ada, eve) = (member(1, "Ada", "owner", false), member(2, "Eve", "editor", true));
    let old = Team { members: vec![ada.clone(), eve, member(3, "Tom", "guest", false)] };

    // Eve moves up and is renamed, Bob is new, and Tom is gone.
    let mut new = old.clone();
    let patch = json!([{"id": 2, "name": "Eva"}, {"id": 4, "name": "Bob"}, {"id": 1}]);
    read(patch).apply_to(&mut new).unwrap();
    let (eva, bob) = (member(2, "Eva", "editor", true), member(4, "Bob", "guest", false));
    assert_eq!(new.members, [eva, bob, ada]);

    let changes = PartialTeam::diff(&old, &new);
    let bob = json!({"id": 4, "name": "Bob", "role": "guest"});
    assert_eq!(json!(changes), json!({"members": [{"id": 2, "name": "Eva"}, bob, {"id": 1}]}));
    assert!(PartialTeam::diff(&old, &old).is_empty());

    // A new item must be complete, and a patch that fails changes nothing.
    let mut team = old.clone();
    let report = read(json!([{"id": 1}, {"id": 9}])).apply_to(&mut team).unwrap_err();
    assert_eq!(report.to_string(), "members[1].name: is required");

    let twice = json!([{"id": 1, "name": "a"}, {"id": 2, "name": "b"}, {"id": 1, "name": "c"}]);
    let report = read(twice.clone()).apply_to(&mut team).unwrap_err();
    assert_eq!(report.to_string(), "members[2].id: is not unique");
    assert_eq!(report.iter().next().unwrap().kind(), FaultKind::Invalid);
    assert_eq!(read(twice).build().unwrap_err(), report);
    assert_eq!(team, old);

    // An upper layer's list still replaces the lower.
    let mut layers = read(json!([{"id": 1, "name": "Ada", "role": "owner"}]));
    layers.merge(read(json!([{"id": 1, "name": "Ann"}])));
    assert_eq!(layers.build().unwrap().members, [member(1, "Ann", "guest", false)]);
}

#[derive(Clone, Debug, PartialEq, NullSafe)]
#[nullsafe(partial(derive(Deserialize, Serialize)))]
struct Site<T> {
    #[nullsafe(nested, key = page_id)]
    books: Option<std::collections::BTreeMap<String, Vec<Box<Page<T>>>>>,
}

#[derive(Clone, Debug, PartialEq, NullSafe)]
#[nullsafe(partial(derive(Deserialize, Serialize)))]
#[serde(rename_all = "camelCase")]
struct Page<T> {
    page_id: Option<String>,
    text: T,
    #[nullsafe(nested, default, key = page_id)]
    below: Vec<Page<T>>,
}

fn site(pages: Value) -> PartialSite<u8> {
    serde_json::from_value(json!({"books": {"a": pages}})).unwrap()
}

#[test]
fn a_none_is_no_key_and_a_fault_has_the_keys_name_on_the_wire() {
    let old = site(json!([{"text": 1}, {"pageId": "x", "text": 2}, {"pageId": null, "text": 3}]))
        .build()
        .unwrap();
    assert!(PartialSite::diff(&old, &old).is_empty());

    let report = site(json!([{"pageId": null}, {"pageId": "x"}, {"pageId": "x"}]))
        .apply_to(&mut old.clone());
    let pointers: Vec<_> = report.unwrap_err().iter().map(|it| it.pointer().to_owned()).collect();
    assert_eq!(pointers, ["/books/a/0/text", "/books/a/2/pageId"]);
}

#[test]
fn lists_in_lists_are_compared_once() {
    let deep = |text: u8| {
        let leaf = Page { page_id: None, text, below: vec![] };
        (0..60).fold(leaf, |inner, _| Page {
            page_id: Some("x".into()),
            text: 0,
            below: vec![inner],
        })
    };
    let mut old = deep(1);
    PartialPage::diff(&old, &deep(2)).apply_to(&mut old).unwrap();
    assert_eq!(old, deep(2));
}

#[test]
fn the_items_of_a_default_give_back_none_of_their_keys() {
    #[derive(Clone, Debug, PartialEq, NullSafe)]
    #[nullsafe(partial)]
    struct Outer {
        #[nullsafe(nested, default = pools("old"))]
        pools: Pools,
    }

    #[derive(Clone, Debug, PartialEq, NullSafe)]
    #[nullsafe(partial)]
    struct Pools {
        #[nullsafe(nested, key = id)]
        list: Vec<Pool>,
    }

    #[derive(Clone, Debug, PartialEq, NullSafe)]
    #[nullsafe(partial)]
    struct Pool {
        id: u8,
        tags: std::collections::BTreeMap<&'static str, u8>,
    }

    fn pools(tag: &'static str) -> Pools {
        Pools { list: vec![Pool { id: 1, tags: [(tag, 0)].into() }] }
    }

    let outer = Outer { pools: pools("new") };
    assert_eq!(PartialOuter::from(outer.clone()).build(), Ok(outer));
}

#[test]
fn check_fields_does_not_look_at_keys() {
    let team = Team { members: vec![member(1, "Ada", "owner", false); 2] };
    assert_eq!(team.check_fields(), Ok(()));
}
