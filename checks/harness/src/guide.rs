//! Each program of the guide, in a fresh crate, prints what the guide says that it does.

use crate::scratch::{dependencies_with_serde, output, Crate};
use anyhow::{ensure, Context, Result};

const GUIDE: &str = include_str!("../../../docs/guide.md");

pub fn run() -> Result<()> {
    let dependencies = format!("{}\nserde_json = \"1\"\ntoml = \"1\"", dependencies_with_serde());
    let package = Crate::new("guide", "2024", &dependencies)?;
    let mut count = 0;
    for step in GUIDE.split("```rust\n").skip(1) {
        count += 1;
        let (program, rest) = step.split_once("```\n\n```text\n").context("its output follows")?;
        let (expected, _) = rest.split_once("```").context("the block ends")?;
        let name = format!("step{count}");
        package.write(&format!("src/bin/{name}.rs"), program)?;
        let printed = output(&mut package.cargo(&["run", "--bin", &name]))?;
        ensure!(printed == expected, "{name} printed:\n{printed}");
    }
    ensure!(count > 0, "the guide has no program");
    println!("the {count} steps of the guide print what it says");
    Ok(())
}
