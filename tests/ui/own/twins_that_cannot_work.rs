//! What a twin cannot do is one error at that field or option, and the twin can still be used.

use nullsafe::NullSafe;
use serde::Deserialize;
use std::collections::{BTreeMap, VecDeque};
use std::sync::Arc;

#[derive(NullSafe)]
#[nullsafe(partial(derive(Deserialize)))]
pub struct Tls {
    pub cert: String,
}

#[derive(NullSafe)]
#[nullsafe(partial)]
pub struct Shapes {
    #[nullsafe(nested)]
    pub shared: Arc<Tls>, //~ nested, replace
    #[nullsafe(nested)]
    pub queue: VecDeque<Tls>, //~ nested, replace
    pub options: BTreeMap<u8, Option<u8>>, //~ Option, replace
    #[nullsafe(nested, merge = with(|_, _| ()))]
    pub function: Tls,
    #[nullsafe(nested, merge = append)] //~ section, replace
    pub appended: Tls,
    #[nullsafe(merge = by_key)] //~ by_key, HashMap
    pub number: u8,
    #[nullsafe(partial)] //~ partial, nested
    pub bare: u8,
    #[nullsafe(partial = true)] //~ partial, false
    pub on: u8,
    #[nullsafe(partial(derive(Debug)))] //~ twin, struct
    pub derived: u8,
    #[nullsafe(partial("text"))] //~ partial, attributes
    pub quoted: u8,
}

#[derive(NullSafe)]
#[nullsafe(partial(derive(Deserialize)))]
#[serde(tag = "type")] //~ tag, carry over
pub struct Formats {
    #[serde(with = "other")]
    pub map: BTreeMap<u8, u8>, //~ with, replace
    #[serde(flatten)]
    #[nullsafe(nested)]
    pub optional: Option<Tls>, //~ flatten, Option
    #[serde(getter = "read")] //~ getter, carry over
    pub remote: u8,
    #[serde(default = "not a path")] //~ default, path
    pub misspelt: u8,
}

#[derive(NullSafe)]
#[nullsafe(partial(name = "Patch"))] //~ name, no quotes
pub struct Quoted {}

#[derive(NullSafe)]
#[nullsafe(partial(derive(nullsafe::Merge)))] //~ always, Merge
pub struct Merged {}

#[derive(NullSafe)]
#[nullsafe(partial(cfg_attr(all(), derive(Deserialize))))] //~ cfg_attr, around
pub struct Conditional {}

#[derive(NullSafe)]
#[nullsafe(partial = false)] //~ partial, field
pub struct Off {}

#[derive(NullSafe)]
pub struct Without {
    #[nullsafe(partial = false)] //~ partial, no twin
    pub id: u8,
}

fn main() {
    assert!(PartialShapes::default().with_bare(1).build().is_err());
    assert!(serde_json::from_str::<PartialFormats>("{}").unwrap().is_empty());
}
