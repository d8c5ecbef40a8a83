//! The kinds of layer between a field and a derived value, and how each is gone through.
//!
//! The traits here are on references, `&'v T` for checks and `&'v mut T` for filling. A bound
//! `for<'v> &'v C: IntoIterator` would instead ask for `'static` items of any collection whose impl
//! says `T: 'v`.

use super::{Cursor, Step};
use crate::__private::{Answer, No, Through, Yes};
use crate::NullSafe;
use core::borrow::{Borrow, BorrowMut};
use core::ops::{Deref, DerefMut};

/// What is known of a route, whatever walks it.
pub trait Reach: Copy + Default {
    /// Whether it ends at a derived type.
    type Enters: Answer;
    /// Whether it passes over a derived type whose bounds are not met.
    type PassesOver: Answer;
}

/// The way from the reference `R` to each derived value behind it. It is a zero-sized type: that of
/// a `&Vec<Tls>` is `Through<Items, Derived>`.
pub trait Route<R>: Reach {
    fn walk(value: R, at: &Cursor<'_>);
}

#[inline]
pub fn enters<T: Reach>(_: T) -> bool {
    T::Enters::YES
}

/// Goes into a value, if there is one.
#[inline]
pub fn walk<R, T: Route<R>>(value: Option<R>, _: T, at: &Cursor<'_>, step: Step<'_>) {
    if let (true, Some(value)) = (T::Enters::YES, value) {
        T::walk(value, &at.at(step));
    }
}

/// `walk` for the usual field, with fewer calls for rustc to check.
///
/// The field comes before the route, so that `V` is known when rustc looks at the bound. Asked
/// whether `&_` iterates, it would try every impl in the build, and overflow (E0275) on one such as
/// `impl IntoIterator for &Wrapper<T> where &T: IntoIterator`.
#[inline]
pub fn check_option<'v, V, T: Route<&'v V>>(
    field: &'v Option<V>,
    route: T,
    at: &Cursor<'_>,
    name: &'static str,
) {
    walk(field.as_ref(), route, at, Step::Name(name));
}

/// The same for filling, which needs no path.
#[inline]
pub fn fill_option<'v, V, T: Route<&'v mut V>>(field: &'v mut Option<V>, _: T, at: &Cursor<'_>) {
    if let (true, Some(value)) = (T::Enters::YES, field) {
        T::walk(value, at);
    }
}

/// The end of a route at a value that is not entered.
#[derive(Clone, Copy, Default)]
pub struct Skip<PassesOver = No>(PassesOver);

impl<PassesOver: Answer> Reach for Skip<PassesOver> {
    type Enters = No;
    type PassesOver = PassesOver;
}

impl<R, PassesOver: Answer> Route<R> for Skip<PassesOver> {
    #[inline]
    fn walk(_: R, _: &Cursor<'_>) {}
}

/// The end of a route at a derived type.
#[derive(Clone, Copy, Default)]
pub struct Derived;

impl Reach for Derived {
    type Enters = Yes;
    type PassesOver = No;
}

impl<T: NullSafe + ?Sized> Route<&T> for Derived {
    #[inline]
    fn walk(value: &T, at: &Cursor<'_>) {
        value.__nullsafe_check(at);
    }
}

impl<T: NullSafe + ?Sized> Route<&mut T> for Derived {
    #[inline]
    fn walk(value: &mut T, at: &Cursor<'_>) {
        value.__nullsafe_fill(at);
    }
}

/// Marks a type whose derived `NullSafe` has bounds, so that it is not skipped in silence where they
/// are not met.
pub trait NullSafeIfBounded {}

/// Such a type, or a tuple: neither iterates or dereferences, yet the probe must look at both.
pub trait NeedsLadder {}
impl<T: NullSafeIfBounded + ?Sized> NeedsLadder for T {}

pub trait ToDerived {}
impl<T: NullSafe + ?Sized> ToDerived for &T {}
impl<T: NullSafe + ?Sized> ToDerived for &mut T {}

impl<Kind: Copy + Default, Inner: Reach> Reach for Through<Kind, Inner> {
    type Enters = Inner::Enters;
    type PassesOver = Inner::PassesOver;
}

/// Through a wrapper of std that holds at most one value.
#[derive(Clone, Copy, Default)]
pub struct Unwrap;

pub trait Wrapper {
    type Inner;
    const STEP: Step<'static>;
    fn inner(self) -> Option<Self::Inner>;
}

macro_rules! wrapper {
    ($([$($params:tt)*] $outer:ty => $inner:ty, $step:expr, $open:expr;)+) => {$(
        impl<'v, $($params)*> Wrapper for $outer {
            type Inner = $inner;
            const STEP: Step<'static> = $step;

            #[inline]
            fn inner(self) -> Option<$inner> {
                $open(self)
            }
        }
    )+};
}

wrapper! {
    [T] &'v Option<T> => &'v T, Step::None, Option::as_ref;
    [T] &'v mut Option<T> => &'v mut T, Step::None, Option::as_mut;
    [T, E] &'v Result<T, E> => &'v T, Step::Name("Ok"), |result: Self| result.as_ref().ok();
    [T, E] &'v mut Result<T, E> => &'v mut T, Step::Name("Ok"), |result: Self| result.as_mut().ok();
}

// A box is a `Pointer` too, but is never shared, so a check need not remember it.
#[cfg(feature = "alloc")]
wrapper! {
    [T: ?Sized] &'v alloc::boxed::Box<T> => &'v T, Step::None, |boxed: Self| Some(&**boxed);
    [T: ?Sized] &'v mut alloc::boxed::Box<T> => &'v mut T, Step::None, |boxed: Self| Some(&mut **boxed);
}

impl<R: Wrapper, Inner: Route<R::Inner>> Route<R> for Through<Unwrap, Inner> {
    #[inline]
    fn walk(value: R, at: &Cursor<'_>) {
        match (R::STEP, value.inner()) {
            (Step::None, Some(inner)) => Inner::walk(inner, at),
            (step, inner) => walk(inner, Inner::default(), at, step),
        }
    }
}

/// Through `Arc`, `Rc`, a reference or a `Cow` for checks; through `Box` or `&mut` for filling.
#[derive(Clone, Copy, Default)]
pub struct Follow;

/// `Borrow` keeps out types such as `LazyLock`, whose `Deref` does work.
pub trait Pointer {
    type Target;
}

impl<'v, P: Deref + Borrow<P::Target>> Pointer for &'v P {
    type Target = &'v P::Target;
}

impl<'v, P: DerefMut + BorrowMut<P::Target>> Pointer for &'v mut P {
    type Target = &'v mut P::Target;
}

impl<'v, P: Deref, Inner: Route<&'v P::Target>> Route<&'v P> for Through<Follow, Inner> {
    #[inline]
    fn walk(pointer: &'v P, at: &Cursor<'_>) {
        let target = &**pointer;
        at.findings.once_for(target, || Inner::walk(target, at));
    }
}

impl<'v, P: DerefMut, Inner: Route<&'v mut P::Target>> Route<&'v mut P> for Through<Follow, Inner> {
    #[inline]
    fn walk(pointer: &'v mut P, at: &Cursor<'_>) {
        Inner::walk(pointer, at);
    }
}
