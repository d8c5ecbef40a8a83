//! Refusing a value that has parts, which a twin would replace whole without being told to.
//!
//! ```text
//! single::<&Duration, No>().peel().peel().allow()    // compiles
//! single::<&Labels, No>().peel().peel().allow()      // an alias of a map: the error of `MapIsWrittenOut`
//! ```

use super::has_twin::HasTwin;
use crate::__private::merge::MergeIfBounded;
use crate::__private::{
    Collection, EntryOf, HasOptionsAndNoTwin, ItemOf, No, Pointer, Wrapper, Yes,
};
use crate::Merge;
use core::marker::PhantomData;

ladder!(
    /// Looks at the reference `R`. A list is always replaced, so `InList` only a twin matters.
    SingleProbe[R, InList], ranks 1 2 3 4 5 6 7 8 9
);

#[inline]
pub fn single<R, InList>() -> SingleProbe<R, InList> {
    SingleProbe::NEW
}

impl<R, InList> SingleProbe<R, InList> {
    pub fn allow(self) {}
    pub fn allow_by_strategy(self) {}
}

/// A probe that has come to a `T`, which it takes for a `Kind`.
pub struct Reached<Kind, T: ?Sized>(PhantomData<fn(Kind, &T)>);

impl<Kind, T: ?Sized> Reached<Kind, T> {
    pub fn peel(self) -> Self {
        self
    }
}

macro_rules! ends {
    ($(#[$warning:meta])? $kind:ident $(unless $demand:ident)?; $($rank:literal, $list:ty $([$param:ident])?, [$($bounds:tt)*];)+) => {
        pub enum $kind {}

        impl<T: ?Sized> Reached<$kind, T> {
            $(#[$warning])?
            pub fn allow(self) where $(T: $demand)? {}
            /// The same for a field that names a strategy, which needs no warning.
            pub fn allow_by_strategy(self) where $(T: $demand)? {}
        }

        $(impl<'v, T: ?Sized, $($param)?> SingleProbe<&'v T, $list, $rank> where $($bounds)* {
            pub fn peel(&self) -> Reached<$kind, T> {
                Reached(PhantomData)
            }
        })+
    };
}

macro_rules! peels {
    ($rank:literal, [$($bounds:tt)*] => $inner:ty, $list:ty) => {
        impl<R: $($bounds)*, InList> SingleProbe<R, InList, $rank> {
            pub fn peel(&self) -> SingleProbe<$inner, $list> {
                SingleProbe::NEW
            }
        }
    };
}

ends!(WithTwin unless IsMarkedNested; 0, L [L], [T: HasTwin];);
ends!(Merged unless HasNoFieldsToKeep; 1, No, [T: Merge]; 2, No, [T: MergeIfBounded];);
ends!(
    #[deprecated = "this struct has `Option` fields but no twin, so a layer or patch that gives one of them empties the others; add `#[nullsafe(partial)]` to it and mark this field `nested`, or add `merge = replace` if that is meant"]
    WithOptions; 3, No, [T: HasOptionsAndNoTwin];
);
peels!(4, [Wrapper] => R::Inner, InList);
ends!(AnotherMap unless MapIsWrittenOut; 5, No, [&'v T: Collection<Item: EntryOf<&'v T>>];);
peels!(6, [Collection<Item: EntryOf<R>>] => <R::Item as EntryOf<R>>::Value, Yes);
peels!(7, [Collection<Item: ItemOf<R>>] => R::Item, Yes);
peels!(8, [Pointer] => R::Target, InList);
ends!(OneValue; 9, L [L], [];);

#[diagnostic::on_unimplemented(
    message = "`{Self}` has a twin; mark this field `nested` to give it in part, or `merge = replace` to replace it whole",
    label = "add `#[nullsafe(nested)]` or `#[nullsafe(merge = replace)]`",
    note = "`nested` goes through `Option`, `Box`, `Vec`, `HashMap`, `BTreeMap` and `IndexMap`, written out"
)]
pub trait IsMarkedNested {}

#[diagnostic::on_unimplemented(
    message = "`{Self}` merges field by field, but a twin would replace it whole; if it is a struct, give it a twin and mark this field `nested`; an enum is one value, so add `merge = replace`",
    label = "add `#[nullsafe(nested)]` or `#[nullsafe(merge = replace)]`"
)]
pub trait HasNoFieldsToKeep {}

#[diagnostic::on_unimplemented(
    message = "a twin would replace the map `{Self}` whole; write the field's type as `HashMap`, `BTreeMap` or `IndexMap`, or add `merge = replace`",
    label = "a twin does not go into a map behind an alias or a pointer"
)]
pub trait MapIsWrittenOut {}
