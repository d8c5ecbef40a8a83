//! The benchmark: every figure is a ratio to a peer that is measured in the same run.

mod compile;
mod run;
mod sources;

use anyhow::{ensure, Result};

#[derive(Default)]
struct Table {
    missed: Vec<String>,
}

impl Table {
    fn ratio(&mut self, measure: &str, ours: f64, theirs: f64, limit: f64) {
        self.row(
            measure,
            ours,
            theirs,
            format!("{:.2}x (limit {limit}x)", ours / theirs),
            ours <= theirs * limit,
        );
    }

    fn difference(&mut self, measure: &str, ours: f64, theirs: f64, limit: f64) {
        self.row(
            measure,
            ours,
            theirs,
            format!("{:+} (limit {limit:+})", ours - theirs),
            ours <= theirs + limit,
        );
    }

    fn row(&mut self, measure: &str, ours: f64, theirs: f64, result: String, holds: bool) {
        let round = |figure: f64| (figure * 100.0).round() / 100.0;
        let verdict = if holds { "" } else { "  MISSED" };
        println!("{measure:<78} {:>8} {:>8}  {result}{verdict}", round(ours), round(theirs));
        if !holds {
            self.missed.push(measure.to_owned());
        }
    }
}

pub fn run(parts: &[&str]) -> Result<()> {
    let mut table = Table::default();
    println!("{:<78} {:>8} {:>8}", "measure", "ours", "other");
    if parts.contains(&"run") {
        run::measure(&mut table)?;
    }
    if parts.contains(&"compile") {
        compile::measure(&mut table)?;
    }
    ensure!(table.missed.is_empty(), "over the limit: {}", table.missed.join("; "));
    Ok(())
}
