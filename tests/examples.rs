//! The examples, run as a user runs them.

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
fn deployment_marks_defaults_and_takes_flags() {
    let expected = "name: shop\nnamespace: default (default)\nreplicas: 3\n\
        strategy: RollingUpdate (default)\nrevisionHistoryLimit: 10 (default)\n\
        restartPolicy: Always (default)\nterminationGracePeriodSeconds: 30 (default)\n\
        image: nginx:1.27\nport: 80\nprotocol: TCP (default)\nport: 443\nprotocol: UDP\n";
    assert_eq!(run("deployment", &[], &[]).unwrap(), expected);
    let flagged = run("deployment", &["--replicas", "0", "--namespace", "prod"], &[]).unwrap();
    assert!(flagged.starts_with("name: shop\nnamespace: prod\nreplicas: 0\n"), "{flagged}");
}

#[test]
fn deployment_reads_manifests_as_people_and_kubectl_write_them() {
    let files = [
        ("plain.json", "\u{feff}{\n\t\"kind\": \"Deployment\", \"spec\": {\"replicas\": 7}}"),
        (
            "list.json",
            r#"{"kind": "List", "items": [{"kind": "Deployment", "spec": {"replicas": 7}}]}"#,
        ),
        ("twice.yaml", "kind: Deployment\r\nspec:\r\n  replicas: 1\r\n  replicas: 7\r\n"),
        ("merged.yaml", "kind: Deployment\nbase: &base {replicas: 7}\nspec: {<<: *base}"),
        (
            "other.yaml",
            "kind: Other\nspec: {replicas: many}\n---\n---\nkind: Deployment\nspec: {replicas: 7}",
        ),
    ];
    for (file, text) in files {
        assert!(run_on("deployment", file, text).unwrap().contains("\nreplicas: 7\n"), "{file}");
    }
}

#[test]
fn deployment_names_the_file_and_the_cause() {
    let files = [
        ("broken.yaml", "kind: [", "line 2"),
        ("typed.yaml", "kind: Deployment\nspec: {replicas: many}", "spec.replicas"),
        ("none.yaml", "kind: Service", "kind: Deployment"),
    ];
    for (file, text, cause) in files {
        let error = run_on("deployment", file, text).unwrap_err();
        assert!(error.contains(file) && error.contains(cause), "{error}");
    }
    assert!(run("deployment", &["missing.yaml"], &[]).unwrap_err().contains("missing.yaml: "));
}

#[test]
fn config_lays_flags_over_variables_over_the_file_over_defaults() {
    let variables =
        [("APP_PORT", "4000"), ("APP_POOL", "2"), ("APP_VERBOSE", "true"), ("APP_PLUGINS", "a")];
    let layered = run("config", &["--pool", "3", "--plugin", "b"], &variables).unwrap();
    let expected =
        "verbose = true\nplugins = [\"gzip\", \"a\", \"b\"]\n\n[server]\nhost = \"127.0.0.1\"\n\
        port = 4000\n\n[database]\nurl = \"postgres://localhost/shop\"\npool = 3\n";
    assert_eq!(layered, expected);
    assert!(run("config", &["--verbose=false"], &variables)
        .unwrap()
        .starts_with("verbose = false"));
    assert!(run("config", &["--verbose"], &[]).unwrap().starts_with("verbose = true"));
}

#[test]
fn config_reports_every_fault_and_a_misspelt_key() {
    let error =
        run_on("config", "faulty.toml", "\u{feff}[server]\r\nhost = ' '\r\nport = 0").unwrap_err();
    let faults = "server.host: must not be blank\nserver.port: must be at least 1\ndatabase.url: is required\n";
    assert!(error.ends_with(faults), "{error}");
    assert!(run_on("config", "misspelt.toml", "[server]\nprot = 1")
        .unwrap_err()
        .contains("`prot`"));
    assert!(run("config", &[], &[("APP_PORT", "x")]).unwrap_err().contains("APP_PORT: "));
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
    assert!(include_str!("../README.md").contains(include_str!("../examples/quickstart.rs")));
}
