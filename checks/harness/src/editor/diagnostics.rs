//! `rust-analyzer diagnostics`, on a package that rustc accepts.

use super::rust_analyzer;
use crate::scratch::Crate;
use anyhow::{ensure, Result};

const PLANTED_FILE: &str = "src/bin/planted.rs";

/// A real error, which shows only once a macro is expanded and its result has a type. Without it,
/// a rust-analyzer that understood nothing would pass.
const PLANTED: &str =
    "fn main() { let pair = (Some(1_u8), 2); let _: bool = nullsafe::nav!(pair.0); }";

/// One line of text for each error in the package, or in our own crates.
pub fn false_errors(package: &Crate) -> Result<Vec<String>> {
    package.write(PLANTED_FILE, PLANTED)?;
    let output = rust_analyzer(package).args(["diagnostics", "."]).output()?;
    std::fs::remove_file(package.path.join(PLANTED_FILE))?;

    // After a progress bar, a line reads `at crate NAME, file PATH: Error CODE from PLACE: TEXT`.
    let stdout = String::from_utf8_lossy(&output.stdout);
    let reports = stdout.lines().filter_map(|line| Some(line.split_once("at crate ")?.1));
    let errors = reports.filter(|report| report.contains(": Error "));
    let (planted, false_errors) =
        errors.map(String::from).partition::<Vec<_>, _>(|error| error.contains(PLANTED_FILE));
    ensure!(
        stdout.contains("diagnostic scan complete") && !planted.is_empty(),
        "rust-analyzer stopped early, or missed a planted error:\n{}\n{}",
        false_errors.join("\n"),
        String::from_utf8_lossy(&output.stderr)
    );
    Ok(false_errors)
}
