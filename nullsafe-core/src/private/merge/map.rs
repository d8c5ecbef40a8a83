//! Merging maps by key.

#[cfg(feature = "alloc")]
use {
    super::{lay, take_and_move_in, Layer, No, Strategy},
    alloc::collections::{btree_map, BTreeMap},
    alloc::vec::Vec,
};
#[cfg(feature = "std")]
use {
    core::hash::{BuildHasher, Hash},
    std::collections::{hash_map, HashMap},
};

#[cfg(feature = "alloc")]
#[derive(Default)]
pub struct InMap;

/// The maps that merge without a strategy.
#[cfg(feature = "alloc")]
pub trait StdMap {
    type Value;
}

#[cfg(feature = "alloc")]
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
#[cfg(feature = "alloc")]
macro_rules! merge_entries {
    ($strategy:expr, $lower:ident, $upper:expr, $module:ident) => {{
        let mut entries = $upper;
        let mut clash = None;
        while entries.len() > 0 {
            let (map, entries, slot) = (&mut *$lower, &mut entries, &mut clash);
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

#[cfg(feature = "alloc")]
#[inline]
fn in_own_frame<R>(work: impl FnOnce() -> R) -> R {
    work()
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

#[cfg(feature = "alloc")]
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

#[cfg(feature = "alloc")]
fn merge_in_one_pass<K: Ord, V>(
    strategy: &mut impl Strategy<V>,
    lower: &mut BTreeMap<K, V>,
    upper: BTreeMap<K, V>,
) {
    let mut added: Vec<(K, V)> = Vec::new();
    let mut lows = lower.iter_mut().peekable();
    for (key, value) in upper {
        while lows.next_if(|(low, _)| **low < key).is_some() {}
        match lows.next_if(|(low, _)| low.cmp(&&key).is_eq()) {
            Some((_, low)) => lay(strategy, low, value),
            None => added.push((key, value)),
        }
    }
    lower.append(&mut added.into_iter().collect());
}

/// What `by_key` takes apart. The map's `get_mut` and `insert` belong to no trait, so generated
/// code calls them.
#[diagnostic::on_unimplemented(
    message = "`by_key` needs a map, but `{Self}` does not iterate as keys and values",
    note = "for a list use `merge = append` or `merge = replace`; for other types `merge = with(...)`"
)]
pub trait Entries {
    type Key;
    type Value;
    type Iter: Iterator<Item = (Self::Key, Self::Value)>;
    fn entries(self) -> Self::Iter;
}

#[diagnostic::do_not_recommend]
impl<M: IntoIterator<Item = (K, V)>, K, V> Entries for M {
    type Key = K;
    type Value = V;
    type Iter = M::IntoIter;

    #[inline]
    fn entries(self) -> M::IntoIter {
        self.into_iter()
    }
}

/// The strategy `by_key`, from code that merges one entry into the lower map.
#[inline]
pub fn by_key<M: Entries, F: FnMut(&mut M, M::Key, M::Value)>(
    mut entry: F,
) -> super::With<impl FnMut(&mut M, M)> {
    super::With(move |lower: &mut M, upper: M| {
        for (key, value) in upper.entries() {
            entry(lower, key, value);
        }
    })
}

/// What a map's `insert` returned.
pub struct Inserted<R>(pub R);

impl<T, E> Inserted<Result<T, E>> {
    /// A map of fixed capacity refuses an entry with `Err`, and that must not pass silently.
    #[track_caller]
    pub fn confirm(self) {
        assert!(self.0.is_ok(), "`merge = by_key`: the lower map refused an entry");
    }
}

/// Any other `insert` cannot fail.
pub trait Confirm: Sized {
    #[inline]
    fn confirm(self) {}
}

impl<R> Confirm for Inserted<R> {}
