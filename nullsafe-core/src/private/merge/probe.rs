//! Finding the strategy of a field that names none, with a ladder that takes off one container per
//! call:
//!
//! ```text
//! probe::<Option<Tls>>()
//!     .peel()        // an `Option`: goes on with `Tls`
//!     .peel()        // derives `Merge`: the verdict is `Fields`, and further calls change nothing
//!     .strategy()    // `Layer<InOption, Fields>`
//! ```
//!
//! Where replacing would lose something silently, `strategy` asks for a trait that nothing
//! implements, and that trait's message is the error.

use super::{Custom, Fields, InBox, InNullable, InOption, MergeInPhases, No, Replace, Yes};
#[cfg(not(feature = "alloc"))]
use crate::__private::lookalike::LikeBox;
use crate::__private::{ask, Ask, Layer, NullSafeIfBounded};
use crate::{Merge, NullSafe};
use core::marker::PhantomData;

/// Marks a type whose derived `Merge` has bounds, so that it is not taken for a leaf where they
/// are not met.
pub trait MergeIfBounded {}

/// The containers that a probe has taken off, outermost first, as `(((), A), B)`.
///
/// The code that goes through them nests the other way: `Wrapped` is `Layer<A, Layer<B, Inner>>`.
pub trait Layers<Inner> {
    type Wrapped: Default;
}

impl<Inner: Default> Layers<Inner> for () {
    type Wrapped = Inner;
}

impl<Outer: Layers<Layer<Kind, Inner>>, Kind, Inner> Layers<Inner> for (Outer, Kind) {
    type Wrapped = Outer::Wrapped;
}

ladder!(
    /// Has peeled the layers `L`, and looks at a `T`. `Plain` is `Yes` while there was neither an
    /// `Option` nor a map among them.
    StrategyProbe[T, L, Plain], ranks 1 2 3 4 5 6 7 8 9 10
);

#[inline]
pub fn probe<T>() -> StrategyProbe<T, (), Yes> {
    StrategyProbe::NEW
}

/// A probe for the values of a `by_key` map.
#[inline]
pub fn probe_of<T>(_: &T) -> StrategyProbe<T, (), No> {
    StrategyProbe::NEW
}

macro_rules! ends {
    ($rank:literal, [$($bounds:tt)*] => $verdict:ty) => {
        impl<T, L, Plain> StrategyProbe<T, L, Plain, $rank> where $($bounds)* {
            #[inline]
            pub fn peel(&self) -> Verdict<$verdict, T, L, Plain> {
                Verdict(PhantomData)
            }
        }
    };
}

macro_rules! peels {
    ($rank:literal, [$($params:tt)*] $outer:ty => $inner:ty, $layers:ty, $plain:ty) => {
        impl<$($params)*, L, Plain> StrategyProbe<$outer, L, Plain, $rank> {
            #[inline]
            pub fn peel(&self) -> StrategyProbe<$inner, $layers, $plain> {
                StrategyProbe::NEW
            }
        }
    };
}

ends!(0, [T: MergeInPhases] => Fields);
ends!(1, [T: Merge] => Custom);
ends!(2, [T: MergeIfBounded] => Unbounded);
ends!(3, [T: NullSafe] => Unmerged);
ends!(4, [T: NullSafeIfBounded] => Unmerged);
peels!(5, [T] Option<Option<T>> => T, ((L, InOption), InNullable), No);
peels!(6, [T] Option<T> => T, (L, InOption), No);
#[cfg(feature = "alloc")]
peels!(7, [T] alloc::boxed::Box<T> => T, (L, InBox), Plain);
#[cfg(not(feature = "alloc"))]
peels!(7, [B: LikeBox<Target: Sized>] B => B::Target, (L, InBox), Plain);
#[cfg(feature = "alloc")]
peels!(8, [M: super::map::StdMap] M => M::Value, (L, super::map::InMap), No);
ends!(9, [for<'v> &'v T: IntoIterator<Item: Pair>] => OtherMap);
ends!(10, [] => Replace);

/// What a map's iterator gives; a list of pairs gives references to them.
pub trait Pair {}
impl<K, V> Pair for (K, V) {}

/// A probe that has come to a `T` that is no layer, with a verdict on it.
pub struct Verdict<End, T, L, Plain>(PhantomData<fn(End, T, L, Plain)>);

impl<End, T, L, Plain> Verdict<End, T, L, Plain> {
    #[inline]
    pub fn peel(self) -> Self {
        self
    }

    /// Compares `T` with a type parameter of the struct, which an alias may have led to.
    #[inline]
    pub fn against<Param: ?Sized>(self) -> Ask<(Self, *const Param)> {
        ask()
    }
}

// Changes a verdict that would replace a type parameter:
//
//     probe::<Maybe<T>>().peel().peel().against::<T>().verdict()    // `Parameter`
//     probe::<Range<T>>().peel().peel().against::<T>().verdict()    // still `Replace`
impl<T, L> Ask<(Verdict<Replace, T, L, No>, *const T), 0> {
    #[inline]
    pub fn verdict(&self) -> Verdict<Parameter, T, L, No> {
        Verdict(PhantomData)
    }
}

impl<End, T, L, Plain, P> Ask<(Verdict<End, T, L, Plain>, P), 1> {
    #[inline]
    pub fn verdict(&self) -> Verdict<End, T, L, Plain> {
        Verdict(PhantomData)
    }
}

// A probe that ran out of calls is refused whatever it looks at.
impl<T, L, Plain> StrategyProbe<T, L, Plain> {
    #[allow(clippy::extra_unused_type_parameters, reason = "it mirrors `Verdict::against`")]
    pub fn against<Param: ?Sized>(self) -> Self {
        self
    }

    pub fn verdict(self) -> Self {
        self
    }
}

pub enum Parameter {}
pub enum Unbounded {}
pub enum Unmerged {}
pub enum OtherMap {}

/// Gives a verdict its `strategy`, and its `strategy_or` for a struct with `merge_plain`.
macro_rules! verdict {
    ([$($params:ident)?] $owner:ty => $strategy:ty, [$($demand:tt)*], own) => {
        verdict!(@impl [$($params)?] $owner => $strategy, [$($demand)*]);

        impl<T, L: Layers<$strategy>, $($params)?> $owner {
            #[inline]
            pub fn strategy_or<S>(&self, _: S) -> L::Wrapped where $($demand)* {
                Default::default()
            }
        }
    };
    ([$($params:ident)?] $owner:ty => $strategy:ty, [$($demand:tt)*], merge_plain) => {
        verdict!(@impl [$($params)?] $owner => $strategy, [$($demand)*]);

        impl<T, L, $($params)?> $owner {
            #[inline]
            pub fn strategy_or<S>(&self, merge_plain: S) -> S {
                merge_plain
            }
        }
    };
    (@impl [$($params:ident)?] $owner:ty => $strategy:ty, [$($demand:tt)*]) => {
        impl<T, L: Layers<$strategy>, $($params)?> $owner {
            #[inline]
            pub fn strategy(&self) -> L::Wrapped where $($demand)* {
                Default::default()
            }
        }
    };
}

verdict!([Plain] Verdict<Fields, T, L, Plain> => Fields, [], own);
verdict!([Plain] Verdict<Custom, T, L, Plain> => Custom, [], own);
verdict!([] Verdict<Replace, T, L, No> => Replace, [], own);
verdict!([] Verdict<Replace, T, L, Yes> => Replace, [T: PlainFieldHasStrategy], merge_plain);
verdict!([] Verdict<Unmerged, T, L, No> => Replace, [T: SectionMerges], own);
verdict!([] Verdict<Unmerged, T, L, Yes> => Replace, [T: SectionMerges], merge_plain);
verdict!([Plain] Verdict<Unbounded, T, L, Plain> => Replace, [T: BoundsAreMet], own);
verdict!([] Verdict<Parameter, T, L, No> => Replace, [T: ParameterHasStrategy], own);
verdict!([Plain] Verdict<OtherMap, T, L, Plain> => Replace, [T: MapHasStrategy], own);
verdict!([Plain] StrategyProbe<T, L, Plain> => Replace, [T: WithinReach], own);

#[diagnostic::on_unimplemented(
    message = "a plain `{Self}` is never absent, so `merge` would always erase the lower layer's",
    label = "this field needs a strategy",
    note = "make it an `Option`, derive `Merge` for its type, or add `#[nullsafe(merge = ...)]` with `replace`, `keep`, `non_default`, `append` or `with(...)`",
    note = "`#[nullsafe(merge_plain = ...)]` on the struct sets one for all such fields"
)]
pub trait PlainFieldHasStrategy {}

#[diagnostic::on_unimplemented(
    message = "`{Self}` derives `NullSafe` but not `Merge`, so one layer's would erase all fields of the other's",
    label = "this field needs a strategy",
    note = "add `#[derive(Merge)]` to `{Self}`, or add `#[nullsafe(merge = ...)]` here with `replace`, `keep` or `with(...)`"
)]
pub trait SectionMerges {}

#[diagnostic::on_unimplemented(
    message = "`{Self}` derives `Merge` under bounds that are not met here, so it would be replaced whole",
    label = "this field needs a strategy",
    note = "add `#[nullsafe(nested)]` to ask for `Merge` of its type parameters, or `#[nullsafe(merge = ...)]` with `replace`, `keep` or `with(...)`"
)]
pub trait BoundsAreMet {}

#[diagnostic::on_unimplemented(
    message = "`merge` cannot see whether the type parameter `{Self}` has fields to keep",
    label = "this field needs a strategy",
    note = "add `#[nullsafe(nested)]` to merge it as `{Self}: Merge`, or a strategy such as `#[nullsafe(merge = replace)]`"
)]
pub trait ParameterHasStrategy {}

#[diagnostic::on_unimplemented(
    message = "`merge` does not know the map `{Self}`, and replacing it would drop the lower layer's keys",
    label = "this field needs a strategy",
    note = "add `#[nullsafe(merge = ...)]` with `by_key`, `replace`, `keep` or `with(...)`",
    note = "`BTreeMap` and `HashMap` need none, given the `alloc` and `std` features of nullsafe"
)]
pub trait MapHasStrategy {}

#[diagnostic::on_unimplemented(
    message = "`{Self}` lies too deep in an alias for `merge` to see what it is",
    label = "this field needs a strategy",
    note = "write the field's type out, or add `#[nullsafe(merge = ...)]` with `replace`, `keep` or `with(...)`"
)]
pub trait WithinReach {}
