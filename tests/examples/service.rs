//! `service` builds plain settings from layers, and names the origin of each value and fault.

use crate::{run, run_on, write};

#[track_caller]
fn assert_has_lines(printed: &str, lines: &[&str]) {
    for line in lines {
        assert!(printed.lines().any(|it| it == *line), "no `{line}` in\n{printed}");
    }
}

#[test]
fn each_setting_has_a_line_with_its_origin() {
    let expected = r#"log_level = "info" (default)
server.host = "127.0.0.1" (default)
server.port = 8080 (default)
server.timeout = "1m 30s" (service.toml:2)
server.trusted_proxies = ["10.0.0.1", "10.0.0.2"] (service.toml:3)
database.url = <hidden> (default)
database.password = <hidden> (default)
database.min_connections = 1 (default)
database.max_connections = 20 (service.toml:6)
store.type = "disk" (default)
store.folder = "uploads" (default)
upstreams["billing"].url = "http://billing.example.org" (service.toml:9)
upstreams["billing"].retries = 2 (default)
"#;
    assert_eq!(run("service", &[], &[]).unwrap(), expected);
}

#[test]
fn flags_win_over_variables_over_later_files_over_earlier_ones() {
    let lower = "log_level = 'warn'\nserver = {host = 'lower', port = 1, timeout = '1s'}\n\
        upstreams.eu = {url = 'http://eu', retries = 0}\nupstreams.'a.\"b]'.url = 'http://odd'";
    let lower = write("service-lower.toml", lower);
    let upper = "\u{feff}[server]\r\nhost = 'upper'\r\nport = 2\r\ntimeout = '2s'\r\n\
        [upstreams.eu]\r\nretries = 5";
    let upper = write("service-upper.toml", upper);
    let variables = [("APP_SERVER__HOST", "variable"), ("APP_SERVER__PORT", "3")];
    assert_has_lines(
        &run("service", &[&lower, &upper, "--port", "8080"], &variables).unwrap(),
        &[
            &format!(r#"log_level = "warn" ({lower}:1)"#),
            &format!(r#"server.timeout = "2s" ({upper}:4)"#),
            r#"server.host = "variable" (APP_SERVER__HOST)"#,
            "server.port = 8080 (flag)",
            "server.trusted_proxies = [] (default)",
            &format!(r#"upstreams["eu"].url = "http://eu" ({lower}:3)"#),
            &format!(r#"upstreams["eu"].retries = 5 ({upper}:6)"#),
            &format!(r#"upstreams["a.\"b]"].url = "http://odd" ({lower}:4)"#),
        ],
    );
}

#[test]
fn variables_give_every_kind_of_setting() {
    let variables = [
        ("APP_LOG_LEVEL", "debug"),
        ("APP_SERVER__HOST", "007"),
        ("APP_SERVER__TIMEOUT", "250ms"),
        ("APP_SERVER__TRUSTED_PROXIES", "10.0.0.9, ::1"),
        ("APP_UPSTREAMS__BILLING__RETRIES", "9"),
    ];
    assert_has_lines(
        &run("service", &[], &variables).unwrap(),
        &[
            r#"log_level = "debug" (APP_LOG_LEVEL)"#,
            r#"server.host = "007" (APP_SERVER__HOST)"#,
            r#"server.timeout = "250ms" (APP_SERVER__TIMEOUT)"#,
            r#"server.trusted_proxies = ["10.0.0.9", "::1"] (APP_SERVER__TRUSTED_PROXIES)"#,
            r#"upstreams["billing"].url = "http://billing.example.org" (service.toml:9)"#,
            r#"upstreams["billing"].retries = 9 (APP_UPSTREAMS__BILLING__RETRIES)"#,
        ],
    );
}

#[test]
fn a_password_of_digits_stays_text_and_is_hidden() {
    let with_password = |text| run("service", &[], &[("APP_DATABASE__PASSWORD", text)]);
    let printed = with_password("007").unwrap();
    assert_has_lines(&printed, &["database.password = <hidden> (APP_DATABASE__PASSWORD)"]);
    assert!(!printed.contains("007"), "{printed}");

    // Read as a number, this would be the short `7`.
    let long = format!("{:0>129}", 7);
    let fault = "error: APP_DATABASE__PASSWORD: database.password: length must be at most 128\n";
    assert_eq!(with_password(&long).unwrap_err(), fault);
}

#[test]
fn no_error_quotes_the_password() {
    let lines = [
        "password = 0077",
        "password = x77",
        "password = \"77",
        "password = ['77']",
        "pasword = '77'",
        "database = {password = '77', url = 1}",
    ];
    let file = write("service-secret.toml", "");
    for line in lines {
        let error = run_on("service", "service-secret.toml", &format!("[database]\n{line}"));
        let error = error.unwrap_err();
        let cause = error.strip_prefix(&format!("error: {file}:2: ")).expect(&error);
        assert!(!cause.contains("77"), "{error}");
    }
    for name in ["APP_DATABASE", "APP_DATABASE__PASSWORD__X"] {
        let error = run("service", &[], &[(name, "007")]).unwrap_err();
        assert!(error.starts_with(&format!("error: {name}: ")) && !error.contains('7'), "{error}");
    }
}

#[cfg(unix)]
#[test]
fn a_variable_that_is_not_utf8_is_named_and_not_quoted() {
    use crate::{command, outcome};
    use std::{ffi::OsStr, os::unix::ffi::OsStrExt};

    let with = |name| outcome(command("service").env(name, OsStr::from_bytes(b"007\xff")));
    let error = with("APP_DATABASE__PASSWORD").unwrap_err();
    assert_eq!(error, "error: APP_DATABASE__PASSWORD: database.password: is not UTF-8\n");
    assert_eq!(with("UNRELATED"), run("service", &[], &[]));
}

#[test]
fn each_fault_names_its_path_and_its_layer() {
    let file = write("service-faults.toml", "[upstreams.eu]\nretries = 11\n[upstreams.us]");
    let error = run("service", &[&file, "--host", " "], &[("APP_SERVER__PORT", "0")]).unwrap_err();
    let expected = format!(
        r#"error: flag: server.host: must not be blank
APP_SERVER__PORT: server.port: must be at least 1
{file}:1: upstreams["eu"].url: is required; set it in a file, or as APP_UPSTREAMS__EU__URL
{file}:2: upstreams["eu"].retries: must be at most 10
{file}:3: upstreams["us"].url: is required; set it in a file, or as APP_UPSTREAMS__US__URL
"#
    );
    assert_eq!(error, expected);

    let mended = run("service", &["--port", "1"], &[("APP_SERVER__PORT", "0")]).unwrap();
    assert_has_lines(&mended, &["server.port = 1 (flag)"]);
}

#[test]
fn the_rule_across_fields_names_both_layers() {
    let with_minimum = |count| run("service", &[], &[("APP_DATABASE__MIN_CONNECTIONS", count)]);
    assert_has_lines(
        &with_minimum("20").unwrap(),
        &["database.min_connections = 20 (APP_DATABASE__MIN_CONNECTIONS)"],
    );
    assert_eq!(
        with_minimum("21").unwrap_err(),
        "error: APP_DATABASE__MIN_CONNECTIONS: database.min_connections: must be at most max_connections\n\
         service.toml:6: database.max_connections: must be at least min_connections\n"
    );
}

#[test]
fn a_misspelt_key_or_a_wrong_type_names_its_file() {
    let good = write("service-good.toml", "");
    let files = [
        ("[sever]", ":1: sever: unknown setting; did you mean `server`?"),
        ("[server]\nprot = 1", ":2: server.prot: unknown setting; did you mean `port`?"),
        (
            "[upstreams.eu]\nuri = ''",
            r#":2: upstreams["eu"].uri: unknown setting; did you mean `url`?"#,
        ),
        ("\n[server]\nport = 'x'", ":3: server.port: expected u16, found text"),
    ];
    for (text, cause) in files {
        let bad = write("service-bad.toml", text);
        let error = run("service", &[&good, &bad, &good], &[]).unwrap_err();
        assert!(error.starts_with(&format!("error: {bad}{cause}")), "{error}");
    }
}

#[test]
fn a_misspelt_variable_is_a_problem_that_names_the_right_one() {
    for (name, meant) in [
        ("APP_SERVER__PROT", "APP_SERVER__PORT"),
        ("APP_SERVER_PORT", "APP_SERVER__PORT"),
        ("APP_DATABASE__PASWORD", "APP_DATABASE__PASSWORD"),
    ] {
        let error = run("service", &[], &[(name, "007")]).unwrap_err();
        assert!(error.starts_with(&format!("error: {name}: ")) && !error.contains('7'), "{error}");
        assert!(error.ends_with(&format!("did you mean `{meant}`?\n")), "{error}");
    }
}

#[test]
fn a_wrong_type_names_its_variable() {
    let variables = [
        ("APP_SERVER__PORT", "65536", "out of its range"),
        ("APP_SERVER__TIMEOUT", "soon", "expected a duration"),
        ("APP_SERVER__TRUSTED_PROXIES", "::1;::2", "invalid IP address"),
        ("APP_LOG_LEVEL", "loud", "expected one of `error`, `warn`, `info`, `debug`"),
    ];
    for (name, value, cause) in variables {
        let error = run("service", &[], &[("APP_SERVER__HOST", "a"), (name, value)]).unwrap_err();
        assert!(error.starts_with(&format!("error: {name}: ")) && error.contains(cause), "{error}");
    }
}

#[test]
fn an_absent_file_is_an_error() {
    assert!(run("service", &["absent.toml"], &[]).unwrap_err().starts_with("error: absent.toml: "));
}

#[test]
fn a_variable_finds_the_upstream_that_a_file_spells_otherwise() {
    let file = write("service-case.toml", "upstreams.Billing.url = 'http://billing'");
    let printed = run("service", &[&file], &[("APP_UPSTREAMS__BILLING__RETRIES", "9")]).unwrap();
    assert_has_lines(
        &printed,
        &[r#"upstreams["Billing"].retries = 9 (APP_UPSTREAMS__BILLING__RETRIES)"#],
    );
    assert_eq!(printed.matches("upstreams[").count(), 2);
}

#[test]
fn the_template_has_no_secret_and_gives_nothing() {
    let template = run("service", &["--template"], &[]).unwrap();
    assert_has_lines(&template, &["[server]", "#port = 8080", "# [upstreams.NAME]"]);
    assert!(!template.contains("postgres"), "{template}");
    let printed = run_on("service", "service-template.toml", &template).unwrap();
    assert!(printed.lines().all(|line| line.ends_with("(default)")), "{printed}");
}

#[test]
fn a_file_may_be_in_any_format_and_an_override_wins() {
    for (name, text) in [
        ("service-any.toml", "[server]\nport = 81\nhost = 'a'"),
        ("service-any.yaml", "server:\n  port: 81\n  host: a"),
        ("service-any.json", "{\"server\": {\n\"port\": 81, \"host\": \"a\"}}"),
    ] {
        let file = write(name, text);
        assert_has_lines(
            &run("service", &[&file, "--host", "b", "--set", "server.host=c"], &[]).unwrap(),
            &[&format!("server.port = 81 ({file}:2)"), r#"server.host = "c" (--set)"#],
        );
    }
}

#[test]
fn a_variant_is_given_in_parts_and_its_secret_is_hidden() {
    let file = write("service-store.yaml", "store:\n  type: s3\n  bucket: photos");
    let key = write("service-key", "hunter2\n");
    let printed =
        run("service", &[&file, "--set", "store.region=us"], &[("APP_STORE__KEY_FILE", &key)]);
    assert_has_lines(
        &printed.unwrap(),
        &[
            &format!(r#"store.bucket = "photos" ({file}:3)"#),
            r#"store.region = "us" (--set)"#,
            "store.key = <hidden> (APP_STORE__KEY_FILE)",
        ],
    );
    let hint = "is required; set it in a file, or as APP_STORE__KEY or AWS_SECRET_ACCESS_KEY";
    assert_eq!(
        run("service", &[&file], &[]).unwrap_err(),
        format!("error: {file}:1: store.key: {hint}\n")
    );
}
