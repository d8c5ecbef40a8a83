//! Finding the strategy of a field that names none, with a ladder that takes off one container per
//! call:
//!
//! ```text
//! probe::<Option<Tls>>()
//!     .peel()        // an `Option`: goes on with `Tls`
//!     .peel()        // derives `Merge`: the verdict is `Fields`, and further calls change nothing
//!     .verdict()
//!     .strategy()    // `Through<InOption, Fields>`
//! ```

use super::verdict::{
    Deep, FreeFormValue, Mode, OptionField, OtherCollection, OtherMap, PlainField, SharedSection,
};
use super::verdict::{Unbounded, Unfinished, Unmerged, Verdict};
use super::{Custom, Fields, InBox, InNullable, InOption, MergeInPhases, Replace};
#[cfg(not(feature = "alloc"))]
use crate::__private::lookalike::LikeBox;
use crate::__private::{GivesItemsAway, NullSafeIfBounded};
use crate::{Merge, NullSafe};
use core::borrow::Borrow;
use core::ops::{Deref, Index};

/// Marks a type whose derived `Merge` has bounds, so that it is not taken for a leaf where they
/// are not met.
pub trait MergeIfBounded {}

ladder!(
    /// Has taken off the containers `L`, and looks at a `T` in the `Mode` `M`.
    StrategyProbe[T, L, M], ranks 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16
);

#[inline]
pub fn probe<T>() -> StrategyProbe<T, (), PlainField> {
    StrategyProbe::NEW
}

/// A probe for the values of a `by_key` map.
#[inline]
pub fn probe_of<T>(_: &T) -> StrategyProbe<T, (), OptionField> {
    StrategyProbe::NEW
}

#[inline]
pub fn probe_deep<T>() -> StrategyProbe<T, (), Deep> {
    StrategyProbe::NEW
}

macro_rules! ends {
    ($rank:literal, [$($bounds:tt)*] => $end:ty) => {
        #[allow(clippy::extra_unused_lifetimes, reason = "one header serves every rank")]
        impl<'v, T, L, M> StrategyProbe<T, L, M, $rank> where $($bounds)* {
            #[inline]
            pub fn peel(&self) -> Verdict<$end, T, L, M> {
                Verdict::NEW
            }
        }
    };
}

macro_rules! peels {
    ($rank:literal, [$($params:tt)*] $outer:ty => $inner:ty, $layers:ty, $mode:ty) => {
        impl<$($params)*, L, M: Mode> StrategyProbe<$outer, L, M, $rank> {
            #[inline]
            pub fn peel(&self) -> StrategyProbe<$inner, $layers, $mode> {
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
peels!(5, [T] Option<Option<T>> => T, ((L, InOption), InNullable), M::InOption);
peels!(6, [T] Option<T> => T, (L, InOption), M::InOption);
#[cfg(feature = "alloc")]
peels!(7, [T] alloc::boxed::Box<T> => T, (L, InBox), M);
#[cfg(not(feature = "alloc"))]
peels!(7, [B: LikeBox<Target: Sized>] B => B::Target, (L, InBox), M);
#[cfg(feature = "alloc")]
peels!(8, [C: super::map::StdMap] C => C::Value, (L, super::map::InMap), M::InOption);

#[cfg(feature = "alloc")]
impl<P: super::shared::SharedPointer, L> StrategyProbe<P, L, Deep, 9> {
    #[inline]
    pub fn peel(&self) -> StrategyProbe<P::Value, (L, super::shared::InShared), Deep> {
        StrategyProbe::NEW
    }
}

// `Arc` and `Rc`, known by their traits so that the error needs no feature.
ends!(10, [T: Deref<Target: Merge> + Borrow<T::Target> + From<T::Target>] => SharedSection);
ends!(11, [T: FreeForm] => FreeFormValue);
ends!(12, [T: Deref<Target: FreeForm + Sized> + From<T::Target>] => FreeFormValue);
// A channel of pairs is no map.
ends!(13, [T: 'v, &'v T: GivesItemsAway<Item: Pair>] => Replace);
ends!(14, [T: 'v, &'v T: IntoIterator<Item: Pair>] => OtherMap);
ends!(15, [T: 'v, &'v T: IntoIterator] => OtherCollection);
ends!(16, [] => Replace);

/// A value that may be a table or a list of its like. It is known by being indexed in both ways, as
/// in `value["name"][0]`, which holds for the `Value` of serde_json, of toml and of the YAML crates.
pub trait FreeForm {}
impl<T: for<'k> Index<&'k str, Output = T> + Index<usize, Output = T> + ?Sized> FreeForm for T {}

/// What a map's iterator gives; a list of pairs gives references to them.
pub trait Pair {}
impl<K, V> Pair for (K, V) {}

impl<T, L, M> StrategyProbe<T, L, M> {
    /// A probe that ran out of calls is refused whatever it looks at.
    pub fn verdict(self) -> Verdict<Unfinished, T, L, M> {
        Verdict::NEW
    }
}
