//! A crate outside the checkout runs the README's examples, by each way of depending on us.

use crate::scratch::{output, root, Crate};
use anyhow::{ensure, Result};
use std::process::Command;

const TWIN_PRINTS: &str = "url: is required\npostgres://db with 8 connections\n";

pub fn run() -> Result<()> {
    run_examples(
        "a local git URL (the last commit)",
        &format!("nullsafe = {{ git = \"file://{}\" }}", root().display()),
    )?;

    let packed = Crate::empty("packed")?.path;
    let mut package = Command::new("cargo");
    package.args([
        "package",
        "--quiet",
        "--workspace",
        "--no-verify",
        "--allow-dirty",
        "--target-dir",
    ]);
    output(package.arg(&packed).current_dir(root()))?;
    let version = version()?;
    let mut manifest = format!("nullsafe = \"={version}\"\n[patch.crates-io]\n");
    for name in ["nullsafe", "nullsafe-core", "nullsafe-derive"] {
        // Packaged files all have one fixed date. Without `m`, cargo would reuse an earlier build.
        output(
            Command::new("tar")
                .arg("xzmf")
                .arg(format!("package/{name}-{version}.crate"))
                .current_dir(&packed),
        )?;
        manifest +=
            &format!("{name} = {{ path = {:?} }}\n", packed.join(format!("{name}-{version}")));
    }
    run_examples("the output of `cargo package`", &manifest)
}

/// The version that the three crates share.
fn version() -> Result<String> {
    let id = output(Command::new("cargo").args(["pkgid", "nullsafe"]).current_dir(root()))?;
    Ok(id.trim().rsplit(['@', '#']).next().unwrap_or_default().to_owned())
}

fn run_examples(source: &str, dependencies: &str) -> Result<()> {
    let user = Crate::new("installed", "2021", dependencies)?;
    user.write("src/bin/quickstart.rs", include_str!("../../../examples/quickstart.rs"))?;
    user.write("src/bin/twin.rs", include_str!("../../../examples/twin.rs"))?;
    for (name, expected) in [("quickstart", "443 site.pem\n"), ("twin", TWIN_PRINTS)] {
        let printed = output(&mut user.cargo(&["run", "--bin", name]))?;
        ensure!(printed == expected, "from {source}, `{name}` printed {printed:?}");
    }
    println!("the quickstart and a twin run from {source}");
    Ok(())
}
