//! `nav!(mut …)` lends only what is there; `nav!(insert …)` creates each `?` step and no more.

use nullsafe::nav;
use serde::Deserialize;

#[derive(Debug, Deserialize, PartialEq)]
struct Pod {
    spec: Option<Spec>,
}

#[derive(Debug, Default, Deserialize, PartialEq)]
struct Spec {
    replicas: Option<i32>,
    probe: Option<Probe>,
}

#[derive(Debug, Default, Deserialize, PartialEq)]
struct Probe {
    command: Vec<String>,
}

fn read(json: &str) -> Pod {
    serde_json::from_str(json).unwrap()
}

fn replicas(pod: &mut Pod) -> Option<&mut i32> {
    nav!(mut pod.spec?.replicas)
}

#[test]
fn mut_lends_what_is_there_and_insert_creates_each_step() {
    let mut pod = read("{}");
    assert_eq!(replicas(&mut pod), None);
    assert_eq!(pod, read("{}"));

    let field: &mut Option<i32> = nav!(insert pod.spec?.replicas);
    assert_eq!(*field, None);
    assert_eq!(replicas(&mut pod), None);
    assert_eq!(pod, read(r#"{"spec": {}}"#));

    let value: &mut i32 = nav!(insert pod.spec?.replicas?);
    assert_eq!(*value, 0);
    *value = 2;
    *nav!(insert pod.spec?.replicas?) += 1;
    *replicas(&mut pod).unwrap() *= 10;
    assert_eq!(pod, read(r#"{"spec": {"replicas": 30}}"#));

    let command: Option<&mut Vec<String>> = nav!(mut pod.spec?.probe?.command);
    assert_eq!(command, None);
    let command: &mut Vec<String> = nav!(insert pod.spec?.probe?.command);
    command.push("ping".to_string());
    let word: Option<&mut String> = nav!(mut pod.spec?.probe?.command.first_mut()?);
    word.unwrap().push('6');
    let probed = r#"{"spec": {"replicas": 30, "probe": {"command": ["ping6"]}}}"#;
    assert_eq!(pod, read(probed));

    *nav!(insert pod.spec?.probe) = None;
    assert_eq!(pod, read(r#"{"spec": {"replicas": 30}}"#));
}
