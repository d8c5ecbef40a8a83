//! Applies a JSON merge patch (RFC 7396) to a user, as a PATCH endpoint does.
//!
//! A missing key changes nothing, and `null` clears a field or removes a label. Try
//! `cargo run --example patch -- '{"displayName": " ", "address": {"city": ""}}'`, or
//! `'{"emails": [{"address": "ada@example.org", "purpose": "home"}], "metadata": {"ui": null}}'`.

mod terminal;

use clap::Parser;
use nullsafe::{NullSafe, Partial};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::{json, Value};
use std::{collections::BTreeMap, error::Error};

/// A customer's account.
#[derive(Clone, NullSafe, Serialize)]
#[nullsafe(partial(derive(Deserialize, JsonSchema)))]
#[serde(deny_unknown_fields, rename_all = "camelCase")]
struct User {
    // The twin has no such field, so no patch can change it.
    #[nullsafe(partial = false)]
    id: u64,
    /// What others see.
    #[nullsafe(not_blank, len = ..=64)]
    display_name: String,
    nickname: Option<String>,
    #[nullsafe(nested)]
    address: Address,
    /// Every email that the user is to have. One that is there already keeps what is left out.
    #[nullsafe(nested, key = address, len = ..=5)]
    emails: Vec<Email>,
    #[nullsafe(keys(len = ..=40), each(not_blank, len = ..=500))]
    labels: BTreeMap<String, String>,
    /// Whatever the client wants to store.
    #[nullsafe(nested)]
    metadata: serde_json::Value,
}

#[derive(Clone, NullSafe, Serialize)]
#[nullsafe(partial(derive(Deserialize, JsonSchema)))]
#[serde(deny_unknown_fields)]
struct Address {
    #[nullsafe(not_blank)]
    street: String,
    #[nullsafe(not_blank)]
    city: String,
}

#[derive(Clone, NullSafe, Serialize)]
#[nullsafe(partial(derive(Deserialize, JsonSchema)))]
#[serde(deny_unknown_fields)]
struct Email {
    #[nullsafe(not_blank)]
    address: String,
    purpose: Option<String>,
    // Thanks to the list's `key`, this outlives a patch that gives the list.
    #[nullsafe(partial = false)]
    verified: bool,
}

fn sample_user() -> User {
    User {
        id: 7,
        display_name: "Ada Lovelace".into(),
        nickname: Some("ada".into()),
        address: Address { street: "1 Elm Street".into(), city: "London".into() },
        emails: vec![Email { address: "ada@example.org".into(), purpose: None, verified: true }],
        labels: [("team".into(), "engines".into())].into(),
        metadata: json!({"ui": {"theme": "dark", "zoom": 2}}),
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
    /// Print the JSON Schema of a patch instead
    #[arg(long, conflicts_with = "patch")]
    schema: bool,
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
    let old = serde_json::to_value(old)?;
    let new = serde_json::to_value(new)?;
    for (path, pointer) in changes.paths().iter().zip(nullsafe::pointers(&changes)) {
        let show =
            |user: &Value| user.pointer(&pointer).map_or("(absent)".into(), Value::to_string);
        terminal::print(terminal::printable(&format!("{path}: {} -> {}", show(&old), show(&new))));
    }
    Ok(())
}

fn main() {
    let flags = Flags::parse();
    if flags.schema {
        terminal::print(format!("{:#}", schemars::schema_for!(Partial<User>).as_value()));
    } else if let Err(error) = run(&flags.patch) {
        terminal::fail(error);
    }
}
