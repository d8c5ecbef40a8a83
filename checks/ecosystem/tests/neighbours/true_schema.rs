//! A real validator, given a twin's schema, agrees with the twin on random patches from a fixed seed.

use fastrand::Rng;
use nullsafe::NullSafe;
use schemars::JsonSchema;
use serde::Deserialize;
use serde_json::{from_value, json, Value};
use serde_with::{serde_as, DisplayFromStr};
use std::collections::BTreeMap;

#[derive(Clone, NullSafe)]
#[nullsafe(partial(derive(Deserialize, JsonSchema)))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
struct Shop {
    #[nullsafe(not_blank, len = 1..=3)]
    full_name: String,
    #[nullsafe(len = ..3)]
    about: Option<String>,
    #[nullsafe(default = 2, range = -1..3)]
    floor: i8,
    #[nullsafe(range = 0.5..2.0)]
    ratio: Option<f64>,
    #[nullsafe(len = ..=2, each(len = 1..=2))]
    tags: Vec<String>,
    #[nullsafe(each(range = 1..=2))]
    marks: Option<Vec<Option<u8>>>,
    plan: Plan,
    trial: Option<Plan>,
    #[nullsafe(len = ..=2, each(range = 1..))]
    stock: BTreeMap<String, u8>,
    #[nullsafe(nested)]
    office: Site,
    #[nullsafe(nested)]
    depot: Option<Box<Site>>,
    #[nullsafe(nested)]
    branches: Option<BTreeMap<String, Site>>,
    #[nullsafe(nested, key = id, len = 1..=2)]
    stalls: Vec<Site>,
    #[nullsafe(nested)]
    slots: Vec<Option<Site>>,
    #[nullsafe(nested)]
    notes: serde_json::Value,
    #[nullsafe(merge = replace)]
    raw: Value,
    #[nullsafe(nested)]
    billing: Billing,
}

#[derive(Clone, Deserialize, JsonSchema)]
enum Plan {
    Free,
    Paid,
}

#[derive(Clone, NullSafe)]
#[nullsafe(partial(derive(Deserialize, JsonSchema)))]
struct Site {
    #[nullsafe(range = 1..)]
    id: u8,
    #[nullsafe(default = "UK", len = 2)]
    country: String,
    is_open: Option<bool>,
}

#[serde_as]
#[derive(Clone, NullSafe)]
#[nullsafe(partial(derive(Deserialize, JsonSchema)))]
struct Billing {
    #[serde_as(as = "DisplayFromStr")]
    #[nullsafe(range = 10.., partial(schemars(with = "String")))]
    account: u64,
    #[serde_as(as = "Option<DisplayFromStr>")]
    #[nullsafe(partial(schemars(with = "Option<String>")))]
    limit: Option<u8>,
    #[nullsafe(nested)]
    #[serde(flatten)]
    site: Site,
}

fn document() -> Value {
    let site = |id: u8| json!({"id": id, "country": "FR", "is_open": true});
    json!({
        "fullName": "äöü", "about": "ab", "floor": 2, "ratio": 0.5, "tags": ["a", "bc"],
        "marks": [1, null], "plan": "Free", "trial": "Paid", "stock": {"a": 1, "b": 2},
        "office": site(1), "depot": site(1), "branches": {"a": site(1)},
        "stalls": [site(1), site(2)], "slots": [site(1), null], "notes": {"a": {"b": 1}}, "raw": [1],
        "billing": {"account": "12", "limit": "3", "id": 1, "country": "FR", "is_open": false},
    })
}

/// The value with most members left out, and a few values changed, often to a rule's very end.
fn damaged(value: &Value, rng: &mut Rng) -> Value {
    let others = json!([
        null, null, -2, -1, 0, 1, 2, 3, 1.5, 2.0, "", "é", "éé", "ééé", "four", "Paid", true, [],
        [1, 2, 3], ["a", "b", "c"], [""], {}, {"a": null, "b": null, "c": 1}
    ]);
    match value {
        _ if rng.u8(..6) == 0 => rng.choice(others.as_array().unwrap()).unwrap().clone(),
        Value::Array(items) => items.iter().map(|it| damaged(it, rng)).collect(),
        Value::Object(members) => {
            let mut kept = Vec::from_iter(members);
            rng.shuffle(&mut kept);
            kept.into_iter().take(3).map(|(key, it)| (key, damaged(it, rng))).collect()
        }
        _ => value.clone(),
    }
}

/// The pointer of everything inside the value.
fn places(value: &Value, pointer: &str) -> Vec<String> {
    let parts: Vec<_> = match value {
        Value::Array(items) => {
            items.iter().enumerate().map(|(at, it)| (at.to_string(), it)).collect()
        }
        Value::Object(members) => members.iter().map(|(key, it)| (key.clone(), it)).collect(),
        _ => Vec::new(),
    };
    let mut pointers = Vec::new();
    for (step, part) in parts {
        pointers.push(format!("{pointer}/{step}"));
        pointers.extend(places(part, &format!("{pointer}/{step}")));
    }
    pointers
}

fn validator() -> jsonschema::Validator {
    jsonschema::validator_for(schemars::schema_for!(PartialShop).as_value()).unwrap()
}

/// serde's derives also read a struct from an array of its fields, which no schema of schemars says.
fn has_array_for_object(patch: &Value, document: &Value) -> bool {
    places(patch, "").iter().map(String::as_str).chain([""]).any(|place| {
        let was_object = document.pointer(place).is_some_and(Value::is_object);
        let items = patch.pointer(place).and_then(Value::as_array);
        was_object && items.is_some()
    })
}

#[test]
fn the_schema_accepts_every_patch_that_the_twin_accepts() {
    let validator = validator();
    let document = document();
    let shop = from_value::<PartialShop>(document.clone()).unwrap().build().unwrap();
    let mut rng = Rng::with_seed(7);
    let mut outcomes = BTreeMap::<_, usize>::new();
    for _ in 0..10_000 {
        let patch = damaged(&document, &mut rng);
        if has_array_for_object(&patch, &document) {
            continue;
        }
        let applied =
            from_value::<PartialShop>(patch.clone()).map(|it| it.apply_to(&mut shop.clone()));
        let outcome = match (applied, validator.validate(&patch)) {
            (Ok(Ok(())), Ok(())) => "accepted",
            (Ok(Ok(())), Err(error)) => panic!("the schema refuses {patch}: {error}"),
            (Ok(Err(_)), Err(_)) => "a rule that the schema has",
            (Ok(Err(_)), Ok(())) => "a rule that it cannot have",
            (Err(_), _) => "unreadable",
        };
        *outcomes.entry(outcome).or_default() += 1;
    }
    assert!(outcomes.len() == 4 && outcomes.values().all(|it| *it > 30), "{outcomes:?}");
}

#[test]
fn the_schema_takes_a_null_just_where_the_twin_does() {
    let validator = validator();
    let mut taken = 0;
    let mut refused = 0;
    for place in places(&document(), "") {
        let mut patch = document();
        *patch.pointer_mut(&place).unwrap() = Value::Null;
        let is_read = from_value::<PartialShop>(patch.clone()).is_ok();
        assert_eq!(validator.is_valid(&patch), is_read, "a null at {place}");
        *(if is_read { &mut taken } else { &mut refused }) += 1;
    }
    assert!(taken > 20 && refused > 20, "{taken} taken, {refused} refused");
}
