//! Answers a PATCH, PUT or POST request for a user, as an endpoint does.
//!
//! In a patch, a missing key changes nothing, and `null` clears a field or removes a label. Try
//! `cargo run --example patch -- '{"displayName": " ", "adress": {}, "emails": [5]}'`, or
//! `--method put '{"displayName": "Ada", "address": {"street": "2 Oak Way", "city": "Bath"}, "emails": []}'`.

mod terminal;

use clap::{Parser, ValueEnum};
use nullsafe::{Input, NullSafe, Partial, Report};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::{json, Value};
use std::collections::BTreeMap;

/// A customer's account.
#[derive(Clone, NullSafe, PartialEq, Serialize)]
#[nullsafe(partial(derive(Deserialize, JsonSchema)))]
#[serde(rename_all = "camelCase")]
struct User {
    // The twin has no such field, so no request can change it.
    #[nullsafe(partial = false)]
    id: u64,
    /// Chosen once.
    #[nullsafe(create_only, not_blank)]
    login: String,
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

#[derive(Clone, NullSafe, PartialEq, Serialize)]
#[nullsafe(partial(derive(Deserialize, JsonSchema)))]
struct Address {
    #[nullsafe(not_blank)]
    street: String,
    #[nullsafe(not_blank)]
    city: String,
}

#[derive(Clone, NullSafe, PartialEq, Serialize)]
#[nullsafe(partial(derive(Deserialize, JsonSchema)))]
struct Email {
    #[nullsafe(not_blank)]
    address: String,
    purpose: Option<String>,
    // Thanks to the list's `key`, this outlives a request that gives the list.
    #[nullsafe(partial = false)]
    verified: bool,
}

fn sample_user() -> User {
    User {
        id: 7,
        login: "ada".into(),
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

/// Sends a request for a sample user, and prints what it changed or made.
#[derive(Parser)]
struct Flags {
    /// A JSON object
    #[arg(default_value = SAMPLE_PATCH)]
    body: String,
    #[arg(long, value_enum, default_value = "patch", ignore_case = true)]
    method: Method,
    /// Print the JSON Schema of a body instead
    #[arg(long, conflicts_with = "body")]
    schema: bool,
}

#[derive(Clone, Copy, ValueEnum)]
enum Method {
    Patch,
    Put,
    Post,
}

fn answer(method: Method, body: Input<User>) -> Result<Vec<String>, Report> {
    let mut user = sample_user();
    match method {
        Method::Patch => body.apply_to(&mut user)?,
        Method::Put => body.replace(&mut user)?,
        Method::Post => return Ok(vec![json!(body.build_with(|user| user.id = 8)?).to_string()]),
    }
    Ok(changes(&sample_user(), &user))
}

/// A body may repeat values that were already there; the diff has only what changed. These lines
/// show the values as serde writes them, which suits a user that has no `secret` field.
fn changes(old: &User, new: &User) -> Vec<String> {
    let diff = Partial::<User>::diff(old, new);
    let (old, new) = (json!(old), json!(new));
    let line = |(path, pointer): (String, String)| {
        let show =
            |user: &Value| user.pointer(&pointer).map_or("(absent)".into(), Value::to_string);
        format!("{path}: {} -> {}", show(&old), show(&new))
    };
    diff.paths().into_iter().zip(nullsafe::pointers(&diff)).map(line).collect()
}

fn main() {
    let flags = Flags::parse();
    if flags.schema {
        return terminal::print(format!("{:#}", schemars::schema_for!(Input<User>).as_value()));
    }
    match serde_json::from_str(&flags.body).map(|body| answer(flags.method, body)) {
        Err(not_json) => terminal::fail(not_json),
        Ok(Err(report)) => terminal::fail(format!("{report:#}")),
        Ok(Ok(lines)) if lines.is_empty() => terminal::print("nothing changed"),
        Ok(Ok(lines)) => lines.iter().for_each(|line| terminal::print(terminal::printable(line))),
    }
}
