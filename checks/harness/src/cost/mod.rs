//! The benchmark: every figure is a ratio to a peer that is measured in the same run.

mod cold;
mod compile;
mod run;
mod sources;
mod subject;
mod table;

use self::table::Table;
use anyhow::{ensure, Result};
use std::thread;

type Measure = fn(&mut Table) -> Result<()>;

/// The groups of rows, in the order of `docs/cost.md`.
const GROUPS: &[(&str, Measure)] = &[
    ("accessors", run::accessors),
    ("layers", run::layers),
    ("rules", run::rules),
    ("twins", run::twins),
    ("loader", run::loader),
    ("collections", run::collections),
    ("compile-accessors", compile::accessors),
    ("compile-twins", compile::twins),
    ("compile-generic", compile::generic_twins),
    ("compile-enums", compile::enums),
    ("compile-config", compile::config_feature),
    ("clock", compile::large_crates),
    ("cold", cold::by_the_clock),
];

/// These take minutes, and run only if they are named.
const SLOW_GROUPS: &[(&str, Measure)] = &[("cold-instructions", cold::in_instructions)];

/// Measures the groups in `names`, or else all but the slow ones.
pub fn run(names: &[&str]) -> Result<()> {
    let mut groups = GROUPS.to_vec();
    if !names.is_empty() {
        groups.extend(SLOW_GROUPS);
        let known: Vec<&str> = groups.iter().map(|(name, _)| *name).collect();
        for name in names {
            ensure!(known.contains(name), "no group `{name}`; there are: {}", known.join(", "));
        }
        groups.retain(|(name, _)| names.contains(name));
    }
    let mut table = Table::start();
    for (_, measure) in groups {
        measure(&mut table)?;
    }
    table.finish()
}

/// Counts for all `subjects` at once. Unlike a clock, a count does not mind a busy machine.
fn side_by_side<S: Sync, const N: usize>(
    subjects: [S; N],
    count: fn(&S) -> Result<f64>,
) -> Result<[f64; N]> {
    thread::scope(|scope| {
        let threads = subjects.each_ref().map(|subject| scope.spawn(move || count(subject)));
        let mut counts = [0.0; N];
        for (thread, count) in threads.into_iter().zip(&mut counts) {
            *count = thread.join().expect("counting does not panic")?;
        }
        Ok(counts)
    })
}
