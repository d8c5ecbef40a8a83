//! Common types give the same values and the same problems whether or not serde reads ahead.

use crate::lines;
use nullsafe::config::{Load, Loader};
use serde::{Deserialize, Serialize};
use std::collections::{BTreeMap, BTreeSet};
use std::num::NonZeroU8;
use std::time::Duration;

wholes! {
    struct Flat {
        #[serde(flatten)]
        #[nullsafe(nested)]
        all: Kinds,
    }

    struct Kinds {
        ratio: Option<f32>,
        letter: Option<char>,
        count: Option<NonZeroU8>,
        wait: Option<Duration>,
        octets: Option<[u8; 4]>,
        levels: Option<BTreeSet<Level>>,
        sinks: Option<Vec<Sink>>,
        by_port: BTreeMap<u16, bool>,
        by_level: BTreeMap<Level, u8>,
        by_name: BTreeMap<Name, Retry>,
        #[nullsafe(secret)]
        vault: Option<Retry>,
        #[nullsafe(merge = replace)]
        extra: Option<serde_json::Value>,
    }
}

#[derive(Clone, Debug, Deserialize, Eq, Ord, PartialEq, PartialOrd, Serialize)]
#[serde(rename_all = "kebab-case")]
enum Level {
    Info,
    VeryLoud,
}

#[derive(Clone, Debug, Deserialize, Eq, Ord, PartialEq, PartialOrd, Serialize)]
struct Name(String);

#[derive(Clone, Debug, Deserialize, PartialEq, Serialize)]
enum Sink {
    Stdout,
    File(String),
    Syslog { port: u16 },
}

#[derive(Clone, Debug, Deserialize, PartialEq, Serialize)]
#[serde(rename_all = "kebab-case")]
struct Retry {
    max_tries: u8,
    label: Option<String>,
}

/// The lines of `explain` that a layer gave, or else the problems.
fn outcome<T: Load + nullsafe::config::Show + Clone>(yaml: &str, variable: &str) -> String {
    let loader = Loader::<T>::new().yaml("y", yaml).variables("A_", variable.split_once('='));
    match loader.load() {
        Ok(loaded) => Vec::from_iter(
            loaded.explain().lines().filter(|it| it.ends_with(')') && !it.ends_with("(default)")),
        )
        .join("\n"),
        Err(error) => lines(error.problems()).join("\n"),
    }
}

#[test]
fn each_type_reads_alike_with_and_without_flatten() {
    let mut wrong = Vec::new();
    for (yaml, variable, expected) in [
        ("ratio: 1e300", "", "y:1: ratio: is too large a number"),
        ("", "A_RATIO=1e300", "A_RATIO: ratio: is too large a number"),
        ("", "A_RATIO=2", "ratio = 2.0 (A_RATIO)"),
        ("letter: 7", "", r#"letter = "7" (y:1)"#),
        (
            "",
            "A_COUNT=0",
            "A_COUNT: count: expected a nonzero u8, found an integer out of its range",
        ),
        (
            "wait: {secs: '1', nanos: 2}",
            "A_WAIT__SECS=3",
            "wait = { secs = 3, nanos = 2 } (A_WAIT__SECS)",
        ),
        ("", "A_OCTETS=10, 0, 0, 1", "octets = [10, 0, 0, 1] (A_OCTETS)"),
        ("", "A_LEVELS=INFO,very-loud", r#"levels = ["info", "very-loud"] (A_LEVELS)"#),
        ("", "A_LEVELS=info", r#"levels = ["info"] (A_LEVELS)"#),
        ("levels: [info,\n  lod]", "", "y:2: levels[1]: expected one of `info`, `very-loud`"),
        (
            "sinks: [stdout, !Stdout , !File 1, syslog: {port: '2'}]",
            "",
            r#"sinks = ["Stdout", "Stdout", { File = "1" }, { Syslog = { port = 2 } }] (y:1)"#,
        ),
        ("sinks: [Syslog: {port: 1, zebra: 2}]", "", "y:1: sinks[0].Syslog.zebra: unknown setting"),
        (
            "by_port: {80: on}",
            "A_BY_PORT__443=0",
            "by_port[80] = true (y:1)\nby_port[443] = false (A_BY_PORT__443)",
        ),
        ("by_port: {80: on, 080: off}", "", "y:1: by_port[080]: is given twice"),
        (
            "by_level: {very-loud: 1}",
            "A_BY_LEVEL__VERY_LOUD=2",
            r#"by_level["very-loud"] = 2 (A_BY_LEVEL__VERY_LOUD)"#,
        ),
        (
            "by_name: {Eu-1: {label: 7}}",
            "A_BY_NAME__EU_1__MAX_TRIES=2",
            r#"by_name["Eu-1"] = { max-tries = 2, label = "7" } (A_BY_NAME__EU_1__MAX_TRIES)"#,
        ),
        ("vault: {label: 7}", "A_VAULT__MAX_TRIES=2", "vault = <hidden> (A_VAULT__MAX_TRIES)"),
        ("vault: {max-tries: hunter2}", "", "y:1: vault.max-tries: expected u8, found text"),
        (
            "extra: {Size: 1, on: true, zip: '1'}",
            "A_EXTRA__SIZE=2",
            r#"extra = { Size = 2, on = true, zip = "1" } (A_EXTRA__SIZE)"#,
        ),
        ("extra: true", "A_EXTRA=0", "extra = false (A_EXTRA)"),
        ("", "A_EXTRA=[1]", "extra = [1] (A_EXTRA)"),
        ("extra: {a: [.inf]}", "", "y:1: extra: is not a finite number, and JSON has no others"),
    ] {
        let outcomes = [outcome::<Kinds>(yaml, variable), outcome::<Flat>(yaml, variable)];
        wrong.extend(
            outcomes
                .into_iter()
                .filter(|it| it != expected)
                .map(|it| format!("{yaml} {variable}: {it}")),
        );
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
}
