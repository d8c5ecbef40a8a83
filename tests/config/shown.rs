//! What `template`, `settings` and `explain` write for each kind of field.

use crate::loader;
use nullsafe::config::{Loader, Show};
use std::collections::BTreeMap;

wholes! {
    struct Config {
        /// Where it listens.
        #[nullsafe(nested, default = Server { port: 1, token: "hunter2".into() })]
        server: Server,
        /// Two lines,
        ///
        #[doc = " and \u{1b}more\nport = 2"]
        #[nullsafe(default = "a\n\"b\"", env = "MOTTO")]
        motto: String,
        #[nullsafe(default = u64::MAX)]
        #[serde(rename = "the size")]
        size: u64,
        #[nullsafe(default = 0.1)]
        ratio: f32,
        #[nullsafe(default = BTreeMap::from([("a".into(), 1)]))]
        limits: BTreeMap<String, u8>,
        #[nullsafe(default, nested)]
        peers: Vec<Server>,
        #[nullsafe(nested, secret)]
        vault: Option<Server>,
    }

    struct Server {
        port: u16,
        #[nullsafe(secret)]
        token: String,
    }

    struct Tree {
        #[nullsafe(default = "leaf")]
        name: String,
        #[nullsafe(default, nested)]
        children: Vec<Tree>,
        #[nullsafe(nested)]
        next: Option<Box<Tree>>,
    }

    #[derive(Default)]
    #[nullsafe(own_default)]
    #[serde(default)]
    struct Defaulted {
        count: u8,
        #[serde(default = "epoch")]
        since: Option<toml::value::Datetime>,
        gaps: Vec<Option<u8>>,
    }
}

fn epoch() -> Option<toml::value::Datetime> {
    "1970-01-01".parse().ok()
}

fn rows<T: Show>(loader: Loader<T>) -> Vec<String> {
    let row = |it: &nullsafe::config::Setting| {
        let flags = [(it.is_required(), " required"), (it.is_secret(), " secret")];
        let flags: String = flags.iter().filter(|it| it.0).map(|it| it.1).collect();
        format!("{} {}{flags}", it.path(), it.default().unwrap_or("-"))
    };
    loader.settings().iter().map(row).collect()
}

#[test]
fn a_template_has_every_kind_of_field() {
    let template = loader::<Config>("", &[]).template();
    assert_eq!(template, include_str!("template.toml"), "\n{template}");
    assert!(toml::from_str::<PartialConfig>(&template).unwrap().is_empty());
    let uncommented = template.replace("\n# ", "\n## ").replace("\n#", "\n");
    let loaded = loader::<Config>(&uncommented, &[]).load().unwrap();
    assert_eq!(loaded.value(), &crate::load::<Config>("", &[]));
    assert!(loaded.origin("the size").is_some() && loaded.origin("server.port").is_some());
}

#[test]
fn the_default_of_a_section_counts_for_its_fields() {
    let expected = [
        "server.port 1",
        "server.token - secret",
        r#"motto "a\n\"b\"""#,
        "the size 18446744073709551615",
        "ratio 0.1",
        "limits[*] -",
        "peers[*].port - required",
        "peers[*].token - required secret",
        "vault.port - required secret",
        "vault.token - required secret",
    ];
    assert_eq!(rows(Loader::<Config>::new()), expected);
}

#[test]
fn serdes_defaults_are_shown() {
    assert_eq!(rows(Loader::<Defaulted>::new()), ["count 0", "since 1970-01-01", "gaps []"]);
    let loaded = loader::<Defaulted>("since = 2020-02-02T10:00:00Z", &[]).load().unwrap();
    assert!(loaded.explain().contains("since = 2020-02-02T10:00:00Z (app.toml:1)"));
}

#[test]
fn a_secret_section_hides_all_inside() {
    let text =
        "vault = { port = 8200, token = 'hunter2' }\npeers = [{ port = 2, token = 'hunter2' }]";
    let expected = r#"server.port = 1 (default)
server.token = <hidden> (default)
motto = "a\n\"b\"" (default)
the size = 18446744073709551615 (default)
ratio = 0.1 (default)
limits["a"] = 1 (default)
peers[0].port = 2 (app.toml:2)
peers[0].token = <hidden> (app.toml:2)
vault.port = <hidden> (app.toml:1)
vault.token = <hidden> (app.toml:1)
"#;
    let loader = loader::<Config>(text, &[]);
    assert!(!format!("{loader:?}").contains("hunter2"));
    let loaded = loader.load().unwrap();
    assert_eq!(loaded.explain(), expected);
    assert!(!format!("{loaded:?}").contains("hunter2"));
}

#[test]
fn a_type_that_contains_itself_is_described_once_and_loaded_to_any_depth() {
    let loader = loader::<Tree>("[[children]]\nname = 'a'", &[("APP_NEXT__NEXT__NAME", "b")]);
    assert_eq!(loader.template().matches("name =").count(), 1);
    assert_eq!(loader.settings().len(), 1);
    let expected = r#"name = "leaf" (default)
children[0].name = "a" (app.toml:2)
children[0].children = [] (default)
children[0].next is not set
next.name = "leaf" (default)
next.children = [] (default)
next.next.name = "b" (APP_NEXT__NEXT__NAME)
next.next.children = [] (default)
next.next.next is not set
"#;
    assert_eq!(loader.load().unwrap().explain(), expected);
}

#[test]
fn the_deepest_input_fits_the_stack_of_a_thread() {
    let name = format!("APP_{}NAME", "NEXT__".repeat(127));
    let loaded = loader::<Tree>("", &[(&name, "deep")]).load().unwrap();
    assert!(loaded.explain().contains(&format!("{}name = \"deep\"", "next.".repeat(127))));
}

#[test]
fn an_entry_that_a_layer_removed_has_no_line() {
    let removal = serde_json::json!({ "limits": { "a": null, "b": 2 } });
    let explained = Loader::<Config>::new().document("json", removal).load().unwrap().explain();
    let lines: Vec<_> = explained.lines().filter(|it| it.starts_with("limits")).collect();
    assert_eq!(lines, [r#"limits["b"] = 2 (json)"#]);
}

wholes! {
    struct Holder {
        #[nullsafe(nested, default = Mixed { token: "hunter2".into(), rest: BTreeMap::new() })]
        mixed: Mixed,
    }

    struct Mixed {
        #[nullsafe(secret)]
        token: String,
        #[serde(flatten)]
        rest: BTreeMap<String, String>,
    }
}

#[test]
fn the_default_of_a_flattened_map_does_not_show_the_secret_beside_it() {
    let template = Loader::<Holder>::new().template();
    assert!(template.contains("# NAME =") && !template.contains("hunter2"), "{template}");
}
