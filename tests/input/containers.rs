//! Keyed lists, maps, free-form JSON and flattened sections, under each method.

use crate::{body, faults};
use serde::{Deserialize, Serialize};
use serde_json::json;
use std::collections::BTreeMap;

#[derive(Clone, Debug, Deserialize, PartialEq, Serialize)]
struct Size {
    width: u8,
    height: u8,
}

wholes! {
    #[serde(rename_all = "camelCase")]
    struct Board {
        #[nullsafe(nested, key = card_id, len = ..=2)]
        cards: Vec<Card>,
        #[nullsafe(each(range = 1..))]
        limits: BTreeMap<u16, u8>,
        #[nullsafe(nested)]
        notes: serde_json::Value,
        #[nullsafe(nested)]
        #[serde(flatten)]
        audit: Audit,
    }

    #[serde(rename_all = "camelCase")]
    struct Card {
        card_id: u8,
        #[nullsafe(not_blank)]
        title: String,
        size: Option<Size>,
        #[nullsafe(partial = false)]
        votes: u8,
    }

    struct Audit {
        #[nullsafe(create_only)]
        owner: String,
        reviewer: Option<String>,
        #[nullsafe(partial = false)]
        revision: u8,
    }
}

fn board() -> Board {
    let card = |card_id, width| {
        let size = Some(Size { width, height: width });
        Card { card_id, title: "a".into(), size, votes: 5 }
    };
    Board {
        cards: vec![card(1, 10), card(2, 20)],
        limits: [(1, 1), (2, 2)].into(),
        notes: json!({"ui": {"theme": "dark", "zoom": 2}, "pinned": null}),
        audit: Audit { owner: "ada".into(), reviewer: Some("bo".into()), revision: 7 },
    }
}

#[test]
fn an_item_is_completed_from_the_one_with_its_key() {
    let mut board = board();
    let json =
        r#"{"cards": [{"cardId": 2, "size": {"width": 1}}, {"size": {"height": 1}, "cardId": 1}]}"#;
    body(json).apply_to(&mut board).unwrap();
    let sizes =
        Vec::from_iter(board.cards.iter().map(|card| (card.size.clone().unwrap(), card.votes)));
    assert_eq!(sizes, [(Size { width: 1, height: 20 }, 5), (Size { width: 10, height: 1 }, 5)]);

    let outcome = body(r#"{"cards": [{"cardId": 3, "size": {"width": 1}}]}"#).apply_to(&mut board);
    assert_eq!(
        faults(outcome),
        ["cards[0].size.height: is required", "cards[0].title: is required"]
    );
}

#[test]
fn an_item_that_cannot_be_read_leaves_the_others_their_places() {
    let json = r#"{"cards": [5, {"cardId": "x"}, null, {"cardId": 1, "title": " "}]}"#;
    let expected = [
        "cards[0]: must be an object",
        "cards[1].cardId: must be an integer from 0 to 255",
        "cards[2]: must not be null",
        "cards[1].title: is required",
        "cards[3].title: must not be blank",
    ];
    assert_eq!(faults(body(json).apply_to(&mut board())), expected);
}

#[test]
fn the_keys_and_values_of_a_map_are_read_one_by_one() {
    let json = r#"{"limits": {"x": 1, "1": "a", "2": 0, "3": 1, "3": 2}}"#;
    let expected = [
        r#"limits["x"]: the key must be an integer from 0 to 65535"#,
        "limits[1]: must be an integer from 0 to 255",
        "limits[3]: is given twice",
        "limits[2]: must be at least 1",
    ];
    assert_eq!(faults(body(json).apply_to(&mut board())), expected);
}

#[test]
fn patch_changes_only_the_keys_that_it_gives() {
    let mut board = board();
    let json = r#"{"limits": {"1": null, "3": 3}, "notes": {"ui": {"zoom": null}}, "reviewer": null, "revision": 0}"#;
    body(json).apply_to(&mut board).unwrap();
    assert_eq!(board.limits, [(2, 2), (3, 3)].into());
    assert_eq!(board.notes, json!({"ui": {"theme": "dark"}, "pinned": null}));
    assert_eq!(board.audit, Audit { owner: "ada".into(), reviewer: None, revision: 7 });
}

#[test]
fn put_drops_the_keys_that_it_leaves_out() {
    let mut board = board();
    let json = r#"{"cards": [{"cardId": 2, "title": "b"}], "limits": {"3": 3}, "notes": {"ui": {"zoom": 1}}}"#;
    body(json).replace(&mut board).unwrap();
    let expected = Board {
        cards: vec![Card { card_id: 2, title: "b".into(), size: None, votes: 5 }],
        limits: [(3, 3)].into(),
        notes: json!({"ui": {"zoom": 1}, "pinned": null}),
        audit: Audit { owner: "ada".into(), reviewer: None, revision: 7 },
    };
    assert_eq!(board, expected);
}

#[test]
fn what_was_got_can_be_sent_back() {
    let (mut target, json) = (board(), json!(board()).to_string());
    body(&json).replace(&mut target).unwrap();
    assert_eq!(target, board());
}

#[test]
fn a_flattened_section_has_its_faults_in_its_holder() {
    let json = r#"{"reviewer": 5, "onwer": "a", "cards": {}}"#;
    let expected = [
        "reviewer: must be a string",
        "onwer: is not a field; did you mean `owner`?",
        "cards: must be a list",
        "owner: is required",
    ];
    assert_eq!(faults(body::<Board>(json).build()), expected);
    assert_eq!(
        faults(body(r#"{"owner": "bo"}"#).apply_to(&mut board())),
        ["owner: cannot be changed"]
    );
}

#[test]
fn a_flattened_map_takes_the_other_keys_but_no_read_only_one() {
    wholes! {
        struct Event {
            #[nullsafe(partial = false)]
            id: u8,
            name: String,
            #[serde(flatten)]
            extra: BTreeMap<String, u8>,
        }
    }
    let mut event = body::<Event>(r#"{"id": 4, "name": "a", "x": 1}"#).build().unwrap();
    assert_eq!(event, Event { id: 0, name: "a".into(), extra: [("x".into(), 1)].into() });
    body(r#"{"name": "b", "y": 2}"#).replace(&mut event).unwrap();
    assert_eq!(event.extra, [("y".into(), 2)].into());
    let report = body(r#"{"z": true}"#).apply_to(&mut event).unwrap_err();
    assert_eq!(Vec::from_iter(report.iter().map(|fault| fault.pointer())), ["/z"]);
}

#[test]
fn put_keeps_a_null_entry_that_is_sent_back() {
    wholes! {
        struct Event {
            #[nullsafe(nested)]
            #[serde(flatten)]
            extra: BTreeMap<String, serde_json::Value>,
        }
    }
    let extra = serde_json::from_str(r#"{"a": null, "b": null, "c": 1, "d": 1}"#).unwrap();
    let mut event = Event { extra };
    body(r#"{"a": null, "c": null, "d": 1}"#).replace(&mut event).unwrap();
    assert_eq!(serde_json::to_string(&event).unwrap(), r#"{"a":null,"d":1}"#);
}
