//! Lending a `&str` for a `String`, a slice for a `Vec`, and so on.
//!
//! The derive knows types by name, and a user's own `String` must still derive. So each view
//! stands behind one of these traits in a bound that rustc checks at the call.

use super::AtCall;
use super::Seal;
use core::borrow::Borrow;
use core::ops::Deref;
#[cfg(feature = "std")]
use std::{ffi::OsStr, path::Path};

/// A value can be read as a `&V`, as a `String` is read as a `&str`.
///
/// For a type of your own that has the name of one of std's, mark the field `by_ref`.
///
/// Sealed, and not to be named: see [the module](crate::bounds).
#[diagnostic::on_unimplemented(
    message = "`{Self}` is named like a type of std, but does not lend `&{V}`",
    note = "mark the field `#[nullsafe(by_ref)]` to read it as `&{Self}`",
    note = "views of `PathBuf` and `OsString` need the `std` feature of nullsafe"
)]
pub trait ReadsAs<V: ?Sized, When = AtCall> {
    #[doc(hidden)]
    const SEAL: Seal;

    #[doc(hidden)]
    fn lend(&self) -> &V;
}

#[diagnostic::do_not_recommend]
impl<T: Deref<Target = V>, V: ?Sized> ReadsAs<V> for T {
    const SEAL: Seal = Seal;

    #[inline]
    fn lend(&self) -> &V {
        self
    }
}

/// The type is a string or list whose default can be read as a `&V`, with no value stored.
///
/// For a type of your own that has the name of one of std's, mark the field `by_ref`.
///
/// Sealed, and not to be named: see [the module](crate::bounds).
#[diagnostic::on_unimplemented(
    message = "`{Self}` is named like a type of std, but its default cannot be read as `&{V}`",
    note = "mark the field `#[nullsafe(by_ref)]` to read it as `&{Self}`",
    note = "views of `PathBuf` and `OsString` need the `std` feature of nullsafe"
)]
pub trait DefaultReadsAs<V: ?Sized, When = AtCall> {
    #[doc(hidden)]
    const SEAL: Seal;

    #[doc(hidden)]
    fn or_empty(value: Option<&Self>) -> &V;

    #[doc(hidden)]
    fn or_literal<'v>(value: Option<&'v Self>, literal: &'static str) -> &'v V
    where
        V: FromLiteral;
}

#[diagnostic::do_not_recommend]
impl<T: Deref<Target = V> + Borrow<V>, V: CanBeEmpty + ?Sized> DefaultReadsAs<V> for T {
    const SEAL: Seal = Seal;

    #[inline]
    fn or_empty(value: Option<&T>) -> &V {
        match value {
            Some(value) => value,
            None => V::empty(),
        }
    }

    #[inline]
    fn or_literal<'v>(value: Option<&'v T>, literal: &'static str) -> &'v V
    where
        V: FromLiteral,
    {
        match value {
            Some(value) => value,
            None => V::literal(literal),
        }
    }
}

/// The type is a `str`, `Path`, `OsStr` or slice, so that an absent reference reads as empty.
///
/// Sealed, and not to be named: see [the module](crate::bounds).
#[diagnostic::on_unimplemented(
    message = "`&{Self}` has no empty value to stand in for `None`",
    note = "give the field `#[nullsafe(default = ...)]`, or read it with its `_opt` method"
)]
pub trait CanBeEmpty<When = AtCall> {
    #[doc(hidden)]
    const SEAL: Seal;

    #[doc(hidden)]
    fn empty<'v>() -> &'v Self;
}

impl<T> CanBeEmpty for [T] {
    const SEAL: Seal = Seal;

    #[inline]
    fn empty<'v>() -> &'v Self {
        &[]
    }
}

/// A view that a string literal can be read as.
#[doc(hidden)]
pub trait FromLiteral {
    fn literal(text: &str) -> &Self;
}

macro_rules! text {
    ($($view:ty),+) => {$(
        impl CanBeEmpty for $view {
            const SEAL: Seal = Seal;

            #[inline]
            fn empty<'v>() -> &'v Self {
                "".as_ref()
            }
        }

        impl FromLiteral for $view {
            #[inline]
            fn literal(text: &str) -> &Self {
                text.as_ref()
            }
        }
    )+};
}

text!(str);
#[cfg(feature = "std")]
text!(Path, OsStr);

/// The type is `Copy`, as the option `copy` needs.
///
/// Sealed, and not to be named: see [the module](crate::bounds).
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not `Copy`, so `copy` cannot return it by value",
    note = "derive `Clone` and `Copy` for it, or remove `copy` from the field"
)]
pub trait IsCopy<When = AtCall> {
    #[doc(hidden)]
    const SEAL: Seal;

    #[doc(hidden)]
    fn lend(&self) -> Self;
}

#[diagnostic::do_not_recommend]
impl<T: Copy> IsCopy for T {
    const SEAL: Seal = Seal;

    #[inline]
    fn lend(&self) -> T {
        *self
    }
}

/// A value can be made by copying a `&V`, as a `String` is from a `&str`.
///
/// `x_mut()` stores such a copy of the field's `fallback`.
///
/// Sealed, and not to be named: see [the module](crate::bounds).
#[diagnostic::on_unimplemented(
    message = "cannot store a copy of the `fallback`: no `{Self}` can be made from a `&{V}`",
    note = "derive `Clone` for the type, or use the field's setter",
    note = "copies of text and lists need the `std` feature of nullsafe"
)]
pub trait OwnsCopyOf<V: ?Sized, When = AtCall> {
    #[doc(hidden)]
    const SEAL: Seal;

    #[doc(hidden)]
    fn copy_of(view: &V) -> Self;
}

/// `[parameters] View => Owner, conversion;`
macro_rules! copies {
    ($([$($params:tt)*] $view:ty => $owner:ty $(where $from:ty: $bound:path)?, $copy:expr;)+) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($params)*> OwnsCopyOf<$view> for $owner $(where $from: $bound)? {
            const SEAL: Seal = Seal;

            #[inline]
            fn copy_of(view: &$view) -> Self {
                $copy(view)
            }
        }
    )+};
}

copies!([T: Clone] T => T, T::clone;);

#[cfg(feature = "alloc")]
const _: () = {
    use alloc::{borrow::Cow, borrow::ToOwned, boxed::Box, string::String, vec::Vec};

    copies! {
        [] str => String, String::from;
        [U: Clone] [U] => Vec<U>, Vec::from;
        [U: ToOwned + ?Sized] U => Box<U> where U::Owned: Into<Box<U>>, |view| U::to_owned(view).into();
        [U: ToOwned + ?Sized] U => Cow<'_, U>, |view| Cow::Owned(U::to_owned(view));
    }
};

#[cfg(feature = "std")]
copies! {
    [] Path => std::path::PathBuf, Path::to_path_buf;
    [] OsStr => std::ffi::OsString, OsStr::to_os_string;
}
