//! Refusing a value that has parts, which a twin would replace whole without being told to.
//!
//! ```text
//! single::<&Duration, No>().peel().peel().allow()    // compiles
//! single::<&Labels, No>().peel().peel().allow()      // an alias of a map: the error of `MapIsWrittenOut`
//! ```

use crate::__private::merge::{FreeForm, FreeFormHasStrategy, MergeIfBounded};
use crate::__private::parts::{EnumWithoutTwin, HasOptionsAndNoTwin, HasTwin};
use crate::__private::{ask, Ask, Collection, EntryOf, ItemOf, No, Pointer, Wrapper, Yes};
use crate::Merge;
use core::marker::PhantomData;

ladder!(
    /// Looks at the reference `R`. A list is always replaced, so `InList` only twins and enums matter.
    SingleProbe[R, InList], ranks 1 2 3 4 5 6 7 8 9 10 11 12
);

#[inline]
pub fn single<R, InList>() -> SingleProbe<R, InList> {
    SingleProbe::NEW
}

impl<R, InList> SingleProbe<R, InList> {
    pub fn allow(self) {}
    pub fn allow_by_strategy(self) {}

    pub fn ask(self) -> Ask<()> {
        ask()
    }
}

/// A probe that has come to a `T`, which it takes for a `Kind`.
pub struct Reached<Kind, T: ?Sized>(PhantomData<fn(Kind, &T)>);

impl<Kind, T: ?Sized> Reached<Kind, T> {
    pub fn peel(self) -> Self {
        self
    }

    /// For another question about the type that it has come to.
    pub fn ask(self) -> Ask<T> {
        ask()
    }
}

/// Declares a `Kind`, and the ranks that come to it. Nothing implements the traits that it names, whose
/// messages are the errors: `needs` for a field without a strategy, and `always` for one with, too.
macro_rules! ends {
    ($kind:ident $(needs $demand:ident)? $(always $firm:ident)?; $($rank:literal, $list:ty $([$param:ident])?, [$($bounds:tt)*];)+) => {
        pub enum $kind {}

        impl<T: ?Sized> Reached<$kind, T> {
            pub fn allow(self) where $(T: $demand)? $(T: $firm)? {}
            pub fn allow_by_strategy(self) where $(T: $firm)? {}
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

ends!(WithTwin always IsMarkedNested; 0, L [L], [T: HasTwin];);
ends!(Merged always HasNoFieldsToKeep; 1, No, [T: Merge]; 2, No, [T: MergeIfBounded];);
ends!(WithOptions needs StructHasStrategy; 3, No, [T: HasOptionsAndNoTwin];);
ends!(EnumOfValues; 4, L [L], [T: EnumWithoutTwin<IsOneValue: Unpin>];);
ends!(EnumWithParts needs EnumHasStrategy; 5, L [L], [T: EnumWithoutTwin];);
ends!(FreeFormValue needs FreeFormHasStrategy; 6, No, [T: FreeForm];);
peels!(7, [Wrapper] => R::Inner, InList);
ends!(AnotherMap always MapIsWrittenOut; 8, No, [&'v T: Collection<Item: EntryOf<&'v T>>];);
peels!(9, [Collection<Item: EntryOf<R>>] => <R::Item as EntryOf<R>>::Value, Yes);
peels!(10, [Collection<Item: ItemOf<R>>] => R::Item, Yes);
peels!(11, [Pointer] => R::Target, InList);
ends!(OneValue; 12, L [L], [];);

#[diagnostic::on_unimplemented(
    message = "`{Self}` has `Option` fields but no twin, so a layer or patch that gives one of them would empty the others; add `#[nullsafe(partial)]` to it and mark this field `nested`, or add `merge = replace` if that is meant",
    label = "add `#[nullsafe(nested)]` or `#[nullsafe(merge = replace)]`"
)]
pub trait StructHasStrategy {}

#[diagnostic::on_unimplemented(
    message = "a variant of `{Self}` has fields to keep, but the enum has no twin, so a layer or patch that gives one of them would drop the others; add `#[nullsafe(partial)]` to it and mark this field `nested`, or add `merge = replace` if that is meant",
    label = "add `#[nullsafe(nested)]` or `#[nullsafe(merge = replace)]`"
)]
pub trait EnumHasStrategy {}

#[diagnostic::on_unimplemented(
    message = "`{Self}` has a twin; mark this field `nested` to give it in part, or `merge = replace` to replace it whole",
    label = "add `#[nullsafe(nested)]` or `#[nullsafe(merge = replace)]`",
    note = "`nested` goes through `Option`, `Box`, `Vec`, `HashMap`, `BTreeMap` and `IndexMap`, written out"
)]
pub trait IsMarkedNested {}

#[diagnostic::on_unimplemented(
    message = "`{Self}` merges field by field, but a twin would replace it whole; give it a twin with `#[nullsafe(partial)]` and mark this field `nested`, or add `merge = replace` if that is meant",
    label = "add `#[nullsafe(nested)]` or `#[nullsafe(merge = replace)]`"
)]
pub trait HasNoFieldsToKeep {}

#[diagnostic::on_unimplemented(
    message = "a twin would replace the map `{Self}` whole; write the field's type as `HashMap`, `BTreeMap` or `IndexMap`, or add `merge = replace`",
    label = "a twin does not go into a map behind an alias or a pointer"
)]
pub trait MapIsWrittenOut {}
