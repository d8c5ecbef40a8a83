//! Each program that the changelog shows as broken was built by the release, and today gets the error
//! that follows it. The programs that answer them are documentation tests.

use crate::released;
use crate::scratch::{root, Crate, SERDE};
use anyhow::{ensure, Context, Result};
use std::path::Path;

pub const CHANGELOG: &str = include_str!("../../../CHANGELOG.md");

pub fn run() -> Result<()> {
    let then = user("upgrade-then", &released::checkout("upgrade-release")?.path)?;
    let now = user("upgrade-now", root())?;
    let mut count = 0;
    for step in CHANGELOG.split("```rust,compile_fail\n").skip(1) {
        let (program, rest) = step.split_once("```\n\n```text\n").context("its error follows")?;
        let (message, _) = rest.split_once("\n```").context("the block ends")?;
        if let Some(errors) = errors(&then, program)? {
            anyhow::bail!("the release refused this too:\n{program}{errors}");
        }
        let errors = errors(&now, program)?.unwrap_or_default();
        ensure!(errors.contains(message), "this should fail with `{message}`:\n{program}{errors}");
        count += 1;
    }
    ensure!(count > 0, "the changelog has no upgrade step");
    println!(
        "the {count} programs in the changelog were built by the release, and get its errors now"
    );
    Ok(())
}

fn user(name: &str, checkout: &Path) -> Result<Crate> {
    let dependencies = format!(
        "nullsafe = {{ path = {checkout:?}, features = [\"json\", \"serde\"] }}\n{SERDE}\n\
         humantime-serde = \"1\"\nschemars = \"1\"\nserde_json = \"1\""
    );
    Crate::new(name, "2021", &dependencies)
}

/// What a build of `program` prints, if it fails.
fn errors(user: &Crate, program: &str) -> Result<Option<String>> {
    user.write("src/main.rs", &format!("fn main() {{\n{program}}}\n"))?;
    let built = user.cargo(&["build"]).output()?;
    if built.status.success() {
        return Ok(None);
    }
    Ok(Some(String::from_utf8(built.stderr)?))
}
