//! The bodies of the usual accessors.

use super::{Step, Store, Wording};
use crate::bounds::{DefaultReadsAs, FaultsAreEnabled, HasDefault, HasSharedDefault, ReadsAs};
use crate::bounds::{SetterValue, Shareable};
use crate::NullDefault;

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
pub fn insert_default<T: HasDefault>(field: &mut Option<T>) -> &mut T {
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

/// The whole getter, in the usual case.
#[inline]
pub fn or_shared<'v, T: HasSharedDefault + Shareable>(
    field: &'v Option<T>,
    store: &'static impl Store<T>,
) -> &'v T {
    match field {
        Some(value) => value,
        None => T::shared_default(store),
    }
}

#[inline]
pub fn lend<T: ReadsAs<V>, V: ?Sized>(field: &Option<T>) -> Option<&V> {
    field.as_ref().map(T::lend)
}

#[inline]
pub fn or_empty<T: DefaultReadsAs<V>, V: ?Sized>(field: &Option<T>) -> &V {
    T::or_empty(field.as_ref())
}

/// Stores a value, and tells whether there was one.
#[inline]
pub fn set<T>(field: &mut Option<T>, value: impl SetterValue<T>) -> bool {
    let value = value.into_option();
    let is_given = value.is_some();
    if is_given {
        *field = value;
    }
    is_given
}

/// `set` for a plain field (`F` is `T`) or a cell (`F` is made from a `T`).
#[inline]
pub fn set_from<T, F: From<T>>(field: &mut F, value: impl SetterValue<T>) -> bool {
    value.into_option().map(|value| *field = F::from(value)).is_some()
}

/// Calls an `on_none` function, and says what type it must have.
#[inline]
pub fn on_none(hook: fn(&'static str, &'static str), owner: &'static str, field: &'static str) {
    hook(owner, field);
}

#[inline]
pub fn or_absent<V, F: FaultsAreEnabled>(
    view: Option<V>,
    step: Step<'_>,
    wording: &Wording,
) -> Result<V, F> {
    view.ok_or_else(|| F::absent(step, wording))
}
