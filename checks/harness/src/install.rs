//! A crate outside the checkout runs the README's first example, by each way of depending on us.

use crate::scratch::{output, root, Crate};
use anyhow::{ensure, Result};
use std::process::Command;

pub fn run() -> Result<()> {
    quickstart(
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
        output(
            Command::new("tar")
                .arg("xzf")
                .arg(format!("package/{name}-{version}.crate"))
                .current_dir(&packed),
        )?;
        manifest +=
            &format!("{name} = {{ path = {:?} }}\n", packed.join(format!("{name}-{version}")));
    }
    quickstart("the output of `cargo package`", &manifest)
}

/// The version that the three crates share.
fn version() -> Result<String> {
    let id = output(Command::new("cargo").args(["pkgid", "nullsafe"]).current_dir(root()))?;
    Ok(id.trim().rsplit(['@', '#']).next().unwrap_or_default().to_owned())
}

fn quickstart(source: &str, dependencies: &str) -> Result<()> {
    let user = Crate::new("installed", "2021", dependencies)?;
    user.write("src/main.rs", include_str!("../../../examples/quickstart.rs"))?;
    let printed = output(&mut user.cargo(&["run"]))?;
    ensure!(printed == "443 site.pem\n", "from {source}, the quickstart printed {printed:?}");
    println!("the quickstart runs from {source}");
    Ok(())
}
