//! The examples, run as a user runs them.

mod config;
mod deployment;
mod patch;
mod service;

use std::process::{Command, Stdio};
use std::{env, fs, path::Path};

fn command(example: &str) -> Command {
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["run", "--quiet", "--example", example, "--"]);
    // The developer's own settings must not become a layer.
    for (name, _) in env::vars_os().filter(|(name, _)| name.to_string_lossy().starts_with("APP_")) {
        cargo.env_remove(name);
    }
    cargo
}

/// What an example printed if it succeeded, or its complaint if it failed.
fn outcome(command: &mut Command) -> Result<String, String> {
    let output = command.output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    if output.status.success() {
        Ok(text(output.stdout))
    } else {
        assert_eq!(text(output.stdout), "", "a failure prints no result");
        Err(text(output.stderr))
    }
}

fn run(example: &str, arguments: &[&str], variables: &[(&str, &str)]) -> Result<String, String> {
    outcome(command(example).args(arguments).envs(variables.iter().copied()))
}

/// Writes a scratch file, and gives its path.
fn write(file: &str, contents: impl AsRef<[u8]>) -> String {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(file);
    fs::write(&path, contents).unwrap();
    path.to_str().unwrap().to_owned()
}

fn run_on(example: &str, file: &str, text: &str) -> Result<String, String> {
    run(example, &[&write(file, text)], &[])
}

/// A pipe whose reader has already gone, as `head` goes after its last line.
fn closed_pipe() -> Stdio {
    let mut cargo = Command::new(env!("CARGO"));
    let mut reader =
        cargo.arg("--version").stdin(Stdio::piped()).stdout(Stdio::null()).spawn().unwrap();
    let pipe = reader.stdin.take().unwrap();
    reader.wait().unwrap();
    pipe.into()
}

#[test]
fn a_closed_pipe_ends_an_example_quietly() {
    for example in ["capabilities", "config", "deployment", "guards", "patch", "service"] {
        let output = command(example).stdout(closed_pipe()).output().unwrap();
        let complaint = String::from_utf8(output.stderr).unwrap();
        assert_eq!((output.status.code(), complaint.as_str()), (Some(0), ""), "{example}");
    }
}

#[test]
fn an_error_with_no_reader_is_a_failure_and_no_panic() {
    let status = command("deployment").arg("missing.yaml").stderr(closed_pipe()).status().unwrap();
    assert_eq!(status.code(), Some(1));
}

#[test]
fn the_small_examples_print_what_they_promise() {
    assert_eq!(run("quickstart", &[], &[]).unwrap(), "443 site.pem\n");
    let edited = "snippets: Some(true), hover: Some(PlainText), document changes: Some(true)\n";
    let capabilities = run("capabilities", &[], &[]).unwrap();
    assert!(capabilities.starts_with("save as a flag: None, save with text: Some(true)\n"));
    assert!(capabilities.ends_with(edited));
    assert!(run("guards", &[], &[]).unwrap().contains("required: Err(name: who?)\n"));
}

#[test]
fn the_readme_starts_with_the_quickstart() {
    assert!(include_str!("../../README.md").contains(include_str!("../../examples/quickstart.rs")));
    assert!(include_str!("../../README.md").contains(include_str!("../../examples/twin.rs")));
}
