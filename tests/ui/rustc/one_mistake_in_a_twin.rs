//! One mistake is one error, however often the twin names its type.

use nullsafe::{Merge, NullSafe};

#[derive(Merge, NullSafe)]
pub enum Store {
    Disk { path: Option<String> },
}

#[derive(NullSafe)]
#[nullsafe(partial)]
pub struct Enums {
    #[nullsafe(nested)]
    pub entered: Store, //~ no twin, partial, replace
    pub merged: Store, //~ partial, nested, replace
}

pub struct Socket;

#[derive(NullSafe)]
#[nullsafe(partial, default)]
pub struct Client {
    pub name: String,
    pub link: Socket, //~ Socket, default
}

#[derive(NullSafe)]
#[nullsafe(partial)]
pub struct Point {
    pub x: f64,
    #[nullsafe(partial = false)]
    pub id: u8,
}

#[derive(NullSafe)]
#[nullsafe(partial)]
pub struct Keys {
    #[nullsafe(nested, key = x)] //~ key, Ord
    pub unordered: Vec<Point>,
    #[nullsafe(nested, key = id)] //~ id, PartialPoint
    pub left_out: Vec<Point>,
}

#[derive(Clone, Debug, serde::Deserialize, serde::Serialize)]
pub enum Region {
    North,
}

#[derive(NullSafe)]
#[nullsafe(partial(derive(Clone, Debug, serde::Deserialize, serde::Serialize)))]
pub struct MapKeys {
    pub hashed: std::collections::HashMap<Region, u8>, //~ Region, Hash
    pub sorted: Option<std::collections::BTreeMap<Region, u8>>, //~ Region, Ord
}

fn main() {}
