//! Finding the route into a type, with a ladder that looks at one type per call:
//!
//! ```text
//! probe::<&Vec<Tls>>()
//!     .peel()    // a collection: goes on with `&Tls`
//!     .peel()    // derives `NullSafe`: the route is found, and further calls change nothing
//!     .end()     // `Layer<Items, Derived>`
//! ```
//!
//! So the macro need only write enough calls. All of this is zero-sized and compiles to no code.

use super::route::{Collection, EntryOf, ItemOf, Pointer, Reach, ToDerived, Wrapper};
use super::route::{Derived, Follow, Items, Leaf, Unwrap, ValuesByKey, ValuesByPosition};
use super::tuple::{Fork, Parts, Tuple};
use crate::__private::{Layer, Yes};
use core::fmt::Debug;

/// Marks a type whose derived `NullSafe` has bounds, so that it is not taken for a leaf where they
/// are not met.
pub trait NullSafeIfBounded {}

ladder!(
    /// Looks at the reference `R`. `Stack` holds what encloses it: see `Resume`.
    RouteProbe[R, Stack], ranks 1 2 3 4 5 6 7
);

impl<R, Stack> Default for RouteProbe<R, Stack> {
    #[inline]
    fn default() -> Self {
        RouteProbe::NEW
    }
}

#[inline]
pub fn probe<R>() -> RouteProbe<R, ()> {
    RouteProbe::NEW
}

macro_rules! rank {
    ($rank:literal, [$($bounds:tt)*] ends at $end:ty) => {
        rank!($rank, [$($bounds)* Stack: Resume<$end>] => Stack::Next);
    };
    ($rank:literal, [$($bounds:tt)*] goes through $kind:ty, $inner:ty) => {
        rank!($rank, [$($bounds)*] => RouteProbe<$inner, Inside<$kind, Stack>>);
    };
    ($rank:literal, [$($bounds:tt)*] => $next:ty) => {
        impl<R, Stack> RouteProbe<R, Stack, $rank> where $($bounds)* {
            #[inline]
            pub fn peel(&self) -> $next {
                Default::default()
            }
        }
    };
}

type Item<R> = <R as IntoIterator>::Item;
type Key<R> = <Item<R> as EntryOf<R>>::Key;
type Value<R> = <Item<R> as EntryOf<R>>::Value;

rank!(0, [R: ToDerived,] ends at Derived);
rank!(1, [R: Wrapper] goes through Unwrap, R::Inner);
rank!(2, [R: Collection<Item: EntryOf<R>>, Key<R>: Debug] goes through ValuesByKey, Value<R>);
rank!(3, [R: Collection<Item: EntryOf<R>>] goes through ValuesByPosition, Value<R>);
rank!(4, [R: Collection<Item: ItemOf<R>>] goes through Items, R::Item);
rank!(5, [R: Pointer] goes through Follow, R::Target);
rank!(6, [R: Tuple<Parts: Start<Inside<Parts, Stack>>>] => <R::Parts as Start<Inside<Parts, Stack>>>::Next);
rank!(7, [] ends at Leaf);

/// What a probe does once it has the route `Inner` into the type that it was looking at: it wraps
/// that in the containers on its stack, until it is done or a tuple has further parts.
///
/// For a `Vec<(A, B)>`, the stack while it looks at `A` is
/// `Before<(B, ()), Inside<Parts, Inside<Items, ()>>>`.
pub trait Resume<Inner> {
    type Next: Default;
}

/// On the stack: a container.
pub struct Inside<Kind, Stack>(Kind, Stack);
/// On the stack: the parts of a tuple that are still to be looked at.
pub struct Before<Rest, Stack>(Rest, Stack);
/// On the stack: the route into an earlier part.
pub struct After<First, Stack>(First, Stack);

impl<Inner: Default> Resume<Inner> for () {
    type Next = Done<Inner>;
}

impl<Kind, Inner, Stack: Resume<Layer<Kind, Inner>>> Resume<Inner> for Inside<Kind, Stack> {
    type Next = Stack::Next;
}

impl<First, Rest: Start<After<First, Stack>>, Stack> Resume<First> for Before<Rest, Stack> {
    type Next = Rest::Next;
}

impl<First, Rest, Stack: Resume<Fork<First, Rest>>> Resume<Rest> for After<First, Stack> {
    type Next = Stack::Next;
}

/// Looks at the first of a list of parts.
pub trait Start<Stack> {
    type Next: Default;
}

impl<Stack: Resume<Leaf>> Start<Stack> for () {
    type Next = Stack::Next;
}

impl<First, Rest, Stack> Start<Stack> for (First, Rest) {
    type Next = RouteProbe<First, Before<Rest, Stack>>;
}

/// A probe that has found its route.
#[derive(Default)]
pub struct Done<T>(T);

impl<T> Done<T> {
    #[inline]
    pub fn peel(self) -> Self {
        self
    }

    #[inline]
    pub fn end(self) -> T {
        self.0
    }
}

/// The route of a probe that ran out of calls: what it has not looked at counts as a leaf.
pub trait GiveUp {
    type Route: Default;
}

impl<T: Default> GiveUp for Done<T> {
    type Route = T;
}

impl<R, Stack: Resume<Leaf, Next: GiveUp>> GiveUp for RouteProbe<R, Stack> {
    type Route = <Stack::Next as GiveUp>::Route;
}

impl<R, Stack: Resume<Leaf, Next: GiveUp>> RouteProbe<R, Stack> {
    #[inline]
    pub fn end(&self) -> <Self as GiveUp>::Route {
        Default::default()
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
