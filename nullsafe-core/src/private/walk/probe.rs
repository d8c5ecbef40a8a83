//! Finding the route into a type, with a ladder that looks at one type per call:
//!
//! ```text
//! Probe::<VecDeque<Tls>>::START
//!     .skip_unless_container()
//!     .peel()    // a collection: goes on with `&Tls`
//!     .peel()    // derives `NullSafe`: the route is found, and further calls change nothing
//!     .end()     // `Through<Items, Derived>`
//! ```
//!
//! So the macro need only write enough calls. All of this is zero-sized and compiles to no code.

use super::collection::{ByDebug, ByDebugOrDisplay, ByPosition, Items, KeyStyle, Values};
use super::collection::{Collection, EntryOf, GivesItemsAway, ItemOf};
use super::plain_data::PlainData;
use super::route::{
    Derived, Follow, NullSafeIfBounded, Pointer, Reach, Skip, ToDerived, Unwrap, Wrapper,
};
use super::tuple::{Fork, Parts, Tuple};
use super::Step;
use crate::__private::{No, Through, Yes};
#[cfg(feature = "alloc")]
use alloc::vec::Vec;
use core::fmt::{Debug, Display};
use core::ops::Deref;

ladder!(
    /// Looks at the reference `R`. `Stack` holds what encloses it: see `Resume`.
    RouteProbe[R, Stack], ranks 1 2 3 4 5 6 7 8 9 10 11 12
);

impl<R, Stack> Default for RouteProbe<R, Stack> {
    #[inline]
    fn default() -> Self {
        RouteProbe::NEW
    }
}

macro_rules! rank {
    ($rank:literal, for $list:ty, $item:ty) => {
        impl<'v, T, Stack> RouteProbe<$list, Stack, $rank> {
            #[inline]
            pub fn peel(&self) -> RouteProbe<$item, Inside<Items, Stack>> {
                RouteProbe::NEW
            }
        }
    };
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
rank!(1, [R: PlainData,] ends at Skip);
rank!(2, [R: Wrapper] goes through Unwrap, R::Inner);
// Rank 8 would do the same, but each rank on the way costs compile time.
#[cfg(feature = "alloc")]
rank!(2, for &'v Vec<T>, &'v T);
#[cfg(feature = "alloc")]
rank!(2, for &'v mut Vec<T>, &'v mut T);
// A view of a slice gives its items away too, but knows how many it has.
rank!(3, [R: GivesItemsAway<IntoIter: ExactSizeIterator, Item: ItemOf<R>>] goes through Items, R::Item);
rank!(4, [R: GivesItemsAway,] ends at Skip);
rank!(5, [R: Collection<Item: EntryOf<R>>, Key<R>: Debug + Display] goes through Values<ByDebugOrDisplay>, Value<R>);
rank!(6, [R: Collection<Item: EntryOf<R>>, Key<R>: Debug] goes through Values<ByDebug>, Value<R>);
rank!(7, [R: Collection<Item: EntryOf<R>>] goes through Values<ByPosition>, Value<R>);
rank!(8, [R: Collection<Item: ItemOf<R>>] goes through Items, R::Item);
rank!(9, [R: Pointer] goes through Follow, R::Target);
rank!(10, [R: Tuple<Parts: NextPart<Inside<Parts, Stack>>>] => <R::Parts as NextPart<Inside<Parts, Stack>>>::Next);
rank!(11, [R: Deref<Target: NullSafeIfBounded>,] ends at Skip<Yes>);
rank!(12, [] ends at Skip);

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

impl<Inner: Reach> Resume<Inner> for () {
    type Next = Done<Inner, Inner::PassesOver>;
}

impl<Kind, Inner, Stack: Resume<Through<Kind, Inner>>> Resume<Inner> for Inside<Kind, Stack> {
    type Next = Stack::Next;
}

impl<First, Rest: NextPart<After<First, Stack>>, Stack> Resume<First> for Before<Rest, Stack> {
    type Next = Rest::Next;
}

impl<First, Rest, Stack: Resume<Fork<First, Rest>>> Resume<Rest> for After<First, Stack> {
    type Next = Stack::Next;
}

/// Looks at the first of a list of parts.
pub trait NextPart<Stack> {
    type Next: Default;
}

impl<Stack: Resume<Skip>> NextPart<Stack> for () {
    type Next = Stack::Next;
}

impl<First, Rest, Stack> NextPart<Stack> for (First, Rest) {
    type Next = RouteProbe<First, Before<Rest, Stack>>;
}

/// A probe that has found its route.
#[derive(Default)]
pub struct Done<T, PassesOver>(T, PassesOver);

impl<T, PassesOver> Done<T, PassesOver> {
    stays!(skip_unless_container for_filling peel);
}

impl<T> Done<T, No> {
    #[inline]
    pub fn end(self) -> T {
        self.0
    }
}

// `check_fields` is a trait's method, so no bound can refuse its call. But the derive's methods are
// `#[inline]`, and so are compiled only for a program that calls them, and only then is a constant of
// a generic function evaluated. This one must not be inlined, or the optimiser would evaluate it.
impl<T> Done<T, Yes> {
    #[inline(never)]
    pub fn end(self) -> T {
        const {
            panic!("checks and filling would pass over a type in this field, since it is `NullSafe` only under bounds that are not met here; add those bounds to this struct (`#[nullsafe(nested)]` adds `T: NullSafe`), or write `#[nullsafe(nested = false)]` to stay out")
        }
    }
}

/// The route of a probe that ran out of calls: what it has not looked at is skipped.
pub trait GiveUp {
    type Route: Default;
}

impl<T: Default, PassesOver> GiveUp for Done<T, PassesOver> {
    type Route = T;
}

impl<R, Stack: Resume<Skip, Next: GiveUp>> GiveUp for RouteProbe<R, Stack> {
    type Route = <Stack::Next as GiveUp>::Route;
}

/// A stack with a tuple on it.
pub trait InTuple {}
impl<Rest, Stack> InTuple for Before<Rest, Stack> {}
impl<Kind, Stack: InTuple> InTuple for Inside<Kind, Stack> {}

impl<R, Stack: InTuple + Resume<Skip, Next: GiveUp>> RouteProbe<R, Stack, 0> {
    #[inline(never)]
    pub fn end(&self) -> <Self as GiveUp>::Route {
        const {
            panic!("this field has a tuple behind an alias that is too long for checks and filling to look through; write the tuple out, or add `#[nullsafe(nested = false)]` if nothing in it derives `NullSafe`")
        }
    }
}

// Other crates' recursive collections never end, and are no cause for an error.
impl<R, Stack: Resume<Skip, Next: GiveUp>> RouteProbe<R, Stack, 1> {
    #[inline]
    pub fn end(&self) -> <RouteProbe<R, Stack> as GiveUp>::Route {
        Default::default()
    }
}

#[diagnostic::on_unimplemented(
    message = "`nested` finds no type that derives `NullSafe` in `{Field}`",
    label = "checks cannot go into this field",
    note = "add `#[derive(NullSafe)]` to the type inside, or remove `nested`",
    note = "if it has that derive, give this struct the bounds that it needs, and remove `nested`",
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

/// For a twin's map: `probe_keys(key).peel().step(key, index)` writes a key as a check would.
#[cfg(feature = "alloc")]
#[inline]
pub fn probe_keys<K>(_: &K) -> RouteProbe<&alloc::collections::BTreeMap<K, ()>, ()> {
    RouteProbe::NEW
}

impl<R, Style> RouteProbe<R, Inside<Values<Style>, ()>> {
    #[inline]
    pub fn step<'k, K>(&self, key: &'k K, index: usize) -> Step<'k>
    where
        Style: KeyStyle<K>,
    {
        Style::step(key, index)
    }
}
