//! The checks that need whole crates built. `docs/contributing.md` says what each one shows.

mod cost;
mod scratch;

use anyhow::{bail, Result};

fn main() -> Result<()> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let arguments: Vec<&str> = arguments.iter().map(String::as_str).collect();
    match arguments[..] {
        ["cost"] => cost::run(&["compile", "run"]),
        ["cost", part @ ("compile" | "run")] => cost::run(&[part]),
        _ => bail!("usage"),
    }
}
