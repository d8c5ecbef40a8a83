//! Going through lists, sets and maps, which are known by how a reference to them iterates.

use super::route::{walk, Route};
use super::{Cursor, Step};
use crate::__private::Through;
use core::fmt::{Debug, Display};

/// A reference to a collection.
///
/// Every `&mut` of an iterator iterates too, and would be used up. Asking that `&C` iterates as
/// well keeps those out.
pub trait Collection: IntoIterator {}
impl<'v, C: ?Sized> Collection for &'v C where &'v C: IntoIterator {}
impl<'v, C: ?Sized> Collection for &'v mut C
where
    &'v mut C: IntoIterator,
    &'v C: IntoIterator,
{
}

/// An item that is borrowed in the same way as its collection `R`.
pub trait ItemOf<R> {}
impl<T: ?Sized, C: ?Sized> ItemOf<&C> for &T {}
impl<T: ?Sized, C: ?Sized> ItemOf<&mut C> for &mut T {}

pub trait EntryOf<R> {
    type Key;
    type Value;
}

impl<K, V: ItemOf<R>, R> EntryOf<R> for (K, V) {
    type Key = K;
    type Value = V;
}

/// A reference that iterates just as its owner does, so that its items are not borrowed from it.
/// The receiver of a channel is such, and iterating would drain it.
pub trait GivesItemsAway: IntoIterator {}
impl<'v, C: IntoIterator> GivesItemsAway for &'v C where &'v C: IntoIterator<Item = C::Item> {}

/// Through a list or a set.
#[derive(Clone, Copy, Default)]
pub struct Items;

impl<R: IntoIterator, Inner: Route<R::Item>> Route<R> for Through<Items, Inner> {
    #[inline]
    fn walk(list: R, at: &Cursor<'_>) {
        for (index, item) in list.into_iter().enumerate() {
            if at.findings.is_full() {
                return;
            }
            walk(Some(item), Inner::default(), at, Step::Index(index));
        }
    }
}

/// Through a map, to its values.
#[derive(Clone, Copy, Default)]
pub struct Values<Style>(Style);

impl<R: IntoIterator<Item = (K, V)>, K, V, Style: KeyStyle<K>, Inner: Route<V>> Route<R>
    for Through<Values<Style>, Inner>
{
    #[inline]
    fn walk(map: R, at: &Cursor<'_>) {
        for (index, (key, value)) in map.into_iter().enumerate() {
            if at.findings.is_full() {
                return;
            }
            walk(Some(value), Inner::default(), at, Style::step(&key, index));
        }
    }
}

/// How a key is written in a path.
pub trait KeyStyle<K>: Copy + Default {
    fn step(key: &K, index: usize) -> Step<'_>;
}

macro_rules! key_style {
    ($style:ident for [$($bounds:tt)*], |$key:pat_param, $index:pat_param| $step:expr) => {
        #[derive(Clone, Copy, Default)]
        pub struct $style;

        impl<K: $($bounds)*> KeyStyle<K> for $style {
            #[inline]
            fn step($key: &K, $index: usize) -> Step<'_> {
                $step
            }
        }
    };
}

key_style!(ByDebugOrDisplay for [Debug + Display], |key, _| Step::DisplayedKey(key));
key_style!(ByDebug for [Debug], |key, _| Step::Key(key));
key_style!(ByPosition for [], |_, index| Step::Index(index));
