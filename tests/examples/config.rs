//! `config` layers one struct of `Option`s.

use crate::{run, run_on};

#[test]
fn config_lays_flags_over_variables_over_the_file_over_defaults() {
    let variables =
        [("APP_PORT", "4000"), ("APP_POOL", "2"), ("APP_VERBOSE", "true"), ("APP_PLUGINS", "a")];
    let layered = run("config", &["--pool", "3", "--plugin", "b"], &variables).unwrap();
    let expected =
        "verbose = true\nplugins = [\"gzip\", \"a\", \"b\"]\n\n[server]\nhost = \"127.0.0.1\"\n\
        port = 4000\n\n[database]\nurl = \"postgres://localhost/shop\"\npool = 3\n";
    assert_eq!(layered, expected);
    assert!(run("config", &["--verbose=false"], &variables)
        .unwrap()
        .starts_with("verbose = false"));
    assert!(run("config", &["--verbose"], &[]).unwrap().starts_with("verbose = true"));
}

#[test]
fn config_reports_every_fault_and_a_misspelt_key() {
    let error =
        run_on("config", "faulty.toml", "\u{feff}[server]\r\nhost = ' '\r\nport = 0").unwrap_err();
    let faults = "server.host: must not be blank\nserver.port: must be at least 1\ndatabase.url: is required\n";
    assert!(error.ends_with(faults), "{error}");
    assert!(run_on("config", "misspelt.toml", "[server]\nprot = 1")
        .unwrap_err()
        .contains("`prot`"));
    assert!(run("config", &[], &[("APP_PORT", "x")]).unwrap_err().contains("APP_PORT: "));
}

#[test]
fn stray_commas_make_no_plugins() {
    for (list, plugins) in [("a,,b,", r#"["gzip", "a", "b"]"#), (" , ", r#"["gzip"]"#)] {
        let printed = run("config", &[], &[("APP_PLUGINS", list)]).unwrap();
        assert!(printed.contains(&format!("\nplugins = {plugins}\n")), "{printed}");
    }
}
