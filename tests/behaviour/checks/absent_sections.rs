//! An absent section is fine unless `required` or `default`; only marked fields are ever filled.

use nullsafe::NullSafe;
use serde::Deserialize;

#[derive(Debug, Deserialize, NullSafe, PartialEq)]
struct Config {
    #[nullsafe(default)]
    database: Option<Store>,
    cache: Option<Store>,
    #[nullsafe(required)]
    queue: Option<Store>,
    #[nullsafe(default = "info")]
    level: Option<String>,
    #[nullsafe(default = 30)]
    timeout: Option<Option<u32>>,
}

#[derive(Debug, Default, Deserialize, NullSafe, PartialEq)]
struct Store {
    #[nullsafe(required)]
    url: Option<String>,
    #[nullsafe(default = 4)]
    pool: Option<u8>,
    retries: Option<u8>,
}

fn read(json: &str) -> Config {
    serde_json::from_str(json).unwrap()
}

fn faults(config: &Config) -> Vec<String> {
    let report = config.check_fields().err().unwrap_or_default();
    report.iter().map(|it| it.path().to_string()).collect()
}

#[test]
fn an_absent_section_is_fine_unless_required_or_default() {
    let mut empty = read("{}");
    assert_eq!(faults(&empty), ["database.url", "queue"]);
    assert_eq!(empty, read("{}"));

    empty.fill_defaults();
    let filled = r#"{"database": {"pool": 4}, "level": "info", "timeout": 30}"#;
    assert_eq!(empty, read(filled));
    assert_eq!(faults(&empty), ["database.url", "queue"]);
    empty.fill_defaults();
    assert_eq!(empty, read(filled));

    let started = read(r#"{"database": {"url": "d"}, "cache": {}, "queue": {}}"#);
    assert_eq!(faults(&started), ["cache.url", "queue.url"]);

    let mut whole = read(r#"{"database": {"url": "d", "pool": 0}, "queue": {"url": "q"}}"#);
    whole.level = Some(String::new());
    whole.timeout = Some(None);
    whole.fill_defaults();
    assert_eq!(whole.check_fields(), Ok(()));
    assert_eq!(whole.database.unwrap().pool, Some(0));
    assert_eq!(whole.cache, None);
    assert_eq!(whole.queue.map(|it| (it.pool, it.retries)), Some((Some(4), None)));
    assert_eq!(whole.level.as_deref(), Some(""));
    assert_eq!(whole.timeout, Some(None));
}
