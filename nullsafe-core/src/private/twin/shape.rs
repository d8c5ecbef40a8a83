//! The shapes that a twin's fields are made of, and what each can do. Maps are in `map`.

use super::fields::{ApplyFields, BuildFields, DiffFields};
use super::gap::Gap;
use super::paths::{is_empty, Paths};
use super::values::Compared;
use crate::__private::merge::{both_phases, Strategy};
use crate::__private::{Cursor, Step};
use crate::Whole;
use alloc::boxed::Box;
use alloc::vec::Vec;
use core::marker::PhantomData;

pub trait Shape {
    type Whole;
    type Twin;

    fn into_twin(whole: Self::Whole) -> Self::Twin;

    #[inline]
    fn paths(_: &Self::Twin, at: &Cursor<'_>, paths: &mut Paths) {
        paths.add(at);
    }

    /// Makes a twin that gives all of a value remove the other keys of the `default` under it.
    #[inline]
    fn cover(_: &mut Self::Twin, _default: Self::Whole) {}
}

pub trait Build: Shape {
    fn build(twin: Self::Twin, at: &Cursor<'_>) -> Result<Self::Whole, Gap>;

    /// Checks a value that was built, where one beside it was not.
    fn check(whole: &Self::Whole, at: &Cursor<'_>);
}

pub trait Apply: Shape {
    fn apply(twin: Self::Twin, target: &mut Self::Whole, at: &Cursor<'_>) -> Result<(), Gap>;
}

pub trait Diff: Shape {
    /// `None` if nothing differs. Without an `old` value, it gives all of `new`.
    fn diff(old: Option<&Self::Whole>, new: &Self::Whole) -> Option<Self::Twin>;
}

/// Merges two sections or maps, of which an empty one counts as absent.
#[inline]
pub fn merge_parts<S: Shape>(
    mut strategy: impl Strategy<S::Twin>,
    lower: &mut S::Twin,
    upper: S::Twin,
) {
    if is_empty::<S>(lower) {
        *lower = upper;
    } else if !is_empty::<S>(&upper) {
        both_phases(&mut strategy, lower, upper);
    }
}

/// A value in a map, which is replaced whole.
pub struct Leaf<T>(PhantomData<T>);

impl<T> Shape for Leaf<T> {
    type Whole = T;
    type Twin = T;

    #[inline]
    fn into_twin(whole: T) -> T {
        whole
    }
}

impl<T> Build for Leaf<T> {
    #[inline]
    fn build(twin: T, _: &Cursor<'_>) -> Result<T, Gap> {
        Ok(twin)
    }

    fn check(_: &T, _: &Cursor<'_>) {}
}

impl<T> Apply for Leaf<T> {
    #[inline]
    fn apply(twin: T, target: &mut T, _: &Cursor<'_>) -> Result<(), Gap> {
        *target = twin;
        Ok(())
    }
}

impl<T: Compared> Diff for Leaf<T> {
    #[inline]
    fn diff(old: Option<&T>, new: &T) -> Option<T> {
        T::changed(old.is_none(), old.unwrap_or(new), new)
    }
}

/// A struct that has a twin.
pub struct Section<W>(PhantomData<W>);

impl<W: Whole> Shape for Section<W> {
    type Whole = W;
    type Twin = W::Partial;

    #[inline]
    fn into_twin(whole: W) -> W::Partial {
        whole.__nullsafe_into_twin()
    }

    #[inline]
    fn paths(twin: &W::Partial, at: &Cursor<'_>, paths: &mut Paths) {
        W::__nullsafe_paths(twin, at, paths);
    }

    #[inline]
    fn cover(twin: &mut W::Partial, default: W) {
        default.__nullsafe_cover(twin);
    }
}

impl<W: BuildFields> Build for Section<W> {
    #[inline]
    fn build(twin: W::Partial, at: &Cursor<'_>) -> Result<W, Gap> {
        W::build(twin, at)
    }

    fn check(whole: &W, at: &Cursor<'_>) {
        whole.__nullsafe_check(at);
    }
}

impl<W: ApplyFields> Apply for Section<W> {
    #[inline]
    fn apply(twin: W::Partial, target: &mut W, at: &Cursor<'_>) -> Result<(), Gap> {
        W::apply(twin, target, at)
    }
}

impl<W: DiffFields> Diff for Section<W> {
    #[inline]
    fn diff(old: Option<&W>, new: &W) -> Option<W::Partial> {
        let twin = W::diff(old.is_none(), old.unwrap_or(new), new);
        Some(twin).filter(|twin| old.is_none() || !is_empty::<Self>(twin))
    }
}

pub struct Boxed<S>(PhantomData<S>);

impl<S: Shape> Shape for Boxed<S> {
    type Whole = Box<S::Whole>;
    type Twin = Box<S::Twin>;

    fn into_twin(whole: Self::Whole) -> Self::Twin {
        Box::new(S::into_twin(*whole))
    }

    fn paths(twin: &Self::Twin, at: &Cursor<'_>, paths: &mut Paths) {
        S::paths(twin, at, paths);
    }

    fn cover(twin: &mut Self::Twin, default: Self::Whole) {
        S::cover(twin, *default);
    }
}

impl<S: Build> Build for Boxed<S> {
    fn build(twin: Self::Twin, at: &Cursor<'_>) -> Result<Self::Whole, Gap> {
        S::build(*twin, at).map(Box::new)
    }

    fn check(whole: &Self::Whole, at: &Cursor<'_>) {
        S::check(whole, at);
    }
}

impl<S: Apply> Apply for Boxed<S> {
    fn apply(twin: Self::Twin, target: &mut Self::Whole, at: &Cursor<'_>) -> Result<(), Gap> {
        S::apply(*twin, target, at)
    }
}

impl<S: Diff> Diff for Boxed<S> {
    fn diff(old: Option<&Self::Whole>, new: &Self::Whole) -> Option<Self::Twin> {
        S::diff(old.map(Box::as_ref), new).map(Box::new)
    }
}

/// An `Option`, whose `None` is a null in the twin.
pub struct Nullable<S>(PhantomData<S>);

impl<S: Shape> Shape for Nullable<S> {
    type Whole = Option<S::Whole>;
    type Twin = Option<S::Twin>;

    #[inline]
    fn into_twin(whole: Self::Whole) -> Self::Twin {
        whole.map(S::into_twin)
    }

    /// A null has a path, and so has an empty section or map, since it creates one.
    fn paths(twin: &Self::Twin, at: &Cursor<'_>, paths: &mut Paths) {
        let before = paths.count;
        if let Some(twin) = twin.as_ref().filter(|_| paths.is_listing()) {
            S::paths(twin, at, paths);
        }
        if paths.count == before {
            paths.add(at);
        }
    }

    fn cover(twin: &mut Self::Twin, default: Self::Whole) {
        if let (Some(twin), Some(default)) = (twin, default) {
            S::cover(twin, default);
        }
    }
}

impl<S: Build> Build for Nullable<S> {
    #[inline]
    fn build(twin: Self::Twin, at: &Cursor<'_>) -> Result<Self::Whole, Gap> {
        twin.map(|twin| S::build(twin, at)).transpose()
    }

    fn check(whole: &Self::Whole, at: &Cursor<'_>) {
        whole.iter().for_each(|whole| S::check(whole, at));
    }
}

impl<S: Apply + Build> Apply for Nullable<S> {
    #[inline]
    fn apply(twin: Self::Twin, target: &mut Self::Whole, at: &Cursor<'_>) -> Result<(), Gap> {
        match (twin, &mut *target) {
            (Some(twin), Some(held)) => S::apply(twin, held, at),
            (twin, _) => Self::build(twin, at).map(|built| *target = built),
        }
    }
}

impl<S: Diff> Diff for Nullable<S> {
    #[inline]
    fn diff(old: Option<&Self::Whole>, new: &Self::Whole) -> Option<Self::Twin> {
        match (old, new) {
            (Some(None), None) => None,
            (_, None) => Some(None),
            (_, Some(new)) => S::diff(old.and_then(Option::as_ref), new).map(Some),
        }
    }
}

/// A `Vec` of sections. It is replaced, and each item is built anew.
pub struct List<S>(PhantomData<S>);

impl<S: Shape> Shape for List<S> {
    type Whole = Vec<S::Whole>;
    type Twin = Vec<S::Twin>;

    fn into_twin(whole: Self::Whole) -> Self::Twin {
        whole.into_iter().map(S::into_twin).collect()
    }
}

impl<S: Build> Build for List<S> {
    fn build(twin: Self::Twin, at: &Cursor<'_>) -> Result<Self::Whole, Gap> {
        let mut built = Vec::with_capacity(twin.len());
        let mut items = twin.into_iter().zip(0..);
        while let Some((item, index)) = items.next() {
            match S::build(item, &at.at(Step::Index(index))) {
                Ok(item) => built.push(item),
                Err(gap) => {
                    return Err(at.gap(|| {
                        Self::check(&built, at);
                        at.reopen(gap);
                        for (item, index) in items.take_while(|_| !at.findings.is_full()) {
                            let at = at.at(Step::Index(index));
                            at.check_made(S::build(item, &at), S::check);
                        }
                    }))
                }
            }
        }
        Ok(built)
    }

    fn check(whole: &Self::Whole, at: &Cursor<'_>) {
        whole.iter().zip(0..).for_each(|(item, index)| S::check(item, &at.at(Step::Index(index))));
    }
}

impl<S: Build> Apply for List<S> {
    fn apply(twin: Self::Twin, target: &mut Self::Whole, at: &Cursor<'_>) -> Result<(), Gap> {
        Self::build(twin, at).map(|built| *target = built)
    }
}

impl<S: Diff> Diff for List<S> {
    fn diff(old: Option<&Self::Whole>, new: &Self::Whole) -> Option<Self::Twin> {
        let is_same = |old: &Self::Whole| {
            old.len() == new.len()
                && old.iter().zip(new).all(|(old, new)| S::diff(Some(old), new).is_none())
        };
        if old.is_some_and(is_same) {
            return None;
        }
        new.iter().map(|item| S::diff(None, item)).collect()
    }
}
