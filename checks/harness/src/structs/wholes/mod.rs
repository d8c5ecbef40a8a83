//! Random families of structs that hold one another, with rules, strategies and twins. Each call on
//! them is compared with a model that works on a tree of values, and shares no code with the library.

mod cases;
mod draw;
mod json;
mod merging;
mod program;
mod random;
mod rules;
mod source;
mod twin;
mod types;
mod value;

use super::FORWARDING_ITERATOR;
use crate::scratch::{output, root, Crate};
use anyhow::{ensure, Result};
use fastrand::Rng;
use std::collections::BTreeMap;
use std::fmt::Write;

/// How often each call is made on each family.
const ROUNDS: usize = 60;

/// Gives the number of calls that were compared.
pub fn run(families: usize, rng: &mut Rng) -> Result<usize> {
    let mut program = [program::PRELUDE, FORWARDING_ITERATOR].concat();
    let (mut declarations, mut cases, mut lines) = (Vec::new(), Vec::new(), String::new());
    for index in 0..families {
        let family = types::Family::random(rng);
        let (declaration, calls) = (source::declare(&family, rng), source::calls(&family));
        writeln!(program, "mod f{index} {{\nuse super::*;\n{declaration}{calls}}}")?;
        declarations.push(declaration);
        let drawn = (0..ROUNDS).flat_map(|_| cases::draw(&family, rng));
        for case in drawn.chain(cases::defaults(&family)) {
            writeln!(lines, "{index}\t{}\t{}", case.call, case.arguments.join("\t"))?;
            cases.push((index, case));
        }
    }
    let answers: String = (0..families).map(|index| format!("f{index}::answer,")).collect();
    writeln!(program, "static FAMILIES: &[fn(&[&str]) -> String] = &[{answers}];")?;

    let dependencies =
        format!("nullsafe = {{ path = {:?}, features = [\"json\"] }}\nserde_json = \"1\"", root());
    let package = Crate::new("wholes", "2021", &dependencies)?;
    package.write("src/main.rs", &program)?;
    package.write("cases.txt", &lines)?;
    let printed = output(&mut package.cargo(&["run"]))?;
    let answered = printed.lines().count();
    ensure!(answered == cases.len(), "{} calls were written, and {answered} ran", cases.len());

    let mut failures = BTreeMap::<_, Vec<_>>::new();
    for ((index, case), answer) in cases.iter().zip(printed.lines()) {
        if !case.expected.fits(answer) {
            failures.entry(case.call).or_default().push(format!(
                "{}given:    {}\nexpected: {}\nfound:    {answer}",
                declarations[*index],
                case.arguments.join("\n          "),
                case.expected
            ));
        }
    }
    let mut report = String::new();
    for (call, failures) in &failures {
        let shortest = failures.iter().min_by_key(|it| it.len()).expect("a call failed");
        writeln!(report, "\n`{call}` differs {} times; the shortest:\n{shortest}", failures.len())?;
    }
    ensure!(failures.is_empty(), "the library and the model disagree\n{report}");
    Ok(cases.len())
}
