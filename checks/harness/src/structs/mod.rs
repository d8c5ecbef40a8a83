//! Random structs, each with assertions from a model of the contract that shares no code with the
//! macros, compiled as one crate and run. These are for accessors; `wholes` writes a second crate
//! for what needs structs inside structs.

mod kinds;
mod model;
mod script;
mod source;
mod wholes;

use crate::scratch::{dependency, output, Crate};
use anyhow::{ensure, Result};
use fastrand::Rng;
use std::fmt::Write;

/// With such an impl anywhere in a build, rustc overflows on a bound `&V: IntoIterator` whose `V` is
/// left to inference. objc2 and derive_more have them.
const FORWARDING_ITERATOR: &str = "pub struct Forwarding<T>(T);
impl<'a, T> IntoIterator for &'a Forwarding<T> where &'a T: IntoIterator {
    type Item = <&'a T as IntoIterator>::Item;
    type IntoIter = <&'a T as IntoIterator>::IntoIter;
    fn into_iter(self) -> Self::IntoIter { (&self.0).into_iter() }
}
";

/// A family takes about as long to compile as this many structs with accessors.
const STRUCTS_PER_FAMILY: usize = 8;

pub fn run(count: usize, seed: u64) -> Result<()> {
    let assertions = accessors(count, &mut Rng::with_seed(seed))?;
    println!("{count} random structs (seed {seed}) compiled with no warning, and {assertions} assertions held");
    let families = count.div_ceil(STRUCTS_PER_FAMILY);
    let calls = wholes::run(families, &mut Rng::with_seed(seed))?;
    println!("{families} random families with rules, strategies and twins did too, and {calls} calls gave what the model expects");
    Ok(())
}

/// Gives the number of assertions that held.
fn accessors(count: usize, rng: &mut Rng) -> Result<usize> {
    let mut program = [kinds::PRELUDE, FORWARDING_ITERATOR].concat();
    for index in 0..count {
        let model = model::Struct::random(rng);
        let (declaration, script) = (source::declare(&model, rng), script::write(&model, rng));
        writeln!(
            program,
            "mod m{index} {{\nuse super::*;\n{declaration}pub fn run() {{\n{script}}}\n}}"
        )?;
    }
    let runs: String = (0..count).map(|index| format!("m{index}::run,")).collect();
    writeln!(program, "static RUNS: &[fn()] = &[{runs}];")?;

    let package = Crate::new("structs", "2021", &dependency())?;
    package.write("src/main.rs", &program)?;
    let printed = output(&mut package.cargo(&["run"]))?;
    let assertions = program.matches("\nis(").count();
    ensure!(
        printed.trim() == assertions.to_string(),
        "{assertions} assertions were written, and {printed} ran"
    );
    Ok(assertions)
}
