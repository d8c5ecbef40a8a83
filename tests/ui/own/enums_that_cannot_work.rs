//! An option that means nothing on an enum, a variant or an unnamed field is an error there.

use nullsafe::NullSafe;

#[derive(NullSafe)]
#[nullsafe(partial)]
pub struct Disk {
    pub path: String,
}

#[derive(NullSafe)]
#[nullsafe(partial(derive(serde::Deserialize)))]
pub enum Store {
    #[nullsafe(default)]
    Memory,
    #[nullsafe(default)] //~ default, already
    Nowhere,
    #[serde(untagged)] //~ untagged, merge = replace
    Other(String),
    #[serde(deserialize_with = "read")] //~ deserialize_with, carry over
    Custom(String),
    Pair(#[nullsafe(nested)] Disk, u8), //~ only one, merge = replace
    ReadOnly(#[nullsafe(partial = false)] u8), //~ partial, unnamed
    Defaulted(#[nullsafe(default = 1)] u8), //~ default, unnamed
    Fixed(#[nullsafe(create_only)] u8), //~ create_only, unnamed
    Named {
        #[nullsafe(into)] //~ into, accessors
        name: String,
    },
}

#[derive(NullSafe)]
#[nullsafe(partial, default)] //~ default, mark one
pub enum Unmarked {
    Off,
}

#[derive(NullSafe)]
#[nullsafe(partial, own_default)] //~ own_default, remove
pub enum Ring {
    #[nullsafe(default)] //~ default, name its fields
    Sized(u8),
}

#[derive(NullSafe)]
pub enum Whole {
    #[nullsafe(default)] //~ default, partial
    Off,
}

#[derive(NullSafe)]
#[nullsafe(partial)]
pub enum Presence {
    Absent, //~ Absent, rename
}

fn main() {}
