//! Merging two maps key by key. `merge_entries` does it for every map: for std's, for those with
//! `merge = by_key`, and for those of a twin.

use super::{No, Strategy, Yes};
use crate::__private::Ask;
use core::mem;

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

/// An entry of the upper map, until it is merged or inserted. It is passed by `&mut`, so that the
/// frames that recurse hold one between them.
pub type Entry<M> = Option<(<M as Entries>::Key, <M as Entries>::Value)>;

/// `TAKES` tells whether the upper map can be taken in the first phase, leaving its default.
/// `Taking` does the same, but with frames enough to overflow the stack at 1,000 levels.
pub struct ByKey<M: Entries, const TAKES: bool> {
    /// Calls `merge_entry` if the lower map has the entry's key.
    pub(super) find: fn(&mut M, &mut Entry<M>),
    pub(super) insert: fn(&mut M, M::Key, M::Value),
}

// Asks whether the map has a default:
//
//     ask::<IndexMap<K, V>>().by_key(find, insert)    // it has: `ByKey<_, true>`
//     ask::<Fixed<K, V>>().by_key(find, insert)       // it has none: `ByKey<_, false>`
macro_rules! strategy {
    ($rank:literal, [$($bound:tt)*], $takes:literal) => {
        impl<M: $($bound)*> Ask<M, $rank> {
            #[inline]
            pub fn by_key(
                &self,
                find: fn(&mut M, &mut Entry<M>),
                insert: fn(&mut M, M::Key, M::Value),
            ) -> ByKey<M, $takes>
            where
                M: Entries,
            {
                ByKey { find, insert }
            }
        }
    };
}

strategy!(0, [Default], true);
strategy!(1, [], false);

impl<M: Entries + Default> Strategy<M> for ByKey<M, true> {
    type Moves = No;

    #[inline]
    fn swap_in(&mut self, lower: &mut M, upper: &mut M) {
        merge_entries(lower, &mut mem::take(upper).entries(), self.find, self.insert);
    }
}

impl<M: Entries> Strategy<M> for ByKey<M, false> {
    type Moves = Yes;

    #[inline]
    fn move_in(&mut self, lower: &mut M, upper: M) {
        merge_entries(lower, &mut upper.entries(), self.find, self.insert);
    }
}

/// Offers each `upper` entry to `find`, which uses it up if `lower` has its key, and else to `insert`.
#[inline]
pub(super) fn merge_entries<Lower, K, V>(
    lower: &mut Lower,
    upper: &mut impl Iterator<Item = (K, V)>,
    mut find: impl FnMut(&mut Lower, &mut Option<(K, V)>),
    mut insert: impl FnMut(&mut Lower, K, V),
) {
    // Entries are moved in a closure, so that the frame that recurses holds one, and not five.
    let mut advance = |lower: &mut Lower, entry: &mut Option<(K, V)>| {
        if let Some((key, value)) = mem::replace(entry, upper.next()) {
            insert(lower, key, value);
        }
        entry.is_some()
    };
    let mut entry = None;
    while advance(lower, &mut entry) {
        find(lower, &mut entry);
    }
}

/// Merges an entry's value with the `lower` one under its key, and uses the entry up.
#[inline]
pub fn merge_entry<K, V>(
    strategy: &mut impl Strategy<V>,
    lower: &mut V,
    entry: &mut Option<(K, V)>,
) {
    fn finish<K, V>(strategy: &mut impl Strategy<V>, lower: &mut V, entry: &mut Option<(K, V)>) {
        if let Some((_, upper)) = entry.take() {
            strategy.move_in(lower, upper);
        }
    }

    if let Some((_, upper)) = entry {
        strategy.swap_in(lower, upper);
    }
    finish(strategy, lower, entry);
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

/// The macro cannot see whether a map's values are maps too, so it writes `find` and `insert` for
/// them anyway. Where they are not, those are compiled for this type, and never called.
pub enum NoMap {}

impl NoMap {
    pub fn get_mut(&mut self, _: &()) -> Option<&mut ()> {
        match *self {}
    }

    pub fn insert(&mut self, _: (), _: ()) {}
}

impl IntoIterator for NoMap {
    type Item = ((), ());
    type IntoIter = core::iter::Empty<((), ())>;

    fn into_iter(self) -> Self::IntoIter {
        match self {}
    }
}
