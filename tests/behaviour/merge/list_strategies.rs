//! A list is replaced, even by an empty one, unless it says `append`; both directions agree.

use nullsafe::Merge;

#[derive(Clone, Debug, Default, Merge, PartialEq)]
struct Listener {
    ports: Option<Vec<u16>>,
    #[nullsafe(merge = append)]
    plugins: Vec<&'static str>,
    enabled: Option<bool>,
}

fn layered(lower: &Listener, upper: &Listener) -> Listener {
    let mut upwards = lower.clone();
    upwards.merge(upper.clone());
    let mut downwards = upper.clone();
    downwards.or_else_from(lower.clone());
    assert_eq!(upwards, downwards);
    upwards
}

#[test]
fn a_list_is_replaced_unless_it_says_append() {
    let lower =
        Listener { ports: Some(vec![80, 443]), plugins: vec!["gzip", "auth"], enabled: Some(true) };
    assert_eq!(layered(&lower, &Listener::default()), lower);

    let mut upper =
        Listener { ports: Some(vec![8080]), plugins: vec!["trace"], enabled: Some(false) };
    let merged = layered(&lower, &upper);
    assert_eq!(merged.ports, Some(vec![8080]));
    assert_eq!(merged.plugins, ["gzip", "auth", "trace"]);
    assert_eq!(merged.enabled, Some(false));

    upper.ports = Some(Vec::new());
    assert_eq!(layered(&lower, &upper).ports, Some(Vec::new()));
}
