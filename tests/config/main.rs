//! The configuration loader, one module per behaviour.

#![allow(dead_code, reason = "many fields are there only to be loaded")]

/// Declares wholes whose twins can be loaded and shown.
macro_rules! wholes {
    ($($whole:item)*) => {$(
        #[derive(Clone, Debug, PartialEq, nullsafe::NullSafe)]
        #[nullsafe(partial(derive(Clone, Debug, serde::Deserialize, serde::Serialize)))]
        $whole
    )*};
}

mod any_whole;
mod bad_input;
mod enums;
mod files;
mod formats;
mod inside_a_value;
mod json;
mod layers;
mod names;
mod operating;
mod origins;
mod problems;
mod random_layers;
mod readings;
mod secrets;
mod showing;
mod shown;
mod single_values;
mod strategies;
mod template;
mod variables;
mod waiting;

use nullsafe::config::{Load, Loaded, Loader, Problem};
use proptest::test_runner::{Config, RngSeed};

/// A loader of `app.toml` and of variables with the prefix `APP_`.
fn loader<T: Load>(text: &str, variables: &[(&str, &str)]) -> Loader<T> {
    Loader::new().toml("app.toml", text).variables("APP_", variables.iter().copied())
}

#[track_caller]
fn load<T: Load>(text: &str, variables: &[(&str, &str)]) -> T {
    let loaded = loader(text, variables).load().unwrap();
    assert_eq!(loaded.warnings(), []);
    loaded.into_value()
}

#[track_caller]
fn problems<T: Load>(loader: Loader<T>) -> Vec<String> {
    lines(loader.load().unwrap_err().problems())
}

fn lines(problems: &[Problem]) -> Vec<String> {
    problems.iter().map(Problem::to_string).collect()
}

fn origin<T>(loaded: &Loaded<T>, path: &str) -> String {
    loaded.origin(path).map_or("default".into(), ToString::to_string)
}

/// Makes a property test run the same `cases` each time.
fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}
