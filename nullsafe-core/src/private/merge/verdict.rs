//! What a probe found, and the strategy or error that follows.
//!
//! Where replacing would lose something, `strategy` asks for a trait that nothing implements, and
//! that trait's message is the error.

use super::by_key::{ByKey, Entries, Entry, NoMap};
use super::{Custom, Fields, Replace};
use crate::__private::{ask, Ask, Through};
use core::marker::PhantomData;

/// A probe that has come through the containers `L` to a `T`, which it takes for an `End`.
pub struct Verdict<End, T, L, M>(PhantomData<fn(End, T, L, M)>);

impl<End, T, L, M> Verdict<End, T, L, M> {
    pub(super) const NEW: Self = Verdict(PhantomData);

    #[inline]
    pub fn peel(self) -> Self {
        self
    }

    #[inline]
    pub fn verdict(self) -> Self {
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
//     verdict_on_maybe_t.against::<T>().verdict()    // `Parameter`
//     verdict_on_range_t.against::<T>().verdict()    // still `Replace`
impl<T, L> Ask<(Verdict<Replace, T, L, OptionField>, *const T), 0> {
    #[inline]
    pub fn verdict(&self) -> Verdict<Parameter, T, L, OptionField> {
        Verdict::NEW
    }
}

impl<End, T, L, M, P> Ask<(Verdict<End, T, L, M>, P), 1> {
    #[inline]
    pub fn verdict(&self) -> Verdict<End, T, L, M> {
        Verdict::NEW
    }
}

// The ends, beside the strategies `Fields`, `Custom` and `Replace`.
pub enum FreeFormValue {}
pub enum OtherCollection {}
pub enum OtherMap {}
pub enum Parameter {}
pub enum SharedSection {}
pub enum Unbounded {}
pub enum Unfinished {}
pub enum Unmerged {}

/// What may be done to a value that is not `Merge`.
pub trait Mode {
    /// The mode inside an `Option` or a map.
    type InOption;
}

/// It is never absent, so it may not be replaced unasked.
pub enum PlainField {}
/// It may be replaced.
pub enum OptionField {}
/// The field says `deep`, so it is an error.
pub enum Deep {}

impl Mode for PlainField {
    type InOption = OptionField;
}

impl Mode for OptionField {
    type InOption = OptionField;
}

impl Mode for Deep {
    type InOption = Deep;
}

/// The containers that a probe has taken off, outermost first, as `(((), A), B)`.
///
/// The code that goes through them nests the other way: `Wrapped` is `Through<A, Through<B, Inner>>`.
pub trait Layers<Inner> {
    type Wrapped;
    fn wrap(inner: Inner) -> Self::Wrapped;
}

impl<Inner> Layers<Inner> for () {
    type Wrapped = Inner;

    #[inline]
    fn wrap(inner: Inner) -> Inner {
        inner
    }
}

impl<Outer: Layers<Through<Kind, Inner>>, Kind: Default, Inner> Layers<Inner> for (Outer, Kind) {
    type Wrapped = Outer::Wrapped;

    #[inline]
    fn wrap(inner: Inner) -> Outer::Wrapped {
        Outer::wrap(Through(Kind::default(), inner))
    }
}

/// Gives a verdict its `strategy`, and two forms of it: `strategy_or` in a struct with
/// `merge_plain`, and `strategy_or_by_key` inside a `by_key` map.
macro_rules! verdict {
    ($end:ty, $mode:ty $([$param:ident])? => $strategy:ident $(if $demand:ident)?, $plain:ident) => {
        impl<T, L: Layers<$strategy>, $($param)?> Verdict<$end, T, L, $mode> {
            #[inline]
            pub fn strategy(&self) -> L::Wrapped where $(T: $demand)? {
                L::wrap($strategy)
            }

            verdict!(@$plain $strategy $($demand)?);
        }
    };
    (@takes_merge_plain $($ignored:tt)*) => {
        #[inline]
        pub fn strategy_or<S>(&self, merge_plain: S) -> S {
            merge_plain
        }
    };
    (@is_a_map $strategy:ident $($demand:ident)?) => {
        #[inline]
        pub fn strategy_or<S>(&self, _: S) -> L::Wrapped where $(T: $demand)? {
            L::wrap($strategy)
        }
    };
    (@stands $strategy:ident $($demand:ident)?) => {
        verdict!(@is_a_map $strategy $($demand)?);

        #[inline]
        pub fn strategy_or_by_key(
            &self,
            _: fn(&mut NoMap, &mut Entry<NoMap>),
            _: fn(&mut NoMap, (), ()),
        ) -> L::Wrapped where $(T: $demand)? {
            L::wrap($strategy)
        }
    };
}

verdict!(Fields, M [M] => Fields, stands);
verdict!(Custom, M [M] => Custom, stands);
verdict!(Replace, OptionField => Replace, stands);
verdict!(OtherCollection, OptionField => Replace, stands);
verdict!(SharedSection, OptionField => Replace if SharedSectionHasStrategy, stands);
verdict!(FreeFormValue, OptionField => Replace if FreeFormHasStrategy, stands);
verdict!(Unmerged, OptionField => Replace if SectionMerges, stands);
verdict!(Parameter, OptionField => Replace if ParameterHasStrategy, stands);
verdict!(Replace, PlainField => Replace if PlainFieldHasStrategy, takes_merge_plain);
verdict!(OtherCollection, PlainField => Replace if PlainFieldHasStrategy, takes_merge_plain);
verdict!(SharedSection, PlainField => Replace if PlainFieldHasStrategy, takes_merge_plain);
verdict!(FreeFormValue, PlainField => Replace if FreeFormHasStrategy, takes_merge_plain);
verdict!(Unmerged, PlainField => Replace if SectionMerges, takes_merge_plain);
verdict!(Replace, Deep => Replace if MergesDeeply, stands);
verdict!(OtherCollection, Deep => Replace if MergesDeeply, stands);
verdict!(SharedSection, Deep => Replace if MergesDeeply, stands);
verdict!(FreeFormValue, Deep => Replace if FreeFormHasStrategy, stands);
verdict!(Unmerged, Deep => Replace if MergesDeeply, stands);
verdict!(Unbounded, M [M] => Replace if BoundsAreMet, stands);
verdict!(Unfinished, M [M] => Replace if WithinReach, stands);
verdict!(OtherMap, M [M] => Replace if MapHasStrategy, is_a_map);

impl<T: Entries, L: Layers<ByKey<T, false>>, M> Verdict<OtherMap, T, L, M> {
    #[inline]
    pub fn strategy_or_by_key(
        &self,
        find: fn(&mut T, &mut Entry<T>),
        insert: fn(&mut T, T::Key, T::Value),
    ) -> L::Wrapped {
        L::wrap(ByKey { find, insert })
    }
}

#[diagnostic::on_unimplemented(
    message = "`deep` merges field by field, but `{Self}` does not implement `Merge`",
    label = "nothing here can be merged deeply",
    note = "add `#[derive(Merge)]` to it, or use `merge = replace` or `merge = with(...)`",
    note = "`deep` goes through `Option` and `Box`, and with the `alloc` feature of nullsafe through `Arc`, `Rc` and std's maps"
)]
pub trait MergesDeeply {}

#[diagnostic::on_unimplemented(
    message = "a plain `{Self}` is never absent, so `merge` would always erase the lower layer's",
    label = "this field needs a strategy",
    note = "make it an `Option`, derive `Merge` for its type, or add `#[nullsafe(merge = ...)]` with `replace`, `keep`, `non_default`, `append`, `deep` or `with(...)`",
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
    note = "add `#[nullsafe(nested)]` to merge it as `{Self}: Merge`, or a strategy such as `#[nullsafe(merge = replace)]`",
    note = "if the field is `nested` already, its alias hides the parameter: write the bound `{Self}: Merge` on the struct"
)]
pub trait ParameterHasStrategy {}

#[diagnostic::on_unimplemented(
    message = "one layer's `{Self}` would erase all fields of the other's; add `merge = deep` to merge what it points to, or `merge = replace` if that is meant",
    label = "this field needs a strategy"
)]
pub trait SharedSectionHasStrategy {}

#[diagnostic::on_unimplemented(
    message = "`{Self}` is free-form, and replacing it whole would drop the keys that are not given; mark the field `nested` to go into JSON, or add `merge = replace` if that is meant",
    label = "this field needs `nested` or a strategy",
    note = "`nested` needs the type to be written `serde_json::Value`, and the `json` feature of nullsafe",
    note = "on a map of such values, `merge = by_key(replace)` keeps the map's own keys"
)]
pub trait FreeFormHasStrategy {}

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
