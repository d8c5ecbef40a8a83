//! Any whole whose twin derives `Deserialize` loads, and the feature breaks no other.

use crate::{load, loader, origin};
use nullsafe::{NullSafe, Whole};
use serde::{Deserialize, Deserializer, Serialize};
use std::borrow::Cow;
use std::collections::BTreeMap;

#[derive(Clone, NullSafe)]
#[nullsafe(partial(derive(Deserialize, Serialize)))]
struct Generic<T: Whole, V, K: Ord> {
    #[nullsafe(nested)]
    pools: BTreeMap<K, Wrapper<T>>,
    #[nullsafe(default)]
    value: V,
}

#[derive(Clone, NullSafe)]
#[nullsafe(partial(derive(Deserialize, Serialize)))]
struct Wrapper<T> {
    #[nullsafe(nested)]
    body: T,
}

wholes! {
    struct Pool {
        #[nullsafe(default = 4)]
        size: u8,
    }
}

#[derive(NullSafe)]
#[nullsafe(partial(derive(Deserialize)))]
struct ReadOnly {
    size: u8,
}

#[test]
fn a_generic_whole_is_loaded_and_shown() {
    let loader =
        loader::<Generic<Pool, u8, String>>("pools.eu.body.size = 1", &[("APP_VALUE", "2")]);
    let settings = loader.settings();
    let defaults: Vec<_> = settings.iter().map(|it| (it.path(), it.default())).collect();
    assert_eq!(defaults, [("pools[*].body.size", Some("4")), ("value", Some("0"))]);
    let expected = "pools[\"eu\"].body.size = 1 (app.toml:1)\nvalue = 2 (APP_VALUE)\n";
    assert_eq!(loader.load().unwrap().explain(), expected);
}

#[test]
fn a_generic_whole_loads_with_an_argument_that_cannot_be_written() {
    assert_eq!(load::<Wrapper<ReadOnly>>("", &[("APP_BODY__SIZE", "3")]).body.size, 3);
}

#[derive(NullSafe)]
#[nullsafe(partial(derive(Deserialize)))]
struct Odd<'a> {
    name: Cow<'a, str>,
    #[serde(skip)]
    #[nullsafe(nested)]
    skipped: WithoutSerde,
    #[nullsafe(nested)]
    by_hand: ByHand,
}

#[derive(Default, NullSafe)]
#[nullsafe(partial)]
struct WithoutSerde {
    count: Option<u8>,
}

#[derive(NullSafe)]
#[nullsafe(partial)]
struct ByHand {
    count: u8,
}

impl<'de> Deserialize<'de> for PartialByHand {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        Ok(PartialByHand { count: Some(u8::deserialize(input)?) })
    }
}

#[test]
fn a_section_without_a_derived_deserialize_is_one_value() {
    let loaded = loader::<Odd<'_>>("name = 'x'", &[("APP_BY_HAND", "7")]).load().unwrap();
    assert_eq!(loaded.value().by_hand.count, 7);
    assert_eq!(origin(&loaded, "by_hand.count"), "APP_BY_HAND");
}

#[derive(NullSafe)]
#[nullsafe(partial(derive(Deserialize, Serialize)))]
struct Borrowing<'a, 'b, const N: usize> {
    #[nullsafe(default = "x", merge = non_default)]
    name: &'a str,
    #[serde(borrow)]
    labels: BTreeMap<&'b str, &'a str>,
    #[nullsafe(default)]
    undefaulted: NoDefault,
}

#[derive(Deserialize, Serialize)]
struct NoDefault;

#[test]
fn a_whole_that_cannot_be_loaded_still_compiles() {
    let twin: PartialBorrowing<'_, '_, 1> = serde_json::from_str(r#"{"name": "a"}"#).unwrap();
    assert_eq!(twin.name, Some("a"));
}

wholes! {
    struct Folder {
        #[nullsafe(default, nested)]
        entries: Vec<Entry>,
    }

    struct Entry {
        #[nullsafe(default = 1)]
        size: u8,
        #[nullsafe(nested)]
        folder: Option<Folder>,
    }
}

#[test]
fn wholes_may_contain_one_another() {
    let loader = loader::<Folder>("[[entries]]\nfolder.entries = [{ size = 2 }]", &[]);
    assert_eq!(
        loader.settings().iter().map(|it| it.path()).collect::<Vec<_>>(),
        ["entries[*].size"]
    );
    let explained = loader.load().unwrap().explain();
    assert!(explained.contains("entries[0].folder.entries[0].size = 2 (app.toml:2)\n"));
}

#[derive(Clone, NullSafe)]
#[nullsafe(partial(derive(Deserialize, Serialize)))]
struct Outer {
    #[nullsafe(nested, default = Unbuildable { handle: Handle, key: "hunter2".into() })]
    inner: Unbuildable,
}

#[derive(Clone, NullSafe)]
#[nullsafe(partial(derive(Deserialize, Serialize)))]
struct Unbuildable {
    #[nullsafe(partial = false)]
    handle: Handle,
    #[nullsafe(secret)]
    key: String,
}

#[derive(Clone)]
struct Handle;

#[test]
fn a_section_that_only_a_default_can_make_has_settings_too() {
    let loaded = loader::<Outer>("", &[("APP_INNER__KEY", "x")]).load().unwrap();
    assert_eq!(loaded.explain(), "inner.key = <hidden> (APP_INNER__KEY)\n");
}
