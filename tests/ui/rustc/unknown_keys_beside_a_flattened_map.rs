//! A twin cannot know the keys of a flattened field that it lacks, so it cannot keep them out of a
//! flattened map. That is an error, and only where there is such a map.

use nullsafe::NullSafe;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

#[derive(Default, Serialize)]
pub struct Audit {
    pub owner: String,
}

#[derive(NullSafe, Serialize)]
#[nullsafe(partial(derive(Deserialize)))]
pub struct Document {
    #[nullsafe(partial = false)]
    #[serde(flatten)]
    pub audit: Audit, //~ flattened map, nested
    #[serde(flatten)]
    pub extra: BTreeMap<String, String>,
}

#[derive(NullSafe, Serialize)]
#[nullsafe(partial(derive(Deserialize)))]
pub struct Closed {
    #[nullsafe(partial = false)]
    #[serde(flatten)]
    pub audit: Audit,
    pub title: String,
}

#[derive(NullSafe, Serialize)]
#[nullsafe(partial(derive(Deserialize)))]
pub struct Extras {
    #[serde(flatten)]
    pub extra: BTreeMap<String, String>,
}

#[derive(NullSafe, Serialize)]
#[nullsafe(partial(derive(Deserialize)))]
pub struct InSections {
    #[nullsafe(nested)]
    #[serde(flatten)]
    pub closed: Closed, //~ flattened map, nested
    #[nullsafe(nested)]
    #[serde(flatten)]
    pub extras: Extras,
}

fn main() {}
