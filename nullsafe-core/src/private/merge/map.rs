//! Merging std's maps by key.

use {
    super::{both_phases, take_and_move_in, Layer, No, Strategy},
    crate::__private::in_own_frame,
    alloc::collections::{btree_map, BTreeMap},
    alloc::vec::Vec,
};
#[cfg(feature = "std")]
use {
    core::hash::{BuildHasher, Hash},
    std::collections::{hash_map, HashMap},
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

/// Moves each of the entries `$upper` into `$lower`, or merges it with the value under its key.
///
/// The moving is done in a closure, so that the frame that recurses holds one value, not five.
macro_rules! merge_entries {
    ($strategy:expr, $lower:ident, $upper:expr, $module:ident) => {{
        let mut entries = $upper;
        let mut clash = None;
        while entries.len() > 0 {
            let map = &mut *$lower;
            let entries = &mut entries;
            let slot = &mut clash;
            let low = in_own_frame(move || {
                let (key, value) = entries.next()?;
                match map.entry(key) {
                    $module::Entry::Occupied(entry) => {
                        *slot = Some(value);
                        Some(entry.into_mut())
                    }
                    $module::Entry::Vacant(entry) => {
                        entry.insert(value);
                        None
                    }
                }
            });
            if let (Some(low), Some(up)) = (low, &mut clash) {
                $strategy.swap_in(low, up);
                take_and_move_in($strategy, low, &mut clash);
            }
        }
    }};
}

#[cfg(feature = "std")]
impl<K: Eq + Hash, V, H: BuildHasher, S: Strategy<V>> Strategy<HashMap<K, V, H>>
    for Layer<InMap, S>
{
    type Moves = No;

    fn swap_in(&mut self, lower: &mut HashMap<K, V, H>, upper: &mut HashMap<K, V, H>) {
        merge_entries!(&mut self.1, lower, upper.drain(), hash_map);
    }
}

impl<K: Ord, V, S: Strategy<V>> Strategy<BTreeMap<K, V>> for Layer<InMap, S> {
    type Moves = No;

    fn swap_in(&mut self, lower: &mut BTreeMap<K, V>, upper: &mut BTreeMap<K, V>) {
        // A search per key costs a logarithm; a pass over both costs the whole lower map.
        let upper = core::mem::take(upper);
        if upper.len() > 64.max(lower.len() / 16) {
            merge_in_one_pass(&mut self.1, lower, upper);
        } else {
            merge_entries!(&mut self.1, lower, upper.into_iter(), btree_map);
        }
    }
}

fn merge_in_one_pass<K: Ord, V>(
    strategy: &mut impl Strategy<V>,
    lower: &mut BTreeMap<K, V>,
    upper: BTreeMap<K, V>,
) {
    let mut added = Vec::new();
    let mut lows = lower.iter_mut().peekable();
    for (key, value) in upper {
        while lows.next_if(|(low, _)| **low < key).is_some() {}
        match lows.next_if(|(low, _)| low.cmp(&&key).is_eq()) {
            Some((_, low)) => both_phases(strategy, low, value),
            None => added.push((key, value)),
        }
    }
    lower.append(&mut added.into_iter().collect());
}
