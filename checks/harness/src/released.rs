//! The README, manual, recipes and examples of the release, taken from git, run against today's crates.

use crate::changelog::CHANGELOG;
use crate::scratch::{output, root, Crate};
use anyhow::{ensure, Context, Result};
use std::fmt::Write;
use std::fs;
use std::path::Path;
use std::process::Command;

pub const RELEASE: &str = "db7bf85";

/// An edit that one of the release's programs needs, because of a break.
struct Upgrade {
    /// The heading in the changelog that asks for it.
    step: &'static str,
    file: &'static str,
    before: &'static str,
    after: &'static str,
}

const UPGRADES: &[Upgrade] = &[Upgrade {
    step: "`is required` names the field's `env` variable",
    file: "docs/config.md",
    before: "or as APP_DB__URL\"",
    after: "or as APP_DB__URL or DATABASE_URL\"",
}];

/// The README, the manual and the examples.
pub fn manual() -> Result<()> {
    let package = upgraded("released")?;
    // The release's own tests pin its faults and messages too, which is no promise to users.
    fs::remove_dir_all(package.path.join("tests"))?;
    let mut pages = String::new();
    let listed = git(&["ls-tree", "-r", "--name-only", RELEASE, "docs", "README.md"])?;
    for (number, page) in listed.lines().filter(|page| !page.contains("recipes")).enumerate() {
        writeln!(pages, "#[doc = include_str!(\"../{page}\")]\npub mod page{number} {{}}")?;
    }
    package.write("src/lib.rs", &pages)?;
    let passed = test(&package, "released", root(), root())?;

    let mut examples = 0;
    for path in git(&["ls-tree", "--name-only", RELEASE, "examples/"])?.lines() {
        if let Some(name) = path.strip_suffix(".rs").and_then(|it| it.strip_prefix("examples/")) {
            let mut run = package.cargo(&["run", "--example", name]);
            output(run.env("CARGO_TARGET_DIR", root().join("target")))?;
            examples += 1;
        }
    }
    ensure!(examples > 0, "no example ran");
    println!("release {RELEASE}: {passed} programs of its manual and {examples} examples run");
    Ok(())
}

/// The recipes.
pub fn recipes() -> Result<()> {
    let checks = root().join("checks");
    let package = Crate { path: upgraded("released-recipes")?.path.join("checks/ecosystem") };
    fs::remove_dir_all(package.path.join("tests"))?;
    let passed = test(&package, "released-recipes", &checks.join("ecosystem"), &checks)?;
    println!("release {RELEASE}: {passed} of its recipes pass");
    Ok(())
}

/// The release, after the edits that the changelog asks for.
fn upgraded(name: &str) -> Result<Crate> {
    let package = checkout(name)?;
    for Upgrade { step, file, before, after } in UPGRADES {
        ensure!(
            CHANGELOG.contains(&format!("\n### {step}\n")),
            "the changelog has no step `{step}`"
        );
        let text = fs::read_to_string(package.path.join(file))?;
        ensure!(text.contains(before), "{file} of the release lacks `{before}`");
        package.write(file, &text.replace(before, after))?;
    }
    Ok(package)
}

/// The whole repository as it was released.
pub fn checkout(name: &str) -> Result<Crate> {
    let package = Crate::empty(name)?;
    let archive = package.path.join("release.tar").display().to_string();
    git(&["archive", "--output", &archive, RELEASE])?;
    output(Command::new("tar").args(["xf", &archive]).current_dir(&package.path))?;
    Ok(package)
}

/// Tests a release's `package` against today's crates, and counts what passed. It needs a `name`
/// of its own, or cargo would take its files, which have old dates, for those built before.
///
/// It reuses what `cargo test` built for `todays_package` of `workspace`. For that it takes the same
/// lock file and build folder, and an empty crate switches on the same features of other crates.
fn test(package: &Crate, name: &str, todays_package: &Path, workspace: &Path) -> Result<usize> {
    let todays = dev_dependencies(todays_package)?;
    let head = "[package]\nname = \"todays-features\"\nedition = \"2021\"\n";
    package.write("todays-features/Cargo.toml", &format!("{head}[dependencies]\n{todays}"))?;
    package.write("todays-features/src/lib.rs", "")?;

    let manifest = format!(
        "[package]\nname = {name:?}\nedition = \"2021\"\nresolver = \"3\"\n[workspace]\n\
         [dependencies]\nnullsafe = {{ path = {:?}, features = [\"config\", \"json\"] }}\n\
         [dev-dependencies]\ntodays-features = {{ path = \"todays-features\" }}\n{}",
        root(),
        dev_dependencies(&package.path)?
    );
    package.write("Cargo.toml", &manifest)?;
    fs::copy(workspace.join("Cargo.lock"), package.path.join("Cargo.lock"))?;

    let printed = output(
        package.cargo(&["test", "--doc"]).env("CARGO_TARGET_DIR", workspace.join("target")),
    )?;
    let count = |line: &str| {
        line.strip_prefix("test result: ok. ")?.split(' ').next()?.parse::<usize>().ok()
    };
    let passed = printed.lines().filter_map(count).sum::<usize>();
    ensure!(passed > 0, "no test of {name} ran");
    Ok(passed)
}

/// The lines of a package's manifest for other people's crates.
fn dev_dependencies(package: &Path) -> Result<String> {
    let manifest = fs::read_to_string(package.join("Cargo.toml"))?;
    let (_, table) = manifest.split_once("[dev-dependencies]\n").context("it has that table")?;
    let lines = table.lines().take_while(|line| !line.starts_with('['));
    Ok(lines.filter(|line| !line.starts_with("nullsafe")).flat_map(|line| [line, "\n"]).collect())
}

fn git(arguments: &[&str]) -> Result<String> {
    output(Command::new("git").args(arguments).current_dir(root()))
}
