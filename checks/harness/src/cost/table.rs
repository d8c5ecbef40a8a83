//! Prints rows as `docs/cost.md` has them, and holds each to its limit.

use anyhow::{ensure, Result};

/// A limit guards against regression only while it is this close to the result.
const SLACK: f64 = 1.1;

pub struct Table {
    missed: Vec<String>,
    loose: Vec<String>,
}

/// What is measured and what it is compared with: the first two cells of a row.
pub type Names<'a> = [&'a str; 2];

impl Table {
    pub fn start() -> Self {
        println!("| Ours | Against | Figures | Result | Limit |\n|---|---|---|---|---|");
        Table { missed: Vec::new(), loose: Vec::new() }
    }

    pub fn ratio(&mut self, names: Names<'_>, [ours, theirs]: [f64; 2], limit: f64) {
        let ratio = ours / theirs;
        print_row(names, [ours, theirs], &format!("{ratio:.2}x"), &format!("{limit}x"));
        self.judge(names, ratio <= limit);
        if limit > ratio * SLACK {
            self.loose.push(names.join(", against "));
        }
    }

    pub fn difference(&mut self, names: Names<'_>, [ours, theirs]: [f64; 2], limit: f64) {
        print_row(names, [ours, theirs], &format!("{:+}", ours - theirs), &format!("{limit:+}"));
        self.judge(names, ours <= theirs + limit);
    }

    /// A ratio with no limit, for a figure that moves too much between runs to guard anything.
    pub fn report(&self, names: Names<'_>, [ours, theirs]: [f64; 2]) {
        print_row(names, [ours, theirs], &format!("{:.2}x", ours / theirs), "");
    }

    fn judge(&mut self, names: Names<'_>, holds: bool) {
        if !holds {
            self.missed.push(names.join(", against "));
        }
    }

    pub fn finish(self) -> Result<()> {
        if !self.loose.is_empty() {
            println!("\nthe limit is over 10% above the result:\n{}", self.loose.join("\n"));
        }
        ensure!(self.missed.is_empty(), "over the limit:\n{}", self.missed.join("\n"));
        Ok(())
    }
}

fn print_row([work, peer]: Names<'_>, figures: [f64; 2], result: &str, limit: &str) {
    let [ours, theirs] = figures.map(written);
    println!("| {work} | {peer} | {ours} / {theirs} | {result} | {limit} |");
}

/// `2.51`, `12` or `14,980`.
fn written(figure: f64) -> String {
    if figure < 100.0 {
        return ((figure * 100.0).round() / 100.0).to_string();
    }
    let mut digits = figure.round().to_string();
    for position in (1..digits.len()).rev().skip(2).step_by(3) {
        digits.insert(position, ',');
    }
    digits
}
