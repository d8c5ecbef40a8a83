//! `pointers` is `paths` as JSON pointers, and `Fault::new` reads a path as faults print it.

use nullsafe::{Fault, FaultKind, NullSafe};
use serde::Deserialize;
use std::collections::BTreeMap;

#[derive(NullSafe)]
#[nullsafe(partial(derive(Deserialize)))]
#[serde(rename_all = "camelCase")]
struct Cluster {
    display_name: String,
    #[nullsafe(nested)]
    pools: BTreeMap<String, Pool>,
    zones: Option<Vec<String>>,
}

#[derive(NullSafe)]
#[nullsafe(partial(derive(Deserialize)))]
struct Pool {
    size: u8,
}

#[test]
fn paths_and_pointers_name_the_same_places() {
    let body = r#"{"displayName": "a", "pools": {"a.b": null, "eu/1": {"size": 2}}, "zones": []}"#;
    let twin: PartialCluster = serde_json::from_str(body).unwrap();
    assert_eq!(twin.paths(), ["displayName", r#"pools["a.b"]"#, r#"pools["eu/1"].size"#, "zones"]);
    let pointers = ["/displayName", "/pools/a.b", "/pools/eu~11/size", "/zones"];
    assert_eq!(nullsafe::pointers(&twin), pointers);
    assert!(nullsafe::pointers(&PartialCluster::default()).is_empty());

    let places = [
        ("", ""),
        ("user.name", "/user/name"),
        ("items[1].id", "/items/1/id"),
        ("[0][2]", "/0/2"),
        (r#"pools["eu/1"]"#, "/pools/eu~11"),
        (r#"pools["a.b"].size"#, "/pools/a.b/size"),
        // What is no such path is names between dots, as before.
        ("a.b[", "/a/b["),
    ];
    for (path, pointer) in places {
        let fault = Fault::new(path, FaultKind::Invalid);
        assert_eq!((fault.path(), fault.pointer()), (path, pointer));
    }
}

#[test]
fn a_printed_path_is_read_back_whatever_its_keys_hold() {
    fn pointers<W: nullsafe::Whole>(twin: &nullsafe::Partial<W>) -> Vec<String> {
        nullsafe::pointers(twin)
    }

    for key in ["", "]", "a\"].b", "\\", "~/\n", "it's"] {
        let twin = PartialCluster { pools: [(key.into(), None)].into(), ..Default::default() };
        let fault = Fault::new(twin.paths().remove(0), FaultKind::Invalid);
        assert_eq!([fault.pointer()], *pointers::<Cluster>(&twin));
    }
    for (path, pointer) in
        [("a[East][-7]", "/a/East/-7"), ("a[]", "/a[]"), ("a[1]b", "/a[1]b"), ("a..b", "/a//b")]
    {
        assert_eq!(Fault::new(path, FaultKind::Invalid).pointer(), pointer);
    }
}
