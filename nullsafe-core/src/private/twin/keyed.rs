//! The shape of a list whose items have a key.

use super::incomplete::Incomplete;
use super::list::{make_items, List};
use super::modes::{Adjustment, Onto};
use super::paths::Paths;
use super::shape::{Apply, Build, Diff, Shape};
use crate::__private::Cursor;
use crate::{Fault, FaultKind, Partial, Whole};
use alloc::collections::BTreeMap;
use alloc::vec::Vec;
use core::borrow::{Borrow, BorrowMut};
use core::marker::PhantomData;
use core::mem;
use core::ops::Deref;

/// The field that identifies the items of one list. The macro implements this for each `key = …`.
///
/// It cannot name that field's type, so one method reads the key of a whole and of a twin: only
/// then are the two `impl Ord`s the same type.
pub trait ListKey {
    type Item: Whole;

    fn key(item: WholeOrTwin<'_, Self::Item>) -> Option<impl Ord>;
    fn copy_key(from: WholeOrTwin<'_, Self::Item>, to: &mut Partial<Self::Item>);
}

pub enum WholeOrTwin<'i, W: Whole> {
    Whole(&'i W),
    Twin(&'i W::Partial),
}

impl<'i, W: Whole> WholeOrTwin<'i, W> {
    /// Reads the key, if it is given. Only this asks for `IsKey`, so that a mistake is one error.
    #[inline]
    pub fn key<K: IsKey + 'i>(
        self,
        of_whole: fn(&W) -> &K,
        of_twin: fn(&W::Partial) -> &Option<K>,
    ) -> Option<impl KeyRef<K> + use<'i, W, K>> {
        match self {
            WholeOrTwin::Whole(whole) => Some(of_whole(whole)),
            WholeOrTwin::Twin(twin) => of_twin(twin).as_ref(),
        }
    }
}

#[diagnostic::on_unimplemented(
    message = "`key` needs a field that is `Clone + Ord`, and `{Self}` is not",
    note = "derive `Clone`, `PartialEq`, `Eq`, `PartialOrd` and `Ord` for it, or name another field"
)]
pub trait IsKey: Clone + Ord {}

#[diagnostic::do_not_recommend]
impl<K: Clone + Ord> IsKey for K {}

pub trait KeyRef<K>: Ord + Deref<Target = K> {
    fn to_key(self) -> K;
}

impl<K: IsKey> KeyRef<K> for &K {
    #[inline]
    fn to_key(self) -> K {
        self.clone()
    }
}

/// A `Vec` of the sections `S`, bare or boxed, which a patch finds by the key `K`.
pub struct Keyed<K, S>(PhantomData<(K, S)>);

/// What an item of a twin stands for.
#[derive(Clone, Copy, Default)]
struct Match {
    /// The position of the first old item with its key.
    old: Option<usize>,
    /// Whether an earlier item of the twin has its key.
    is_repeated: bool,
}

/// Matches each of the `new` items, of which only the keys are given, to the `old` ones.
fn matches<Key: Ord>(
    old: impl Iterator<Item = Option<Key>>,
    new: impl Iterator<Item = Option<Key>>,
) -> Vec<Match> {
    let mut by_key = BTreeMap::new();
    for (position, key) in old.enumerate() {
        if let Some(key) = key {
            by_key.entry(key).or_insert(Match { old: Some(position), is_repeated: false });
        }
    }
    let mut find = |key: Key| {
        let found: &mut Match = by_key.entry(key).or_default();
        Match { old: found.old, is_repeated: mem::replace(&mut found.is_repeated, true) }
    };
    new.map(|key| key.map(&mut find).unwrap_or_default()).collect()
}

/// For each of the `items`, the index of the first that has its key.
#[cfg(feature = "read")]
pub fn first_with_same_key<K: ListKey, T: Borrow<Partial<K::Item>>>(
    items: &[T],
) -> Vec<Option<usize>> {
    let keys = || items.iter().map(|item| K::key(WholeOrTwin::Twin(item.borrow())));
    matches(keys(), keys()).into_iter().map(|found| found.old).collect()
}

impl<K: ListKey, S> Keyed<K, S>
where
    S: Shape<Whole: Borrow<K::Item>, Twin: BorrowMut<Partial<K::Item>>>,
{
    fn matches(old: &[S::Whole], twin: &[S::Twin]) -> Vec<Match> {
        matches(
            old.iter().map(|item| K::key(WholeOrTwin::Whole(item.borrow()))),
            twin.iter().map(|item| K::key(WholeOrTwin::Twin(item.borrow()))),
        )
    }

    /// Builds a new item, unless its key is repeated.
    fn build_item(item: S::Twin, found: Match, at: &Cursor<'_>) -> Result<S::Whole, Incomplete>
    where
        S: Build,
    {
        if !found.is_repeated {
            return S::build(item, at);
        }
        // Only the item's own code knows what its key is called on the wire.
        let mut only_key = Partial::<K::Item>::default();
        K::copy_key(WholeOrTwin::Twin(item.borrow()), &mut only_key);
        let path = Paths::of_twin(&only_key).pop().unwrap_or_default();
        Err(at.incomplete(|| {
            let fault = Fault::at(path, FaultKind::Invalid, Some("is not unique".into()));
            at.findings.record_under(&mut at.steps(), fault);
            if found.old.is_none() {
                at.check_made(S::build(item, at), S::check);
            }
        }))
    }
}

impl<K: ListKey, S> Shape for Keyed<K, S>
where
    S: Shape<Whole: Borrow<K::Item>, Twin: BorrowMut<Partial<K::Item>>>,
{
    type Whole = Vec<S::Whole>;
    type Twin = Vec<S::Twin>;

    fn into_twin(whole: Self::Whole) -> Self::Twin {
        List::<S>::into_twin(whole)
    }

    fn adjust(twin: &mut Self::Twin, to: Self::Whole, how: Adjustment) {
        let matches = Self::matches(&to, twin);
        let mut old: Vec<_> = to.into_iter().map(Some).collect();
        for (item, found) in twin.iter_mut().zip(matches) {
            if let Some(held) = found.old.and_then(|position| old[position].take()) {
                S::adjust(item, held, how);
            }
        }
    }
}

impl<K: ListKey, S> Build for Keyed<K, S>
where
    S: Build<Whole: Borrow<K::Item>, Twin: BorrowMut<Partial<K::Item>>>,
{
    fn build(twin: Self::Twin, at: &Cursor<'_>) -> Result<Self::Whole, Incomplete> {
        let matches = Self::matches(&[], &twin);
        make_items::<S, _>(twin, at, |item, index, at| Self::build_item(item, matches[index], at))
    }

    fn check(whole: &Self::Whole, at: &Cursor<'_>) {
        List::<S>::check(whole, at);
    }
}

impl<K: ListKey, S> Apply for Keyed<K, S>
where
    S: Apply + Build<Whole: Borrow<K::Item>, Twin: BorrowMut<Partial<K::Item>>>,
{
    fn apply(
        twin: Self::Twin,
        target: &mut Self::Whole,
        onto: Onto,
        at: &Cursor<'_>,
    ) -> Result<(), Incomplete> {
        let matches = Self::matches(target, &twin);
        let mut old: Vec<_> = mem::take(target).into_iter().map(Some).collect();
        *target = make_items::<S, _>(twin, at, |item, index, at| {
            match matches[index].old.and_then(|position| old[position].take()) {
                Some(mut held) => S::apply(item, &mut held, onto, at).map(|()| held),
                None => Self::build_item(item, matches[index], at),
            }
        })?;
        Ok(())
    }
}

impl<K: ListKey, S> Diff for Keyed<K, S>
where
    S: Diff<Whole: Borrow<K::Item>, Twin: BorrowMut<Partial<K::Item>> + Default>,
{
    /// Each item is compared once, or the time would double with each level of such lists.
    fn diff(old: Option<&Self::Whole>, new: &Self::Whole) -> Option<Self::Twin> {
        let Some(old) = old else { return List::<S>::diff(None, new) };
        let [old_keys, new_keys] = [old, new]
            .map(|list| list.iter().map(|item| K::key(WholeOrTwin::Whole(item.borrow()))));
        let mut is_same = old.len() == new.len();
        let mut twin = Vec::with_capacity(new.len());
        for (index, (item, found)) in new.iter().zip(matches(old_keys, new_keys)).enumerate() {
            let held = found.old.filter(|_| !found.is_repeated);
            let change = S::diff(held.map(|position| &old[position]), item);
            is_same = is_same
                && match held {
                    Some(position) => position == index && change.is_none(),
                    None => S::diff(Some(&old[index]), item).is_none(),
                };
            let mut change = change.unwrap_or_default();
            K::copy_key(WholeOrTwin::Whole(item.borrow()), change.borrow_mut());
            twin.push(change);
        }
        if is_same {
            None
        } else {
            Some(twin)
        }
    }
}
