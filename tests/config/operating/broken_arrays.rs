//! A variable that is written as an array, but is none, is a problem.

use nullsafe::{config::Loader, NullSafe};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, NullSafe)]
#[nullsafe(partial(derive(Deserialize, Serialize)))]
struct Config {
    blocked: Vec<String>,
}

#[test]
fn a_broken_array_is_not_split() {
    let load = |text| Loader::<Config>::new().variables("APP_", [("APP_BLOCKED", text)]).load();
    // The first is what a shell leaves of APP_BLOCKED=["ann","bob"].
    for text in ["[ann,bob]", r#"["ann", "bob""#] {
        assert!(load(text).is_err(), "{text}");
    }
    assert_eq!(load("[::1]:80,[::2]:80").unwrap().value().blocked, ["[::1]:80", "[::2]:80"]);
}
