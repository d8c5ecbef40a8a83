//! A crate whose compilation is measured, in instructions or by the clock.

use crate::scratch::{output, Crate};
use anyhow::{ensure, Context, Result};
use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use wait4::Wait4;

/// Clocks are noisy, and noise only adds: the least of this many interleaved runs counts.
const ROUNDS: usize = 3;

/// Counts instructions, given a file for the count and then a command.
pub const CACHEGRIND: [&str; 4] = ["valgrind", "--quiet", "--tool=cachegrind", "--cache-sim=no"];

/// Stands in for rustc, and notes its arguments. cargo also asks rustc about itself.
const NOTE_ARGUMENTS: &str = r#"case "$*" in *src/lib.rs*) printf '%s\n' "$@" >arguments;; esac"#;

/// A crate whose dependencies are built, and the command by which `cargo check` compiles it.
pub struct Subject {
    package: Crate,
    rustc: Vec<String>,
}

impl Subject {
    pub fn new(name: &str, dependencies: &str, source: &str) -> Result<Self> {
        let package = Crate::new(&format!("cost-{name}"), "2021", dependencies)?;
        // The arguments are the same for an empty crate, which takes no time.
        package.write("src/lib.rs", "")?;
        let wrapper = rustc_wrapper(&package, NOTE_ARGUMENTS)?;
        output(package.cargo(&["check"]).env("RUSTC_WORKSPACE_WRAPPER", wrapper))?;
        package.write("src/lib.rs", source)?;
        let arguments = fs::read_to_string(package.path.join("arguments"))?;
        let mut rustc: Vec<String> = arguments.lines().map(str::to_owned).collect();
        // Not rustup's stand-in, which valgrind would count in its place.
        let sysroot = output(Command::new(&rustc[0]).args(["--print", "sysroot"]))?;
        rustc[0] = format!("{}/bin/rustc", sysroot.trim());
        Ok(Subject { package, rustc })
    }

    /// Millions of instructions that rustc takes, with the macros in it.
    pub fn instructions(&self) -> Result<f64> {
        let mut valgrind = Command::new(CACHEGRIND[0]);
        valgrind.args(&CACHEGRIND[1..]).arg("--cachegrind-out-file=counts").args(&self.rustc);
        output(valgrind.current_dir(&self.package.path))?;
        millions(&self.package.path.join("counts"))
    }

    pub fn check(&self) -> Result<Command> {
        let mut rustc = Command::new(&self.rustc[0]);
        rustc.args(&self.rustc[1..]).current_dir(&self.package.path).stderr(Stdio::null());
        Ok(rustc)
    }
}

/// Writes a program for cargo to call in place of rustc, which first runs the shell's `code`.
pub fn rustc_wrapper(package: &Crate, code: &str) -> Result<PathBuf> {
    package.write("wrapper", &format!("#!/bin/sh\n{code}\nexec \"$@\"\n"))?;
    let path = package.path.join("wrapper");
    fs::set_permissions(&path, fs::Permissions::from_mode(0o755))?;
    Ok(path)
}

/// The millions of instructions in a file that cachegrind wrote.
pub fn millions(counts: &Path) -> Result<f64> {
    let counts = fs::read_to_string(counts)?;
    let total = counts.lines().find_map(|line| line.strip_prefix("summary: "));
    Ok(total.context("cachegrind writes a summary")?.parse::<f64>()? / 1e6)
}

#[derive(Clone, Copy)]
pub struct Usage {
    pub seconds: f64,
    pub megabytes: f64,
}

/// The least CPU time, and the least peak memory, of each subject's command.
pub fn least_usage<S, const N: usize>(
    subjects: [S; N],
    command: fn(&S) -> Result<Command>,
) -> Result<[Usage; N]> {
    let mut least = [Usage { seconds: f64::MAX, megabytes: f64::MAX }; N];
    for _ in 0..ROUNDS {
        for (subject, least) in subjects.iter().zip(&mut least) {
            let mut command = command(subject)?;
            let ended = command.spawn()?.wait4()?;
            ensure!(ended.status.success(), "{command:?} failed");
            let used = ended.rusage;
            least.seconds = least.seconds.min((used.utime + used.stime).as_secs_f64());
            least.megabytes = least.megabytes.min(used.maxrss as f64 / 1e6);
        }
    }
    Ok(least)
}
