//! Errors for generic and `nested` fields that a probe would replace whole.
//!
//! They are asked for in a function that never runs, since one of them needs bounds of its own.
//!
//! ```text
//! ask_of(&verdict).refuse_if_generic()            // `Range<T>` is fine; `T::Settings` is an error
//! ask_of(&(verdict, owner)).refuse_if_replaced()  // for `nested`: only a verdict that merges is fine
//! ```

use super::verdict::{OptionField, OtherCollection, Verdict};
use super::Replace;
use crate::__private::{Ask, NullSafeIfBounded};
use crate::NullSafe;
use core::marker::PhantomData;

type Replaced<T, L> = Verdict<Replace, T, L, OptionField>;
type ReplacedList<T, L> = Verdict<OtherCollection, T, L, OptionField>;

// The function takes every type parameter to be `Unpin`. Then so is any struct made of them, but an
// associated type is not, whatever alias it hides behind.
impl<T: Unpin, L> Ask<Replaced<T, L>, 0> {
    pub fn refuse_if_generic(&self) {}
}

impl<T, L> Ask<Replaced<T, L>, 1> {
    pub fn refuse_if_generic(&self)
    where
        T: AssociatedTypeHasStrategy,
    {
    }
}

impl<V> Ask<V, 2> {
    pub fn refuse_if_generic(&self) {}
}

#[diagnostic::on_unimplemented(
    message = "`merge` cannot see whether the associated type in `{Self}` has fields to keep; give it the bound `Merge` in the struct's `where` clause, or add `merge = replace`",
    label = "this field needs a strategy"
)]
pub trait AssociatedTypeHasStrategy {}

// A list is always replaced, and `nested` on one is for checks, if the struct has any.
impl<T, L, Owner: NullSafe + ?Sized> Ask<(ReplacedList<T, L>, PhantomData<Owner>), 0> {
    pub fn refuse_if_replaced(&self) {}
}

impl<T, L, Owner: NullSafeIfBounded + ?Sized> Ask<(ReplacedList<T, L>, PhantomData<Owner>), 1> {
    pub fn refuse_if_replaced(&self) {}
}

/// The ends at which `nested` does nothing for merging.
pub trait IsReplaced {}
impl IsReplaced for Replace {}
impl IsReplaced for OtherCollection {}

impl<End: IsReplaced, T, L, Owner> Ask<(Verdict<End, T, L, OptionField>, Owner), 2> {
    pub fn refuse_if_replaced(&self)
    where
        T: NestedMerges,
    {
    }
}

impl<V> Ask<V, 3> {
    pub fn refuse_if_replaced(&self) {}
}

#[diagnostic::on_unimplemented(
    message = "`merge` finds nothing to go into in this `nested` field, and would replace it whole; add `merge = replace` if that is meant, or another strategy, such as `append` for a list",
    label = "this field needs a strategy"
)]
pub trait NestedMerges {}
