//! `deployment` reads manifests as Kubernetes does, and marks each default.

use crate::{run, run_on};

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
fn control_characters_are_escaped_in_values_and_errors() {
    let text = r#"{kind: Deployment, metadata: {name: "é\nreplicas: 9\e[2J\x9b\u202e"}}"#;
    let printed = run_on("deployment", "control.yaml", text).unwrap();
    assert_eq!(printed.lines().next(), Some(r"name: é\nreplicas: 9\u{1b}[2J\u{9b}\u{202e}"));

    let text = r#"{kind: Deployment, "a\n\e[2J": !!int many}"#;
    let error = run_on("deployment", "control-key.yaml", text).unwrap_err();
    assert!(error.contains(r"a\n\u{1b}[2J"), "{error}");
    assert!(!error.trim_end().contains(char::is_control), "{error}");
}
