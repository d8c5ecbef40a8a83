//! One `Error` holds the problems of reading, then those of `build`, each with its origin.

use nullsafe::config::{Error, Loader, Problem};
use nullsafe::NullSafe;
use serde::Deserialize;

#[derive(NullSafe)]
#[nullsafe(partial(derive(Deserialize)))]
struct Config {
    workers: u8,
    #[nullsafe(nested)]
    server: Server,
    #[nullsafe(nested)]
    database: Database,
}

#[derive(NullSafe)]
#[nullsafe(partial(derive(Deserialize)))]
#[serde(deny_unknown_fields)]
struct Server {
    #[nullsafe(default = 8080, range = 1..)]
    port: u16,
}

#[derive(NullSafe)]
#[nullsafe(partial(derive(Deserialize)))]
struct Database {
    url: String,
}

const BROKEN: &str = r#"workers = "plenty"
[server]
prot = 80
[database]
colour = "red"
"#;

const SOUND: &str = "workers = 2\ndatabase.url = 'db'";

fn places(problems: &[Problem]) -> Vec<(Option<String>, &str)> {
    problems.iter().map(|it| (it.origin().map(|origin| origin.to_string()), it.path())).collect()
}

#[test]
fn one_error_holds_the_problems_of_reading_and_then_those_of_build() {
    let variables = [("APP_SERVER__PORT", "0")];
    let loader = Loader::<Config>::new().toml("app.toml", BROKEN).variables("APP_", variables);
    let error: Error = loader.allow_unknown().load().err().unwrap();

    // `workers` could not be read, so it is not also required.
    let expected = [
        "app.toml:1: workers: expected u8, found text",
        "app.toml:3: server.prot: unknown setting; did you mean `port`?",
        "APP_SERVER__PORT: server.port: must be at least 1",
        "database.url: is required; set it in a file, or as APP_DATABASE__URL",
    ];
    assert_eq!(error.problems().iter().map(|it| it.to_string()).collect::<Vec<_>>(), expected);
    assert_eq!(error.problems()[2].message(), "must be at least 1");
    assert_eq!(places(error.problems())[3], (None, "database.url"));

    // Unlike `Server`, `Database` does not deny unknown keys.
    assert_eq!(places(error.warnings()), [(Some("app.toml:5".into()), "database.colour")]);
    let printed = error.to_string();
    let lines: Vec<_> = printed.lines().collect();
    assert_eq!((lines.len(), &lines[..4]), (5, &expected[..]));
    assert!(lines[4].ends_with(&error.warnings()[0].to_string()));
    assert_eq!(format!("{error:?}"), printed);
    let _: Box<dyn std::error::Error + Send + Sync> = error.into();
}

#[test]
fn an_unknown_variable_is_a_warning_even_where_keys_are_denied() {
    let variables = [("APP_SERVER__NAME", "web"), ("HOME", "/home/ada")];
    let loader = Loader::<Config>::new().toml("app.toml", SOUND).variables("APP_", variables);
    let loaded = loader.load().unwrap();
    assert_eq!(loaded.warnings().len(), 1);
    assert_eq!(loaded.warnings()[0].origin().unwrap().name(), "APP_SERVER__NAME");
}

#[test]
fn an_unreadable_value_is_a_problem_under_a_later_layer() {
    let loader = Loader::<Config>::new().toml("old.toml", "workers = 300").toml("app.toml", SOUND);
    let error = loader.load().err().unwrap();
    assert_eq!(places(error.problems()), [(Some("old.toml:1".into()), "workers")]);
    assert!(!error.to_string().contains("300"));
}

#[test]
fn after_a_layer_that_is_not_toml_the_others_are_read_but_not_built() {
    let loader = Loader::<Config>::new().toml("a.toml", "\nworkers = = 2");
    let error = loader.toml("b.toml", "server.port = true").load().err().unwrap();
    let expected = [(Some("a.toml:2".into()), ""), (Some("b.toml:1".into()), "server.port")];
    assert_eq!(places(error.problems()), expected);
}
