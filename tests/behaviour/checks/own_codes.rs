//! `code` goes wherever `message` does, and changes neither the kind nor the text.

use nullsafe::{Fault, FaultKind, NullSafe, Report};
use std::collections::BTreeMap;

#[derive(NullSafe)]
#[nullsafe(partial)]
struct Bucket {
    #[nullsafe(required, code = "no_name")]
    name: Option<String>,
    #[nullsafe(range = 1..=5, code = "bad_copies", message = "is not offered")]
    copies: u8,
    #[nullsafe(code = "no_region")]
    region: String,
    #[nullsafe(keys(not_blank, code = "empty_key"), each(not_blank, code = "empty_tag"))]
    tags: BTreeMap<String, String>,
}

fn codes(report: &Report) -> Vec<&str> {
    report.iter().map(Fault::code).collect()
}

#[test]
fn rules_and_try_methods_give_the_fields_code() {
    let tags = [(String::new(), String::new())].into();
    let bucket = Bucket { name: None, copies: 0, region: "eu".into(), tags };
    let report = bucket.check_fields().unwrap_err();
    assert_eq!(codes(&report), ["no_name", "bad_copies", "empty_key", "empty_tag"]);
    assert!(report.to_string().starts_with("name: is required; copies: is not offered; "));
    let fault = bucket.try_name().unwrap_err();
    assert_eq!((fault.code(), fault.kind()), ("no_name", FaultKind::Absent));
}

#[test]
fn the_code_of_a_rule_is_not_that_of_a_missing_plain_field() {
    let report = PartialBucket::default().build().err().unwrap();
    assert_eq!(codes(&report), ["no_name", "absent", "no_region"]);
}

#[test]
fn a_required_parameter_takes_a_code() {
    #[nullsafe::guard]
    fn greet(#[guard(required, code = "who")] name: Option<&str>) -> Result<&str, Fault> {
        Ok(name)
    }
    let fault = greet(None).unwrap_err();
    assert_eq!((fault.code(), fault.message()), ("who", "is required"));
}
