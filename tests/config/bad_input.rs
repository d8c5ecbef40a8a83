//! Files as people save them load alike, and what cannot load is one clear problem.

use crate::{lines, loader, origin, problems};
use nullsafe::config::Loader;
use serde_json::json;
use std::collections::BTreeMap;
use std::{fs, path::Path};

wholes! {
    #[serde(deny_unknown_fields)]
    struct Config {
        name: String,
        #[nullsafe(default, nested)]
        peers: Vec<Peer>,
        counts: BTreeMap<String, u64>,
        #[nullsafe(merge = replace)]
        extra: Option<toml::Value>,
    }

    struct Peer {
        port: u16,
    }
}

fn file(name: &str, contents: impl AsRef<[u8]>) -> String {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    fs::write(&path, contents).unwrap();
    path.to_str().unwrap().into()
}

#[test]
fn every_way_to_save_a_file_gives_the_same_values_and_the_right_lines() {
    let tables = "name = 'x'\n[counts]\na = 1\n[[peers]]\nport = 1\n[[peers]]\nport = 2\n";
    let inline = "name = 'x'\n\ncounts = { a = 1 }\npeers = [\n{ port = 1 },\n\n{ port = 2 }]";
    let dotted = "name = 'x' # é\n\n\"counts\" . a = 1\n[[ peers ]]\n\tport=1\n[[peers]]\nport = 2";
    let expected = crate::load::<Config>(tables, &[]);
    for text in [tables, inline, dotted] {
        for text in [text.into(), text.replace('\n', "\r\n"), format!("\u{feff}{text}")] {
            let path = file("saved.toml", &text);
            let loaded = Loader::<Config>::new().file(&path).load().unwrap();
            let settings = ["name", r#"counts["a"]"#, "peers[0].port", "peers[1].port"];
            let lines = settings.map(|it| loaded.origin(it).unwrap().line().unwrap());
            assert_eq!((loaded.value(), lines), (&expected, [1, 3, 5, 7]), "{text}");
        }
    }
}

#[test]
fn a_file_that_cannot_be_text_is_one_problem() {
    let utf16 = file("utf16.toml", b"\xff\xfen\0");
    let large = file("large.toml", " ".repeat((16 << 20) + 1));
    let folder = env!("CARGO_TARGET_TMPDIR");
    for (path, message) in [
        (utf16.as_str(), "is not UTF-8; save it as UTF-8"),
        (&large, "is larger than 16 MiB"),
        (folder, "is a folder, not a file"),
        ("absent.toml", "file not found"),
    ] {
        assert_eq!(problems(Loader::<Config>::new().file(path)), [format!("{path}: {message}")]);
    }
}

#[test]
fn input_that_is_too_deep_is_one_problem() {
    let dotted = format!("{{ {}a = ", "a.".repeat(70));
    for text in [
        format!("extra = {}", "[".repeat(100_000)),
        format!("extra{} = 1", ".a".repeat(100_000)),
        format!("extra = {}1{}", dotted.repeat(70), "}".repeat(70)),
    ] {
        let error = loader::<Config>(&text, &[]).load().unwrap_err();
        assert_eq!((error.problems().len(), error.problems()[0].path()), (1, ""), "{error}");
    }
    let deep = (0..200).fold(json!(1), |inner, _| json!({ "extra": inner }));
    assert_eq!(
        problems(Loader::<Config>::new().document("deep", deep)),
        ["deep: cannot be read: it is nested more than 128 levels deep"]
    );
    let name = format!("APP_EXTRA{}", "__A".repeat(100_000));
    let error = loader::<Config>("name = 'x'", &[(&name, "1")]).load().unwrap_err();
    assert_eq!(error.problems()[0].message(), "is nested more than 128 levels deep");
}

#[cfg(unix)]
#[test]
fn a_variable_that_is_not_utf8_is_one_problem() {
    use std::{ffi::OsStr, os::unix::ffi::OsStrExt};

    let with = |name: &[u8], value: &[u8]| {
        let pairs = [(&b"APP_NAME"[..], &b"x"[..]), (name, value)];
        let pairs = pairs.map(|(name, value)| (OsStr::from_bytes(name), OsStr::from_bytes(value)));
        Loader::<Config>::new().variables("APP_", pairs)
    };
    assert_eq!(problems(with(b"APP_NAME", b"\xff")), ["APP_NAME: name: is not UTF-8"]);
    assert_eq!(problems(with(b"APP_\xff", b"1")), ["APP_\u{fffd}: its name is not UTF-8"]);
    assert!(with(b"OTHER\xff", b"\xff").load().is_ok());
}

#[test]
fn a_document_that_cannot_be_read_is_one_problem_without_its_values() {
    let yaml =
        |text| Loader::<Config>::new().document("y", yaml_serde::Deserializer::from_str(text));
    assert_eq!(problems(yaml("- hunter2")), ["y: must be a table of settings"]);
    assert_eq!(problems(yaml("name: a\nname: b")), ["y: name: is given twice"]);
    assert_eq!(problems(yaml("name: 90210")), ["y: name: expected a string, found an integer"]);
    for text in ["name: !!int hunter2", "name: 'hunter2", "[hunter2]: 1"] {
        let problems = problems(yaml(text));
        assert!(problems.len() == 1 && !problems[0].contains("hunter2"), "{problems:?}");
    }
    assert_eq!(yaml("name: x\ncounts: { 80: 1 }").load().unwrap().value().counts["80"], 1);
}

#[test]
fn a_number_may_be_as_large_as_its_type() {
    let text = format!("name = 'x'\ncounts.a = {}", u64::MAX);
    let loaded = loader::<Config>(&text, &[]).load().unwrap();
    assert!(loaded.explain().contains("counts[\"a\"] = 18446744073709551615 (app.toml:2)"));
    assert_eq!(
        problems(loader::<Config>(&format!("{text}0\ncounts.b = {}", "9".repeat(50)), &[])),
        [
            r#"app.toml:2: counts["a"]: expected u64, found an integer out of its range"#,
            r#"app.toml:3: counts["b"]: is too large a number"#,
        ]
    );
}

#[test]
fn the_list_stops_at_the_first_thousand_problems() {
    let text =
        |count| (0..count).map(|it| format!("counts.k{it} = ''\nu{it} = 1\n")).collect::<String>();
    let all = problems(loader::<Config>(&text(3000), &[]));
    assert_eq!(all[999], "app.toml:1000: u499: unknown setting");
    assert_eq!(all[1000..], ["too many problems; the list stops at 1000"]);
    let exactly = problems(loader::<Config>(&text(500), &[("APP_NAME", "x")]));
    assert_eq!(exactly, all[..1000]);
}

#[test]
fn nothing_that_is_printed_has_a_control_character() {
    let odd = "\u{1b}[2J\n\u{9b}\u{202e}";
    let key = r#""\u001b[2J\n\u009b\u202e""#;
    let variable = format!("APP_{odd}");
    let load = |text: String| {
        Loader::<Config>::new().toml(odd, &text).variables("APP_", [(&variable, odd)]).load()
    };
    let loaded = load(format!("name = {key}\ncounts.{key} = 1\nextra.{key} = 1")).unwrap();
    let error = load(format!("{key} = 1\ncounts.{key} = ''")).unwrap_err();
    assert_eq!((loaded.explain().lines().count(), error.to_string().lines().count()), (4, 4));
    let printed = [
        loaded.explain(),
        lines(loaded.warnings()).concat(),
        error.to_string(),
        origin(&loaded, "name"),
    ];
    assert!(!printed.concat().contains(['\u{1b}', '\u{9b}', '\u{202e}']), "{printed:?}");
}

#[test]
fn a_character_that_only_looks_right_is_named() {
    for (text, cause) in
        [("name\u{a0}= 'x'", "no-break or zero-width space"), ("name = “x”", "curly quote")]
    {
        let problems = problems(loader::<Config>(&format!("\n{text}"), &[]));
        assert!(
            problems[0].starts_with("app.toml:2: ") && problems[0].ends_with(cause),
            "{problems:?}"
        );
    }
}
