//! Making a mistake in a field's type one error, and not one for each of the twin's uses of it.
//!
//! The twin names such a type through an alias whose constant holds the check. If that constant
//! does not compile, rustc reports it, and is silent about all that names the alias:
//!
//! ```text
//! type __Field2 = Verified<Tls, { has_twin::<Tls>() }>;    // `Tls`, or one error
//! ```
//!
//! A constant cannot name a type parameter, so a generic type is named as it is written.

use crate::__private::parts::HasTwin;
use core::hash::Hash;

/// `T` itself, once the constant has compiled.
pub type Verified<T, const IS_SOUND: bool> = <T as Verify<IS_SOUND>>::Same;

pub trait Verify<const IS_SOUND: bool> {
    type Same;
}

impl<T> Verify<true> for T {
    type Same = T;
}

pub const fn has_twin<S: HasTwin>() -> bool {
    true
}

pub const fn is_hashed_key<K: HashedKey>() -> bool {
    true
}

pub const fn is_sorted_key<K: SortedKey>() -> bool {
    true
}

#[diagnostic::on_unimplemented(
    message = "a twin gives this map key by key, so its key `{Self}` must derive `PartialEq`, `Eq` and `Hash`"
)]
pub trait HashedKey {}

#[diagnostic::do_not_recommend]
impl<K: Eq + Hash> HashedKey for K {}

#[diagnostic::on_unimplemented(
    message = "a twin gives this map key by key, so its key `{Self}` must derive `PartialEq`, `Eq`, `PartialOrd` and `Ord`"
)]
pub trait SortedKey {}

#[diagnostic::do_not_recommend]
impl<K: Ord> SortedKey for K {}
