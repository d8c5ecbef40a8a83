//! What merge strategies ask of a field's type.

use crate::NullDefault;

#[diagnostic::on_unimplemented(
    message = "`non_default` cannot compare a `{Self}` with its default",
    note = "implement `Default` and `PartialEq` for it, or give the field another strategy, such as `merge = replace`"
)]
pub trait ComparesWithDefault {
    fn is_default(&self) -> bool;
}

#[diagnostic::do_not_recommend]
impl<T: NullDefault + PartialEq> ComparesWithDefault for T {
    #[inline]
    fn is_default(&self) -> bool {
        *self == <T as NullDefault>::null_default()
    }
}

/// `append`, for a collection of items.
pub trait CanAppend {
    fn append(&mut self, upper: Self);
}

impl<C: IntoIterator + Extend<C::Item>> CanAppend for C {
    #[inline]
    fn append(&mut self, upper: C) {
        self.extend(upper);
    }
}
