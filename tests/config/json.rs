//! A `serde_json::Value` that is given in part.

use crate::{loader, origin};
use serde_json::{json, Value};

wholes! {
    struct Free {
        #[nullsafe(nested)]
        notes: serde_json::Value,
    }
}

#[test]
fn free_form_json_has_an_origin_for_each_member() {
    let text = "[notes]\nOwner = 'ada'\nreview = { state = 'open', votes = [1] }";
    let variables = [("APP_NOTES__OWNER", "bo"), ("APP_NOTES__REVIEW__STATE", "done")];
    let loaded = loader::<Free>(text, &variables).load().unwrap();
    let expected: Value = json!({ "Owner": "bo", "review": { "state": "done", "votes": [1] } });
    assert_eq!(loaded.value().notes, expected);
    assert_eq!(origin(&loaded, r#"notes["review"]["votes"]"#), "app.toml:3");
    assert!(loaded.explain().contains("notes[\"Owner\"] = \"bo\" (APP_NOTES__OWNER)\n"));
}

#[test]
fn layers_merge_members_and_a_null_removes_one() {
    let loaded = loader::<Free>("notes = { a = 1, b = { c = 2 }, d = 3 }", &[])
        .document("json", json!({ "notes": { "a": null, "b": { "e": [4] } } }))
        .load()
        .unwrap();
    let expected = r#"notes["b"]["c"] = 2 (app.toml:1)
notes["b"]["e"] = [4] (json)
notes["d"] = 3 (app.toml:1)
"#;
    assert_eq!(loaded.explain(), expected);
}
