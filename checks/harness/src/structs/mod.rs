//! Random structs, each with assertions from a model of the contract that shares no code with the
//! macros, compiled as one crate and run.

mod kinds;
mod model;
mod script;
mod source;

use crate::scratch::{dependency, output, Crate};
use anyhow::{ensure, Result};
use fastrand::Rng;
use std::fmt::Write;

pub fn run(count: usize, seed: u64) -> Result<()> {
    let mut rng = Rng::with_seed(seed);
    let mut program = kinds::PRELUDE.to_owned();
    for index in 0..count {
        let model = model::Struct::random(&mut rng);
        let (declaration, script) =
            (source::declare(&model, &mut rng), script::write(&model, &mut rng));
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
    println!("{count} random structs (seed {seed}) compiled with no warning, and {assertions} assertions held");
    Ok(())
}
