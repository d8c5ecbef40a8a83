//! A rule on the function covers each unmarked `Option` parameter, and a panic says which it was.

use nullsafe::Report;
use std::panic::{catch_unwind, UnwindSafe};

#[nullsafe::guard(panic)]
fn dispatch(street: Option<&str>, grams: u32, carrier: Option<&str>, sealed: bool) -> String {
    format!("{street} {grams} {carrier} {sealed}")
}

#[nullsafe::guard]
fn weigh(#[guard(panic, message = "the scale is empty")] grams: Option<u32>) -> u32 {
    grams / 1000
}

#[nullsafe::guard(required)]
fn stamp(
    from: Option<&str>,
    #[guard(optional)] via: Option<&str>,
    #[guard(default = 2)] class: Option<u8>,
    to: Option<&str>,
) -> Result<String, Report> {
    Ok(format!("{from} {via:?} {class} {to}"))
}

fn panic_text<T>(call: impl FnOnce() -> T + UnwindSafe) -> String {
    let payload = catch_unwind(call).err().expect("the call must panic");
    match payload.downcast::<String>() {
        Ok(text) => *text,
        Err(other) => other.downcast::<&str>().unwrap().to_string(),
    }
}

fn names(text: &str, wanted: &[&str]) -> bool {
    let words: Vec<&str> = text.split(|c: char| !c.is_alphanumeric()).collect();
    wanted.iter().all(|word| words.contains(word))
}

#[test]
fn a_functions_rule_covers_each_unmarked_option() {
    assert_eq!(dispatch(Some("Elm"), 9, Some("van"), true), "Elm 9 van true");
    let text = panic_text(|| dispatch(Some("Elm"), 9, None, true));
    assert!(names(&text, &["dispatch", "carrier", "3"]), "{text}");
    let text = panic_text(|| dispatch(None, 9, None, true));
    assert!(names(&text, &["dispatch", "street", "1"]), "{text}");

    assert_eq!(weigh(Some(2500)), 2);
    assert!(panic_text(|| weigh(None)).contains("the scale is empty"));

    let stamped = stamp(Some("Oslo"), None, None, Some("Rome"));
    assert_eq!(stamped.unwrap(), "Oslo None 2 Rome");
    let report = stamp(Some("Oslo"), None, None, None).unwrap_err();
    assert_eq!(report.to_string(), "to: is required");
    let report = stamp(None, None, None, None).unwrap_err();
    assert_eq!(report.to_string(), "from: is required");
}
