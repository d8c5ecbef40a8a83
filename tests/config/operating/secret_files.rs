//! An empty variable erases nothing, and a secret can come from the file that a variable names.

use nullsafe::config::{Error, Loader};
use nullsafe::NullSafe;
use serde::Deserialize;
use std::{env, fs, process};

#[derive(Debug, NullSafe)]
#[nullsafe(partial(derive(Deserialize)))]
struct Config {
    #[nullsafe(secret, env = "PAYMENTS_KEY")]
    api_key: String,
    #[nullsafe(default = "/api")]
    base: String,
    #[nullsafe(default = vec![80])]
    ports: Vec<u16>,
}

const LIVE: &str = "api_key = 'live-1'";

fn load(text: &str, variables: &[(&str, &str)]) -> Result<Config, Error> {
    let loader = Loader::<Config>::new().toml("app.toml", text);
    Ok(loader.variables("APP_", variables.iter().copied()).load()?.into_value())
}

#[test]
fn an_empty_variable_erases_nothing_and_a_secret_can_come_from_a_file() {
    // `APP_API_KEY: ${API_KEY}` gives this where the host has no `API_KEY`.
    let empty = [("APP_API_KEY", ""), ("APP_BASE", ""), ("APP_PORTS", "")];
    let config = load(LIVE, &empty).unwrap();
    assert_eq!(
        (config.api_key.as_str(), config.base.as_str(), config.ports),
        ("live-1", "/api", vec![80])
    );
    assert_eq!(load("", &[("APP_API_KEY", ""), ("PAYMENTS_KEY", "own")]).unwrap().api_key, "own");
    let error = load("", &empty).unwrap_err().to_string();
    assert!(error.starts_with("api_key: is required") && error.contains("PAYMENTS_KEY"), "{error}");

    let config = load(LIVE, &[("APP_BASE", r#""""#), ("APP_PORTS", "[]")]).unwrap();
    assert_eq!((config.base.as_str(), config.ports), ("", vec![]));

    let folder = env::temp_dir().join(format!("secret-files-{}", process::id()));
    fs::create_dir_all(&folder).unwrap();
    let paths = ["key", "blank", "absent"].map(|it| folder.join(it));
    let [key, blank, absent] = paths.each_ref().map(|it| it.to_str().unwrap());
    fs::write(key, " 0042 hunter2\n").unwrap();
    fs::write(blank, "").unwrap();

    for name in ["APP_API_KEY_FILE", "PAYMENTS_KEY_FILE"] {
        assert_eq!(load(LIVE, &[(name, key)]).unwrap().api_key, " 0042 hunter2");
    }
    for variables in [
        &[("APP_API_KEY_FILE", key), ("APP_API_KEY", "hunter2")][..],
        &[("APP_API_KEY_FILE", absent)],
        &[("APP_API_KEY_FILE", blank)],
        &[("APP_BASE_FILE", key)],
    ] {
        let error = load(LIVE, variables).unwrap_err();
        assert_eq!(error.problems().len(), 1, "{error}");
        let printed = error.to_string();
        assert!(printed.contains(variables[0].0) && !printed.contains("hunter2"), "{printed}");
    }

    fs::remove_dir_all(folder).unwrap();
}
