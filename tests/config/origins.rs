//! The origin of a value is the layer whose value is in force, under every strategy.

use crate::{loader, origin, problems};
use nullsafe::config::Loader;
use serde_json::json;
use std::collections::BTreeMap;

wholes! {
    struct Config {
        #[nullsafe(default, merge = keep)]
        first: u8,
        #[nullsafe(default, merge = non_default)]
        verbose: bool,
        #[nullsafe(default, merge = append)]
        plugins: Vec<String>,
        #[nullsafe(default, nested, merge = append)]
        users: Vec<User>,
        #[nullsafe(default, nested, merge = prepend)]
        routes: Vec<User>,
        #[nullsafe(nested)]
        admin: Option<User>,
        #[nullsafe(nested)]
        teams: BTreeMap<String, User>,
    }

    struct User {
        #[nullsafe(not_blank)]
        name: String,
        #[nullsafe(default = 1)]
        rank: u8,
    }
}

fn two(lower: &str, upper: &str) -> Loader<Config> {
    Loader::new().toml("a", lower).toml("b", upper)
}

#[test]
fn a_value_that_a_strategy_passes_over_is_no_origin() {
    let lower = "first = 1\nverbose = true\nplugins = ['x']";
    let mut flags = PartialConfig::default();
    flags.set_verbose(false).set_plugins(Vec::new());
    let loader = two(lower, "first = 2\nverbose = false\nplugins = []").layer("flag", flags);
    let loaded = loader.load().unwrap();
    let origins = ["first", "verbose", "plugins"].map(|path| origin(&loaded, path));
    assert_eq!(origins, ["a:1", "a:2", "a:3"]);
    assert_eq!(origin(&two("verbose = false", "").load().unwrap(), "verbose"), "default");
}

#[test]
fn a_section_in_a_joined_list_has_its_own_layer() {
    let lower = "[[users]]\nname = 'a'\n[[users]]\nname = 'b'\n[[routes]]\nname = 'a'";
    let users = Some(vec![PartialUser::default().with_name("flag")]);
    let flags = PartialConfig { users, ..PartialConfig::default() };
    let upper = "users = [{ name = 'c' }]\nroutes = [{ name = 'b' }]";
    let loaded = two(lower, upper).layer("flag", flags).load().unwrap();
    for (path, expected) in [
        ("users", "flag"),
        ("users[1]", "a:3"),
        ("users[1].name", "a:4"),
        ("users[1].rank", "default"),
        ("users[2].name", "b:1"),
        ("users[3].name", "flag"),
        ("users[4].name", "default"),
        ("routes[0].name", "b:2"),
        ("routes[1].name", "a:6"),
        ("nothing", "default"),
    ] {
        assert_eq!(origin(&loaded, path), expected, "{path}");
    }
}

#[test]
fn a_fault_in_a_joined_list_has_the_line_of_its_item() {
    assert_eq!(
        problems(two("[[users]]\nname = ' '", "users = [\n5,\n{ rank = 2 },\n]")),
        [
            "b:2: users[0]: expected a table, found an integer",
            "a:2: users[0].name: must not be blank",
            "b:3: users[2].name: is required",
        ]
    );
}

#[test]
fn a_missing_field_has_the_last_layer_that_gave_part_of_its_section() {
    let loader =
        loader::<Config>("[admin]\n[teams.Red]\n[teams.blue]", &[("APP_TEAMS__RED__RANK", "2")]);
    assert_eq!(
        problems(loader),
        [
            "app.toml:1: admin.name: is required; set it in a file, or as APP_ADMIN__NAME",
            r#"APP_TEAMS__RED__RANK: teams["Red"].name: is required; set it in a file, or as APP_TEAMS__RED__NAME"#,
            r#"app.toml:3: teams["blue"].name: is required; set it in a file, or as APP_TEAMS__BLUE__NAME"#,
        ]
    );
}

#[test]
fn a_null_forgets_the_layers_below_it() {
    let loaded = Loader::<Config>::new()
        .toml("a", "admin = { name = 'a', rank = 5 }\nteams.x = { name = 'a' }")
        .document("null", json!({ "admin": null, "teams": { "x": null } }))
        .toml("b", "admin.name = 'b'")
        .load()
        .unwrap();
    assert_eq!(loaded.value().admin, Some(User { name: "b".into(), rank: 1 }));
    let origins = ["admin.name", "admin.rank", r#"teams["x"].name"#].map(|it| origin(&loaded, it));
    assert_eq!(origins, ["b:1", "default", "default"]);
    assert_eq!(
        problems(Loader::<Config>::new().document("null", json!({ "first": null }))),
        ["null: first: expected u8, found null"]
    );
}

wholes! {
    struct Joined {
        #[nullsafe(default, nested, key = name, merge = append)]
        members: Vec<User>,
        #[nullsafe(default, nested, merge = with(|lower, upper| lower.extend(upper)))]
        guests: Vec<User>,
    }
}

#[test]
fn a_key_that_two_layers_give_is_a_fault_of_the_later() {
    let text = "[[members]]\nname = 'ada'";
    assert_eq!(
        problems(Loader::<Joined>::new().toml("a", text).toml("b", text)),
        ["b:2: members[1].name: is not unique"]
    );
}

#[test]
fn all_of_a_list_that_a_function_merged_has_the_last_layer() {
    let text = "guests = [{ name = 'ada' }]";
    let loaded = Loader::<Joined>::new().toml("a", text).toml("b", text).load().unwrap();
    assert_eq!(origin(&loaded, "guests[1].name"), "b:1");
    assert!(loaded.explain().contains("guests[1].name = \"ada\" (b:1)"));
}
