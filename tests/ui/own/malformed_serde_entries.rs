//! A whole that derives nothing of serde's still has its `#[serde(...)]` checked.

use nullsafe::NullSafe;

#[derive(NullSafe)]
#[nullsafe(partial(derive(serde::Deserialize)))]
pub struct Job {
    #[serde(with = seconds)] //~ with, module
    pub wait: u8,
    #[serde(default = three)] //~ default, function
    pub tries: u8,
    #[serde(rename(read = "n"))] //~ rename, name
    pub count: u8,
}

fn main() {}
