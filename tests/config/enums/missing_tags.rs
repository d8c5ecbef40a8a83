//! A layer that leaves out an enum's tag takes it from below, from a default, or from above.

use nullsafe::config::Loader;
use nullsafe::NullSafe;
use serde::Deserialize;

#[derive(Clone, Debug, NullSafe, PartialEq)]
#[nullsafe(partial(derive(Deserialize)))]
#[serde(tag = "type", rename_all = "lowercase", deny_unknown_fields)]
enum Store {
    S3 {
        bucket: String,
        #[nullsafe(default = 3)]
        retries: u8,
    },
    Disk {
        path: String,
        #[nullsafe(default = 1)]
        retries: u8,
    },
}

#[derive(Clone, Debug, NullSafe, PartialEq)]
#[nullsafe(partial(derive(Deserialize)))]
#[serde(tag = "to", rename_all = "lowercase")]
enum Log {
    Syslog,
    #[nullsafe(default)]
    Console {
        #[nullsafe(default)]
        color: bool,
    },
}

#[derive(Debug, NullSafe)]
#[nullsafe(partial(derive(Deserialize)))]
struct Config {
    #[nullsafe(nested)]
    store: Store,
    #[nullsafe(nested, default = disk("/tmp", 0))]
    cache: Store,
    #[nullsafe(nested)]
    log: Log,
}

fn s3(bucket: &str, retries: u8) -> Store {
    Store::S3 { bucket: bucket.into(), retries }
}

fn disk(path: &str, retries: u8) -> Store {
    Store::Disk { path: path.into(), retries }
}

/// The configuration, or the origin and path of each problem.
fn load(base: &str, local: &str, variables: &[(&str, &str)]) -> Result<Config, Vec<String>> {
    let loader = Loader::<Config>::new().toml("base.toml", base).toml("local.toml", local);
    match loader.variables("APP_", variables.iter().copied()).load() {
        Ok(loaded) => {
            assert!(loaded.warnings().is_empty(), "{:?}", loaded.warnings());
            Ok(loaded.into_value())
        }
        Err(error) => Err(Vec::from_iter(error.problems().iter().map(|problem| {
            let origin = problem.origin().map(ToString::to_string).unwrap_or_default();
            format!("{origin} {}", problem.path())
        }))),
    }
}

const S3: &str = "[store]\ntype = 's3'\nbucket = 'logs'";

#[test]
fn a_missing_tag_comes_from_below_from_a_default_or_from_above() {
    // From the nearest layer below.
    assert_eq!(load(S3, "store.retries = 5", &[]).unwrap().store, s3("logs", 5));
    assert_eq!(load(S3, "", &[("APP_STORE__BUCKET", "007")]).unwrap().store, s3("007", 3));
    let local = "[store]\npath = '/var'\ntype = 'disk'";
    assert_eq!(load(S3, local, &[("APP_STORE__RETRIES", "9")]).unwrap().store, disk("/var", 9));

    // Another variant starts afresh, and the tag may be the last variable by name.
    let switch = [("APP_STORE__PATH", "/mnt"), ("APP_STORE__TYPE", "disk")];
    assert_eq!(load(S3, "store.retries = 5", &switch).unwrap().store, disk("/mnt", 1));

    // From the field's default, and from the default variant.
    let config = load(S3, "cache.retries = 2", &[("APP_LOG__COLOR", "yes")]).unwrap();
    assert_eq!((config.cache, config.log), (disk("/tmp", 2), Log::Console { color: true }));
    assert_eq!(load(S3, "", &[]).unwrap().log, Log::Console { color: false });
    assert_eq!(load(S3, "log.to = 'syslog'", &[]).unwrap().log, Log::Syslog);

    // From the nearest layer above.
    let config = load("store.bucket = 'logs'", "", &[("APP_STORE__TYPE", "s3")]).unwrap();
    assert_eq!(config.store, s3("logs", 3));

    // Each problem inside a variant has its own line, and they come together.
    let problems = load(S3, "[store]\nretries = 'many'\npath = '/var'", &[]).unwrap_err();
    assert_eq!(problems, ["local.toml:2 store.retries", "local.toml:3 store.path"]);
    let problems = load("[store]\nbucket = 'logs'\ntype = 's4'", "", &[]).unwrap_err();
    assert!(problems.len() == 1 && problems[0].starts_with("base.toml:3 store"), "{problems:?}");
    let problems = load("store.retries = 2", "", &[]).unwrap_err();
    assert!(problems.len() == 1 && problems[0].contains(" store"), "{problems:?}");
    let problems = load(S3, "", &[("APP_STORE__TYPE", "disk")]).unwrap_err();
    assert!(problems.len() == 1 && problems[0].ends_with(" store.path"), "{problems:?}");
}
