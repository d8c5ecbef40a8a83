//! Twins of one variant merge field by field, and another variant replaces the lower one.

use nullsafe::{Merge, NullSafe};
use serde::Deserialize;
use serde_json::{json, Value};
use std::collections::BTreeMap;

#[derive(Debug, Deserialize, NullSafe, PartialEq)]
#[nullsafe(partial(derive(Deserialize)))]
#[serde(tag = "type", content = "with", rename_all = "lowercase")]
enum Queue {
    Kafka {
        #[nullsafe(merge = append)]
        brokers: Vec<String>,
        topic: String,
        group: Option<String>,
        options: BTreeMap<String, String>,
    },
    Redis(#[nullsafe(nested)] Redis),
    Ring(u32, u32),
    Off,
}

#[derive(Debug, Deserialize, NullSafe, PartialEq)]
#[nullsafe(partial(derive(Deserialize)))]
struct Redis {
    url: String,
    db: u8,
}

#[derive(Debug, NullSafe)]
#[nullsafe(partial(derive(Deserialize)))]
struct Config {
    #[nullsafe(nested)]
    queue: Queue,
}

fn merged(layers: &[&Value]) -> Result<Queue, String> {
    let mut all = PartialConfig::default();
    for queue in layers {
        all.merge(serde_json::from_value(json!({"queue": queue})).unwrap());
        all.merge(PartialConfig { queue: PartialQueue::Absent });
    }
    all.build().map(|config| config.queue).map_err(|report| report.to_string())
}

fn whole(value: Value) -> Result<Queue, String> {
    Ok(serde_json::from_value(value).unwrap())
}

#[test]
fn layers_merge_within_a_variant() {
    let kafka = |with| json!({"type": "kafka", "with": with});
    let redis = |with| json!({"type": "redis", "with": with});
    let base = kafka(json!({"brokers": ["a"], "topic": "t", "group": "g", "options": {"x": "1"}}));
    let more = kafka(json!({"brokers": ["b"], "group": null, "options": {"y": "2"}}));
    let both = json!({"brokers": ["a", "b"], "topic": "t", "options": {"x": "1", "y": "2"}});
    assert_eq!(merged(&[&base, &more]), whole(kafka(both)));

    let (url, db) = (redis(json!({"url": "redis://r"})), redis(json!({"db": 2})));
    assert_eq!(merged(&[&base, &url, &db]), whole(redis(json!({"url": "redis://r", "db": 2}))));

    // What a replaced variant gave does not come back.
    let off = json!({"type": "off"});
    assert_eq!(merged(&[&base, &off]), Ok(Queue::Off));
    assert_eq!(merged(&[&url, &off, &db]).unwrap_err(), "queue.with.url: is required");
    assert_eq!(merged(&[&base, &off, &more]).unwrap_err(), "queue.with.topic: is required");

    // Unnamed fields are replaced together.
    let ring = |with| json!({"type": "ring", "with": with});
    assert_eq!(merged(&[&ring([1, 2]), &ring([3, 4])]), Ok(Queue::Ring(3, 4)));
}
