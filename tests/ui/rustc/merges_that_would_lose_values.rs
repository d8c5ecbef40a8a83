//! What a merge would replace whole, though it may have parts, is an error that names the fixes.

#![allow(dead_code)]

use nullsafe::{Merge, NullSafe};
use std::collections::BTreeMap;
use std::sync::Arc;

#[derive(Clone, Merge, NullSafe)]
struct Database {
    url: Option<String>,
}

struct Foreign(Option<u8>);

#[derive(Merge)]
struct Layer {
    shared: Option<Arc<Database>>, //~ deep, replace
    #[nullsafe(merge = replace)]
    meant: Option<Arc<Database>>,
    text: Option<Arc<str>>,
    foreign: Option<Foreign>,
    plain: toml::Value, //~ free-form, replace
    labels: BTreeMap<u8, serde_json::Value>, //~ free-form, nested, replace
    counted: Option<Arc<serde_json::Value>>, //~ free-form, replace
    history: Option<Vec<serde_json::Value>>,
}

type SharedDatabase = std::rc::Rc<Database>;
type RuleSet<T> = BTreeMap<u8, T>;
type SettingsOf<P> = <P as Plugin>::Settings;

trait Plugin {
    type Settings;
}

#[derive(Merge)]
struct Generic<T, P: Plugin> {
    in_a_map: RuleSet<SharedDatabase>, //~ deep, replace
    rules: RuleSet<T>,                 //~ type parameter
    settings: Option<SettingsOf<P>>,   //~ associated type, Merge, replace
    #[nullsafe(nested)]
    nested_rules: RuleSet<T>, //~ type parameter
    #[nullsafe(nested)]
    nested_foreign: Option<Foreign>, //~ nested, replace
    #[nullsafe(nested)]
    nested_list: Option<Vec<T>>, //~ nested, replace
    #[nullsafe(merge = replace)]
    meant: Option<SettingsOf<P>>,
    range: Option<std::ops::Range<P::Settings>>,
}

// Here `nested` on a list is for checks.
#[derive(Merge, NullSafe)]
struct Page<T> {
    #[nullsafe(nested)]
    items: Option<Vec<T>>,
    #[nullsafe(nested)]
    shared: Option<Arc<[Database]>>,
    #[nullsafe(nested)]
    set: Option<indexmap::IndexSet<T>>,
}

fn main() {}
