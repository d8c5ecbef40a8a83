//! Under each tagging, a twin reads and writes what serde's own derive on the whole does.

use nullsafe::NullSafe;
use serde::{Deserialize, Serialize};
use serde_json::{from_value, json};

#[derive(Clone, Debug, Deserialize, NullSafe, PartialEq, Serialize)]
#[nullsafe(partial(derive(Deserialize, Serialize)))]
struct Disk {
    path: String,
}

macro_rules! tagged {
    ($($tagging:tt)*) => {{
        #[derive(Clone, Debug, Deserialize, NullSafe, PartialEq, Serialize)]
        #[nullsafe(partial(derive(Deserialize, Serialize)))]
        #[serde($($tagging)* rename_all = "kebab-case", rename_all_fields = "camelCase")]
        #[serde(deny_unknown_fields)]
        enum Store {
            #[serde(alias = "blob")]
            CloudBucket { bucket_name: String, #[serde(alias = "tries")] max_retries: Option<u8> },
            #[serde(rename = "pg", rename_all = "UPPERCASE")]
            Postgres { pool_size: u8 },
            LocalDisk(#[nullsafe(nested)] Disk),
            InMemory,
        }

        let wholes = [
            Store::CloudBucket { bucket_name: "logs".into(), max_retries: Some(3) },
            Store::CloudBucket { bucket_name: "logs".into(), max_retries: None },
            Store::Postgres { pool_size: 4 },
            Store::LocalDisk(Disk { path: "/var".into() }),
            Store::InMemory,
        ];
        for whole in wholes {
            let text = serde_json::to_string(&whole).unwrap();
            assert_eq!(serde_json::to_string(&PartialStore::from(whole.clone())).unwrap(), text);
            let variations = [
                text.clone(),
                // The keys in another order, so that the tag is not first.
                json!(whole).to_string(),
                text.replace("cloud-bucket", "blob").replace("maxRetries", "tries"),
                text.replace("maxRetries", "max_retries"),
                text.replace("\"pg\"", "\"postgres\"").replace("in-memory", "absent"),
                text.replace("in-memory", "Absent").replace(":4", ":400"),
            ];
            for text in variations {
                let twin = serde_json::from_str::<PartialStore>(&text).ok();
                let built = twin.map(|twin| twin.build().unwrap());
                assert_eq!(built, serde_json::from_str::<Store>(&text).ok(), "{text}");
            }
        }
        let part = PartialStore::CloudBucket { bucket_name: None, max_retries: Some(Some(1)) };
        assert_eq!(from_value::<PartialStore>(json!(part)).unwrap().paths(), part.paths());
        assert!(from_value::<PartialStore>(json!({"maxRetries": 1})).is_err());
        assert!(from_value::<PartialStore>(json!({"c": {"maxRetries": 1}})).is_err());
        (json!(part), part.paths())
    }};
}

#[derive(Clone, Debug, Deserialize, NullSafe, PartialEq, Serialize)]
#[nullsafe(partial(derive(Deserialize, Serialize)))]
#[serde(tag = "type", rename_all = "lowercase")]
enum Probe {
    Http {
        url: String,
        status: u16,
    },
    #[serde(other)]
    Unknown,
}

#[derive(Clone, Debug, Deserialize, NullSafe, PartialEq, Serialize)]
#[nullsafe(partial(derive(Deserialize, Serialize)))]
struct Check {
    name: String,
    #[serde(flatten)]
    #[nullsafe(nested)]
    probe: Probe,
}

#[test]
fn a_twin_is_tagged_as_its_whole() {
    let (written, paths) = tagged!();
    assert_eq!(written, json!({"cloud-bucket": {"maxRetries": 1}}));
    assert_eq!(paths, ["cloud-bucket.maxRetries"]);
    let (written, paths) = tagged!(tag = "t",);
    assert_eq!(written, json!({"t": "cloud-bucket", "maxRetries": 1}));
    assert_eq!(paths, ["maxRetries"]);
    let (written, paths) = tagged!(tag = "t", content = "c",);
    assert_eq!(written, json!({"t": "cloud-bucket", "c": {"maxRetries": 1}}));
    assert_eq!(paths, ["c.maxRetries"]);

    // Flattened, and with `other`.
    let read = |body| from_value::<PartialCheck>(body).unwrap();
    let body = json!({"name": "web", "type": "http", "url": "/", "status": 200});
    let mut check: Check = from_value(body.clone()).unwrap();
    assert_eq!(read(body.clone()).build().unwrap(), check);
    assert_eq!(json!(PartialCheck::from(check.clone())), body);
    let newer = json!({"name": "dns", "type": "dns", "host": "a"});
    assert_eq!(read(newer.clone()).build().unwrap(), from_value::<Check>(newer).unwrap());

    // `Absent` is not written, so a diff of the other fields has no tag, and must be read back.
    let renamed = Check { name: "www".into(), ..check.clone() };
    let diff = json!(PartialCheck::diff(&check, &renamed));
    assert_eq!(diff, json!({"name": "www"}));
    read(diff).apply_to(&mut check).unwrap();
    assert_eq!(check, renamed);
    read(json!({"type": "http", "status": 204})).apply_to(&mut check).unwrap();
    assert_eq!(check.probe, Probe::Http { url: "/".into(), status: 204 });
    assert!(from_value::<PartialCheck>(json!({"name": "web", "status": 500})).is_err());
}
