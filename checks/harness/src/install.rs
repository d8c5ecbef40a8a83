//! A crate outside the checkout runs the README's first example, by each way of depending on us.

use crate::scratch::{output, root, Crate};
use anyhow::{ensure, Result};
use std::process::Command;

const VERSION: &str = "0.1.0";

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
    let mut manifest = format!("nullsafe = \"={VERSION}\"\n[patch.crates-io]\n");
    for name in ["nullsafe", "nullsafe-core", "nullsafe-derive"] {
        output(
            Command::new("tar")
                .arg("xzf")
                .arg(format!("package/{name}-{VERSION}.crate"))
                .current_dir(&packed),
        )?;
        manifest +=
            &format!("{name} = {{ path = {:?} }}\n", packed.join(format!("{name}-{VERSION}")));
    }
    quickstart("the output of `cargo package`", &manifest)
}

fn quickstart(source: &str, dependencies: &str) -> Result<()> {
    let user = Crate::new("installed", "2021", dependencies)?;
    user.write("src/main.rs", include_str!("../../../examples/quickstart.rs"))?;
    let printed: String = output(&mut user.cargo(&["run"]))?;
    ensure!(printed == "443 site.pem\n", "from {source}, the quickstart printed {printed:?}");
    println!("the quickstart runs from {source}");
    Ok(())
}
