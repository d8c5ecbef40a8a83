//! Reading an optional field, and storing its default.

use super::AtCall;
use crate::NullDefault;
use core::ops::Deref;

/// `NullDefault`, as the bound of a method that stores a default.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no default to stand in for `None`",
    label = "this needs a default for `{Self}`",
    note = "implement `Default` or `nullsafe::NullDefault` for it, give the field or parameter `default = ...`, or use the field's `_opt` method and setter"
)]
pub trait FreshDefault<When = AtCall> {
    fn null_default() -> Self;
}

#[diagnostic::do_not_recommend]
impl<T: NullDefault> FreshDefault for T {
    #[inline]
    fn null_default() -> T {
        <T as NullDefault>::null_default()
    }
}

/// The default of a field written `Box<U>`, which is `U`'s.
///
/// No impl of `NullDefault` for boxes can stand beside the blanket one (E0119). The box is known
/// by its traits, so that this needs no `alloc` feature.
#[diagnostic::on_unimplemented(
    message = "what `{Self}` holds has no default to stand in for `None`",
    label = "this needs a default for the boxed type",
    note = "implement `Default` or `nullsafe::NullDefault` for it, or give the field or parameter `default = ...`"
)]
pub trait BoxedDefault<When = AtCall> {
    fn null_default() -> Self;
}

#[diagnostic::do_not_recommend]
impl<B: Deref<Target = U> + From<U>, U: NullDefault> BoxedDefault for B {
    #[inline]
    fn null_default() -> Self {
        B::from(<U as NullDefault>::null_default())
    }
}

// These are free functions because rustc checks a call of one faster than `Option::as_ref(…)`, and
// unlike a method call it cannot be taken over by a trait of the user's.

#[inline]
pub fn value<T>(field: &Option<T>) -> Option<&T> {
    field.as_ref()
}

#[inline]
pub fn has<T>(field: &Option<T>) -> bool {
    field.is_some()
}

#[inline]
pub fn clear<T>(field: &mut Option<T>) -> Option<T> {
    field.take()
}

#[inline]
pub fn copy_or_default<T: NullDefault>(field: Option<T>) -> T {
    field.unwrap_or_else(<T as NullDefault>::null_default)
}

#[inline]
pub fn insert_default<T: FreshDefault>(field: &mut Option<T>) -> &mut T {
    field.get_or_insert_with(T::null_default)
}

/// The value of a double option: a null is no value.
#[inline]
pub fn non_null<T>(field: &Option<Option<T>>) -> Option<&T> {
    field.as_ref()?.as_ref()
}

#[inline]
pub fn non_null_mut<T>(field: &mut Option<Option<T>>) -> Option<&mut T> {
    field.as_mut()?.as_mut()
}

/// `get_or_insert_with` for a double option, which stays as it was if `default` panics.
#[inline]
pub fn insert_non_null<T>(field: &mut Option<Option<T>>, default: fn() -> T) -> &mut T {
    match field {
        Some(inner) => inner.get_or_insert_with(default),
        None => {
            let value = default();
            field.insert(None).insert(value)
        }
    }
}
