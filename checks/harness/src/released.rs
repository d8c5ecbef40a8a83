//! What was written against each release, taken from git unchanged, runs against today's crates.

use crate::scratch::{output, root, Crate};
use anyhow::{ensure, Context, Result};
use std::fmt::Write;
use std::fs;
use std::process::Command;

/// The commits that count as released.
const RELEASES: &[&str] = &["029e120"];

pub fn run() -> Result<()> {
    for commit in RELEASES {
        let passed = tests_examples_and_manual(commit)? + recipes(commit)?;
        println!("release {commit}: {passed} of its tests and manual examples pass");
    }
    Ok(())
}

fn tests_examples_and_manual(commit: &str) -> Result<usize> {
    let package = checkout("released", commit, &["tests", "examples", "docs", "README.md"])?;
    // Messages may change between releases.
    fs::remove_file(package.path.join("tests/errors.rs"))?;

    let mut pages = String::new();
    let listed = git(&["ls-tree", "-r", "--name-only", commit, "docs", "README.md"])?;
    for (number, page) in listed.lines().filter(|page| !page.contains("recipes")).enumerate() {
        writeln!(pages, "#[doc = include_str!(\"../{page}\")]\npub mod page{number} {{}}")?;
    }
    package.write("src/lib.rs", &pages)?;
    test(&package, commit, "Cargo.toml", "")
}

fn recipes(commit: &str) -> Result<usize> {
    let package = checkout("released-recipes", commit, &["docs"])?;
    let library = git(&["show", &format!("{commit}:checks/ecosystem/src/lib.rs")])?;
    package.write("src/lib.rs", &library.replace("../../../docs", "../docs"))?;
    test(&package, commit, "checks/ecosystem/Cargo.toml", "checks")
}

fn checkout(name: &str, commit: &str, paths: &[&str]) -> Result<Crate> {
    let package = Crate::empty(name)?;
    let archive = package.path.join("release.tar").display().to_string();
    git(&[&["archive", "--output", &archive, commit], paths].concat())?;
    output(Command::new("tar").args(["xf", &archive]).current_dir(&package.path))?;
    Ok(package)
}

/// Tests `package` with the dev-dependencies of the release's `manifest`, and counts what passed.
/// It takes the lock file and the build folder of today's `workspace`, so that little is rebuilt.
fn test(package: &Crate, commit: &str, manifest: &str, workspace: &str) -> Result<usize> {
    let manifest = git(&["show", &format!("{commit}:{manifest}")])?;
    let (_, table) = manifest.split_once("[dev-dependencies]\n").context("it has that table")?;
    let lines = table.lines().take_while(|line| !line.starts_with('['));
    let others: Vec<_> = lines.filter(|line| !line.starts_with("nullsafe")).collect();
    let manifest = format!(
        "[package]\nname = \"released\"\nedition = \"2021\"\n[workspace]\n[dependencies]\n\
         nullsafe = {{ path = {:?}, features = [\"serde\"] }}\n[dev-dependencies]\n{}\n",
        root(),
        others.join("\n")
    );
    package.write("Cargo.toml", &manifest)?;
    let workspace = root().join(workspace);
    fs::copy(workspace.join("Cargo.lock"), package.path.join("Cargo.lock"))?;

    let printed =
        output(package.cargo(&["test"]).env("CARGO_TARGET_DIR", workspace.join("target")))?;
    let count = |line: &str| {
        line.strip_prefix("test result: ok. ")?.split(' ').next()?.parse::<usize>().ok()
    };
    let passed = printed.lines().filter_map(count).sum::<usize>();
    ensure!(passed > 0, "no test of {commit} ran");
    Ok(passed)
}

fn git(arguments: &[&str]) -> Result<String> {
    output(Command::new("git").args(arguments).current_dir(root()))
}
