//! `apply_to` gives the results of RFC 7396: its section 3, and the rows of appendix A that have a type.

use nullsafe::{NullSafe, Partial};
use serde::{Deserialize, Serialize};
use serde_json::{json, Value};
use std::collections::BTreeMap;

#[derive(Clone, Deserialize, NullSafe, Serialize)]
#[nullsafe(partial(derive(Deserialize)))]
#[serde(rename_all = "camelCase")]
struct Article {
    title: String,
    #[nullsafe(nested)]
    author: Author,
    tags: Vec<String>,
    content: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    phone_number: Option<String>,
}

#[derive(Clone, Deserialize, NullSafe, Serialize)]
#[nullsafe(partial(derive(Deserialize)))]
#[serde(rename_all = "camelCase")]
struct Author {
    given_name: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    family_name: Option<String>,
}

#[derive(Clone, Deserialize, NullSafe, Serialize)]
#[nullsafe(partial(derive(Deserialize)))]
struct Flat {
    #[serde(skip_serializing_if = "Option::is_none")]
    a: Option<Leaf>,
    #[serde(skip_serializing_if = "Option::is_none")]
    b: Option<Leaf>,
}

#[derive(Clone, Deserialize, Serialize)]
#[serde(untagged)]
enum Leaf {
    Text(String),
    List(Vec<Value>),
}

#[derive(Clone, Deserialize, NullSafe, Serialize)]
#[nullsafe(partial(derive(Deserialize)))]
struct TwoDeep {
    a: BTreeMap<String, String>,
}

#[derive(Clone, Deserialize, NullSafe, Serialize)]
#[nullsafe(partial(derive(Deserialize)))]
struct ThreeDeep {
    a: Option<BTreeMap<String, BTreeMap<String, String>>>,
}

#[derive(Clone, Deserialize, NullSafe, Serialize)]
#[nullsafe(partial(derive(Deserialize)))]
struct KeepsNull {
    a: Option<u8>,
    e: Option<u8>,
}

macro_rules! row {
    ($whole:ty, $original:tt, $patch:tt, $result:tt) => {{
        let mut target: $whole = serde_json::from_value(json!($original)).unwrap();
        let patch: Partial<$whole> = serde_json::from_value(json!($patch)).unwrap();
        patch.apply_to(&mut target).unwrap();
        assert_eq!(serde_json::to_value(&target).unwrap(), json!($result));
    }};
}

#[test]
fn apply_to_gives_the_results_of_the_rfc() {
    row!(
        Article,
        {
            "title": "Goodbye!", "author": {"givenName": "John", "familyName": "Doe"},
            "tags": ["example", "sample"], "content": "This will be unchanged"
        },
        {
            "title": "Hello!", "phoneNumber": "+01-123-456-7890",
            "author": {"familyName": null}, "tags": ["example"]
        },
        {
            "title": "Hello!", "author": {"givenName": "John"}, "tags": ["example"],
            "content": "This will be unchanged", "phoneNumber": "+01-123-456-7890"
        }
    );

    row!(Flat, {"a": "b"}, {"a": "c"}, {"a": "c"});
    row!(Flat, {"a": "b"}, {"b": "c"}, {"a": "b", "b": "c"});
    row!(Flat, {"a": "b"}, {"a": null}, {});
    row!(Flat, {"a": "b", "b": "c"}, {"a": null}, {"b": "c"});
    row!(Flat, {"a": ["b"]}, {"a": "c"}, {"a": "c"});
    row!(Flat, {"a": "c"}, {"a": ["b"]}, {"a": ["b"]});
    row!(TwoDeep, {"a": {"b": "c"}}, {"a": {"b": "d", "c": null}}, {"a": {"b": "d"}});
    row!(Flat, {"a": [{"b": "c"}]}, {"a": [1]}, {"a": [1]});
    row!(KeepsNull, {"e": null}, {"a": 1}, {"e": null, "a": 1});
    row!(ThreeDeep, {}, {"a": {"bb": {"ccc": null}}}, {"a": {"bb": {}}});
}
