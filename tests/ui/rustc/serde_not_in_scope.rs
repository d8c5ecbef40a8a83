//! A derive of serde that is not imported is two errors, however many fields there are.

use nullsafe::NullSafe;

#[derive(NullSafe)] //~ Deserialize
#[nullsafe(partial(derive(Deserialize)))] //~ cannot find, Deserialize
pub struct Read {
    pub host: String,
    pub port: u16,
    pub name: Option<String>,
    pub tags: Vec<String>,
}

#[derive(NullSafe)] //~ Serialize
#[nullsafe(partial(derive(Serialize)))] //~ cannot find, Serialize
pub struct Written {
    pub host: String,
    pub port: u16,
    pub name: Option<String>,
    pub tags: Vec<String>,
}

fn main() {}
