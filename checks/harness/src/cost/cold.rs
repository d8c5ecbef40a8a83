//! What a debug build of the dependency costs, with nothing built before.

use super::side_by_side;
use super::subject::{least_usage, millions, rustc_wrapper, CACHEGRIND};
use super::table::Table;
use crate::released::{self, RELEASE};
use crate::scratch::{dependency, output, Crate, SERDE};
use anyhow::Result;
use std::fs;
use std::process::Command;

pub fn by_the_clock(table: &mut Table) -> Result<()> {
    let users = [user("ours", &dependency())?, user_of_release()?, user("serde", SERDE)?];
    let [ours, release, serde] = least_usage(users, build)?.map(|used| used.seconds);
    table.ratio(
        ["a cold debug build, CPU seconds", &format!("commit `{RELEASE}`")],
        [ours, release],
        1.1,
    );
    table.report(["the same", "serde with its derive"], [ours, serde]);
    Ok(())
}

pub fn in_instructions(table: &mut Table) -> Result<()> {
    let counts = side_by_side([user("ours", &dependency())?, user_of_release()?], instructions)?;
    table.ratio(
        ["a cold debug build, millions of instructions", &format!("commit `{RELEASE}`")],
        counts,
        1.1,
    );
    Ok(())
}

fn user(name: &str, dependency: &str) -> Result<Crate> {
    let package = Crate::new(&format!("cost-cold-{name}"), "2021", dependency)?;
    package.write("src/lib.rs", "")?;
    output(&mut package.cargo(&["fetch"]))?;
    Ok(package)
}

fn user_of_release() -> Result<Crate> {
    let release = released::checkout("cost-release")?;
    user("release", &format!("nullsafe = {{ path = {:?} }}", release.path))
}

fn build(user: &Crate) -> Result<Command> {
    let target = user.path.join("target");
    if target.exists() {
        fs::remove_dir_all(&target)?;
    }
    let mut build = user.cargo(&["build"]);
    build.env("CARGO_TARGET_DIR", target);
    Ok(build)
}

/// Millions of instructions in every run of rustc that compiles a library. The linker is left out.
fn instructions(user: &Crate) -> Result<f64> {
    let counts = user.path.join("counts");
    fs::create_dir(&counts)?;
    let valgrind =
        format!("{} --cachegrind-out-file={:?}", CACHEGRIND.join(" "), counts.join("%p"));
    let count = format!(
        r#"case "$*" in *src/lib.rs*)
  rustc=$("$1" --print sysroot)/bin/rustc
  shift
  exec {valgrind} "$rustc" "$@";;
esac"#
    );
    output(build(user)?.env("RUSTC_WRAPPER", rustc_wrapper(user, &count)?))?;
    fs::read_dir(counts)?.map(|file| millions(&file?.path())).sum()
}
