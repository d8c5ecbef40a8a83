//! The checks that need whole crates built. `docs/contributing.md` says what each one shows.

mod attributes;
mod changelog;
mod cost;
mod editor;
mod guide;
mod install;
mod published;
mod released;
mod rustdoc;
mod scratch;
mod structs;
mod toolchains;

use anyhow::{bail, Result};
use std::process::ExitCode;

const USAGE: &str =
    "usage: cargo checks cost [GROUP]... | released [manual | recipes | changelog] | published [small] \
    | structs COUNT [SEED] | attributes COUNT [SEED] | toolchains | rustdoc | guide | editor | install";

fn run(arguments: &[&str]) -> Result<()> {
    let seed = |rest: &[&str]| rest.first().map_or(Ok(1), |seed| seed.parse::<u64>());
    match *arguments {
        ["cost", ref groups @ ..] => cost::run(groups),
        ["released"] => {
            released::manual().and_then(|()| released::recipes()).and_then(|()| changelog::run())
        }
        ["released", "manual"] => released::manual(),
        ["released", "changelog"] => changelog::run(),
        ["released", "recipes"] => released::recipes(),
        ["published"] => published::run(false),
        ["published", "small"] => published::run(true),
        ["structs", count, ref rest @ ..] => structs::run(count.parse()?, seed(rest)?),
        ["attributes", count, ref rest @ ..] => attributes::run(count.parse()?, seed(rest)?),
        ["toolchains"] => toolchains::run(),
        ["rustdoc"] => rustdoc::run(),
        ["guide"] => guide::run(),
        ["editor"] => editor::run(),
        ["install"] => install::run(),
        _ => bail!(USAGE),
    }
}

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let Err(error) = run(&arguments.iter().map(String::as_str).collect::<Vec<&str>>()) else {
        return ExitCode::SUCCESS;
    };
    eprintln!("error: {error:#}");
    ExitCode::FAILURE
}
