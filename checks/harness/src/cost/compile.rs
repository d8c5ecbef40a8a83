//! What `cargo check` costs on generated structs, and what a cold build costs.

use super::sources::{Derive, Subject};
use super::Table;
use crate::scratch::output;
use anyhow::{ensure, Context, Result};
use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::process::Command;
use wait4::Wait4;

/// Clocks are noisy, and noise only adds: the least of this many interleaved runs counts.
const ROUNDS: usize = 5;

/// Stands in for rustc. cargo also asks rustc about itself, which is not counted.
const COUNTING_WRAPPER: &str = r#"#!/bin/sh
case "$*" in *src/lib.rs*)
  exec valgrind --quiet --tool=cachegrind --cache-sim=no --cachegrind-out-file=counts "$@";;
esac
exec "$@"
"#;

#[derive(Clone, Copy)]
struct Usage {
    seconds: f64,
    megabytes: f64,
}

pub fn measure(table: &mut Table) -> Result<()> {
    for (measure, ours, theirs, fields, limit) in [
        ("three methods, against getset", Derive::ThreeMethods, Derive::Getset, 200, 1.55),
        ("all default methods, against serde", Derive::AllMethods, Derive::Serde, 200, 0.65),
        ("a twin, against confique", Derive::Twin, Derive::Confique, 1000, 2.0),
    ] {
        let [ours, theirs] = [ours, theirs].map(|it| instructions(&Subject::new(it, fields, 20)?));
        let measure = format!("check of {fields} fields, M instructions: {measure}");
        table.ratio(&measure, ours?, theirs?, limit);
    }
    large_crates(table)?;
    cold_builds(table)
}

/// Millions of instructions that rustc, with the macros in it, takes for `cargo check`.
fn instructions(subject: &Subject) -> Result<f64> {
    let package = &subject.package;
    let wrapper = package.path.join("count");
    fs::write(&wrapper, COUNTING_WRAPPER)?;
    fs::set_permissions(&wrapper, fs::Permissions::from_mode(0o755))?;
    subject.touch()?;
    output(package.cargo(&["check"]).env("RUSTC_WORKSPACE_WRAPPER", wrapper))?;
    let counts = fs::read_to_string(package.path.join("counts"))?;
    let total = counts.lines().find_map(|line| line.strip_prefix("summary: "));
    Ok((total.context("cachegrind writes a summary")?.parse::<f64>()? / 1e6).round())
}

fn large_crates(table: &mut Table) -> Result<()> {
    let shapes = [
        (Derive::ThreeMethods, 20),
        (Derive::Getset, 20),
        (Derive::AllMethods, 20),
        (Derive::Serde, 20),
        (Derive::AllMethods, 200),
    ];
    let subjects = shapes.map(|(derive, width)| Subject::new(derive, 2000, width));
    let subjects = subjects.into_iter().collect::<Result<Vec<_>>>()?;
    let least = least_usage(&subjects, |subject| {
        subject.touch()?;
        usage(subject.package.cargo(&["check"]))
    })?;
    for (measure, ours, theirs, limit) in [
        ("three methods, against getset", 0, 1, 2.0),
        ("all default methods, against serde", 2, 3, 0.65),
        ("200 fields a struct, against 20", 4, 2, 1.3),
    ] {
        let (ours, theirs) = (least[ours], least[theirs]);
        let measure = format!("check of 2000 fields, CPU s: {measure}");
        table.ratio(&measure, ours.seconds, theirs.seconds, limit);
        println!("  peak memory: {:.0} MB against {:.0} MB", ours.megabytes, theirs.megabytes);
    }
    Ok(())
}

fn cold_builds(table: &mut Table) -> Result<()> {
    let subjects =
        [Derive::AllMethods, Derive::Serde, Derive::Getset].map(|it| Subject::new(it, 0, 1));
    let subjects = subjects.into_iter().collect::<Result<Vec<_>>>()?;
    let least = least_usage(&subjects, |Subject { package, .. }| {
        let target = package.path.join("cold");
        if target.exists() {
            fs::remove_dir_all(&target)?;
        }
        package.write("src/lib.rs", "")?;
        let mut build = package.cargo(&["build"]);
        build.env("CARGO_TARGET_DIR", target);
        usage(build)
    })?;
    table.ratio("cold build, CPU s: against serde", least[0].seconds, least[1].seconds, 1.2);
    println!("  getset's: {:.1} CPU s", least[2].seconds);
    Ok(())
}

fn least_usage(subjects: &[Subject], run: fn(&Subject) -> Result<Usage>) -> Result<Vec<Usage>> {
    let mut least = vec![Usage { seconds: f64::MAX, megabytes: f64::MAX }; subjects.len()];
    for _ in 0..ROUNDS {
        for (subject, least) in subjects.iter().zip(&mut least) {
            let used = run(subject)?;
            least.seconds = least.seconds.min(used.seconds);
            least.megabytes = least.megabytes.min(used.megabytes);
        }
    }
    Ok(least)
}

fn usage(mut command: Command) -> Result<Usage> {
    let ended = command.spawn()?.wait4()?;
    ensure!(ended.status.success(), "{command:?} failed");
    let used = ended.rusage;
    Ok(Usage {
        seconds: (used.utime + used.stime).as_secs_f64(),
        megabytes: used.maxrss as f64 / 1e6,
    })
}
