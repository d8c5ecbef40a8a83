//! Warnings for generic and `nested` fields that a probe would replace whole.
//!
//! They are asked for in a function that never runs, since one of them needs bounds of its own.
//!
//! ```text
//! ask_of(&verdict).warn_if_generic()            // `Range<T>` is fine; `T` and `T::Settings` warn
//! ask_of(&(verdict, owner)).warn_if_replaced()  // for `nested`: only a verdict that merges is fine
//! ```

use super::verdict::{OptionField, OtherCollection, Parameter, Verdict};
use super::Replace;
use crate::__private::{Ask, NullSafeIfBounded};
use crate::NullSafe;
use core::marker::PhantomData;

type Replaced<T, L> = Verdict<Replace, T, L, OptionField>;

/// Where an end may have fields that merging cannot see.
pub trait MayHaveFields {}
impl<T, L> MayHaveFields for Replaced<T, L> {}
impl<T, L> MayHaveFields for Verdict<Parameter, T, L, OptionField> {}

// The function takes every type parameter to be `Unpin`. Then so is any struct made of them, but an
// associated type is not, whatever alias it hides behind.
impl<T: Unpin, L> Ask<Replaced<T, L>, 0> {
    pub fn warn_if_generic(&self) {}
}

impl<V: MayHaveFields> Ask<V, 1> {
    #[deprecated = "this field holds a type parameter or an associated type, which may have fields to keep, but is replaced whole; give that type the bound `Merge` in the struct's `where` clause, or add `#[nullsafe(merge = replace)]`"]
    pub fn warn_if_generic(&self) {}
}

impl<V> Ask<V, 2> {
    pub fn warn_if_generic(&self) {}
}

/// Where `nested` does nothing for merging.
pub trait IsReplaced {}
impl<T, L> IsReplaced for Replaced<T, L> {}
impl<T, L> IsReplaced for Verdict<OtherCollection, T, L, OptionField> {}

// A list is always replaced, and `nested` on one is for checks, if the struct has any.
impl<T, L, Owner: NullSafe + ?Sized>
    Ask<(Verdict<OtherCollection, T, L, OptionField>, PhantomData<Owner>), 0>
{
    pub fn warn_if_replaced(&self) {}
}

impl<T, L, Owner: NullSafeIfBounded + ?Sized>
    Ask<(Verdict<OtherCollection, T, L, OptionField>, PhantomData<Owner>), 1>
{
    pub fn warn_if_replaced(&self) {}
}

impl<V: IsReplaced, Owner> Ask<(V, Owner), 2> {
    #[deprecated = "`merge` finds nothing to go into in this `nested` field, and replaces it whole; add `#[nullsafe(merge = replace)]` to keep it so, or another strategy: `deep` for `Arc` and `Rc`, `append` for a list. Behind an alias, give the type parameter the bound `Merge`"]
    pub fn warn_if_replaced(&self) {}
}

impl<V> Ask<V, 3> {
    pub fn warn_if_replaced(&self) {}
}
