//! The rules. Each is one function, named as its option is, that takes the value and the option's
//! argument.

mod across_fields;
mod items;
mod length;
mod range;

pub use self::items::{has_stopped, of_key, Entry};
pub use self::length::{len, Length};
pub use self::range::range;
use crate::bounds::IsText;
use crate::fault_kind::FaultKind;
use core::fmt::Display;

/// A broken rule, with a text of its own or that of its kind.
pub struct Violation<Text = &'static str> {
    pub(crate) kind: FaultKind,
    pub(crate) text: Option<Text>,
}

pub const ABSENT: Violation = Violation { kind: FaultKind::Absent, text: None };

#[inline]
pub fn not_blank<T: IsText + ?Sized>(value: &T) -> Result<(), Violation> {
    let text = value.as_text();
    // Most text starts with a visible ASCII character, which settles it without decoding.
    if !text.as_bytes().first().is_some_and(u8::is_ascii_graphic) && is_white_space(text) {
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
