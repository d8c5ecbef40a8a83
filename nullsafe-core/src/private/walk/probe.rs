//! Finding the route into a type, one layer per call:
//! `probe::<&Vec<Tls>>().peel().peel().end()`.
//!
//! Once the end is found further calls change nothing, so the macro need only write enough of
//! them. All of this is zero-sized and compiles to no code.

use super::route::{
    Collection, Derived, EntryOf, Follow, ItemOf, Items, Keyed, Leaf, Pointer, Reach, Route,
    ToDerived, Unwrap, Values, Wrapper,
};
use super::tuple::{AtTuple, Tuple};
use crate::__private::ladder::{Layers, Yes};
use core::fmt::Debug;

ladder!(
    /// Has peeled the layers `L`, and looks at the reference `R`.
    Probe[R, L], ranks 1 2 3 4 5 6 7
);

#[inline]
pub fn probe<R>() -> Probe<R, ()> {
    Probe::NEW
}

macro_rules! ends {
    ($rank:literal, [$($bounds:tt)*] => $end:ty) => {
        impl<R, L> Probe<R, L, $rank> where $($bounds)* {
            #[inline]
            pub fn peel(&self) -> $end {
                Default::default()
            }

            #[inline]
            pub fn end(&self) -> $end {
                Default::default()
            }
        }
    };
}

macro_rules! peels {
    ($rank:literal, [$($bounds:tt)*] => $kind:ty, $inner:ty) => {
        impl<R, L> Probe<R, L, $rank> where $($bounds)* {
            #[inline]
            pub fn peel(&self) -> Probe<$inner, (L, $kind)> {
                Probe::NEW
            }
        }
    };
}

type Entry<R> = <R as IntoIterator>::Item;
type Key<R> = <Entry<R> as EntryOf<R>>::Key;
type Value<R> = <Entry<R> as EntryOf<R>>::Value;

ends!(0, [R: ToDerived, L: Layers<Derived>] => Found<L::Wrapped>);
peels!(1, [R: Wrapper] => Unwrap, R::Inner);
peels!(2, [R: Collection<Item: EntryOf<R>>, Key<R>: Debug] => Keyed, Value<R>);
peels!(3, [R: Collection<Item: EntryOf<R>>] => Values, Value<R>);
peels!(4, [R: Collection<Item: ItemOf<R>>] => Items, R::Item);
peels!(5, [R: Pointer] => Follow, R::Target);
ends!(6, [R: Tuple] => AtTuple<R::Parts, L>);
ends!(7, [] => Found<Leaf>);

/// A probe that has found its route.
#[derive(Clone, Copy, Default)]
pub struct Found<T>(T);

impl<T> Found<T> {
    #[inline]
    pub fn peel(self) -> Self {
        self
    }

    #[inline]
    pub fn end(self) -> Self {
        self
    }

    // A tuple was written, but the route ended before it: see `AtTuple`.
    #[inline]
    pub fn head(self) -> Found<Leaf> {
        Found(Leaf)
    }

    #[inline]
    pub fn tail(self) -> Self {
        self
    }

    #[inline]
    pub fn join<Routes>(self, _: Routes) -> Self {
        self
    }
}

impl<T: Reach> Reach for Found<T> {
    type Enters = T::Enters;
}

impl<T: Route<R, W>, R, W> Route<R, W> for Found<T> {
    #[inline]
    fn walk(value: R, walker: &mut W) {
        T::walk(value, walker);
    }
}

#[diagnostic::on_unimplemented(
    message = "`nested` finds no type that derives `NullSafe` in `{Field}`",
    label = "checks cannot go into this field",
    note = "add `#[derive(NullSafe)]` to the type inside, or remove `nested`",
    note = "checks go through `Option`, `Box`, `Arc`, `Rc`, tuples and collections that iterate by reference, and through aliases up to three layers deep"
)]
pub trait Enters<Field: ?Sized> {}

#[diagnostic::do_not_recommend]
impl<Field: ?Sized> Enters<Field> for Yes {}

/// What `nested` asks of a route.
#[inline]
pub fn must_enter<Field: ?Sized, T: Reach<Enters: Enters<Field>>>(route: T) -> T {
    route
}
