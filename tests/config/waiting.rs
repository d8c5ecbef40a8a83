//! A value that cannot be read is one problem, and no rule speaks of what took its place.

use crate::{loader, problems};
use nullsafe::{Fault, FaultKind};
use std::collections::BTreeMap;

wholes! {
    struct Config {
        #[nullsafe(nested)]
        pool: Pool,
        #[nullsafe(len = 1.., default = BTreeMap::new())]
        limits: BTreeMap<String, u8>,
        #[nullsafe(nested)]
        spare: Option<Pool>,
    }

    #[nullsafe(check = in_order)]
    struct Pool {
        #[nullsafe(default = 1, range = ..=50)]
        min: u8,
        #[nullsafe(default = 10)]
        max: u8,
    }
}

fn in_order(pool: &Pool) -> Result<(), Fault> {
    match pool.min <= pool.max {
        true => Ok(()),
        false => Err(Fault::new("min", FaultKind::Invalid).with_message("is over max")),
    }
}

#[test]
fn a_rule_on_what_holds_an_unreadable_value_waits() {
    assert_eq!(
        problems(loader::<Config>("pool = { min = 20, max = 'many' }\nlimits.a = -1", &[])),
        [
            "app.toml:1: pool.max: expected u8, found text",
            r#"app.toml:2: limits["a"]: expected u8, found an integer out of its range"#,
        ]
    );
}

#[test]
fn the_rules_of_its_neighbours_do_not() {
    assert_eq!(
        problems(loader::<Config>("pool = { min = 60, max = 'many' }\nspare.min = 20", &[])),
        [
            "app.toml:1: pool.max: expected u8, found text",
            "app.toml:1: pool.min: must be at most 50",
            "limits: length must be at least 1",
            "app.toml:2: spare.min: is over max",
        ]
    );
}

#[test]
fn a_section_that_is_no_table_is_one_problem() {
    assert_eq!(
        problems(loader::<Config>("pool = [1, 2]\nlimits = 3", &[("APP_SPARE", "on")])),
        [
            "app.toml:1: pool: expected a table, found a list",
            "app.toml:2: limits: expected a table, found an integer",
            "APP_SPARE: spare: expected a table, found text",
        ]
    );
}

#[test]
fn a_variable_inside_a_section_does_not_hide_its_unreadable_variable() {
    let variables = [("APP_SPARE", "on"), ("APP_SPARE__MIN", "2")];
    assert_eq!(
        problems(loader::<Config>("limits.a = 1", &variables)),
        ["APP_SPARE: spare: is given as one value, and also key by key; remove one"]
    );
}
