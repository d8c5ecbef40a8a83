//! A crate outside the checkout runs the README's examples by each way of depending on us, and the loader
//! from the packages.

use crate::scratch::{output, root, Crate};
use anyhow::{ensure, Result};
use std::process::Command;

const TWIN_PRINTS: &str = "url: is required\npostgres://db with 8 connections\n";

const SERVICE_NEEDS: &str = r#"clap = { version = "4.5", features = ["derive"] }
humantime-serde = "1"
serde = { version = "1", features = ["derive"] }
"#;

const SERVICE_PRINTS: [&str; 2] =
    ["server.port = 443 (APP_SERVER__PORT)\n", "database.max_connections = 20 (service.toml:6)\n"];

pub fn run() -> Result<()> {
    run_examples(
        "a local git URL (the last commit)",
        &format!("git = \"file://{}\"", root().display()),
        "",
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
    let mut patches = "[patch.crates-io]\n".to_owned();
    for name in [
        "nullsafe",
        "nullsafe-config",
        "nullsafe-core",
        "nullsafe-derive",
        "nullsafe-input",
        "nullsafe-read",
    ] {
        // Packaged files all have one fixed date. Without `m`, cargo would reuse an earlier build.
        output(
            Command::new("tar")
                .arg("xzmf")
                .arg(format!("package/{name}-{version}.crate"))
                .current_dir(&packed),
        )?;
        patches +=
            &format!("{name} = {{ path = {:?} }}\n", packed.join(format!("{name}-{version}")));
    }
    let (source, location) = ("the output of `cargo package`", format!("version = \"={version}\""));
    run_examples(source, &location, &patches)?;
    run_loader(source, &location, &patches)
}

/// The version that the crates share.
fn version() -> Result<String> {
    let id = output(Command::new("cargo").args(["pkgid", "nullsafe"]).current_dir(root()))?;
    Ok(id.trim().rsplit(['@', '#']).next().unwrap_or_default().to_owned())
}

/// `location` is the part of the dependency that says where nullsafe is.
fn run_examples(source: &str, location: &str, patches: &str) -> Result<()> {
    let user = Crate::new("installed", "2021", &format!("nullsafe = {{ {location} }}\n{patches}"))?;
    user.write("src/bin/quickstart.rs", include_str!("../../../examples/quickstart.rs"))?;
    user.write("src/bin/twin.rs", include_str!("../../../examples/twin.rs"))?;
    for (name, expected) in [("quickstart", "443 site.pem\n"), ("twin", TWIN_PRINTS)] {
        let printed = output(&mut user.cargo(&["run", "--bin", name]))?;
        ensure!(printed == expected, "from {source}, `{name}` printed {printed:?}");
    }
    println!("from {source}, the README's programs run");
    Ok(())
}

fn run_loader(source: &str, location: &str, patches: &str) -> Result<()> {
    let dependencies =
        format!("nullsafe = {{ {location}, features = [\"config\"] }}\n{SERVICE_NEEDS}{patches}");
    let user = Crate::new("installed-loader", "2021", &dependencies)?;
    user.write("src/bin/service/main.rs", include_str!("../../../examples/service.rs"))?;
    user.write("src/bin/service/service.toml", include_str!("../../../examples/service.toml"))?;
    user.write("src/bin/service/terminal.rs", include_str!("../../../examples/terminal/mod.rs"))?;
    let printed = output(user.cargo(&["run", "--bin", "service"]).env("APP_SERVER__PORT", "443"))?;
    for line in SERVICE_PRINTS {
        ensure!(printed.contains(line), "from {source}, `service` printed {printed:?}");
    }
    for (format, text) in
        [("yaml", "server:\n  port: 81\n"), ("json", "{\"server\":\n{\"port\": 81}}")]
    {
        let name = format!("site.{format}");
        user.write(&name, text)?;
        let run = |features: &str| {
            user.cargo(&["run", "--features", features, "--bin", "service", "--", &name])
        };
        let refusal = String::from_utf8(run("").output()?.stderr)?;
        ensure!(
            refusal.contains(&format!("the `{format}` feature")),
            "without `{format}`, `service` said {refusal:?}"
        );
        let features = format!("nullsafe/{format}");
        let printed = output(&mut run(&features))?;
        let line = format!("server.port = 81 ({name}:2)\n");
        ensure!(printed.contains(&line), "from {source}, `service {name}` printed {printed:?}");
    }
    println!("from {source}, the loader runs");
    Ok(())
}
