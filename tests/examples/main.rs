//! The examples, run as a user runs them.

mod config;
mod deployment;

use std::path::{Path, PathBuf};
use std::{fs, process::Command};

/// What an example printed if it succeeded, or its complaint if it failed.
fn run(example: &str, arguments: &[&str], variables: &[(&str, &str)]) -> Result<String, String> {
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["run", "--quiet", "--example", example, "--"]).args(arguments);
    let output = cargo.envs(variables.iter().copied()).output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    if output.status.success() {
        Ok(text(output.stdout))
    } else {
        Err(text(output.stderr))
    }
}

fn run_on(example: &str, file: &str, text: &str) -> Result<String, String> {
    let path: PathBuf = Path::new(env!("CARGO_TARGET_TMPDIR")).join(file);
    fs::write(&path, text).unwrap();
    run(example, &[path.to_str().unwrap()], &[])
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
}
