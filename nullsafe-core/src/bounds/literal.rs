//! What a default that is written as text asks of its field's type.

use super::Seal;
use crate::__private::defaults::{Converted, Parsed};
use core::str::FromStr;

/// A way in which a string literal becomes the default of a `T`: by `From<&str>`, or by `FromStr`.
///
/// Sealed, and not to be named: see [the module](crate::bounds).
#[diagnostic::on_unimplemented(
    message = "a string cannot be the default of a `{T}`; write the value with no quotes",
    label = "this needs a type with `From<&str>` or `FromStr` that is no number, `bool` or `char`",
    note = "unlike in serde, a string is not the name of a function; to call one, write `default = name()`"
)]
pub trait MakesFromText<T> {
    #[doc(hidden)]
    const SEAL: Seal;

    /// `name` is that of the field or parameter.
    #[doc(hidden)]
    fn make(self, text: &'static str, name: &str) -> T;
}

// With `&'static str`, a `Name<'a>` that has `From<&'a str>` would have to be a `Name<'static>`.
#[diagnostic::do_not_recommend]
impl<'t, T> MakesFromText<T> for Converted
where
    &'t str: Into<T>,
{
    const SEAL: Seal = Seal;

    #[inline]
    fn make(self, text: &'static str, _: &str) -> T {
        <&'t str>::into(text)
    }
}

#[diagnostic::do_not_recommend]
impl<T: FromStr> MakesFromText<T> for Parsed {
    const SEAL: Seal = Seal;

    #[track_caller]
    fn make(self, text: &'static str, name: &str) -> T {
        let Ok(value) = text.parse() else {
            panic!("the default of `{name}` does not parse as `{}`", core::any::type_name::<T>())
        };
        value
    }
}

/// The type is `Into<T>`, so that a constant of it can be the default of a text field.
///
/// Sealed, and not to be named: see [the module](crate::bounds).
#[diagnostic::on_unimplemented(
    message = "a `{Self}` cannot be the default of a `{T}`",
    label = "write a `&str` or a `{T}` here",
    note = "to call a function, write `default = name()`"
)]
pub trait ConvertsToText<T> {
    #[doc(hidden)]
    const SEAL: Seal;

    #[doc(hidden)]
    fn into_text(self) -> T;
}

#[diagnostic::do_not_recommend]
impl<T, C: Into<T>> ConvertsToText<T> for C {
    const SEAL: Seal = Seal;

    #[inline]
    fn into_text(self) -> T {
        self.into()
    }
}
