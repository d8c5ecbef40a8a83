//! A file's extension gives its format, and YAML and JSON have lines as TOML has.

use nullsafe::config::{Error, Loader};
use nullsafe::NullSafe;
use serde::Deserialize;
use std::collections::BTreeMap;
use std::{env, fs, process};

#[derive(Debug, NullSafe)]
#[nullsafe(partial(derive(Deserialize)))]
struct Config {
    name: String,
    motto: Option<String>,
    labels: BTreeMap<String, String>,
    #[nullsafe(nested)]
    db: Db,
}

#[derive(Debug, NullSafe)]
#[nullsafe(partial(derive(Deserialize)))]
struct Db {
    #[nullsafe(default = 4, range = 1..)]
    pool: u8,
    #[nullsafe(default = "localhost")]
    host: String,
}

fn places(error: Error) -> Vec<String> {
    error.problems().iter().map(|it| format!("{} {}", it.origin().unwrap(), it.path())).collect()
}

#[test]
fn the_extension_gives_the_format_and_each_has_lines() {
    let folder = env::temp_dir().join(format!("yaml-and-json-{}", process::id()));
    fs::create_dir_all(&folder).unwrap();
    let [conf, yaml, json] = ["app.conf", "site.YML", "local.json"].map(|it| folder.join(it));
    fs::write(&conf, "name = 'shop'\nmotto = 'onward'\nlabels.team = 'web'\n").unwrap();
    fs::write(&yaml, "---\n# The site.\ndb:\n  host: pg\n  pool: 8\n").unwrap();
    fs::write(&json, "{\n  \"motto\": null,\n  \"db\": {\n    \"pool\": 16\n  }\n}\n").unwrap();

    let loaded =
        Loader::<Config>::new().file(&conf).file(&yaml).optional_file(&json).load().unwrap();
    for (path, file, line) in [("name", &conf, 1), ("db.host", &yaml, 4), ("db.pool", &json, 4)] {
        let origin = loaded.origin(path).unwrap();
        assert_eq!((origin.name(), origin.line()), (file.to_str().unwrap(), Some(line)));
    }
    let config = loaded.into_value();
    assert_eq!((config.name.as_str(), config.motto), ("shop", None));
    assert_eq!((config.db.host.as_str(), config.db.pool), ("pg", 16));

    // A null for a section or map that is not optional gives nothing.
    let lower = || Loader::<Config>::new().file(&conf).file(&yaml);
    for loader in [
        lower().json("a.json", r#"{"db": null, "labels": null}"#),
        lower().yaml("a.yaml", "db: ~\nlabels: null"),
    ] {
        let config = loader.load().unwrap().into_value();
        assert_eq!((config.db.pool, config.labels["team"].as_str()), (8, "web"));
    }

    // Problems of reading and of rules have their lines.
    let error = lower().yaml("a.yaml", "name: [a]\ndb:\n  pool: 0\n").load().unwrap_err();
    assert_eq!(places(error), ["a.yaml:1 name", "a.yaml:3 db.pool"]);
    let error =
        lower().json("a.json", "{\"name\": [],\n\"db\": {\n\"pool\": 0}}").load().unwrap_err();
    assert_eq!(places(error), ["a.json:1 name", "a.json:3 db.pool"]);

    // A syntax error has its line, and quotes nothing.
    for loader in [
        lower().yaml("a", "name: shop\nmotto: hunter2: x\n"),
        lower().json("a", "{\"name\": \"shop\",\n\"motto\": hunter2}"),
    ] {
        let error = loader.load().unwrap_err();
        assert!(!error.to_string().contains("hunter2"), "{error}");
        assert_eq!(places(error), ["a:2 "]);
    }

    // A second document is not passed over.
    let error = lower().yaml("a.yaml", "name: one\n---\nname: two\n").load().unwrap_err();
    assert_eq!(error.problems()[0].origin().unwrap().name(), "a.yaml");

    fs::remove_dir_all(folder).unwrap();
}
