//! The rules. Each is one function, named as its option is, that takes the value and the option's
//! argument.

mod across_fields;
mod items;
mod length;
mod range;

pub use self::items::{has_stopped, of_key};
pub use self::length::len;
pub use self::range::range;
pub use super::collections::Entry;
pub use super::wording::{Violation, ABSENT};
use crate::bounds::IsText;
use crate::fault_kind::FaultKind;
use core::fmt::Display;

#[inline]
pub fn not_blank<T: IsText + ?Sized>(value: &T) -> Result<(), Violation> {
    let text = value.as_text();
    // Most text starts with a visible ASCII character, which settles it without decoding.
    if !matches!(text.as_bytes(), [b'!'..=b'~', ..]) && is_white_space(text) {
        return Err(Violation { kind: FaultKind::Blank, text: None });
    }
    Ok(())
}

fn is_white_space(text: &str) -> bool {
    text.trim_start().is_empty()
}

/// The view comes first, so that a closure's parameter needs no type.
#[inline]
pub fn check<V, E: Display>(
    view: V,
    check: impl FnOnce(V) -> Result<(), E>,
) -> Result<(), Violation<E>> {
    check(view).map_err(|error| Violation { kind: FaultKind::Invalid, text: Some(error) })
}

/// Calls the `check` of a struct or enum, in the same way.
#[inline]
pub fn across_fields<'v, T: ?Sized, E>(
    value: &'v T,
    check: impl FnOnce(&'v T) -> Result<(), E>,
) -> Result<(), E> {
    check(value)
}
