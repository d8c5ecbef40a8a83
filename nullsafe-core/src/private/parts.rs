//! Marks for the derived types that have no twin, but have parts that a twin which holds them would
//! lose. They need no cargo feature, since the type may come from a crate that has none.

use super::throughout::{Question, Refused};
use core::marker::PhantomData;

/// Marks a struct that has an `Option` field and no twin.
pub trait HasOptionsAndNoTwin {}

/// Marks a type with a twin, whether or not the bounds of its `Whole` are met.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no twin, so this `nested` field cannot be given in part; if it is a type of yours, add `#[nullsafe(partial)]` to it; another crate's type is one value, so write `merge = replace` in place of `nested`",
    label = "this needs the twin of `{Self}`",
    note = "free-form JSON must be written `serde_json::Value`"
)]
pub trait HasTwin {
    // The answers to the questions of the same names in `twin::questions`.
    type KeepsItems;
    type SendsAllFields;
    type HasNoFlattenedMap;
    type KnowsItsKeys;
}

/// Marks an enum that has no twin.
pub trait EnumWithoutTwin {
    /// It is `Unpin` unless a variant has named fields or a section: see `throughout`.
    type IsOneValue;
}

/// Tells what a type in an enum's variant is. An inherent constant goes before a trait's wherever
/// its bound holds:
///
/// ```text
/// Is::<Disk>::WHOLE    // `Disk: HasTwin`: true
/// Is::<Uuid>::WHOLE    // not so: false, from `IsNot`
/// ```
pub struct Is<T: ?Sized>(PhantomData<T>);

impl<T: HasTwin + ?Sized> Is<T> {
    pub const WHOLE: bool = true;
}

impl<T: HasOptionsAndNoTwin + ?Sized> Is<T> {
    pub const STRUCT_OF_OPTIONS: bool = true;
}

impl<T: EnumWithoutTwin + ?Sized> Is<T> {
    pub const ENUM: bool = true;
}

pub trait IsNot {
    const WHOLE: bool = false;
    const STRUCT_OF_OPTIONS: bool = false;
    const ENUM: bool = false;
}

impl<T: ?Sized> IsNot for Is<T> {}

/// Asks whether a type in an enum's variant is one value, given what `Is` has told of it.
pub struct IsOneValue<const IS_SECTION: bool, const IS_ENUM: bool>;

impl<T: ?Sized> Question<T> for IsOneValue<false, false> {
    type Answer = ();
}

impl<T: ?Sized> Question<T> for IsOneValue<true, false> {
    type Answer = Refused;
}

impl<T: EnumWithoutTwin + ?Sized> Question<T> for IsOneValue<false, true> {
    type Answer = T::IsOneValue;
}
