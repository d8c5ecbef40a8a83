//! The shapes that a twin's fields are made of, and what each can do. Sections, lists and maps have
//! files of their own.

use super::incomplete::Incomplete;
use super::modes::{Adjustment, Onto};
use super::paths::Paths;
use super::values::Compared;
use crate::__private::merge::{both_phases, Strategy};
use crate::__private::{stub, Ask, Cursor, Step};
use alloc::boxed::Box;
use core::marker::PhantomData;

pub trait Shape {
    type Whole;
    type Twin;

    fn into_twin(whole: Self::Whole) -> Self::Twin;

    #[inline]
    fn paths(_: &Self::Twin, at: &Cursor<'_>, paths: &mut Paths) {
        paths.add(at);
    }

    #[inline]
    fn adjust(_: &mut Self::Twin, _to: Self::Whole, _: Adjustment) {}

    /// Whether a client sees the value as a null, which in a map's twin would remove its key.
    #[inline]
    fn is_null(_: &Self::Whole) -> bool {
        false
    }

    /// Whether `build` would miss a required field in it.
    #[inline]
    fn lacks_required(_: &Self::Twin) -> bool {
        false
    }
}

pub trait Build: Shape {
    fn build(twin: Self::Twin, at: &Cursor<'_>) -> Result<Self::Whole, Incomplete>;

    /// Checks a value that was built, where one beside it was not.
    fn check(whole: &Self::Whole, at: &Cursor<'_>);
}

pub trait Apply: Shape {
    fn apply(
        twin: Self::Twin,
        target: &mut Self::Whole,
        onto: Onto,
        at: &Cursor<'_>,
    ) -> Result<(), Incomplete>;
}

pub trait Diff: Shape {
    /// `None` if nothing differs. Without an `old` value, it gives all of `new`.
    fn diff(old: Option<&Self::Whole>, new: &Self::Whole) -> Option<Self::Twin>;
}

// A shape that cannot do a job gets a stub, which never runs: see `section`.
impl<S: Build> Ask<S, 0> {
    #[inline]
    pub fn build(&self, twin: S::Twin, at: &Cursor<'_>) -> Result<S::Whole, Incomplete> {
        S::build(twin, at)
    }
}

impl<S: Apply> Ask<S, 0> {
    #[inline]
    pub fn apply(
        &self,
        twin: S::Twin,
        target: &mut S::Whole,
        onto: Onto,
        at: &Cursor<'_>,
    ) -> Result<(), Incomplete> {
        S::apply(twin, target, onto, at)
    }

    /// Builds a value whose lowest layer is `default`.
    #[inline]
    pub fn build_on(
        &self,
        mut default: S::Whole,
        twin: S::Twin,
        at: &Cursor<'_>,
    ) -> Result<S::Whole, Incomplete> {
        S::apply(twin, &mut default, Onto::Default, at).map(|()| default)
    }
}

impl<S: Diff> Ask<S, 0> {
    #[inline]
    pub fn diff(&self, is_new: bool, old: &S::Whole, new: &S::Whole) -> Option<S::Twin> {
        S::diff(Some(old).filter(|_| !is_new), new)
    }
}

impl<S: Shape> Ask<S, 1> {
    pub fn build(&self, _: S::Twin, _: &Cursor<'_>) -> Result<S::Whole, Incomplete> {
        stub()
    }

    pub fn apply(
        &self,
        _: S::Twin,
        _: &mut S::Whole,
        _: Onto,
        _: &Cursor<'_>,
    ) -> Result<(), Incomplete> {
        stub()
    }

    pub fn build_on(
        &self,
        _: S::Whole,
        _: S::Twin,
        _: &Cursor<'_>,
    ) -> Result<S::Whole, Incomplete> {
        stub()
    }

    pub fn diff(&self, _: bool, _: &S::Whole, _: &S::Whole) -> Option<S::Twin> {
        stub()
    }
}

/// Adds the paths in a field, if it is given.
#[inline]
pub fn add_paths<S: Shape>(
    twin: Option<&S::Twin>,
    at: &Cursor<'_>,
    step: Step<'_>,
    paths: &mut Paths,
) {
    if let Some(twin) = twin.filter(|_| !paths.is_settled()) {
        S::paths(twin, &at.at(step), paths);
    }
}

pub fn is_empty<S: Shape>(twin: &S::Twin) -> bool {
    Paths::of(None, |at, paths| S::paths(twin, at, paths)).count == 0
}

/// Whether a section gives a key, and yet lacks a required field.
#[inline]
pub fn is_begun_but_lacking<S: Shape>(twin: &S::Twin) -> bool {
    S::lacks_required(twin) && !is_empty::<S>(twin)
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

/// A value in a map or in an unnamed field, which is replaced whole.
pub struct Single<T>(PhantomData<T>);

impl<T> Shape for Single<T> {
    type Whole = T;
    type Twin = T;

    #[inline]
    fn into_twin(whole: T) -> T {
        whole
    }
}

impl<T> Build for Single<T> {
    #[inline]
    fn build(twin: T, _: &Cursor<'_>) -> Result<T, Incomplete> {
        Ok(twin)
    }

    fn check(_: &T, _: &Cursor<'_>) {}
}

impl<T> Apply for Single<T> {
    #[inline]
    fn apply(twin: T, target: &mut T, _: Onto, _: &Cursor<'_>) -> Result<(), Incomplete> {
        *target = twin;
        Ok(())
    }
}

impl<T: Compared> Diff for Single<T> {
    #[inline]
    fn diff(old: Option<&T>, new: &T) -> Option<T> {
        T::changed(old.is_none(), old.unwrap_or(new), new)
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

    fn adjust(twin: &mut Self::Twin, to: Self::Whole, how: Adjustment) {
        S::adjust(twin, *to, how);
    }

    fn lacks_required(twin: &Self::Twin) -> bool {
        S::lacks_required(twin)
    }
}

impl<S: Build> Build for Boxed<S> {
    fn build(twin: Self::Twin, at: &Cursor<'_>) -> Result<Self::Whole, Incomplete> {
        S::build(*twin, at).map(Box::new)
    }

    fn check(whole: &Self::Whole, at: &Cursor<'_>) {
        S::check(whole, at);
    }
}

impl<S: Apply> Apply for Boxed<S> {
    fn apply(
        twin: Self::Twin,
        target: &mut Self::Whole,
        onto: Onto,
        at: &Cursor<'_>,
    ) -> Result<(), Incomplete> {
        S::apply(*twin, target, onto, at)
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

    fn paths(twin: &Self::Twin, at: &Cursor<'_>, paths: &mut Paths) {
        match twin {
            Some(twin) => paths.add_at_least(at, |paths| S::paths(twin, at, paths)),
            None => paths.add(at),
        }
    }

    fn adjust(twin: &mut Self::Twin, to: Self::Whole, how: Adjustment) {
        if let (Some(twin), Some(to)) = (twin, to) {
            S::adjust(twin, to, how);
        }
    }

    fn lacks_required(twin: &Self::Twin) -> bool {
        matches!(twin, Some(twin) if S::lacks_required(twin))
    }
}

impl<S: Build> Build for Nullable<S> {
    #[inline]
    fn build(twin: Self::Twin, at: &Cursor<'_>) -> Result<Self::Whole, Incomplete> {
        twin.map(|twin| S::build(twin, at)).transpose()
    }

    fn check(whole: &Self::Whole, at: &Cursor<'_>) {
        whole.iter().for_each(|whole| S::check(whole, at));
    }
}

impl<S: Apply + Build> Apply for Nullable<S> {
    #[inline]
    fn apply(
        twin: Self::Twin,
        target: &mut Self::Whole,
        onto: Onto,
        at: &Cursor<'_>,
    ) -> Result<(), Incomplete> {
        match (twin, &mut *target) {
            (Some(twin), Some(held)) => S::apply(twin, held, onto, at),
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
