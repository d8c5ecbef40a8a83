//! What merge strategies ask of a field's type.

use super::Seal;
use crate::NullDefault;

/// The type has a default and is `PartialEq`, as `merge = non_default` needs.
///
/// Sealed, and not to be named: see [the module](crate::bounds).
#[diagnostic::on_unimplemented(
    message = "`non_default` cannot compare a `{Self}` with its default",
    note = "implement `Default` and `PartialEq` for it, or give the field another strategy, such as `merge = replace`"
)]
pub trait ComparesWithDefault {
    #[doc(hidden)]
    const SEAL: Seal;

    #[doc(hidden)]
    fn is_default(&self) -> bool;
}

#[diagnostic::do_not_recommend]
impl<T: NullDefault + PartialEq> ComparesWithDefault for T {
    const SEAL: Seal = Seal;

    #[inline]
    fn is_default(&self) -> bool {
        *self == <T as NullDefault>::null_default()
    }
}

/// The type is a collection that can be extended by its own items, as `merge = append` and
/// `merge = prepend` need.
///
/// Sealed, and not to be named: see [the module](crate::bounds).
pub trait CanAppend {
    #[doc(hidden)]
    const SEAL: Seal;

    #[doc(hidden)]
    fn append(&mut self, upper: Self);
}

impl<C: IntoIterator + Extend<C::Item>> CanAppend for C {
    const SEAL: Seal = Seal;

    #[inline]
    fn append(&mut self, upper: C) {
        self.extend(upper);
    }
}
