//! What a body cannot name, or a target does not serialize, is not reset.

use crate::{body, faults};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

#[derive(Clone, Debug, Default, Deserialize, PartialEq, Serialize)]
struct Size {
    width: u8,
    #[serde(default)]
    height: u8,
}

const SIZE: Size = Size { width: 1, height: 2 };

/// As a UUID is, it is read in either letter case.
#[derive(Clone, Debug, Deserialize, Eq, Ord, PartialEq, PartialOrd, Serialize)]
#[serde(from = "String")]
struct Id(String);

impl From<String> for Id {
    fn from(text: String) -> Self {
        Id(text.to_lowercase())
    }
}

wholes! {
    struct Item {
        id: Id,
        size: Size,
        #[nullsafe(nested)]
        paint: Paint,
    }

    #[serde(tag = "type")]
    enum Paint {
        #[nullsafe(default)]
        Bare,
        Coat { layers: u8 },
    }
}

fn item(width: u8) -> Item {
    Item { id: Id("a".into()), size: Size { width, ..SIZE }, paint: Paint::Coat { layers: 1 } }
}

#[test]
fn an_item_is_found_by_its_key_as_its_type_compares_it() {
    wholes! {
        struct Shelf {
            #[nullsafe(nested, key = id)]
            items: Vec<Item>,
        }
    }
    let mut shelf = Shelf { items: vec![item(1)] };
    let json = r#"{"items": [{"id": "A", "size": {"width": 5}, "paint": {}}]}"#;
    body(json).apply_to(&mut shelf).unwrap();
    assert_eq!(shelf.items, [item(5)]);
}

#[test]
fn an_item_of_a_hidden_list_is_not_taken_for_a_new_one() {
    wholes! {
        struct Safe {
            #[nullsafe(nested, key = id)]
            #[serde(skip_serializing)]
            items: Vec<Item>,
        }
    }
    let json = r#"{"items": [{"id": "a", "size": {"width": 5}, "paint": {}}]}"#;
    let expected = [
        "items[0].size.height: is required",
        r#"items[0].paint.type: is required, and must be one of "Bare", "Coat""#,
    ];
    assert_eq!(faults(body(json).apply_to(&mut Safe { items: vec![item(1)] })), expected);
}

#[test]
fn put_keeps_the_fixed_fields_of_a_section_that_a_default_makes() {
    wholes! {
        #[nullsafe(default)]
        struct Login {
            #[nullsafe(default = 1)]
            tries: u8,
            #[nullsafe(create_only, default = 1)]
            realm: u8,
            #[serde(skip_serializing)]
            password: Option<String>,
        }

        #[serde(tag = "type")]
        enum Auth {
            #[nullsafe(default)]
            Basic(#[nullsafe(nested)] Login),
        }

        struct Site {
            #[nullsafe(nested)]
            auth: Auth,
            #[nullsafe(nested, default)]
            admin: Option<Login>,
            #[nullsafe(nested, default = [("eu".into(), Login::default())].into())]
            mirrors: BTreeMap<String, Login>,
        }
    }
    let site = |tries| {
        let login = Login { tries, realm: 9, password: Some("pw".into()) };
        let mirrors = [("eu".into(), login.clone())].into();
        Site { auth: Auth::Basic(login.clone()), admin: Some(login), mirrors }
    };
    let mut target = site(5);
    let outcome = body(r#"{"admin": {"realm": 2}}"#).replace(&mut target);
    assert_eq!(faults(outcome), ["admin.realm: cannot be changed"]);
    body("{}").replace(&mut target).unwrap();
    assert_eq!(target, site(1));

    body(r#"{"admin": {"password": "new"}}"#).replace(&mut target).unwrap();
    assert_eq!(target.admin.unwrap().password.as_deref(), Some("new"));
}

#[test]
fn the_keys_of_a_flattened_read_only_field_can_be_sent_back() {
    wholes! {
        struct Post {
            title: u8,
            #[nullsafe(partial = false)]
            #[serde(flatten)]
            size: Size,
        }
    }
    let mut post = Post { title: 1, size: SIZE };
    body(r#"{"title": 2, "width": 9, "height": 2}"#).replace(&mut post).unwrap();
    body(r#"{"width": 9}"#).apply_to(&mut post).unwrap();
    assert_eq!(post, Post { title: 2, size: SIZE });
    assert_eq!(faults(body(r#"{"depth": 9}"#).apply_to(&mut post)), ["depth: is not a field"]);
}
