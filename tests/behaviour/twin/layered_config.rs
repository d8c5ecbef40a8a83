//! Layers of a twin merge in order, and `build` gives the whole or every fault at once.

use nullsafe::{FaultKind, Merge, NullSafe, Partial, Report};
use serde::Deserialize;
use serde_json::{json, Value};

#[derive(Debug, NullSafe, PartialEq)]
#[nullsafe(partial(derive(Deserialize)))]
struct Config {
    #[nullsafe(not_blank)]
    name: String,
    #[nullsafe(default = 8080, range = 1..)]
    port: u16,
    #[nullsafe(default)]
    verbose: bool,
    #[nullsafe(default, merge = append)]
    plugins: Vec<String>,
    #[nullsafe(nested)]
    database: Database,
    #[nullsafe(nested)]
    tls: Option<Tls>,
}

#[derive(Debug, NullSafe, PartialEq)]
#[nullsafe(partial(derive(Deserialize)))]
struct Database {
    url: String,
    #[nullsafe(default = 4, range = 1..=64)]
    pool: u8,
}

#[derive(Debug, NullSafe, PartialEq)]
#[nullsafe(partial(derive(Deserialize)))]
struct Tls {
    cert: String,
    key: String,
}

fn load(layers: &[&Value]) -> Result<Config, Report> {
    let mut merged = Partial::<Config>::default();
    for &layer in layers {
        merged.merge(serde_json::from_value(layer.clone()).unwrap());
    }
    merged.build()
}

#[test]
fn layers_merge_in_order_and_build_reports_everything() {
    // A plain section is built even if no layer names it; an optional one is not.
    let report = load(&[]).unwrap_err();
    assert_eq!(report.to_string(), "name: is required; database.url: is required");
    assert!(report.iter().all(|fault| fault.kind() == FaultKind::Absent));

    let bad = json!({"tls": {"key": "k"}, "database": {"pool": 65}, "port": 0, "name": " "});
    let faults: Vec<_> = load(&[&bad]).unwrap_err().iter().map(|f| f.to_string()).collect();
    assert_eq!(
        faults,
        [
            "name: must not be blank",
            "port: must be at least 1",
            "database.url: is required",
            "database.pool: must be between 1 and 64",
            "tls.cert: is required",
        ]
    );

    let file = json!({
        "name": "shop", "verbose": true, "plugins": ["gzip"],
        "database": {"url": "db://file", "pool": 8}, "tls": {"cert": "c"}
    });
    let env = json!({"database": {"url": "db://env"}, "tls": {"key": "k"}, "plugins": ["auth"]});
    assert_eq!(
        load(&[&file, &env]).unwrap(),
        Config {
            name: "shop".into(),
            port: 8080,
            verbose: true,
            plugins: vec!["gzip".into(), "auth".into()],
            database: Database { url: "db://env".into(), pool: 8 },
            tls: Some(Tls { cert: "c".into(), key: "k".into() }),
        }
    );

    // `false` and null are given, so they win.
    let flags = json!({"verbose": false, "tls": null, "port": 81});
    let config = load(&[&file, &env, &flags]).unwrap();
    assert_eq!((config.verbose, config.port, &config.tls), (false, 81, &None));

    // Only the result is checked: an upper layer may mend a lower one.
    assert_eq!(load(&[&bad, &file, &flags]).unwrap().database.pool, 8);
}

#[test]
fn a_flag_that_was_not_given_is_dropped_in_every_section_that_merges_by_field() {
    #[derive(NullSafe)]
    #[nullsafe(partial)]
    struct Log {
        #[nullsafe(default = true, merge = non_default)]
        is_on: bool,
    }

    #[derive(NullSafe)]
    #[nullsafe(partial)]
    struct Logs {
        #[nullsafe(nested)]
        plain: Log,
        #[nullsafe(nested, merge = deep)]
        deep: Log,
        #[nullsafe(nested)]
        boxed: Box<Log>,
    }

    let unset = || PartialLog { is_on: Some(false) };
    let mut layers = PartialLogs::default();
    layers.merge(PartialLogs { plain: unset(), deep: unset(), boxed: Box::new(unset()) });
    let logs = layers.build().unwrap();
    assert_eq!([logs.plain.is_on, logs.deep.is_on, logs.boxed.is_on], [true; 3]);
}
