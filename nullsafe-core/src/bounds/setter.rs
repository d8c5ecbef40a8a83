//! What `set_x` and `with_x` take.

use super::Seal;

/// What the setter of a `T` takes: a `T`, an `Option<T>`, a bare `None`, or one of these.
///
/// | `T` | Also takes |
/// |---|---|
/// | `String`, `Box<str>`, `Arc<str>`, `Rc<str>`, `Cow<str>`, `PathBuf`, `OsString` | `&str`, `&String`, `String` |
/// | `String` | `Cow<str>` |
/// | `PathBuf` | `&Path`, `&PathBuf`, `&OsStr` |
/// | `OsString` | `&OsStr` |
/// | `Vec<U>` | `&[U]`, `[U; N]` |
/// | `Vec<String>` | `[&str; N]` |
///
/// The argument is neither coerced nor inferred.
///
/// Sealed, and not to be named: see [the module](crate::bounds).
// Exactly one impl is for an `Option`; with a second, a bare `None` would not infer (E0283). And
// one for every `&T` would leave `set_x(text.as_ref())` on a `&str` field ambiguous.
#[diagnostic::on_unimplemented(
    message = "this setter takes a `{T}`, an `Option<{T}>` or `None`, not `{Self}`",
    label = "convert this to `{T}` or `Option<{T}>`",
    note = "for a `&Option<_>`, write `value.clone()`; for an `Option<&str>` or the like, write `value.map(Into::into)`",
    note = "the argument is not inferred or coerced: write `parse::<{T}>()`, or `Box::new(x) as Box<_>`",
    note = "with `#[nullsafe(into)]` a derived setter takes all that converts, such as an `Option<&str>` for a `String`"
)]
pub trait SetterValue<T> {
    #[doc(hidden)]
    const SEAL: Seal;

    #[doc(hidden)]
    fn into_option(self) -> Option<T>;
}

// These two are written out, since rustc quotes them in its errors.
#[diagnostic::do_not_recommend]
impl<T> SetterValue<T> for T {
    const SEAL: Seal = Seal;

    #[inline]
    fn into_option(self) -> Option<T> {
        Some(self)
    }
}

#[diagnostic::do_not_recommend]
impl<T> SetterValue<T> for Option<T> {
    const SEAL: Seal = Seal;

    #[inline]
    fn into_option(self) -> Option<T> {
        self
    }
}

/// What the setter takes if `T` is a type parameter: a `T`, an `Option<T>` or a bare `None`.
///
/// Where `T` is `String` it is also a `&str` or `&String`, and where it is `PathBuf` a `&str`,
/// `&Path` or `&PathBuf`.
///
/// Sealed, and not to be named: see [the module](crate::bounds).
// With the other forms of `SetterValue`, an argument of `String` would no longer settle `T`.
#[diagnostic::on_unimplemented(
    message = "this setter takes a `{T}`, an `Option<{T}>` or `None`, not `{Self}`",
    label = "convert this to `{T}` or `Option<{T}>`",
    note = "for a `&Option<_>`, write `value.clone()`; for an `Option<&str>` or the like, write `value.map(Into::into)`",
    note = "the argument is not inferred or coerced: write `parse::<{T}>()`, or `Box::new(x) as Box<_>`",
    note = "with `#[nullsafe(into)]` on this generic field, the setter takes all that converts"
)]
pub trait GenericSetterValue<T> {
    #[doc(hidden)]
    const SEAL: Seal;

    #[doc(hidden)]
    fn into_option(self) -> Option<T>;
}

/// What the setter takes under the option `into`: any `V: Into<T>`, or an `Option<V>`.
///
/// `Form` is inferred, and says which of the two it is.
///
/// Sealed, and not to be named: see [the module](crate::bounds).
// Without `Form`, the two impls would overlap (E0119).
#[diagnostic::on_unimplemented(
    message = "this setter takes what converts into `{T}`, or an `Option` of that, not `{Self}`",
    label = "convert this to `{T}`",
    note = "for a `&Option<_>`, write `value.clone()`",
    note = "the argument is not inferred or coerced: write `parse::<{T}>()`, or `Box::new(x) as Box<dyn Trait>`"
)]
pub trait IntoSetterValue<T, Form> {
    #[doc(hidden)]
    const SEAL: Seal;

    /// Calls `store` with the value, and tells whether there was one. By way of an `Option`, even a
    /// bare `String` would be tested for `None`.
    #[doc(hidden)]
    fn give(self, store: impl FnOnce(T)) -> bool;
}

/// The forms of `IntoSetterValue`.
pub enum AsValue {}
pub enum AsOption {}

#[diagnostic::do_not_recommend]
impl<T, V: Into<T>> IntoSetterValue<T, AsValue> for V {
    const SEAL: Seal = Seal;

    #[inline]
    fn give(self, store: impl FnOnce(T)) -> bool {
        store(self.into());
        true
    }
}

#[diagnostic::do_not_recommend]
impl<T, V: Into<T>> IntoSetterValue<T, AsOption> for Option<V> {
    const SEAL: Seal = Seal;

    #[inline]
    fn give(self, store: impl FnOnce(T)) -> bool {
        self.map(|value| store(value.into())).is_some()
    }
}

/// `[parameters] Trait => T: Argument, conversion;`
macro_rules! takes {
    ($([$($params:tt)*] $bound:path => $ty:ty: $argument:ty, $convert:expr;)+) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($params)*> $bound for $argument {
            const SEAL: Seal = Seal;

            #[inline]
            fn into_option(self) -> Option<$ty> {
                $convert(self)
            }
        }
    )+};
}

takes! {
    [T] GenericSetterValue<T> => T: T, Some;
    [T] GenericSetterValue<T> => T: Option<T>, core::convert::identity;
}

#[cfg(feature = "alloc")]
#[inline]
fn converted<T>(value: impl Into<T>) -> Option<T> {
    Some(value.into())
}

/// `Trait => T: Argument, …`, for arguments that convert by `Into`.
#[cfg(feature = "alloc")]
macro_rules! converts {
    ($bound:ident => $ty:ty: $($argument:ty),+) => {
        takes!($([] $bound<$ty> => $ty: $argument, converted;)+);
    };
}

#[cfg(feature = "alloc")]
const _: () = {
    use alloc::{borrow::Cow, boxed::Box, rc::Rc, string::String, vec::Vec};

    converts!(GenericSetterValue => String: &str, &String);
    converts!(SetterValue => String: &str, &String, Cow<'_, str>);
    takes! {
        ['a] SetterValue<Cow<'a, str>> => Cow<'a, str>: &'a str, converted;
        ['a] SetterValue<Cow<'a, str>> => Cow<'a, str>: &'a String, converted;
        ['a] SetterValue<Cow<'a, str>> => Cow<'a, str>: String, converted;
    }
    takes! {
        [U: Clone] SetterValue<Vec<U>> => Vec<U>: &[U], converted;
        [U, const N: usize] SetterValue<Vec<U>> => Vec<U>: [U; N], converted;
        [const N: usize] SetterValue<Vec<String>> => Vec<String>: [&str; N], |texts: Self| converted(texts.map(String::from));
    }

    // std converts no `&String` into these.
    macro_rules! pointer_to_text {
        ($ty:ty) => {
            converts!(SetterValue => $ty: &str, String);
            takes!([] SetterValue<$ty> => $ty: &String, |text: &str| converted(text););
        };
    }
    pointer_to_text!(Box<str>);
    pointer_to_text!(Rc<str>);
    #[cfg(target_has_atomic = "ptr")]
    pointer_to_text!(alloc::sync::Arc<str>);
};

#[cfg(feature = "std")]
const _: () = {
    use std::ffi::{OsStr, OsString};
    use std::path::{Path, PathBuf};
    use std::string::String;

    converts!(GenericSetterValue => PathBuf: &str, &Path, &PathBuf);
    converts!(SetterValue => PathBuf: &str, &String, String, &OsStr, &Path, &PathBuf);
    converts!(SetterValue => OsString: &str, &String, String, &OsStr);
};
