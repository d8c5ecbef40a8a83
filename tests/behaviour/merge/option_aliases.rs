//! `None` never overwrites, also where the `Option` is behind an alias and has a strategy.

#![allow(dead_code)]

use nullsafe::Merge;
type MaybePort = Option<u16>;
#[derive(Merge)]
struct Config {
    #[nullsafe(merge = replace)]
    port: MaybePort,
}
#[test]
fn replace_does_not_let_none_erase_a_value() {
    let mut lower = Config { port: Some(80) };
    lower.merge(Config { port: None });
    assert_eq!(lower.port, Some(80));
}

#[derive(Debug, Merge, PartialEq)]
struct Others {
    #[nullsafe(merge = keep)]
    first: MaybePort,
    #[nullsafe(merge = by_key(replace))]
    ports: std::collections::BTreeMap<u8, MaybePort>,
    #[nullsafe(merge = by_key(append))]
    lists: std::collections::BTreeMap<u8, Option<Vec<u8>>>,
}

#[test]
fn keep_and_a_maps_values_act_inside_the_option_too() {
    let others =
        |first, port, list| Others { first, ports: [(0, port)].into(), lists: [(0, list)].into() };
    let mut lower = others(None, Some(80), Some(vec![1]));
    lower.merge(others(Some(1), None, None));
    lower.merge(others(Some(2), None, Some(vec![2])));
    assert_eq!(lower, others(Some(1), Some(80), Some(vec![1, 2])));
}

type RuleSet<T> = std::collections::BTreeMap<u8, T>;

#[derive(Merge)]
struct Rules<T: Merge> {
    rules: RuleSet<T>,
    // None of these has fields to keep, so none may warn.
    range: Option<std::ops::Range<T>>,
    set: Option<indexmap::IndexSet<T>>,
}

#[test]
fn an_alias_of_any_name_merges_a_parameter_that_is_merge() {
    let rules = |port| Rules { rules: [(0, Config { port })].into(), range: None, set: None };
    let mut lower = rules(Some(80));
    lower.merge(rules(None));
    assert_eq!(lower.rules[&0].port, Some(80));
}
