//! All formats have the same limits, and what cannot load is one problem that quotes nothing.

use crate::problems;
use nullsafe::config::Loader;
use serde_json::json;
use std::collections::BTreeMap;

wholes! {
    struct Config {
        #[nullsafe(secret)]
        key: Option<String>,
        counts: BTreeMap<String, u8>,
        #[nullsafe(nested)]
        extra: Option<serde_json::Value>,
        #[nullsafe(nested, default)]
        jobs: Vec<Job>,
    }

    struct Job {
        tries: Option<u8>,
    }
}

/// The setting `name`, in each format. `value` is JSON in which `=` stands for `:`.
fn in_each_format(name: &str, value: &str) -> [Loader<Config>; 3] {
    let json = format!("{{\"{name}\": {}}}", value.replace('=', ":"));
    let new = Loader::new;
    [
        new().toml("app", &format!("{name} = {value}")),
        new().yaml("app", &json),
        new().json("app", &json),
    ]
}

#[test]
fn each_format_takes_128_levels_and_no_more() {
    for (open, close) in [("[", "]"), ("{\"a\"= ", "}")] {
        let nested = |count: usize| format!("{}1{}", open.repeat(count), close.repeat(count));
        for loader in in_each_format("extra", &nested(127)) {
            assert!(loader.load().is_ok());
        }
        for loader in in_each_format("extra", &nested(128)) {
            assert_eq!(problems(loader), ["app:1: is nested more than 128 levels deep"]);
        }
        for loader in in_each_format("extra", &format!("{} oops", open.repeat(100_000))) {
            assert_eq!(problems(loader).len(), 1);
        }
    }
    let dotted = format!(
        "extra = {}1{} oops",
        format!("{{ {}a = ", "a.".repeat(70)).repeat(70),
        "}".repeat(70)
    );
    let loader = Loader::<Config>::new().toml("app", &dotted);
    assert_eq!(problems(loader), ["app:1: is nested more than 128 levels deep"]);
}

#[test]
fn each_format_has_a_limit_on_its_tables_and_on_its_size() {
    let jobs = |count: usize| format!("[{}{{}}]", "{},".repeat(count - 1));
    for loader in in_each_format("jobs", &jobs(50_000)) {
        assert_eq!(loader.load().unwrap().value().jobs.len(), 50_000);
    }
    for loader in in_each_format("jobs", &jobs(200_001)) {
        assert_eq!(problems(loader), ["app:1: has more than 200,000 tables and lists"]);
    }
    let commas =
        Loader::<Config>::new().yaml("app", &format!("extra: [[{}]]", "1,".repeat(4_000_000)));
    assert_eq!(
        problems(commas),
        ["app: has too many commas, colons, quotes and brackets to be read as YAML"]
    );
    for loader in in_each_format("key", &" ".repeat(16 << 20)) {
        assert_eq!(problems(loader), ["app: is larger than 16 MiB"]);
    }
}

#[test]
fn an_alias_counts_at_its_expanded_size() {
    let doubling = |first: &str| {
        let levels =
            (1..40).map(|level| format!("x-{level}: &a{level} [*a{0}, *a{0}]\n", level - 1));
        Loader::<Config>::new()
            .yaml("app", &format!("x-0: &a0 {first}\n{}", String::from_iter(levels)))
    };
    assert_eq!(problems(doubling("1")), ["app:18: has more than 200,000 tables and lists"]);
    assert_eq!(
        problems(doubling(&format!("[{}1]", "1,".repeat(99)))),
        ["app:14: has more than 1,000,000 values"]
    );
    let expected = "app:5: is larger than 16 MiB once its aliases are written out";
    assert_eq!(problems(doubling(&"a".repeat(1 << 20))), [expected]);

    let chain = (1..200).map(|level| format!("x-{level}: &a{level} [*a{}]\n", level - 1));
    let loader =
        Loader::<Config>::new().yaml("app", &format!("x-0: &a0 1\n{}", String::from_iter(chain)));
    assert_eq!(problems(loader), ["app:129: is nested more than 128 levels deep"]);
}

#[test]
fn a_key_that_is_there_twice_is_one_problem_at_the_second() {
    let new = Loader::<Config>::new;
    assert_eq!(
        problems(new().toml("app", "key = 'a'\nkey = 'b'")),
        ["app:2: is not valid TOML: duplicate key"]
    );
    assert_eq!(problems(new().yaml("app", "key: a\nkey: b")), ["app:2: key: is given twice"]);
    assert_eq!(
        problems(new().yaml("app", "counts: {a: 1}\ncounts: {}")),
        ["app:2: counts: is given twice"]
    );
    assert_eq!(
        problems(new().json("app", "{\"extra\": [{\"a\": 1,\n\"\\u0061\": 1}]}")),
        ["app:2: extra: is given twice"]
    );
}

#[test]
fn yaml_that_cannot_be_read_is_one_problem_that_names_the_cause() {
    for (text, cause) in [
        ("counts:\n\thunter2: 1", "tab"),
        ("key:\u{a0}hunter2\ncounts: {}", "no-break"),
        ("\nkey: @hunter2", "unexpected character"),
        ("\nkey: {{ hunter2 }}", "in quotes"),
        ("\nkey: *hunter2", "anchor"),
        ("\nextra: &a [hunter2, *a]", "its own anchor"),
        ("\ncounts: {<<: hunter2}", "no mapping"),
        ("\nkey: hunter2\0\nkey: b", "NUL"),
        ("\nkey: !secret hunter2", "expected a string, found a table"),
    ] {
        let problems = problems(Loader::<Config>::new().yaml("app", text));
        let [problem] = &problems[..] else { panic!("{problems:?}") };
        assert!(problem.starts_with("app:2: ") && problem.contains(cause), "{problem}");
        assert!(!problem.contains("hunter2") && !problem.contains('@'), "{problem}");
    }
}

#[test]
fn yaml_and_json_load_alike_however_they_are_saved() {
    let new = Loader::<Config>::new;
    let yaml =
        ["# Ours.\nkey: 007\ncounts:\n  a: 1\n", "---\nkey: '007'\ncounts: {\n  a: 1 }\n...\n"];
    let json = ["{\n\"key\": \"007\",\n\"counts\":\n{\"a\":\n1}}"];
    for (texts, load) in
        [(&yaml[..], Loader::yaml as fn(_, &str, &str) -> _), (&json, Loader::json)]
    {
        for text in texts
            .iter()
            .flat_map(|it| [it.to_string(), it.replace('\n', "\r\n"), format!("\u{feff}{it}")])
        {
            let explained = load(new(), "app", &text).load().unwrap().explain();
            assert!(
                explained.starts_with("key = <hidden> (app:2)\ncounts[\"a\"] = 1 (app:4)\n"),
                "{explained}"
            );
            assert_eq!(
                load(new(), "app", &text).load().unwrap().value().key.as_deref(),
                Some("007")
            );
        }
    }
    for text in ["", "# Nothing yet.", "---\n", "\u{feff}"] {
        assert_eq!(new().yaml("app", text).load().unwrap().value().key, None);
    }
}

#[test]
fn free_form_json_takes_the_core_schema_and_no_number_that_it_cannot_hold() {
    let new = Loader::<Config>::new;
    let loaded = new()
        .yaml("app", "extra: [NO, 0x1F, 1_000, ~, 1.5, True, !!str 1, 2020-01-01]")
        .load()
        .unwrap();
    assert_eq!(
        loaded.value().extra,
        Some(json!(["NO", 31, "1_000", null, 1.5, true, "1", "2020-01-01"]))
    );
    let loaded = new().toml("app", "extra.since = 2020-01-01").load().unwrap();
    assert_eq!(loaded.value().extra, Some(json!({"since": "2020-01-01"})));
    for number in ["inf", "[nan]", "1e999", "[1e999]", &"9".repeat(30), &"9".repeat(50)] {
        assert_eq!(
            problems(new().toml("app", &format!("extra.a = {number}"))).len(),
            1,
            "{number}"
        );
    }
    let over_a_number =
        new().toml("app", "extra.a = 1").variables("APP_", [("APP_EXTRA__A", "many")]);
    let expected = r#"APP_EXTRA__A: extra["a"]: expected a number, as the value that it replaces is, found text"#;
    assert_eq!(problems(over_a_number), [expected]);
}

#[test]
fn a_number_of_arbitrary_precision_is_a_number() {
    // This is how serde_json passes one on, once any crate switches that feature on.
    let document = json!({"counts": {"a": {"$serde_json::private::Number": "5"}}});
    assert_eq!(
        Loader::<Config>::new().document("app", document).load().unwrap().value().counts["a"],
        5
    );
}

#[cfg(unix)]
#[test]
fn a_secrets_file_that_is_a_folder_or_endless_is_one_problem() {
    for (path, cause) in
        [("/", "a folder, not a file"), ("/dev/zero", "a file that is larger than 16 MiB")]
    {
        let loader = Loader::<Config>::new().variables("APP_", [("APP_KEY_FILE", path)]);
        assert_eq!(problems(loader), [format!("APP_KEY_FILE: key: names {cause}")]);
    }
}
