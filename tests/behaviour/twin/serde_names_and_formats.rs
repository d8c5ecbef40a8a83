//! The twin reads and writes the whole's names and formats, and writes nothing that is absent.

use nullsafe::{NullSafe, Partial};
use serde::{Deserialize, Serialize};
use serde_json::json;
use std::collections::BTreeMap;
use std::time::Duration;

// The whole derives nothing of serde's.
#[derive(Clone, Debug, NullSafe, PartialEq)]
#[nullsafe(partial(derive(Deserialize, Serialize)))]
#[serde(rename_all = "kebab-case", deny_unknown_fields)]
struct Job {
    #[serde(rename = "ID")]
    job_id: u32,
    #[serde(alias = "retries")]
    max_tries: u8,
    #[serde(with = "seconds")]
    time_limit: Duration,
    #[serde(default, deserialize_with = "lower_case")]
    queue: Option<String>,
}

#[derive(Debug, NullSafe, PartialEq)]
#[nullsafe(partial(derive(Deserialize, Serialize)))]
struct Page {
    title: String,
    #[nullsafe(nested)]
    #[serde(flatten)]
    window: Window,
    #[serde(flatten)]
    extra: BTreeMap<String, String>,
}

#[derive(Debug, NullSafe, PartialEq)]
#[nullsafe(partial(derive(Deserialize, Serialize)))]
struct Window {
    offset: u32,
    #[nullsafe(default = 20)]
    limit: u32,
}

mod seconds {
    use serde::{Deserialize, Deserializer, Serializer};
    use std::time::Duration;

    pub fn serialize<S: Serializer>(time: &Duration, out: S) -> Result<S::Ok, S::Error> {
        out.serialize_u64(time.as_secs())
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(input: D) -> Result<Duration, D::Error> {
        u64::deserialize(input).map(Duration::from_secs)
    }
}

fn lower_case<'de, D: serde::Deserializer<'de>>(input: D) -> Result<Option<String>, D::Error> {
    Ok(Option::<String>::deserialize(input)?.map(|text| text.to_lowercase()))
}

fn read(text: &str) -> serde_json::Result<Partial<Job>> {
    serde_json::from_str(text)
}

#[test]
fn the_twin_has_the_wholes_names_and_formats() {
    let empty = read("{}").unwrap();
    assert_eq!(serde_json::to_string(&empty).unwrap(), "{}");
    assert_eq!(
        empty.build().unwrap_err().to_string(),
        "ID: is required; max-tries: is required; time-limit: is required"
    );

    let twin = read(r#"{"ID": 1, "retries": 2, "time-limit": 90, "queue": "FAST"}"#).unwrap();
    assert_eq!(
        serde_json::to_value(&twin).unwrap(),
        json!({"ID": 1, "max-tries": 2, "time-limit": 90, "queue": "fast"})
    );
    let mut job = twin.build().unwrap();
    assert_eq!(job.time_limit, Duration::from_secs(90));

    let null = read(r#"{"queue": null}"#).unwrap();
    assert_eq!(serde_json::to_value(&null).unwrap(), json!({"queue": null}));
    null.apply_to(&mut job).unwrap();
    assert_eq!((job.queue, job.max_tries), (None, 2));

    let unknown = read(r#"{"max_tries": 2}"#).err().unwrap();
    assert!(unknown.to_string().contains("unknown field `max_tries`"), "{unknown}");
    assert!(read(r#"{"time-limit": null}"#).is_err());

    let report = serde_json::from_str::<Partial<Page>>("{}").unwrap().build().unwrap_err();
    assert_eq!(report.to_string(), "title: is required; offset: is required");

    let body = json!({"title": "t", "offset": 40, "sort": "name", "gone": null});
    let twin: Partial<Page> = serde_json::from_value(body.clone()).unwrap();
    assert_eq!(serde_json::to_value(&twin).unwrap(), body);
    let page = twin.build().unwrap();
    assert_eq!(page.window, Window { offset: 40, limit: 20 });
    assert_eq!(page.extra, BTreeMap::from([("sort".to_string(), "name".to_string())]));
}

#[test]
fn a_flattened_map_does_not_take_in_the_key_of_a_read_only_field() {
    #[derive(Clone, serde::Serialize, NullSafe)]
    #[nullsafe(partial(derive(serde::Deserialize)))]
    #[serde(rename_all = "camelCase")]
    struct Account {
        #[nullsafe(partial = false)]
        #[serde(alias = "uid")]
        user_id: u8,
        #[nullsafe(nested)]
        #[serde(flatten)]
        audit: Audit,
        #[serde(flatten)]
        extra: std::collections::BTreeMap<String, u8>,
    }

    #[derive(Clone, serde::Serialize, NullSafe)]
    #[nullsafe(partial(derive(serde::Deserialize)))]
    struct Audit {
        #[nullsafe(partial = false)]
        #[serde(rename(serialize = "by"))]
        owner: u8,
    }

    let mut account = Account { user_id: 7, audit: Audit { owner: 8 }, extra: [].into() };
    let patch = r#"{"userId": 1, "owner": 2, "rank": 3}"#;
    for patch in [patch, r#"{"uid": 1, "by": 2}"#] {
        serde_json::from_str::<PartialAccount>(patch).unwrap().apply_to(&mut account).unwrap();
    }
    assert_eq!(serde_json::to_string(&account).unwrap(), r#"{"userId":7,"by":8,"rank":3}"#);
}
