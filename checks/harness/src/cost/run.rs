//! Instructions and allocations of the `probes` package.

use super::Table;
use crate::scratch::{output, root, Crate};
use anyhow::{Context, Result};
use std::collections::BTreeMap;
use std::process::Command;

type Counts = BTreeMap<String, f64>;

pub fn measure(table: &mut Table) -> Result<()> {
    let checks = root().join("checks");
    let build = ["build", "--quiet", "--release", "--package", "probes", "--target-dir", "target"];
    output(Command::new("cargo").args(build).current_dir(&checks))?;
    let program = |name: &str| checks.join("target/release").join(name);

    let counts = instructions(&program("instructions"))?;
    let net = |name: &str| counts[name] - counts["empty present"];
    for (state, limit) in [("present", 3.0), ("absent", 11.0)] {
        let [ours, constant, theirs] =
            ["ours", "const", "protobuf"].map(|who| net(&format!("chain {who} {state}")));
        table.difference(
            &format!("instructions: getter chain, {state}, against protobuf"),
            ours,
            theirs,
            limit,
        );
        table.ratio(
            &format!("instructions: the same on const defaults, {state}"),
            constant,
            theirs,
            1.5,
        );
    }
    for probe in [
        "nav",
        "nav assign",
        "nav mut assign",
        "nav variant",
        "text getter",
        "number getter",
        "text setter",
        "number setter",
    ] {
        for state in ["present", "absent"] {
            let [ours, theirs] =
                ["ours", "by hand"].map(|who| net(&format!("{probe} {who} {state}")));
            table.difference(
                &format!("instructions: {probe}, {state}, against hand-written"),
                ours,
                theirs,
                1.0,
            );
        }
    }
    for (probe, data) in [
        ("merge", "a configuration"),
        ("light merge", "sections with no heap"),
        ("numbers merge", "20 numbers"),
    ] {
        let [ours, theirs] = ["ours", "conflate"].map(|who| net(&format!("{probe} {who}")));
        table.ratio(&format!("instructions: merge of {data}, against conflate"), ours, theirs, 1.1);
    }
    for (probe, peer, work, limit) in [
        ("check", "garde", "a clean check", 1.0),
        ("rules check", "garde", "a clean check with `len` and `range`", 1.0),
        ("layers", "confique", "read two layers, merge and build", 1.2),
        ("patch", "json-patch", "read a patch and apply it", 0.35),
    ] {
        let [ours, theirs] = ["ours", peer].map(|who| net(&format!("{probe} {who}")));
        table.ratio(&format!("instructions: {work}, against {peer}"), ours, theirs, limit);
    }
    let works = ["check", "fill", "merge", "build", "diff", "apply_to"];
    for (collection, works) in [("Vec", &works[..3]), ("HashMap", &works), ("BTreeMap", &works)] {
        for work in works {
            let [large, small] = [100_000, 10_000]
                .map(|items| net(&format!("{collection} {work} {items}")) / f64::from(items));
            table.ratio(
                &format!("instructions per item: {work} {collection}, 100,000 against 10,000"),
                large,
                small,
                1.2,
            );
        }
    }

    let (mut reads, mut checks) = (0.0, 0.0);
    for line in output(&mut Command::new(program("allocations")))?.lines() {
        let (name, count) = line.split_once('\t').context("a name and a count")?;
        let count: f64 = count.parse()?;
        if ["chain ours", "chain const", "nav ours", "getter ours"]
            .iter()
            .any(|it| name.contains(it))
        {
            reads += count;
        } else if name.contains("check") && !name.contains("garde") {
            checks += count;
        }
    }
    table.difference("allocations: all reads after the first", reads, 0.0, 0.0);
    table.difference("allocations: all clean checks", checks, 0.0, 0.0);
    Ok(())
}

fn instructions(program: &std::path::Path) -> Result<Counts> {
    let dumps = Crate::empty("callgrind")?.path;
    let mut valgrind = Command::new("valgrind");
    valgrind.args([
        "--tool=callgrind",
        "--toggle-collect=measured",
        "--dump-after=measured",
        "--callgrind-out-file=dump",
    ]);
    let names = output(valgrind.arg(program).current_dir(&dumps))?;
    let count = |(name, number): (&str, usize)| -> Result<(String, f64)> {
        let dump = std::fs::read_to_string(dumps.join(format!("dump.{number}")))?;
        let total = dump.lines().find_map(|line| line.strip_prefix("totals: "));
        Ok((name.to_owned(), total.context("a dump has a total")?.parse()?))
    };
    names.lines().zip(1..).map(count).collect()
}
