//! Instructions and allocations of the `probes` package.

use super::table::Table;
use crate::scratch::{output, root, Crate};
use anyhow::{ensure, Context, Result};
use std::collections::BTreeMap;
use std::path::Path;
use std::process::Command;

pub fn accessors(table: &mut Table) -> Result<()> {
    let probes = Probes::run("accessors")?;
    for (work, ours, theirs, limit) in [
        ("a chain of three getters, sections present", "ours present", "protobuf present", 3.0),
        ("the same, sections absent", "ours absent", "protobuf absent", 11.0),
        ("the same on `const` defaults, present", "const present", "protobuf present", 3.0),
        ("the same on `const` defaults, absent", "const absent", "protobuf absent", 1.0),
    ] {
        table.difference([work, "protobuf 3.7"], probes.pair("chain", ours, theirs), limit);
    }
    for (work, names) in [
        (
            "getters and setters",
            &["text getter", "number getter", "text setter", "number setter"][..],
        ),
        ("a setter with `into`", &["into setter"]),
        ("`nav!`", &["nav", "nav assign", "nav mut assign", "nav variant"]),
    ] {
        let mut pairs = Vec::new();
        for name in names {
            pairs.push(probes.pair(name, "ours present", "by hand present"));
            pairs.push(probes.pair(name, "ours absent", "by hand absent"));
        }
        let worst = pairs.into_iter().max_by(|[a, b], [c, d]| (a - b).total_cmp(&(c - d)));
        let work = format!("{work}, the worst case");
        table.difference([&work, "hand-written code"], worst.context("it has probes")?, 0.0);
    }
    probes.allocate_nothing(&["chain ours", "chain const", "nav ours", "getter ours"])
}

pub fn layers(table: &mut Table) -> Result<()> {
    let probes = Probes::run("layers")?;
    for (work, name, limit) in [
        ("`merge` of a configuration with strings, lists and sections", "merge", 1.1),
        ("`merge` of sections with nothing on the heap", "light merge", 1.1),
        ("`merge` of 20 numbers", "numbers merge", 0.94),
    ] {
        table.ratio([work, "conflate 0.3"], probes.pair(name, "ours", "conflate"), limit);
    }
    let counts = probes.pair("check", "ours", "garde");
    table.ratio(["a clean `check_fields` of that configuration", "garde 0.23"], counts, 0.39);
    probes.allocate_nothing(&["check ours"])
}

pub fn rules(table: &mut Table) -> Result<()> {
    let probes = Probes::run("rules")?;
    let counts = probes.pair("rules check", "ours", "garde");
    table.ratio(["the same for an order with `len` and `range`", "garde"], counts, 0.68);
    let counts = probes.pair("each check", "ours", "garde");
    table.ratio(["the same for lists with `each`", "garde's `inner`"], counts, 0.6);
    probes.allocate_nothing(&["check ours"])
}

pub fn twins(table: &mut Table) -> Result<()> {
    let probes = Probes::run("twins")?;
    table.ratio(
        ["read two JSON layers of 16 settings, merge and `build`", "confique 0.5"],
        probes.pair("layers", "ours", "confique"),
        0.84,
    );
    table.ratio(
        ["read a JSON patch and `apply_to`", "json-patch 6 through a `Value`, then garde"],
        probes.pair("patch", "ours", "json-patch"),
        0.35,
    );
    table.ratio(
        ["read it as an `Input` and `apply_to`", "the same"],
        probes.pair("patch", "input", "json-patch"),
        0.85,
    );
    table.ratio(
        ["report a fault, in a body with 1,000", "with 100"],
        probes.per_item("faults", [1_000, 100]),
        1.05,
    );
    Ok(())
}

pub fn loader(table: &mut Table) -> Result<()> {
    let probes = Probes::run("loader")?;
    table.ratio(
        ["load those settings from TOML and three variables", "figment 0.10"],
        probes.pair("load", "ours", "figment"),
        0.8,
    );
    table.ratio(
        ["the same", "confique, which keeps no origins"],
        probes.pair("load", "ours", "confique"),
        2.6,
    );
    table.ratio(
        ["load them from YAML and three variables", "figment's YAML"],
        probes.pair("yaml", "ours", "figment"),
        1.0,
    );
    for (work, name, limit) in [
        ("load an entry among 10,000", "clean", 1.12),
        ("the same, with a problem in every twentieth", "problems", 1.1),
        ("the same, with a variable for each", "variables", 1.11),
        ("the same, from YAML", "yaml", 1.11),
        ("the same, from JSON", "json", 1.11),
        ("load a layer, where 10,000 append to one list", "appended", 1.1),
        ("load a variable, where 10,000 go inside one value", "inside", 1.15),
    ] {
        table.ratio([work, "among 1,000"], probes.per_item(name, [10_000, 1_000]), limit);
    }
    Ok(())
}

pub fn collections(table: &mut Table) -> Result<()> {
    let probes = Probes::run("collections")?;
    let derived = ["check_fields", "fill_defaults", "merge"];
    let twins = ["build", "diff", "apply_to"];
    for (work, collection, methods, limit) in [
        ("check, fill or merge a `Vec`", "Vec", &derived[..], 1.09),
        ("the same for a `HashMap`", "HashMap", &derived, 1.2),
        ("the same for a `BTreeMap`", "BTreeMap", &derived, 1.09),
        ("check a `Vec` of `Rc`s", "shared", &["check_fields"], 0.98),
        ("build, diff or apply a `HashMap`", "HashMap", &twins, 1.09),
        ("the same for a `BTreeMap`", "BTreeMap", &twins, 1.18),
        ("the same for a list with a `key`", "keyed", &twins, 1.2),
    ] {
        let pairs = methods
            .iter()
            .map(|method| probes.per_item(&format!("{collection} {method}"), [100_000, 10_000]));
        let worst = pairs.max_by(|[a, b], [c, d]| (a / b).total_cmp(&(c / d)));
        table.ratio([work, "10,000 items"], worst.context("it has probes")?, limit);
    }
    probes.allocate_nothing(&["Vec check_fields", "Map check_fields"])
}

/// What each probe of a group took, by the probe's name.
struct Probes {
    /// Less those of an empty call.
    instructions: BTreeMap<String, f64>,
    allocations: BTreeMap<String, u64>,
}

impl Probes {
    fn run(group: &str) -> Result<Self> {
        let checks = root().join("checks");
        let build = ["build", "--quiet", "--release", "--package=probes", "--target-dir=target"];
        output(Command::new("cargo").args(build).current_dir(&checks))?;
        let programs = checks.join("target/release");

        let mut instructions = instructions(&programs.join("instructions"), group)?;
        let empty = instructions["empty present"];
        instructions.values_mut().for_each(|count| *count -= empty);

        let mut allocations = BTreeMap::new();
        for line in output(Command::new(programs.join("allocations")).arg(group))?.lines() {
            let (name, count) = line.split_once('\t').context("a name and a count")?;
            allocations.insert(name.to_owned(), count.parse()?);
        }
        Ok(Probes { instructions, allocations })
    }

    fn pair(&self, name: &str, ours: &str, theirs: &str) -> [f64; 2] {
        [ours, theirs].map(|who| self.instructions[&format!("{name} {who}")])
    }

    fn per_item(&self, name: &str, sizes: [u32; 2]) -> [f64; 2] {
        sizes.map(|size| self.instructions[&format!("{name} {size}")] / f64::from(size))
    }

    /// Fails if a probe allocated whose name has one of `parts`.
    fn allocate_nothing(&self, parts: &[&str]) -> Result<()> {
        for part in parts {
            let mut probes =
                self.allocations.iter().filter(|(name, _)| name.contains(part)).peekable();
            ensure!(probes.peek().is_some(), "no probe is called `{part}`");
            for (name, count) in probes {
                ensure!(*count == 0, "`{name}` made {count} allocations");
            }
        }
        Ok(())
    }
}

fn instructions(program: &Path, group: &str) -> Result<BTreeMap<String, f64>> {
    let dumps = Crate::empty("callgrind")?.path;
    let mut valgrind = Command::new("valgrind");
    valgrind.args([
        "--tool=callgrind",
        "--toggle-collect=measured",
        "--dump-after=measured",
        "--callgrind-out-file=dump",
    ]);
    let names = output(valgrind.arg(program).arg(group).current_dir(&dumps))?;
    let count = |(name, number): (&str, usize)| -> Result<(String, f64)> {
        let dump = std::fs::read_to_string(dumps.join(format!("dump.{number}")))?;
        let total = dump.lines().find_map(|line| line.strip_prefix("totals: "));
        Ok((name.to_owned(), total.context("a dump has a total")?.parse()?))
    };
    names.lines().zip(1..).map(count).collect()
}
