//! CPU time and memory of `cargo check` on generated structs, and of a cold build.

use super::Table;
use crate::scratch::{dependency, output, Crate};
use anyhow::{ensure, Result};
use std::fmt::Write;
use std::process::Command;
use wait4::Wait4;

/// Clocks are noisy, and noise only adds: the least of this many interleaved runs counts.
const ROUNDS: usize = 7;
const FIELDS: usize = 2000;

#[derive(Clone, Copy)]
struct Usage {
    seconds: f64,
    megabytes: f64,
}

pub fn measure(table: &mut Table) -> Result<()> {
    let ours = &dependency();
    let (getset, serde) =
        ("getset = \"=0.1.7\"", "serde = { version = \"1\", features = [\"derive\"] }");
    let subjects: [(&str, &str, &str, usize); 5] = [
        ("three", ours, "#[derive(Default, nullsafe::NullSafe)] #[nullsafe(only(getter, get_mut, setter))]", 20),
        ("getset", getset, "#[derive(Default, getset::Getters, getset::MutGetters, getset::Setters)] #[getset(get = \"pub\", get_mut = \"pub\", set = \"pub\")]", 20),
        ("all", ours, "#[derive(Default, nullsafe::NullSafe)]", 20),
        ("serde", serde, "#[derive(Default, serde::Serialize, serde::Deserialize)]", 20),
        ("wide", ours, "#[derive(Default, nullsafe::NullSafe)]", 200),
    ];
    let mut crates = Vec::new();
    for (name, dependency, attributes, width) in subjects {
        let package = Crate::new(&format!("cost-{name}"), "2021", dependency)?;
        let source = structs(attributes, width);
        package.write("src/lib.rs", &source)?;
        output(&mut package.cargo(&["check"]))?;
        crates.push((package, source));
    }

    let mut least = [Usage { seconds: f64::MAX, megabytes: f64::MAX }; 5];
    for _ in 0..ROUNDS {
        for ((package, source), least) in crates.iter().zip(&mut least) {
            package.write("src/lib.rs", source)?;
            let run = usage(package.cargo(&["check"]))?;
            *least = Usage {
                seconds: least.seconds.min(run.seconds),
                megabytes: least.megabytes.min(run.megabytes),
            };
        }
    }
    let [three, getset, all, serde, wide] = least;
    table.ratio(
        "check, CPU s: getter, get_mut and setter, against getset",
        three.seconds,
        getset.seconds,
        2.0,
    );
    table.ratio(
        "check, CPU s: all default methods, against serde",
        all.seconds,
        serde.seconds,
        0.7,
    );
    table.ratio("check, CPU s: 200 fields a struct, against 20", wide.seconds, all.seconds, 1.3);
    for ((name, ..), usage) in subjects.iter().zip(least) {
        println!("peak compiler memory, {name}: {:.0} MB", usage.megabytes);
    }

    for (name, (package, _)) in
        [("nullsafe", &crates[0]), ("getset", &crates[1]), ("serde", &crates[3])]
    {
        package.write("src/lib.rs", "")?;
        let mut build = package.cargo(&["build"]);
        build.env("CARGO_TARGET_DIR", package.path.join("cold"));
        println!("cold build of the dependency, {name}: {:.1} CPU s", usage(build)?.seconds);
    }
    Ok(())
}

/// Structs of `width` fields, of five types in equal parts. The fifth is an earlier struct.
fn structs(attributes: &str, width: usize) -> String {
    let mut source = format!("{attributes} pub struct First {{ only: Option<u32> }}\n");
    for index in 0..FIELDS / width {
        let _ = writeln!(source, "{attributes}\npub struct Model{index} {{");
        for field in 0..width {
            // A tree three levels deep, so that no struct grows huge.
            let nested =
                if index < 5 { "First".to_owned() } else { format!("Model{}", field / 5 % 5) };
            let ty = ["String", "u32", "bool", "Vec<String>", &nested][field % 5];
            let _ = writeln!(source, "    field_{field}: Option<{ty}>,");
        }
        source.push_str("}\n");
    }
    source
}

fn usage(mut command: Command) -> Result<Usage> {
    let ended = command.spawn()?.wait4()?;
    ensure!(ended.status.success(), "{command:?} failed");
    let used = ended.rusage;
    Ok(Usage {
        seconds: (used.utime + used.stime).as_secs_f64(),
        megabytes: used.maxrss as f64 / 1e6,
    })
}
