//! What a user sees in an editor: rust-analyzer's view of `fixtures/editor.rs`.

mod chains;
mod diagnostics;
mod lsp;

use crate::scratch::{dependencies_with_serde, folder, output, Crate};
use anyhow::{bail, Context, Result};
use std::process::Command;

const FIXTURE: &str = include_str!("../../../fixtures/editor.rs");

pub fn run() -> Result<()> {
    let package = Crate::new("editor", "2021", &dependencies_with_serde())?;
    package.write("src/lib.rs", FIXTURE)?;
    let version = output(rust_analyzer(&package).arg("--version")).context(
        "no working rust-analyzer: put one on PATH, or run `.ci/install-rust-analyzer DIR` and set \
         RUST_ANALYZER to DIR/bin/rust-analyzer",
    )?;
    print!("{version}");

    // Whatever rust-analyzer reports is false only if rustc does not report it.
    if let Some(message) = package.messages(&[])?.first() {
        bail!("rustc objects to the fixture:\n{}", message.rendered);
    }
    let mut failures = diagnostics::false_errors(&package)?;
    failures.extend(chains::wrong_answers(&package)?);
    if !failures.is_empty() {
        bail!("in {}:\n{}", package.path.display(), failures.join("\n"));
    }
    println!("no false error; each chain has its type, completions and definition");
    Ok(())
}

/// The program that `RUST_ANALYZER` names, or else the one on `PATH`, to be run in `package`.
fn rust_analyzer(package: &Crate) -> Command {
    let program = std::env::var_os("RUST_ANALYZER").unwrap_or("rust-analyzer".into());
    let mut command = Command::new(program);
    // It runs cargo, which can then reuse what the other checks built.
    command.current_dir(&package.path).env("CARGO_TARGET_DIR", folder().join("target"));
    command.env("CARGO_INCREMENTAL", "0").env("CARGO_PROFILE_DEV_DEBUG", "0");
    command.env("RA_LOG", "error");
    command
}
