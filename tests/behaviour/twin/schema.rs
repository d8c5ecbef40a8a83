//! A twin's schema has `null` only where it is taken, the literal rules, and the whole's docs.

#![allow(dead_code)]

use nullsafe::NullSafe;
use schemars::JsonSchema;
use serde::Deserialize;
use serde_json::{json, Value};

/// A place for code.
#[derive(JsonSchema, NullSafe)]
#[nullsafe(partial(derive(Deserialize, JsonSchema)))]
#[serde(rename_all = "camelCase")]
struct Repo {
    #[nullsafe(partial = false)]
    id: u64,
    /// What others see.
    #[nullsafe(len = 1..=100)]
    full_name: String,
    #[nullsafe(len = ..300)]
    about: Option<String>,
    #[nullsafe(default = 30, range = 1..=365)]
    days: u16,
    #[nullsafe(len = ..=5)]
    topics: Vec<String>,
    #[schemars(email)]
    contact: String,
    #[schemars(length(max = 20))]
    #[nullsafe(len = ..=30, partial(schemars(length(max = 10))))]
    branch: String,
}

#[test]
fn a_schema_has_the_nulls_rules_and_docs_of_its_twin() {
    let schema = schemars::schema_for!(PartialRepo).to_value();
    assert_eq!(schema["description"], "A place for code.");
    assert_eq!(schema.get("required"), None);

    let field = |name: &str| -> &Value { &schema["properties"][name] };
    assert_eq!(field("id"), &Value::Null);
    let doc = "What others see.";
    let name = json!({"description": doc, "type": "string", "minLength": 1, "maxLength": 100});
    assert_eq!(field("fullName"), &name);
    assert_eq!(field("about"), &json!({"type": ["string", "null"], "maxLength": 299}));
    let days = field("days");
    assert_eq!(json!([days["type"], days["minimum"], days["maximum"]]), json!(["integer", 1, 365]));
    let topics = json!({"type": "array", "items": {"type": "string"}, "maxItems": 5});
    assert_eq!(field("topics"), &topics);
    assert_eq!(field("contact"), &json!({"type": "string", "format": "email"}));
    assert_eq!(field("branch"), &json!({"type": "string", "maxLength": 10}));
}

#[derive(NullSafe)]
#[nullsafe(partial(derive(Deserialize, JsonSchema)))]
struct Limits<T> {
    #[nullsafe(range = -5_000_000_000..0)]
    debt: i64,
    #[nullsafe(range = 0.5..1.5)]
    ratio: f32,
    #[nullsafe(range = 'a'..='z')]
    letter: char,
    #[nullsafe(range = MIN..=9)]
    named: u8,
    #[nullsafe(len = 2, each(range = 1..=6))]
    dice: Option<Vec<u8>>,
    #[nullsafe(len = 1.., merge = append)]
    joined: Vec<String>,
    #[nullsafe(nested, len = ..=3)]
    #[schemars(title = "Leaves", length(max = 1))]
    leaves: Vec<Leaf>,
    #[schemars(default, required, url)]
    #[nullsafe(partial(schemars(email)))]
    link: String,
    own: T,
}

const MIN: u8 = 1;

#[derive(NullSafe)]
#[nullsafe(partial(derive(Deserialize, JsonSchema)))]
struct Leaf {
    next: Option<u8>,
}

#[test]
fn only_literal_ends_and_rules_on_one_layer_are_given() {
    let schema = schemars::schema_for!(PartialLimits<bool>).to_value();
    let field = |name: &str| &schema["properties"][name];
    let ends = |it: &Value| json!([it["minimum"], it["maximum"]]);
    assert_eq!(ends(field("debt")), json!([-5_000_000_000_i64, -1]));
    assert_eq!(ends(field("ratio")), json!([0.5, 1.5]));
    assert_eq!(ends(field("letter")), json!([null, null]));
    assert_eq!(ends(field("named")), json!([0, 9]));
    assert_eq!(ends(&field("dice")["items"]), json!([1, 6]));
    assert_eq!(json!([field("dice")["minItems"], field("dice")["maxItems"]]), json!([2, 2]));
    assert_eq!(field("joined"), &json!({"type": "array", "items": {"type": "string"}}));
    let leaves = json!({"title": "Leaves", "type": "array", "maxItems": 3, "items": {"$ref": "#/$defs/PartialLeaf"}});
    assert_eq!(field("leaves"), &leaves);
    assert_eq!(field("link"), &json!({"type": "string", "format": "email"}));
    assert_eq!(field("own"), &json!({"type": "boolean"}));
    assert!(!schema.to_string().contains("description"), "{schema}");
}

macro_rules! made_by_a_macro {
    () => {
        #[derive(NullSafe)]
        #[nullsafe(partial(derive(JsonSchema)))]
        struct Made {
            count: $crate::twin::schema::Count,
            #[nullsafe(len = ..=9, partial(cfg_attr(all(), schemars(with = "String", length(max = 4)))))]
            hidden: String,
        }
    };
}

type Count = u8;
made_by_a_macro!();

#[test]
fn a_type_or_attribute_that_cannot_be_repeated_is_left_alone() {
    let schema = schemars::schema_for!(PartialMade).to_value();
    assert_eq!(
        (&schema["properties"]["count"]["type"], schema.get("required")),
        (&json!("integer"), None)
    );
    assert_eq!(schema["properties"]["hidden"], json!({"type": "string", "maxLength": 4}));
}

#[test]
fn a_section_may_be_a_type_parameter() {
    #[derive(NullSafe)]
    #[nullsafe(partial(derive(JsonSchema)))]
    struct Versioned<S> {
        #[nullsafe(nested)]
        bodies: Vec<S>,
    }

    #[derive(NullSafe)]
    #[nullsafe(partial(derive(schemars::JsonSchema)))]
    struct Document<S: nullsafe::Whole> {
        #[nullsafe(nested)]
        current: Versioned<S>,
    }

    let schema = schemars::schema_for!(PartialDocument<Leaf>).to_value();
    assert_eq!(
        schema["$defs"]["PartialVersioned"]["properties"]["bodies"]["items"]["$ref"],
        "#/$defs/PartialLeaf"
    );
}
