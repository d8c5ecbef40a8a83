//! The shape of a map. In a twin each value is in an `Option`, whose `None` removes the key.

use super::incomplete::Incomplete;
use super::modes::{Adjustment, Onto};
use super::paths::Paths;
use super::shape::{Apply, Build, Diff, Nullable, Shape};
use super::values::Compared;
use crate::__private::{Cursor, Step};
use alloc::vec::Vec;
use core::marker::PhantomData;

/// One kind of map with one type of key. No trait of std looks a key up, and `IndexMap` cannot be
/// named here, so the macro implements this for each map that it sees, mostly by `map_methods!`.
pub trait MapKind {
    type Key;
    type Of<V>: IntoIterator<Item = (Self::Key, V)> + FromIterator<(Self::Key, V)>;

    fn step(key: &Self::Key, index: usize) -> Step<'_>;
    /// The marker implies that keys outlive `'m`. An impl whose key is a `&'a str` could not repeat
    /// a `where` clause that said so (E0276).
    fn iter<'m, V>(
        map: &'m Self::Of<V>,
        outlive: PhantomData<&'m (Self::Key, V)>,
    ) -> impl Iterator<Item = (&'m Self::Key, &'m V)>;
    fn get<'m, V>(map: &'m Self::Of<V>, key: &Self::Key) -> Option<&'m V>;
    fn get_mut<'m, V>(map: &'m mut Self::Of<V>, key: &Self::Key) -> Option<&'m mut V>;
    fn insert<V>(map: &mut Self::Of<V>, key: Self::Key, value: V);
    fn retain<V>(map: &mut Self::Of<V>, keeps: impl Fn(&Self::Key) -> bool);
}

#[doc(hidden)]
#[macro_export]
macro_rules! __nullsafe_map_methods {
    () => {
        #[inline]
        fn step(
            __key: &Self::Key,
            __index: $crate::__private::usize,
        ) -> $crate::__private::Step<'_> {
            $crate::__private::probe_keys(__key).peel().step(__key, __index)
        }

        #[inline]
        fn iter<'__m, __V>(
            __map: &'__m Self::Of<__V>,
            _: $crate::__private::PhantomData<&'__m (Self::Key, __V)>,
        ) -> impl $crate::__private::Iterator<Item = (&'__m Self::Key, &'__m __V)> {
            __map.iter()
        }

        #[inline]
        fn get<'__m, __V>(
            __map: &'__m Self::Of<__V>,
            __key: &Self::Key,
        ) -> $crate::__private::Option<&'__m __V> {
            __map.get(__key)
        }

        #[inline]
        fn get_mut<'__m, __V>(
            __map: &'__m mut Self::Of<__V>,
            __key: &Self::Key,
        ) -> $crate::__private::Option<&'__m mut __V> {
            __map.get_mut(__key)
        }

        #[inline]
        fn insert<__V>(__map: &mut Self::Of<__V>, __key: Self::Key, __value: __V) {
            $crate::__private::mem::drop(__map.insert(__key, __value));
        }

        #[inline]
        fn retain<__V>(
            __map: &mut Self::Of<__V>,
            __keeps: impl ::core::ops::Fn(&Self::Key) -> $crate::__private::bool,
        ) {
            __map.retain(|__key, _| __keeps(__key));
        }
    };
}

pub struct Map<M, S>(PhantomData<(M, S)>);

impl<M: MapKind, S: Shape> Shape for Map<M, S> {
    type Whole = M::Of<S::Whole>;
    type Twin = M::Of<Option<S::Twin>>;

    fn into_twin(whole: Self::Whole) -> Self::Twin {
        let given: Vec<_> =
            whole.into_iter().map(|(key, value)| (key, Some(S::into_twin(value)))).collect();
        collect::<M, _>(given)
    }

    fn paths(twin: &Self::Twin, at: &Cursor<'_>, paths: &mut Paths) {
        for (index, (key, value)) in entries::<M, _>(twin).enumerate() {
            if paths.is_settled() {
                return;
            }
            Nullable::<S>::paths(value, &at.at(M::step(key, index)), paths);
        }
    }

    fn adjust(twin: &mut Self::Twin, to: Self::Whole, how: Adjustment) {
        for (key, value) in to {
            match M::get_mut(twin, &key) {
                Some(given @ None) if how == Adjustment::KeepFixedFields && S::is_null(&value) => {
                    *given = Some(S::into_twin(value));
                }
                Some(given) => Nullable::<S>::adjust(given, Some(value), how),
                None if how == Adjustment::RemoveOtherKeys => M::insert(twin, key, None),
                None => {}
            }
        }
    }

    fn lacks_required(twin: &Self::Twin) -> bool {
        entries::<M, _>(twin).any(|(_, value)| Nullable::<S>::lacks_required(value))
    }
}

impl<M: MapKind, S: Build> Build for Map<M, S> {
    fn build(twin: Self::Twin, at: &Cursor<'_>) -> Result<Self::Whole, Incomplete> {
        let given = twin.into_iter().filter_map(|(key, value)| Some((key, value?)));
        let mut built = Vec::with_capacity(given.size_hint().1.unwrap_or_default());
        for (index, (key, value)) in given.enumerate() {
            let made = S::build(value, &at.at(M::step(&key, index)));
            built.push((key, made));
        }
        if built.iter().all(|(_, made)| made.is_ok()) {
            return Ok(collect::<M, _>(
                built.into_iter().filter_map(|(key, made)| Some((key, made.ok()?))),
            ));
        }
        Err(at.incomplete(|| {
            for (index, (key, made)) in built.into_iter().enumerate() {
                at.at(M::step(&key, index)).check_made(made, S::check);
            }
        }))
    }

    fn check(whole: &Self::Whole, at: &Cursor<'_>) {
        for (index, (key, value)) in entries::<M, _>(whole).enumerate() {
            S::check(value, &at.at(M::step(key, index)));
        }
    }
}

impl<M: MapKind, S: Apply + Build> Apply for Map<M, S> {
    fn apply(
        twin: Self::Twin,
        target: &mut Self::Whole,
        onto: Onto,
        at: &Cursor<'_>,
    ) -> Result<(), Incomplete> {
        // In one pass, since an `IndexMap` would shift its entries for each key.
        if entries::<M, _>(&twin).any(|(_, value)| value.is_none()) {
            M::retain(target, |key| !matches!(M::get(&twin, key), Some(None)));
        }
        let mut failed = Vec::new();
        for (index, (key, value)) in twin.into_iter().enumerate() {
            let Some(value) = value else { continue };
            let at = at.at(M::step(&key, index));
            let added = match M::get_mut(target, &key) {
                Some(held) => S::apply(value, held, onto, &at).map(|()| None),
                None => S::build(value, &at).map(Some),
            };
            match added {
                Ok(Some(value)) => M::insert(target, key, value),
                Ok(None) => {}
                Err(incomplete) => failed.push((key, Some(incomplete))),
            }
        }
        if failed.is_empty() {
            return Ok(());
        }
        Err(at.incomplete(|| {
            let mut failed = collect::<M, _>(failed);
            for (index, (key, value)) in entries::<M, _>(target).enumerate() {
                let outcome =
                    M::get_mut(&mut failed, key).and_then(Option::take).map_or(Ok(()), Err);
                at.at(M::step(key, index)).check_changed(outcome, value, S::check);
            }
            failed
                .into_iter()
                .filter_map(|(_, incomplete)| incomplete)
                .for_each(|incomplete| at.reopen(incomplete));
        }))
    }
}

impl<M: MapKind<Key: Compared>, S: Diff> Diff for Map<M, S> {
    fn diff(old: Option<&Self::Whole>, new: &Self::Whole) -> Option<Self::Twin> {
        let mut changes = Vec::new();
        for (key, value) in entries::<M, _>(new) {
            if let Some(change) = S::diff(old.and_then(|old| M::get(old, key)), value) {
                changes.push((key.cloned(), Some(change)));
            }
        }
        let removed =
            old.into_iter().flat_map(entries::<M, _>).filter(|(key, _)| M::get(new, key).is_none());
        changes.extend(removed.map(|(key, _): (_, &S::Whole)| (key.cloned(), None)));
        if old.is_some() && changes.is_empty() {
            return None;
        }
        Some(collect::<M, _>(changes))
    }
}

#[inline]
fn entries<'m, M: MapKind<Key: 'm>, V: 'm>(
    map: &'m M::Of<V>,
) -> impl Iterator<Item = (&'m M::Key, &'m V)> {
    M::iter(map, PhantomData)
}

/// Not inlined, so that what a map needs to sort or grow is not in a frame that recurses.
#[inline(never)]
fn collect<M: MapKind, V>(pairs: impl IntoIterator<Item = (M::Key, V)>) -> M::Of<V> {
    pairs.into_iter().collect()
}
