//! `patch` prints what a JSON merge patch changed, or why it was refused.

use crate::run;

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
fn what_cannot_be_read_is_refused_with_its_path() {
    let patches = [
        (r#"{"address": {"city": 5}}"#, "address.city: invalid type: integer `5`"),
        (r#"{"displayName": null}"#, "displayName: invalid type: null"),
        (r#"{"address": null}"#, "address: invalid type: null"),
        (r#"{"address": {"city": null}}"#, "address.city: invalid type: null"),
        (r#"{"labels": null}"#, "labels: invalid type: null"),
        (r#"{"id": 8}"#, "id: unknown field `id`"),
        (r#"{"address": {"town": "Paris"}}"#, "address.town: unknown field `town`"),
        (r#"{"nickname": "a"} x"#, "trailing characters"),
        (r#"["Bo"]"#, "invalid type: sequence"),
        ("", "EOF while parsing"),
    ];
    for (json, cause) in patches {
        let error = patch(json).unwrap_err();
        assert!(error.starts_with(&format!("error: {cause}")), "{error}");
    }
}
