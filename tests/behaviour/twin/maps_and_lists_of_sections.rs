//! A map of sections is patched by key; a list of them is replaced, and each of its items is built.

use indexmap::IndexMap;
use nullsafe::{Merge, NullSafe, Partial};
use serde::Deserialize;
use serde_json::{json, Value};
use std::collections::{BTreeMap, HashMap};

#[derive(Clone, Debug, NullSafe, PartialEq)]
#[nullsafe(partial(derive(Deserialize)))]
struct Cluster {
    #[nullsafe(nested)]
    pools: BTreeMap<String, Pool>,
    #[nullsafe(nested, default, merge = append)]
    spares: Vec<Pool>,
    quotas: HashMap<String, u32>,
    env: IndexMap<String, String>,
}

#[derive(Clone, Debug, NullSafe, PartialEq)]
#[nullsafe(partial(derive(Deserialize)))]
struct Pool {
    image: String,
    #[nullsafe(default = 1, range = 1..)]
    size: u8,
}

fn twin(json: Value) -> Partial<Cluster> {
    serde_json::from_value(json).unwrap()
}

fn pool(image: &str, size: u8) -> Pool {
    Pool { image: image.into(), size }
}

#[test]
fn a_map_is_patched_by_key_and_a_list_is_replaced() {
    let PartialCluster { pools, spares, quotas, env } = twin(json!({"quotas": {"cpu": null}}));
    let _: BTreeMap<String, Option<Partial<Pool>>> = pools;
    let _: Option<Vec<Partial<Pool>>> = spares;
    let _: IndexMap<String, Option<String>> = env;
    assert_eq!(quotas, HashMap::from([("cpu".to_string(), None::<u32>)]));

    let bad = json!({"pools": {"eu": {"size": 0}}, "spares": [{"image": "a"}, {"size": 2}]});
    let report = twin(bad).build().unwrap_err();
    let paths: Vec<_> = report.iter().map(|fault| fault.path()).collect();
    assert_eq!(paths, [r#"pools["eu"].image"#, r#"pools["eu"].size"#, "spares[1].image"]);
    assert_eq!(report.iter().next().unwrap().pointer(), "/pools/eu/image");

    // Layers: entries merge by key, a removed key overwrites, and `append` joins the lists.
    let mut layers = twin(json!({
        "pools": {"eu": {"image": "web"}, "us": {"image": "db", "size": 5}, "old": {"size": 9}},
        "spares": [{"image": "a", "size": 3}], "quotas": {"cpu": 2, "disk": 9}, "env": {"A": "1"}
    }));
    layers.merge(twin(json!({
        "pools": {"eu": {"size": 2}, "old": null},
        "spares": [{"image": "b"}], "quotas": {"disk": null}, "env": {"B": "2"}
    })));
    let mut cluster = layers.build().unwrap();
    let pools = [("eu".to_string(), pool("web", 2)), ("us".to_string(), pool("db", 5))];
    assert_eq!(cluster.pools, BTreeMap::from(pools));
    assert_eq!(cluster.spares, [pool("a", 3), pool("b", 1)]);
    assert_eq!(cluster.quotas, HashMap::from([("cpu".to_string(), 2)]));
    assert_eq!((cluster.env["A"].as_str(), cluster.env["B"].as_str()), ("1", "2"));

    // A patch enters an entry that is there, builds a new one, and never appends.
    let patch = twin(json!({
        "pools": {"eu": {"image": "web2"}, "us": null, "ap": {"image": "new"}, "none": null},
        "spares": [{"image": "c"}], "env": {"A": null}
    }));
    patch.apply_to(&mut cluster).unwrap();
    let pools = [("ap".to_string(), pool("new", 1)), ("eu".to_string(), pool("web2", 2))];
    assert_eq!(cluster.pools, BTreeMap::from(pools));
    assert_eq!(cluster.spares, [pool("c", 1)]);
    assert_eq!(cluster.env.keys().collect::<Vec<_>>(), ["B"]);
    assert_eq!(cluster.quotas["cpu"], 2);

    // An item takes nothing from the one that stood in its place.
    let report = twin(json!({"spares": [{"size": 2}]})).apply_to(&mut cluster).unwrap_err();
    assert_eq!(report.to_string(), "spares[0].image: is required");

    // An empty list is a value; an empty map changes nothing.
    twin(json!({"spares": [], "pools": {}})).apply_to(&mut cluster).unwrap();
    assert_eq!((cluster.spares.len(), cluster.pools.len()), (0, 2));
}
