//! Crates that are written outside the source tree, and cargo's messages about them.

use anyhow::{ensure, Context, Result};
use serde_json::Value;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

pub const SERDE: &str = "serde = { version = \"1\", features = [\"derive\"] }";

/// The root of the repository.
pub fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().nth(2).expect("this is checks/harness")
}

/// Where scratch crates go. It is kept, so that a second run is quick and a failure can be looked at.
pub fn folder() -> PathBuf {
    std::env::temp_dir().join("nullsafe-checks")
}

/// The manifest's line for this checkout.
pub fn dependency() -> String {
    format!("nullsafe = {{ path = {:?} }}", root())
}

/// The lines for this checkout with its `serde` feature, and for serde.
pub fn dependencies_with_serde() -> String {
    format!("nullsafe = {{ path = {:?}, features = [\"serde\"] }}\n{SERDE}", root())
}

/// Runs a command, and gives what it printed.
pub fn output(command: &mut Command) -> Result<String> {
    let output = command.output().with_context(|| format!("cannot start {command:?}"))?;
    let stdout = String::from_utf8_lossy(&output.stdout).into_owned();
    let stderr = String::from_utf8_lossy(&output.stderr);
    ensure!(output.status.success(), "{command:?} failed:\n{stdout}{stderr}");
    Ok(stdout)
}

/// One error or warning.
pub struct Message {
    pub is_error: bool,
    pub text: String,
    pub file: String,
    pub line: usize,
    pub rendered: String,
}

pub struct Crate {
    pub path: PathBuf,
}

impl Crate {
    /// An empty folder.
    pub fn empty(name: &str) -> Result<Self> {
        let path = folder().join(name);
        if path.exists() {
            fs::remove_dir_all(&path)?;
        }
        fs::create_dir_all(&path)?;
        Ok(Crate { path })
    }

    /// A package with no source yet. `dependencies` may go on with further tables.
    pub fn new(name: &str, edition: &str, dependencies: &str) -> Result<Self> {
        let package = Crate::empty(name)?;
        let head = format!("[package]\nname = {name:?}\nedition = {edition:?}\nresolver = \"3\"\nrust-version = \"1.85\"");
        package.write(
            "Cargo.toml",
            &format!("{head}\n[workspace]\n[dependencies]\n{dependencies}\n"),
        )?;
        // It starts from the versions that the repository is tested with.
        fs::copy(root().join("Cargo.lock"), package.path.join("Cargo.lock"))?;
        Ok(package)
    }

    pub fn write(&self, file: &str, text: &str) -> Result<()> {
        let path = self.path.join(file);
        fs::create_dir_all(path.parent().context("a file has a folder")?)?;
        Ok(fs::write(path, text)?)
    }

    pub fn cargo(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new("cargo");
        command.arg("--quiet").args(arguments).current_dir(&self.path).stdin(Stdio::null());
        command.env("CARGO_TARGET_DIR", folder().join("target"));
        command.env("CARGO_INCREMENTAL", "0").env("CARGO_PROFILE_DEV_DEBUG", "0");
        command
    }

    /// What `cargo check` says of this package.
    pub fn messages(&self, arguments: &[&str]) -> Result<Vec<Message>> {
        let output = self.cargo(&["check", "--message-format=json"]).args(arguments).output()?;
        let mut messages = Vec::new();
        for line in String::from_utf8(output.stdout)?.lines() {
            let message: Value = serde_json::from_str::<Value>(line)?["message"].take();
            let mut spans = message["spans"].as_array().into_iter().flatten();
            if let Some(mut span) = spans.find(|span| span["is_primary"] == true) {
                // What a `macro_rules!` of ours reports is shown at its call.
                let is_ours = |span: &Value| {
                    span["file_name"].as_str().is_some_and(|it| Path::new(it).starts_with(root()))
                };
                while is_ours(span) && span["expansion"].is_object() {
                    span = &span["expansion"]["span"];
                }
                let text = |value: &Value| value.as_str().unwrap_or_default().to_owned();
                messages.push(Message {
                    is_error: message["level"] != "warning",
                    text: text(&message["message"]),
                    file: text(&span["file_name"]),
                    line: span["line_start"].as_u64().unwrap_or_default() as usize,
                    rendered: text(&message["rendered"]),
                });
            }
        }
        let is_explained = output.status.success() || messages.iter().any(|it| it.is_error);
        ensure!(is_explained, "cargo failed:\n{}", String::from_utf8_lossy(&output.stderr));
        Ok(messages)
    }
}
