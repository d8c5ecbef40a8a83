//! `nav!` reads through types with no derive: each `?` may end it, and the last field is a view.

use nullsafe::nav;
use serde::Deserialize;
use std::path::{Path, PathBuf};

#[derive(Deserialize)]
struct Pod {
    spec: Option<Spec>,
}

#[derive(Deserialize)]
struct Spec {
    replicas: Option<i32>,
    paused: bool,
    volume: Option<PathBuf>,
    containers: Vec<Container>,
    init: Option<Container>,
}

#[derive(Debug, Deserialize, PartialEq)]
struct Container {
    image: Option<String>,
    ports: Option<Vec<u16>>,
}

fn first_image(pod: &Pod) -> Option<&str> {
    nav!(pod.spec?.containers.first()?.image)
}

#[test]
fn each_question_mark_may_end_a_chain_and_the_last_field_is_a_view() {
    let json = r#"{"spec": {
        "replicas": 3, "paused": false, "volume": "/data", "init": {},
        "containers": [{"image": "web", "ports": [80, 443]}, {}]
    }}"#;
    let pod: Pod = serde_json::from_str(json).unwrap();
    assert_eq!(first_image(&pod), Some("web"));

    let replicas: [Option<i32>; 2] = [nav!(pod.spec?.replicas), nav!(pod.spec?.replicas?)];
    assert_eq!(replicas, [Some(3), Some(3)]);
    let paused: Option<bool> = nav!(pod.spec?.paused);
    assert_eq!(paused, Some(false));
    let volume: Option<&Path> = nav!(pod.spec?.volume);
    assert_eq!(volume, Some(Path::new("/data")));
    let ports: Option<&[u16]> = nav!(pod.spec?.containers[0].ports);
    assert_eq!(ports, Some(&[80, 443][..]));
    let init: Option<&Container> = nav!(pod.spec?.init);
    let stored = pod.spec.as_ref().unwrap().init.as_ref().unwrap();
    assert!(std::ptr::eq(init.unwrap(), stored));

    let count: Option<usize> = nav!(pod.spec?.containers.len());
    assert_eq!(count, Some(2));
    let loud: Option<String> = nav!(pod.spec?.containers[0].image?.to_uppercase());
    assert_eq!(loud.as_deref(), Some("WEB"));
    let last: Option<&Container> = nav!(pod.spec?.containers.last());
    assert_eq!(last, Some(stored));

    assert_eq!(nav!(pod.spec?.containers.get(1)?.image), None);
    assert_eq!(nav!(pod.spec?.containers.get(2)?.image), None);
    assert_eq!(nav!(pod.spec?.init?.ports?.len()), None);

    let bare = Pod { spec: None };
    assert_eq!(first_image(&bare), None);
    assert_eq!(nav!(bare.spec?.paused), None);
    assert_eq!(nav!(bare.spec?.containers[9].image), None);
}
