//! Types whose default a getter may take. The runtime's `facts` says how that is asked.

use super::{AtCall, Seal};
use crate::__private::facts::{DOUBT, STATE, SYNC};

/// What the compiler found out about a field's type, for [`HasSureDefault`] and [`HoldsNoLock`].
///
/// It is not to be named: see [the module](crate::bounds).
pub struct Facts<const FLAGS: u8>(());

/// The type's `Default` is not in doubt: if its fields declare defaults, the struct has the option
/// `default` or `own_default`.
///
/// Sealed, and not to be named: see [the module](crate::bounds).
#[diagnostic::on_unimplemented(
    message = "the `Default` of `{Self}` may not know its fields' `#[serde(default = \"...\")]`; give that struct the option `default` in place of its `Default`, or `own_default` if its own is meant",
    label = "this takes the default of `{Self}`",
    note = "those fields may be in a struct that it holds, which then needs such an option itself",
    note = "options go above the struct, as in `#[nullsafe(default)]`",
    note = "or give the field that holds it a `default = ...`, or read that field with its `_opt` method"
)]
pub trait HasSureDefault<Known, When = AtCall> {
    #[doc(hidden)]
    const SEAL: Seal;
}

/// The type holds no lock, cell or atomic, as far as the derives can see.
///
/// A write to a shared default would show in every value. Read such a field with `x_opt()` or
/// `x_mut()`.
///
/// Sealed, and not to be named: see [the module](crate::bounds).
#[diagnostic::on_unimplemented(
    message = "the getter cannot share one default `{Self}` across the process: a write to its lock, cell or atomic would show in every value; read the field with its `_opt` or `_mut` method, or make it a `OnceLock` or `OnceCell` marked `#[nullsafe]`",
    label = "this lends a shared default",
    note = "the same goes for a default that changes, as `now()` does"
)]
pub trait HoldsNoLock<Known, When = AtCall> {
    #[doc(hidden)]
    const SEAL: Seal;
}

/// Implements a trait for every type that has one of these sets of flags.
macro_rules! holds_under {
    ($bound:ident: $($flags:expr),+) => {$(
        #[diagnostic::do_not_recommend]
        impl<T: ?Sized> $bound<Facts<{ $flags }>> for T {
            const SEAL: Seal = Seal;
        }
    )+};
}

holds_under!(HasSureDefault: 0, SYNC, STATE, SYNC | STATE);
holds_under!(HoldsNoLock: 0, SYNC, DOUBT, SYNC | DOUBT);
