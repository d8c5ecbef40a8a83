//! What was written against each release, taken from git unchanged, runs against today's crates.

use crate::scratch::{output, root, Crate};
use anyhow::{ensure, Context, Result};
use std::fmt::Write;
use std::fs;
use std::path::Path;
use std::process::Command;

/// The commits that count as released.
const RELEASES: &[&str] = &["029e120", "b0261a8"];

/// The tests and examples of each release, and the code in its manual.
pub fn tests() -> Result<()> {
    for commit in RELEASES {
        let package = checkout(&format!("released-{commit}"), commit)?;
        // Messages may change between releases.
        fs::remove_file(package.path.join("tests/errors.rs"))?;

        let mut pages = String::new();
        let listed = git(&["ls-tree", "-r", "--name-only", commit, "docs", "README.md"])?;
        for (number, page) in listed.lines().filter(|page| !page.contains("recipes")).enumerate() {
            writeln!(pages, "#[doc = include_str!(\"../{page}\")]\npub mod page{number} {{}}")?;
        }
        package.write("src/lib.rs", &pages)?;
        let passed = test(&package, &format!("released-{commit}"), root(), root())?;
        println!("release {commit}: {passed} of its tests and manual examples pass");
    }
    Ok(())
}

/// The recipes of each release, and its tests beside other crates' derives.
pub fn recipes() -> Result<()> {
    let checks = root().join("checks");
    for commit in RELEASES {
        let name = format!("released-recipes-{commit}");
        let package = Crate { path: checkout(&name, commit)?.path.join("checks/ecosystem") };
        let passed = test(&package, &name, &checks.join("ecosystem"), &checks)?;
        println!("release {commit}: {passed} of its recipes and their tests pass");
    }
    Ok(())
}

/// The whole repository as it was at `commit`.
pub fn checkout(name: &str, commit: &str) -> Result<Crate> {
    let package = Crate::empty(name)?;
    let archive = package.path.join("release.tar").display().to_string();
    git(&["archive", "--output", &archive, commit])?;
    output(Command::new("tar").args(["xf", &archive]).current_dir(&package.path))?;
    Ok(package)
}

/// Tests a release's `package` against today's crates, and counts what passed. Each release needs
/// a `name` of its own, or cargo would take its files, which have old dates, for those built before.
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
         [dependencies]\nnullsafe = {{ path = {:?}, features = [\"serde\"] }}\n\
         [dev-dependencies]\ntodays-features = {{ path = \"todays-features\" }}\n{}",
        root(),
        dev_dependencies(&package.path)?
    );
    package.write("Cargo.toml", &manifest)?;
    fs::copy(workspace.join("Cargo.lock"), package.path.join("Cargo.lock"))?;

    let printed =
        output(package.cargo(&["test"]).env("CARGO_TARGET_DIR", workspace.join("target")))?;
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
