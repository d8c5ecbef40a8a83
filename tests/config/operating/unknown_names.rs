//! A key that names nothing stops the load, and so does a variable that is nearly a setting's.

use nullsafe::config::{Loader, Problem};
use nullsafe::NullSafe;
use serde::Deserialize;

#[derive(Debug, NullSafe)]
#[nullsafe(partial(derive(Deserialize)))]
struct Config {
    #[nullsafe(default = 8080)]
    port: u16,
    #[nullsafe(default = 2)]
    workers: u8,
    retry: Option<Retry>,
    #[nullsafe(nested)]
    tls: Tls,
}

#[derive(Debug, NullSafe)]
#[nullsafe(partial(derive(Deserialize)))]
#[serde(deny_unknown_fields)]
struct Tls {
    #[nullsafe(default = true)]
    verify: bool,
}

/// It has no twin.
#[derive(Debug, Deserialize, PartialEq)]
struct Retry {
    attempts: u8,
    jitter: Option<bool>,
}

const MISSPELT: &str = "wrokers = 8\n[retry]\nattempts = 3\njiter = true\n";

fn origins(problems: &[Problem]) -> Vec<String> {
    problems.iter().map(|it| it.origin().unwrap().to_string()).collect()
}

fn with(variables: &[(&str, &str)]) -> Loader<Config> {
    Loader::new().variables("APP_", variables.iter().copied())
}

#[test]
fn an_unknown_key_and_a_misspelt_variable_are_problems() {
    let error = with(&[]).toml("app.toml", MISSPELT).load().unwrap_err();
    assert_eq!(origins(error.problems()), ["app.toml:1", "app.toml:4"]);
    assert_eq!(error.problems()[0].message(), "unknown setting; did you mean `workers`?");
    assert_eq!(error.problems()[1].path(), "retry.jiter");

    let variables = [("APP_WORKRES", "8"), ("APP_BUILD_ID", "17")];
    let error = with(&variables).load().unwrap_err();
    assert_eq!(origins(error.problems()), ["APP_WORKRES"]);
    assert!(error.problems()[0].message().contains("did you mean `APP_WORKERS`?"));
    assert_eq!(origins(error.warnings()), ["APP_BUILD_ID"]);

    let loaded = with(&variables).toml("app.toml", MISSPELT).allow_unknown().load().unwrap();
    assert_eq!(loaded.warnings().len(), 4);
    assert_eq!(loaded.value().workers, 2);
    assert_eq!(loaded.value().retry, Some(Retry { attempts: 3, jitter: None }));
    let error = with(&[]).allow_unknown().toml("app.toml", "tls.verfy = false").load().unwrap_err();
    assert_eq!(origins(error.problems()), ["app.toml:1"]);

    // Kubernetes sets these for a service that is called `app`.
    let links = [
        ("APP_PORT", "tcp://192.0.2.7:80"),
        ("APP_SERVICE_HOST", "192.0.2.7"),
        ("APP_WORKERS", "6"),
    ];
    let error = with(&links).load().unwrap_err();
    assert_eq!(origins(error.problems()), ["APP_PORT"]);
    assert!(error.problems()[0].message().contains("Kubernetes"), "{error}");
    assert!(!error.to_string().contains("192.0.2.7"));

    let loaded = with(&links).ignore_variables(["APP_PORT", "APP_SERVICE_*"]).load().unwrap();
    assert!(loaded.warnings().is_empty());
    assert_eq!(
        (loaded.value().port, loaded.value().workers, loaded.value().tls.verify),
        (8080, 6, true)
    );
}
