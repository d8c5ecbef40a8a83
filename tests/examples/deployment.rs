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

/// The lines that a manifest gives for some settings.
fn settings(file: &str, text: &str, names: &[&str]) -> Vec<String> {
    let is_wanted = |line: &&str| names.iter().any(|name| line.starts_with(name));
    run_on("deployment", file, text).unwrap().lines().filter(is_wanted).map(String::from).collect()
}

#[test]
fn a_whole_object_may_come_from_a_merge_key() {
    let text = "
kind: List
items:
  - &first {kind: Deployment, metadata: {name: a}, spec: {replicas: 2}}
  - <<: *first
    metadata: {name: b}
  - <<: *first
---
base: &base {kind: Deployment, metadata: {name: c}}
<<: *base";
    assert_eq!(
        settings("merged-items.yaml", text, &["name:", "replicas"]).join(", "),
        "name: a, replicas: 2, name: b, replicas: 2, name: a, replicas: 2, \
         name: c, replicas: 1 (default)"
    );
}

#[test]
fn merge_keys_follow_the_rules_of_yaml() {
    let anchors = "
kind: Deployment
base: &base {replicas: 4, revisionHistoryLimit: 5}
middle: &middle {<<: *base, revisionHistoryLimit: 6}
top: &top {<<: *middle}
other: &other {replicas: 8}";
    let specs = [
        ("{<<: *top}", "4", "6"),
        ("{<<: [*other, *top]}", "8", "6"),
        ("{<<: [*top, *other]}", "4", "6"),
        ("{replicas: 3, <<: *top}", "3", "6"),
        ("{<<: *top, replicas: null}", "1 (default)", "6"),
        ("{<<: *top, <<: *other}", "8", "6"),
    ];
    for (spec, replicas, history) in specs {
        assert_eq!(
            settings("chained.yaml", &format!("{anchors}\nspec: {spec}"), &["replicas", "rev"]),
            [format!("replicas: {replicas}"), format!("revisionHistoryLimit: {history}")],
            "{spec}"
        );
    }

    let error = run_on("deployment", "no-star.yaml", "kind: Deployment\nspec: {<<: base}");
    assert!(error.unwrap_err().contains("spec: `<<` takes a mapping or a list of mappings"));
}

#[test]
fn merge_keys_work_in_lists_at_any_depth() {
    let text = "
kind: Deployment
udp: &udp {protocol: UDP}
dns: &dns {<<: *udp, containerPort: 53}
resolver: &resolver {image: unbound, ports: [<<: *dns]}
spec: {template: {spec: {containers: [<<: {<<: *resolver}]}}}";
    let printed = settings("deep.yaml", text, &["image", "port", "protocol"]);
    assert_eq!(printed, ["image: unbound", "port: 53", "protocol: UDP"]);
}

#[test]
fn an_empty_string_takes_the_default() {
    let text = "
kind: Deployment
metadata: {name: '', namespace: ''}
spec:
  strategy: {type: ''}
  template:
    spec:
      restartPolicy: ''
      containers: [{image: '', ports: [{containerPort: 80, protocol: ''}]}]";
    let expected = "name: <none> (default)\nnamespace: default (default)\nreplicas: 1 (default)\n\
        strategy: RollingUpdate (default)\nrevisionHistoryLimit: 10 (default)\n\
        restartPolicy: Always (default)\nterminationGracePeriodSeconds: 30 (default)\n\
        image: <none> (default)\nport: 80\nprotocol: TCP (default)\n";
    assert_eq!(run_on("deployment", "empty.yaml", text).unwrap(), expected);
    let flagged = run("deployment", &["--namespace", ""], &[]).unwrap();
    assert!(flagged.contains("\nnamespace: default (default)\n"), "{flagged}");
}

#[test]
fn init_containers_come_first() {
    let text = "
kind: Deployment
spec:
  template:
    spec:
      containers: [image: web]
      initContainers: [{image: proxy, ports: [containerPort: 9000]}]";
    assert_eq!(
        settings("init.yaml", text, &["init", "image"]),
        ["init image: proxy", "init port: 9000", "init protocol: TCP (default)", "image: web"]
    );
}

#[test]
fn defaults_are_those_of_the_api_version() {
    let text = "
{apiVersion: apps/v1beta2, kind: Deployment}
---
{apiVersion: apps/v1beta1, kind: Deployment}
---
{apiVersion: extensions/v1beta1, kind: Deployment}
---
{apiVersion: apps/v1beta1, kind: DeploymentList, items: [{}, apiVersion: apps/v1]}";
    assert_eq!(
        settings("versions.yaml", text, &["revisionHistoryLimit"]),
        [10, 2, i32::MAX, 2, 10].map(|limit| format!("revisionHistoryLimit: {limit} (default)"))
    );

    let text = "{apiVersion: example.org/v1, kind: Deployment}";
    let error = run_on("deployment", "foreign.yaml", text).unwrap_err();
    assert!(error.contains("apiVersion: unknown variant `example.org/v1`"), "{error}");
}
