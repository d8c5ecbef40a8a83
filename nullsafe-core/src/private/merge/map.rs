//! How the keys of std's maps are found, which need no strategy to be merged by key.

use super::by_key::{merge_entries, merge_entry};
use super::{No, Strategy, Through};
use alloc::collections::{btree_map, BTreeMap};
use alloc::vec::Vec;
use core::iter::Peekable;
#[cfg(feature = "std")]
use {
    core::hash::{BuildHasher, Hash},
    std::collections::HashMap,
};

#[derive(Default)]
pub struct InMap;

/// The maps that merge without a strategy.
pub trait StdMap {
    type Value;
}

impl<K, V> StdMap for BTreeMap<K, V> {
    type Value = V;
}

#[cfg(feature = "std")]
impl<K, V, H> StdMap for HashMap<K, V, H> {
    type Value = V;
}

#[cfg(feature = "std")]
impl<K: Eq + Hash, V, H: BuildHasher, S: Strategy<V>> Strategy<HashMap<K, V, H>>
    for Through<InMap, S>
{
    type Moves = No;

    fn swap_in(&mut self, lower: &mut HashMap<K, V, H>, upper: &mut HashMap<K, V, H>) {
        let find = |map: &mut HashMap<K, V, H>, entry: &mut Option<(K, V)>| {
            if let Some(held) = entry.as_ref().and_then(|(key, _)| map.get_mut(key)) {
                merge_entry(&mut self.1, held, entry);
            }
        };
        merge_entries(lower, &mut upper.drain(), find, |map, key, value| {
            drop(map.insert(key, value))
        });
    }
}

impl<K: Ord, V, S: Strategy<V>> Strategy<BTreeMap<K, V>> for Through<InMap, S> {
    type Moves = No;

    fn swap_in(&mut self, lower: &mut BTreeMap<K, V>, upper: &mut BTreeMap<K, V>) {
        // A search per key costs a logarithm; a pass over both costs the whole lower map.
        let upper = &mut core::mem::take(upper).into_iter();
        if upper.len() > 64.max(lower.len() / 16) {
            return merge_in_one_pass(&mut self.1, lower, upper);
        }
        let find = |map: &mut BTreeMap<K, V>, entry: &mut Option<(K, V)>| {
            if let Some(held) = entry.as_ref().and_then(|(key, _)| map.get_mut(key)) {
                merge_entry(&mut self.1, held, entry);
            }
        };
        merge_entries(lower, upper, find, |map, key, value| drop(map.insert(key, value)));
    }
}

/// Both maps are sorted, so each key is looked for where the search for the last one ended.
fn merge_in_one_pass<K: Ord, V>(
    strategy: &mut impl Strategy<V>,
    lower: &mut BTreeMap<K, V>,
    upper: &mut btree_map::IntoIter<K, V>,
) {
    let find = |rest: &mut Peekable<btree_map::IterMut<'_, K, V>>, entry: &mut Option<(K, V)>| {
        let Some((key, _)) = &*entry else { return };
        while rest.next_if(|(held, _)| *held < key).is_some() {}
        if let Some((_, held)) = rest.next_if(|(held, _)| held.cmp(&key).is_eq()) {
            merge_entry(strategy, held, entry);
        }
    };
    let mut added = Vec::new();
    let rest = &mut lower.iter_mut().peekable();
    merge_entries(rest, upper, find, |_, key, value| added.push((key, value)));
    lower.append(&mut added.into_iter().collect());
}
