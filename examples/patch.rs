//! Applies a JSON merge patch (RFC 7396) to a user, as a PATCH endpoint does.
//!
//! A missing key changes nothing, and `null` clears a field or removes a label. Try
//! `cargo run --example patch -- '{"displayName": " ", "address": {"city": ""}}'`.

mod paths;
mod terminal;

use clap::Parser;
use nullsafe::{NullSafe, Partial};
use serde::{Deserialize, Serialize};
use serde_json::Value;
use std::{collections::BTreeMap, error::Error};

#[derive(Clone, NullSafe, Serialize)]
#[nullsafe(partial(derive(Deserialize)))]
#[serde(deny_unknown_fields, rename_all = "camelCase")]
struct User {
    // The twin has no such field, so no patch can write it.
    #[nullsafe(partial = false)]
    id: u64,
    #[nullsafe(not_blank, len = ..=64)]
    display_name: String,
    nickname: Option<String>,
    #[nullsafe(nested)]
    address: Address,
    labels: BTreeMap<String, String>,
}

#[derive(Clone, NullSafe, Serialize)]
#[nullsafe(partial(derive(Deserialize)))]
#[serde(deny_unknown_fields)]
struct Address {
    #[nullsafe(not_blank)]
    street: String,
    #[nullsafe(not_blank)]
    city: String,
}

fn sample_user() -> User {
    User {
        id: 7,
        display_name: "Ada Lovelace".into(),
        nickname: Some("ada".into()),
        address: Address { street: "1 Elm Street".into(), city: "London".into() },
        labels: [("team".into(), "engines".into())].into(),
    }
}

const SAMPLE_PATCH: &str =
    r#"{"nickname": null, "address": {"city": "Paris"}, "labels": {"role": "admin"}}"#;

/// Patches a sample user, and prints what changed.
#[derive(Parser)]
struct Flags {
    /// A JSON object with the fields to change
    #[arg(default_value = SAMPLE_PATCH)]
    patch: String,
}

fn parse(text: &str) -> Result<Partial<User>, Box<dyn Error>> {
    let mut json = serde_json::Deserializer::from_str(text);
    let patch = serde_path_to_error::deserialize(&mut json)?;
    // Without this, whatever follows the closing brace would be ignored.
    json.end()?;
    Ok(patch)
}

fn run(text: &str) -> Result<(), Box<dyn Error>> {
    let old = sample_user();
    let mut new = old.clone();
    parse(text)?.apply_to(&mut new).map_err(|report| format!("{report:#}"))?;

    // The patch may repeat values that were already there; the diff has only what changed.
    let changes = Partial::<User>::diff(&old, &new);
    if changes.is_empty() {
        terminal::print("nothing changed");
    }
    let (old, new) = (serde_json::to_value(old)?, serde_json::to_value(new)?);
    for path in changes.paths() {
        let show = |user| paths::value_at(user, &path).map_or("(absent)".into(), Value::to_string);
        terminal::print(format!("{path}: {} -> {}", show(&old), show(&new)));
    }
    Ok(())
}

fn main() {
    run(&Flags::parse().patch).unwrap_or_else(|error| terminal::fail(error));
}
