//! An enum stands wherever a section can, and its fields take every option.

use nullsafe::{Merge, NullSafe};
use serde::{Deserialize, Serialize};
use serde_json::{from_value, json, Value};
use std::collections::BTreeMap;

#[derive(Clone, Debug, NullSafe, PartialEq)]
#[nullsafe(partial(derive(Debug, Deserialize, Serialize)))]
#[serde(rename_all = "lowercase")]
enum Login {
    Team {
        #[nullsafe(create_only)]
        realm: String,
        #[nullsafe(nested, default, key = name)]
        members: Vec<Member>,
    },
    Token(#[nullsafe(secret)] String),
    Scopes(#[nullsafe(merge = append)] Vec<String>),
    Window(u8, #[serde(with = "humantime_serde")] std::time::Duration, #[serde(skip)] u8),
    Labels(BTreeMap<String, u8>),
}

#[derive(Clone, Debug, NullSafe, PartialEq)]
#[nullsafe(partial(derive(Debug, Deserialize, Serialize)))]
struct Member {
    name: String,
    #[nullsafe(partial = false)]
    is_banned: bool,
}

fn read(body: Value) -> PartialLogin {
    from_value(body).unwrap()
}

#[test]
fn named_fields_have_keys_and_are_set_once() {
    let ada = Member { name: "ada".into(), is_banned: true };
    let mut login = Login::Team { realm: "eu".into(), members: vec![ada.clone()] };
    read(json!({"team": {"members": [{"name": "bob"}, {"name": "ada"}]}}))
        .apply_to(&mut login)
        .unwrap();
    assert!(matches!(&login, Login::Team { members, .. } if members[1] == ada));
    let report = read(json!({"team": {"realm": "us"}})).apply_to(&mut login).unwrap_err();
    assert_eq!(report.to_string(), "team.realm: cannot be changed");
}

#[test]
fn unnamed_fields_are_as_in_the_whole() {
    assert_eq!(format!("{:?}", read(json!({"token": "hunter2"}))), "Token(<hidden>)");
    let error = from_value::<PartialLogin>(json!({"token": 4711})).unwrap_err().to_string();
    assert!(error.contains("`token`") && !error.contains("4711"), "{error}");

    let mut layers = read(json!({"scopes": ["a"]}));
    layers.merge(read(json!({"scopes": ["b"]})));
    assert_eq!(json!(layers), json!({"scopes": ["a", "b"]}));
    let mut layers = read(json!({"labels": {"a": 1}}));
    layers.merge(read(json!({"labels": {"b": 2}})));
    assert_eq!(json!(layers), json!({"labels": {"b": 2}}));

    let [old, new] = [1, 2].map(|size| read(json!({"window": [size, "5s"]})).build().unwrap());
    assert_eq!(json!(PartialLogin::diff(&old, &new)), json!({"window": [2, "5s"]}));
    assert!(PartialLogin::diff(&new, &new).is_empty());
}

#[test]
fn bad_input_names_the_choices() {
    let error = |text| serde_json::from_str::<PartialLogin>(text).unwrap_err().to_string();
    for text in [r#"{"absent": {}}"#, r#""Absent""#] {
        assert!(error(text).contains("`team`, `token`, `scopes`, `window`, `labels`"), "{text}");
    }
    assert!(error(r#"{"team": []}"#).starts_with("invalid type: sequence"));
    let error = serde_json::to_string(&PartialLogin::Absent).unwrap_err().to_string();
    assert!(error.starts_with("`PartialLogin::Absent` gives nothing"), "{error}");
}

#[derive(Clone, Debug, NullSafe, PartialEq)]
#[nullsafe(partial(derive(Deserialize, Serialize)))]
struct Site {
    #[nullsafe(nested, message = "choose a way to log in", code = "no_login")]
    main: Login,
    #[nullsafe(nested)]
    spare: Option<Box<Login>>,
    #[nullsafe(nested)]
    by_host: BTreeMap<String, Login>,
    #[nullsafe(nested, default, key = false)]
    old: Vec<Login>,
}

#[test]
fn an_enum_is_a_section_in_any_container() {
    let site = |body| from_value::<PartialSite>(body).unwrap();
    let empty = json!({"team": {}});
    let report =
        site(json!({"spare": empty, "by_host": {"a": empty}, "old": [empty]})).build().unwrap_err();
    let faults = Vec::from_iter(report.iter().map(|it| (it.path(), it.code())));
    let inside = ["spare.team.realm", r#"by_host["a"].team.realm"#, "old[0].team.realm"];
    assert_eq!(faults[0], ("main", "no_login"));
    assert_eq!(faults[1..], inside.map(|path| (path, "absent")));

    let team = json!({"team": {"realm": "eu"}});
    let old = site(json!({"main": team, "spare": team, "by_host": {"a": team}})).build().unwrap();
    let mut new = old.clone();
    site(json!({"spare": empty, "by_host": {"a": {"token": "t"}}})).apply_to(&mut new).unwrap();
    assert_eq!(json!(PartialSite::diff(&old, &new)), json!({"by_host": {"a": {"token": "t"}}}));
}

#[derive(Clone, Debug, NullSafe, PartialEq)]
#[nullsafe(partial(derive(Deserialize, Serialize, schemars::JsonSchema)))]
#[serde(tag = "type", rename_all = "lowercase")]
enum Probe {
    /// Asks for a page.
    Http {
        #[nullsafe(len = ..=9)]
        url: String,
        #[nullsafe(partial = false)]
        hits: u8,
    },
    #[nullsafe(default)]
    Custom {
        #[serde(flatten)]
        options: BTreeMap<String, String>,
    },
}

#[derive(Clone, Debug, NullSafe, PartialEq)]
#[nullsafe(partial(derive(Deserialize, Serialize, schemars::JsonSchema)))]
struct Check {
    #[serde(flatten)]
    extra: BTreeMap<String, String>,
    #[serde(flatten)]
    #[nullsafe(nested)]
    probe: Probe,
}

#[test]
fn a_flattened_map_gets_no_key_of_a_flattened_enum() {
    let twin: PartialCheck =
        from_value(json!({"type": "http", "url": "/", "hits": "9", "team": "a"})).unwrap();
    assert_eq!(json!(twin), json!({"type": "http", "url": "/", "team": "a"}));
    assert_eq!(twin.paths(), [r#"["team"]"#, "url"]);

    let twin: PartialCheck = from_value(json!({"team": "a"})).unwrap();
    assert!(twin.probe.is_empty());
    assert_eq!(twin.build().unwrap().probe, Probe::Custom { options: BTreeMap::new() });

    // Inside a variant, a map takes what only other variants use.
    let custom: PartialProbe = from_value(json!({"type": "custom", "url": "/"})).unwrap();
    assert_eq!(custom.paths(), [r#"["url"]"#]);
}

#[test]
fn a_schema_requires_only_the_tag() {
    let schema = schemars::schema_for!(PartialProbe).to_value();
    let http = json!({
        "description": "Asks for a page.",
        "type": "object",
        "properties": {"type": {"type": "string", "const": "http"}, "url": {"type": "string", "maxLength": 9}},
        "required": ["type"],
    });
    assert_eq!((&schema["oneOf"][0], schema["oneOf"].as_array().unwrap().len()), (&http, 2));

    // Flattened, it may be left out.
    let schema = schemars::schema_for!(PartialCheck).to_value();
    assert_eq!((schema.get("oneOf"), &schema["anyOf"][1]), (None, &json!({})));
}
