//! YAML's anchors, merge keys and tags work, and a key with nothing after it erases nothing.

use nullsafe::config::Loader;
use nullsafe::NullSafe;
use serde::Deserialize;
use std::collections::BTreeMap;

#[derive(Debug, NullSafe)]
#[nullsafe(partial(derive(Deserialize)))]
struct Config {
    #[nullsafe(nested)]
    queues: BTreeMap<String, Queue>,
    #[nullsafe(nested)]
    log: Log,
    #[nullsafe(nested)]
    metrics: Option<Metrics>,
    banner: Option<String>,
    sink: Option<Sink>,
}

#[derive(Debug, NullSafe, PartialEq)]
#[nullsafe(partial(derive(Deserialize)))]
#[serde(deny_unknown_fields)]
struct Queue {
    workers: u8,
    #[nullsafe(default = 1)]
    retries: u8,
}

#[derive(Debug, NullSafe)]
#[nullsafe(partial(derive(Deserialize)))]
struct Log {
    #[nullsafe(default = "info")]
    level: String,
}

#[derive(Debug, NullSafe, PartialEq)]
#[nullsafe(partial(derive(Deserialize)))]
struct Metrics {
    #[nullsafe(default = 9100)]
    port: u16,
}

#[derive(Debug, Deserialize, PartialEq)]
enum Sink {
    File(String),
    Syslog { port: u16 },
}

const SHARED: &str = "\
x-usual: &usual
  workers: 2
  retries: 5
queues:
  mail: *usual
  video:
    workers: 8
    <<: *usual
sink: !Syslog {port: 514}
";

const COMMENTED_OUT: &str = "\
log:
  # level: trace
metrics:
  # port: 9200
queues:
banner:
";

#[test]
fn anchors_merge_keys_and_tags_work_and_an_empty_key_erases_nothing() {
    let loaded = Loader::<Config>::new().yaml("app.yaml", SHARED).load().unwrap();
    assert!(loaded.warnings().is_empty());
    assert_eq!(loaded.origin(r#"queues["video"].workers"#).unwrap().line(), Some(7));
    let config = loaded.into_value();
    assert_eq!(config.queues["mail"], Queue { workers: 2, retries: 5 });
    // A mapping's own key wins, wherever the `<<` stands.
    assert_eq!(config.queues["video"], Queue { workers: 8, retries: 5 });
    assert_eq!((config.sink, config.metrics), (Some(Sink::Syslog { port: 514 }), None));

    let lower = "log.level = 'warn'\nbanner = 'hello'\nmetrics.port = 1\nqueues.mail.workers = 3";
    let over =
        |text| Loader::<Config>::new().toml("base.toml", lower).yaml("app.yaml", text).load();

    let config = over(COMMENTED_OUT).unwrap().into_value();
    assert_eq!((config.log.level.as_str(), config.banner.as_deref()), ("warn", Some("hello")));
    assert_eq!((config.metrics, config.queues["mail"].workers), (Some(Metrics { port: 1 }), 3));

    // It is an empty table, as `[metrics]` is in TOML.
    let config =
        Loader::<Config>::new().yaml("app.yaml", COMMENTED_OUT).load().unwrap().into_value();
    assert_eq!((config.log.level.as_str(), config.banner), ("info", None));
    assert_eq!(config.metrics, Some(Metrics { port: 9100 }));

    let config = over("banner: ~\nmetrics: null\nsink: !File out.log").unwrap().into_value();
    assert_eq!((config.banner, config.metrics), (None, None));
    assert_eq!(config.sink, Some(Sink::File("out.log".into())));
    assert_eq!(over("banner: 'null'").unwrap().value().banner.as_deref(), Some("null"));
    assert_eq!(over("# Nothing yet.\n").unwrap().value().log.level, "warn");

    // Only at the top is `x-` a place for anchors.
    let error = over("log:\n  x-level: debug").unwrap_err();
    assert_eq!(error.problems()[0].path(), "log.x-level");
}
