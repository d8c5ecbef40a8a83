//! Each tagging of an enum that has a twin, in files, variables, overrides and what is shown.

use crate::{load, loader, origin, problems};
use nullsafe::config::Loader;
use std::collections::BTreeMap;

wholes! {
    #[serde(rename_all = "kebab-case")]
    enum External {
        ObjectStore {
            bucket: String,
            #[nullsafe(secret, env = "AWS_KEY")]
            key: Option<String>,
        },
        Disk(#[nullsafe(nested)] Disk),
        Ring(u8, u8),
        Url(String),
        Memory,
    }

    #[serde(tag = "type", content = "with", rename_all = "lowercase")]
    enum Adjacent {
        Kafka {
            #[nullsafe(default, merge = append)]
            brokers: Vec<String>,
            topic: String,
        },
        Off,
    }

    #[serde(tag = "probe", rename_all = "lowercase")]
    enum Internal {
        Http {
            #[nullsafe(default = 200, range = 100..)]
            status: u16,
        },
        Disk(#[nullsafe(nested)] Disk),
        #[serde(other)]
        Unknown,
    }

    struct Disk {
        path: String,
        #[nullsafe(default = true)]
        sync: bool,
    }

    struct Config {
        #[nullsafe(nested)]
        store: Option<External>,
        #[nullsafe(nested)]
        queue: Option<Adjacent>,
        #[nullsafe(nested)]
        named: BTreeMap<String, Internal>,
        #[nullsafe(nested, default)]
        listed: Vec<Internal>,
    }

    struct Flat {
        #[nullsafe(default)]
        name: String,
        #[serde(flatten)]
        #[nullsafe(nested)]
        check: Internal,
    }
}

#[test]
fn an_externally_tagged_variant_is_named_by_its_key() {
    let store = |text, variables| load::<Config>(text, variables).store.unwrap();
    let object_store = External::ObjectStore { bucket: "007".into(), key: Some("k".into()) };
    let variables = [("APP_STORE__OBJECT_STORE__BUCKET", "007"), ("AWS_KEY", "k")];
    assert_eq!(store("store = 'memory'", &variables), object_store);
    assert_eq!(
        store("store.disk.path = 'a'", &[("APP_STORE__DISK__SYNC", "no")]),
        External::Disk(Disk { path: "a".into(), sync: false })
    );
    assert_eq!(store("", &[("APP_STORE__RING", "1,2")]), External::Ring(1, 2));
    assert_eq!(store("store.url = 5", &[]), External::Url("5".into()));
    assert_eq!(store("[store.memory]", &[]), External::Memory);
    assert_eq!(store("", &[("APP_STORE", "MEMORY")]), External::Memory);
}

#[test]
fn a_second_name_in_a_variant_does_not_choose_that_variant() {
    assert_eq!(load::<Config>("", &[("AWS_KEY", "k")]).store, None);
    assert_eq!(
        load::<Config>("store = 'memory'", &[("AWS_KEY", "k")]).store,
        Some(External::Memory)
    );
}

#[test]
fn a_wrong_or_missing_tag_and_two_variants_are_each_one_problem_with_the_choices() {
    let choices = "one of `object-store`, `disk`, `ring`, `url`, `memory`";
    for (text, expected) in [
        ("store = 'tape'", format!("store: expected {choices}")),
        (
            "store = { url = 'a', memory = {} }",
            format!("store: expected a table with exactly one key, {choices}"),
        ),
        ("[store]", format!("store: is required, and must be {choices}")),
        ("store = 'url'", "store.url: is required; set it in a file, or as APP_STORE__URL".into()),
        (
            "queue.with.topic = 'a'",
            "queue.type: is required, and must be one of `kafka`, `off`".into(),
        ),
        ("queue.type = 5", "queue.type: expected one of `kafka`, `off`".into()),
        (
            "listed = [{ status = 1 }]",
            "listed[0].probe: is required, and must be one of `http`, `disk`".into(),
        ),
    ] {
        assert_eq!(problems(loader::<Config>(text, &[])), [format!("app.toml:1: {expected}")]);
    }
}

#[test]
fn adjacent_content_is_layered_and_takes_its_tag_from_another_layer() {
    let loader = Loader::<Config>::new()
        .toml("a", "queue.with.brokers = ['a']")
        .yaml("b", "queue:\n  type: kafka\n  with:\n    brokers: [b]")
        .set("--set", ["queue.with.topic=7"]);
    let expected = r#"store is not set
queue.type = "kafka" (b:2)
queue.with.brokers = ["a", "b"] (b:4)
queue.with.topic = "7" (--set)
named = {} (default)
listed = [] (default)
"#;
    assert_eq!(loader.load().unwrap().explain(), expected);
}

#[test]
fn an_enum_in_a_map_or_list_has_its_own_problems_and_origins() {
    let text = "named.Web.probe = 'http'\nlisted = [\n{ probe = 'dns', host = 'a' },\n{ probe = 'disk', path = 'a' }]";
    let loaded = loader::<Config>(text, &[("APP_NAMED__WEB__STATUS", "204")]).load().unwrap();
    assert_eq!(
        (&loaded.value().named["Web"], &loaded.value().listed[0]),
        (&Internal::Http { status: 204 }, &Internal::Unknown)
    );
    let origins =
        [r#"named["Web"].probe"#, r#"named["Web"].status"#, "listed[1].path", "listed[1].status"];
    assert_eq!(
        origins.map(|it| origin(&loaded, it)),
        ["app.toml:1", "APP_NAMED__WEB__STATUS", "app.toml:4", "default"]
    );
    assert_eq!(
        problems(loader::<Config>(
            "listed = [5,\n{ probe = 'disk' },\n{ probe = 'http', status = 1 }]",
            &[]
        )),
        [
            "app.toml:1: listed[0]: expected a table, found an integer",
            "app.toml:2: listed[1].path: is required",
            "app.toml:3: listed[2].status: must be at least 100",
        ]
    );
}

#[test]
fn a_flattened_enum_shares_its_holders_table() {
    let loaded =
        loader::<Flat>("name = 'a'\nprobe = 'http'", &[("APP_STATUS", "204")]).load().unwrap();
    assert_eq!(
        loaded.explain(),
        "name = \"a\" (app.toml:1)\nprobe = \"http\" (app.toml:2)\nstatus = 204 (APP_STATUS)\n"
    );
    assert_eq!(
        problems(loader::<Flat>("probe = 'http'", &[("APP_PATH", "a")])),
        ["APP_PATH: path: unknown setting"]
    );
    assert_eq!(
        problems(loader::<Flat>("status = 204", &[])),
        ["app.toml: probe: is required, and must be one of `http`, `disk`"]
    );
    assert_eq!(problems(loader::<Flat>("", &[])).len(), 1);
}

#[test]
fn an_enum_may_be_all_of_the_configuration() {
    assert_eq!(
        load::<Internal>("status = 204", &[("APP_PROBE", "http")]),
        Internal::Http { status: 204 }
    );
    assert_eq!(problems(loader::<Internal>("status = 204", &[])).len(), 1);
}

#[test]
fn the_template_shows_each_variant_under_its_name() {
    let template = loader::<Config>("", &[]).template();
    assert_eq!(template, include_str!("template.toml"), "\n{template}");
    assert_eq!(load::<Config>(&template, &[]), load("", &[]));
}
