//! A list that resets protected fields, a struct replaced whole and an untrue schema each warn.

#![allow(dead_code)]
#![deny(deprecated)]

use nullsafe::NullSafe;
use serde::{Deserialize, Deserializer};

#[derive(NullSafe)]
#[nullsafe(partial)]
struct Team {
    #[nullsafe(nested)]
    members: Vec<Member>, //~ key
    #[nullsafe(nested, key = id)]
    owners: Vec<Member>,
    #[nullsafe(nested, key = false)]
    guests: Vec<Member>,
    prefs: Prefs, //~ nested, replace
    #[nullsafe(merge = replace)]
    factory_prefs: Prefs,
    history: Vec<Prefs>,
}

#[derive(NullSafe)]
#[nullsafe(partial)]
struct Member {
    id: u64,
    #[nullsafe(partial = false)]
    banned: bool,
}

#[derive(NullSafe)]
struct Prefs {
    theme: Option<String>,
    language: Option<String>,
}

#[derive(NullSafe)]
#[nullsafe(partial(derive(Deserialize, schemars::JsonSchema)))]
struct Job {
    #[serde(with = "as_text")]
    size: u64, //~ schemars
    #[serde(with = "as_text")]
    #[nullsafe(partial(schemars(with = "String")))]
    limit: u64,
}

mod as_text {
    use super::{Deserialize, Deserializer};

    pub fn deserialize<'de, D: Deserializer<'de>>(input: D) -> Result<u64, D::Error> {
        String::deserialize(input)?.parse().map_err(serde::de::Error::custom)
    }
}

#[derive(NullSafe)]
#[nullsafe(partial)]
struct League<T: nullsafe::Whole> {
    #[nullsafe(nested)]
    teams: Option<std::collections::BTreeMap<u8, Vec<Team>>>, //~ key
    #[nullsafe(nested)]
    jobs: Vec<Job>,
    #[nullsafe(nested)]
    others: Vec<T>,
    #[nullsafe(nested)]
    rounds: Vec<Round>,
    #[allow(deprecated)]
    #[nullsafe(nested)]
    allowed: Vec<Member>,
    by_user: std::collections::BTreeMap<u8, Box<Prefs>>, //~ nested, replace
    #[nullsafe(merge = keep)]
    kept: Option<Prefs>,
    #[allow(deprecated)]
    allowed_prefs: Prefs,
}

#[derive(NullSafe)]
#[nullsafe(partial)]
struct Round {
    #[nullsafe(nested)]
    next: Vec<Round>,
}

fn main() {
    assert!(PartialTeam::default().build().is_err());
    let job: PartialJob = serde_json::from_str(r#"{"size": "1", "limit": "2"}"#).unwrap();
    let Job { size, limit } = job.build().unwrap();
    assert_eq!((size, limit), (1, 2));
}
