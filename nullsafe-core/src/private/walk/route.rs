//! The kinds of layer between a field and a derived value, and how each is gone through.
//!
//! The traits here are on references, `&'v T` for checks and `&'v mut T` for filling. A bound
//! `for<'v> &'v C: IntoIterator` would instead ask for `'static` items of any collection whose impl
//! says `T: 'v`.

use super::{Checker, Filler, Step, Walker};
use crate::__private::ladder::{Answer, Layer, No, Yes};
use crate::NullSafe;
use core::borrow::{Borrow, BorrowMut};
use core::fmt::Debug;
use core::ops::{Deref, DerefMut};

/// Whether a route ends at a derived type.
pub trait Reach: Copy + Default {
    type Enters: Answer;

    #[inline]
    fn enters(self) -> bool {
        Self::Enters::YES
    }
}

/// Takes the walker `W` from the reference `R` to each derived value behind it.
pub trait Route<R, W>: Reach {
    fn walk(value: R, walker: &mut W);
}

/// Goes into a field's value, if it has one.
#[inline]
pub fn walk<T: Route<R, W>, R, W: Walker>(_: T, value: Option<R>, walker: &mut W, step: Step<'_>) {
    if let Some(value) = value {
        let since = walker.faults();
        T::walk(value, walker);
        put_under(walker, since, step);
    }
}

/// `walk`, for a walker that needs no path.
#[inline]
pub fn fill<'f, T: Route<R, Filler<'f>>, R>(_: T, value: Option<R>, filler: &mut Filler<'f>) {
    if let Some(value) = value {
        T::walk(value, filler);
    }
}

/// `walk` for the usual field, with fewer calls for rustc to check.
#[inline]
pub fn check_option<'v, T: Route<&'v V, Checker>, V>(
    route: T,
    field: &'v Option<V>,
    checker: &mut Checker,
    name: &'static str,
) {
    walk(route, field.as_ref(), checker, Step::Name(name));
}

/// The same for `fill`.
#[inline]
pub fn fill_option<'v, 'f, T: Route<&'v mut V, Filler<'f>>, V>(
    route: T,
    field: &'v mut Option<V>,
    filler: &mut Filler<'f>,
) {
    fill(route, field.as_mut(), filler);
}

/// Adds a step to the paths of the faults found `since` an earlier count.
#[inline]
pub fn put_under(walker: &mut impl Walker, since: usize, step: Step<'_>) {
    if walker.faults() != since {
        walker.under(since, step);
    }
}

/// The route to nowhere.
#[derive(Clone, Copy, Default)]
pub struct Leaf;

impl Reach for Leaf {
    type Enters = No;
}

impl<R, W> Route<R, W> for Leaf {
    #[inline]
    fn walk(_: R, _: &mut W) {}
}

/// The end of a route.
#[derive(Clone, Copy, Default)]
pub struct Derived;

impl Reach for Derived {
    type Enters = Yes;
}

impl<T: NullSafe + ?Sized> Route<&T, Checker> for Derived {
    #[inline]
    fn walk(value: &T, checker: &mut Checker) {
        value.__nullsafe_check(checker);
    }
}

impl<T: NullSafe + ?Sized> Route<&mut T, Filler<'_>> for Derived {
    #[inline]
    fn walk(value: &mut T, filler: &mut Filler<'_>) {
        value.__nullsafe_fill(filler);
    }
}

pub trait ToDerived {}
impl<T: NullSafe + ?Sized> ToDerived for &T {}
impl<T: NullSafe + ?Sized> ToDerived for &mut T {}

impl<Kind: Copy + Default, Inner: Reach> Reach for Layer<Kind, Inner> {
    type Enters = Inner::Enters;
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
}

impl<R: Wrapper, W: Walker, Inner: Route<R::Inner, W>> Route<R, W> for Layer<Unwrap, Inner> {
    #[inline]
    fn walk(value: R, walker: &mut W) {
        match (R::STEP, value.inner()) {
            (Step::None, Some(inner)) => Inner::walk(inner, walker),
            (step, inner) => walk(Inner::default(), inner, walker, step),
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

impl<'v, P: Deref, Inner: Route<&'v P::Target, Checker>> Route<&'v P, Checker>
    for Layer<Follow, Inner>
{
    #[inline]
    fn walk(pointer: &'v P, checker: &mut Checker) {
        let target: &P::Target = pointer;
        if Inner::Enters::YES && checker.is_first_visit(target) {
            Inner::walk(target, checker);
        }
    }
}

impl<'v, 'f, P: DerefMut, Inner: Route<&'v mut P::Target, Filler<'f>>> Route<&'v mut P, Filler<'f>>
    for Layer<Follow, Inner>
{
    #[inline]
    fn walk(pointer: &'v mut P, filler: &mut Filler<'f>) {
        Inner::walk(pointer, filler);
    }
}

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

/// Through a list or a set.
#[derive(Clone, Copy, Default)]
pub struct Items;

impl<R: IntoIterator, W: Walker, Inner: Route<R::Item, W>> Route<R, W> for Layer<Items, Inner> {
    #[inline]
    fn walk(list: R, walker: &mut W) {
        for (index, item) in list.into_iter().enumerate() {
            walk(Inner::default(), Some(item), walker, Step::Index(index));
        }
    }
}

/// Through a map whose keys can be written.
#[derive(Clone, Copy, Default)]
pub struct Keyed;

impl<R: IntoIterator<Item = (K, V)>, K: Debug, V, W: Walker, Inner: Route<V, W>> Route<R, W>
    for Layer<Keyed, Inner>
{
    #[inline]
    fn walk(map: R, walker: &mut W) {
        for (key, value) in map {
            walk(Inner::default(), Some(value), walker, Step::Key(&key));
        }
    }
}

/// Through a map whose keys cannot.
#[derive(Clone, Copy, Default)]
pub struct Values;

impl<R: IntoIterator<Item = (K, V)>, K, V, W: Walker, Inner: Route<V, W>> Route<R, W>
    for Layer<Values, Inner>
{
    #[inline]
    fn walk(map: R, walker: &mut W) {
        for (index, (_, value)) in map.into_iter().enumerate() {
            walk(Inner::default(), Some(value), walker, Step::Index(index));
        }
    }
}
