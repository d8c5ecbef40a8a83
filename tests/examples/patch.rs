//! `patch` prints what a request changed, or why it was refused.

use crate::run;
use serde_json::{json, Value};

fn patch(json: &str) -> Result<String, String> {
    run("patch", &[json], &[])
}

#[test]
fn the_sample_patch_clears_changes_and_adds() {
    let expected = r#"nickname: "ada" -> null
address.city: "London" -> "Paris"
labels["role"]: (absent) -> "admin"
"#;
    assert_eq!(run("patch", &[], &[]).unwrap(), expected);
}

#[test]
fn only_changed_paths_are_printed() {
    let json = r#"{"displayName": "Bo\n", "nickname": "ada",
        "labels": {"team": null, "team.\"a]": "x", "": "y"}}"#;
    let expected = r#"displayName: "Ada Lovelace" -> "Bo\n"
labels[""]: (absent) -> "y"
labels["team"]: "engines" -> (absent)
labels["team.\"a]"]: (absent) -> "x"
"#;
    assert_eq!(patch(json).unwrap(), expected);
}

#[test]
fn a_patch_that_changes_nothing_says_so() {
    for json in ["{}", r#"{"address": {"city": "London"}, "labels": {"gone": null}}"#] {
        assert_eq!(patch(json).unwrap(), "nothing changed\n", "{json}");
    }
}

#[test]
fn every_fault_is_printed_with_its_path() {
    let error = patch(r#"{"address": {"city": ""}, "nickname": "a", "displayName": " "}"#);
    let expected = "error: displayName: must not be blank\naddress.city: must not be blank\n";
    assert_eq!(error.unwrap_err(), expected);
}

#[test]
fn what_cannot_be_read_is_printed_with_the_rest() {
    let json = r#"{"labels": null, "address": {"city": 5, "stret": "a"}, "displayName": " ", "login": "bo"}"#;
    let expected = "error: labels: must not be null
address.city: must be a string
address.stret: is not a field; did you mean `street`?
login: cannot be changed
displayName: must not be blank
";
    assert_eq!(patch(json).unwrap_err(), expected);
    assert_eq!(patch(r#"["Bo"]"#).unwrap_err(), "error: must be an object\n");
}

#[test]
fn what_is_not_json_is_refused() {
    for (json, cause) in
        [(r#"{"nickname": "a"} x"#, "trailing characters"), ("", "EOF while parsing")]
    {
        let error = patch(json).unwrap_err();
        assert!(error.starts_with(&format!("error: {cause}")), "{error}");
    }
}

#[test]
fn put_resets_what_it_leaves_out_but_for_what_is_fixed() {
    let json = r#"{"id": 1, "displayName": "Ada Lovelace", "metadata": {"ui": {"zoom": 2}},
        "address": {"street": "1 Elm Street", "city": "London"}, "emails": [{"address": "ada@example.org"}]}"#;
    let expected = r#"nickname: "ada" -> null
labels["team"]: "engines" -> (absent)
metadata["ui"]["theme"]: "dark" -> (absent)
"#;
    assert_eq!(run("patch", &["--method", "put", json], &[]).unwrap(), expected);
}

#[test]
fn post_makes_a_user_with_an_id_of_its_own() {
    let post = |body: &Value| run("patch", &["--method", "POST", &body.to_string()], &[]);
    let mut user = json!({"id": 1, "displayName": "Bo", "address": {"street": "a", "city": "b"},
        "emails": [], "nickname": null, "labels": {}, "metadata": {}});
    assert_eq!(post(&user).unwrap_err(), "error: login: is required\n");

    user["login"] = json!("bo");
    let made: Value = serde_json::from_str(&post(&user).unwrap()).unwrap();
    user["id"] = json!(8);
    assert_eq!(made, user);
}

#[test]
fn an_email_that_is_sent_back_stays_verified() {
    let same = r#"{"emails": [{"address": "ada@example.org"}]}"#;
    assert_eq!(patch(same).unwrap(), "nothing changed\n");

    let more =
        r#"{"emails": [{"address": "b@c"}, {"address": "ada@example.org", "purpose": "x"}]}"#;
    let printed = patch(more).unwrap();
    let (_, new) = printed.strip_prefix("emails: ").unwrap().split_once(" -> ").unwrap();
    let expected = json!([
        {"address": "b@c", "purpose": null, "verified": false},
        {"address": "ada@example.org", "purpose": "x", "verified": true},
    ]);
    assert_eq!(serde_json::from_str::<Value>(new).unwrap(), expected);
}

#[test]
fn an_email_that_is_given_twice_is_refused() {
    let error = patch(r#"{"emails": [{"address": "b@c"}, {"address": "b@c"}]}"#);
    assert_eq!(error.unwrap_err(), "error: emails[1].address: is not unique\n");
}

#[test]
fn the_keys_and_values_of_labels_are_checked() {
    let long = "k".repeat(41);
    let error = patch(&json!({"labels": {"a": " ", &long: "x"}}).to_string());
    let expected = format!(
        "error: labels[\"a\"]: must not be blank\nlabels[{long:?}]: key length must be at most 40\n"
    );
    assert_eq!(error.unwrap_err(), expected);
}

#[test]
fn metadata_is_patched_member_by_member() {
    let json = r#"{"metadata": {"a/b.~": [null], "ui": {"theme": "dark", "zoom": null}}}"#;
    let expected = r#"metadata["a/b.~"]: (absent) -> [null]
metadata["ui"]["zoom"]: 2 -> (absent)
"#;
    assert_eq!(patch(json).unwrap(), expected);
}

#[test]
fn a_value_cannot_steer_the_terminal() {
    let printed = patch(r#"{"nickname": "\u009b\u202e"}"#).unwrap();
    assert_eq!(printed, "nickname: \"ada\" -> \"\\u{9b}\\u{202e}\"\n");
}

#[test]
fn the_schema_has_the_rules_and_no_read_only_field() {
    let schema: Value = serde_json::from_str(&patch("--schema").unwrap()).unwrap();
    let fields = &schema["properties"];
    let name = json!({"description": "What others see.", "type": "string", "maxLength": 64});
    assert_eq!(fields["displayName"], name);
    assert_eq!(fields["nickname"], json!({"type": ["string", "null"]}));
    assert_eq!(fields["emails"]["maxItems"], 5);
    assert_eq!(fields.get("id"), None);

    let email = schema["$defs"]["PartialEmail"]["properties"].as_object().unwrap();
    assert_eq!(Vec::from_iter(email.keys()), ["address", "purpose"]);
}
