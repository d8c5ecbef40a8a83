//! `by_key` takes one strategy, and needs a map at each level.

use std::collections::BTreeMap;

#[derive(nullsafe::Merge)]
pub struct Tool {
    #[nullsafe(merge = by_key())] //~ by_key, takes a strategy
    pub empty: BTreeMap<u8, u8>,
    #[nullsafe(merge = by_key(keep, append))] //~ by_key, one strategy
    pub two: BTreeMap<u8, u8>,
    #[nullsafe(merge = by_key(prepnd))] //~ prepnd, prepend
    pub misspelt: BTreeMap<u8, u8>,
    #[nullsafe(merge = by_key(by_key))] //~ by_key, needs a map
    pub shallow: BTreeMap<u8, u8>,
}

fn main() {}
