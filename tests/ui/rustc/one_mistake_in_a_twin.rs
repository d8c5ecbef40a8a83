//! One mistake is one error, however often the twin names its type.

use nullsafe::{Merge, NullSafe, Whole};

#[derive(NullSafe)]
pub struct Inner<'a, T> {
    pub value: &'a T,
}

#[derive(NullSafe)]
#[nullsafe(partial(derive(Clone, Debug, serde::Deserialize, serde::Serialize)))]
pub struct Outer<'a, T: Clone> {
    #[nullsafe(nested)]
    pub inner: Option<Inner<'a, T>>, //~ Inner, no twin
}

#[derive(NullSafe)]
#[nullsafe(partial)]
pub struct Versioned<T> {
    #[nullsafe(nested)]
    pub body: T,
}

#[derive(NullSafe)]
#[nullsafe(partial)]
pub struct Unbounded<T> {
    #[nullsafe(nested)]
    pub current: Versioned<T>, //~ Versioned, no twin, Whole
}

#[derive(NullSafe)]
#[nullsafe(partial)]
pub struct Bounded<T: Whole + Clone> {
    #[nullsafe(nested)]
    pub current: Versioned<T>,
}

pub struct Buffer<const N: usize, const IS_RING: bool>;

#[derive(NullSafe)]
#[nullsafe(partial(derive(Debug)))]
pub struct Queue<const N: usize, const IS_RING: bool> {
    #[nullsafe(nested)]
    pub buffer: Buffer<N, IS_RING>, //~ Buffer, no twin
}

#[derive(Merge, NullSafe)]
pub enum Store {
    Disk { path: Option<String> },
}

#[derive(NullSafe)]
#[nullsafe(partial)]
pub struct Enums {
    #[nullsafe(nested)]
    pub entered: Store, //~ no twin, enum, one value, replace
    pub merged: Store, //~ enum, one value, replace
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
