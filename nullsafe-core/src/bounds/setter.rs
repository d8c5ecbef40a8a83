//! What `set_x` and `with_x` take.

use super::Seal;
/// What the setter of a `T` takes: a `T`, an `Option<T>` or a bare `None`.
///
/// For a `String` it is also a `&str` or `&String`, and for a `PathBuf` a `&str`, `&Path` or
/// `&PathBuf`. The argument is neither coerced nor inferred.
///
/// Sealed, and not to be named: see [the module](crate::bounds).
// Exactly one impl is for an `Option`; with a second, a bare `None` would not infer (E0283).
#[diagnostic::on_unimplemented(
    message = "this setter takes a `{T}`, an `Option<{T}>` or `None`, not `{Self}`",
    label = "convert this to `{T}` or `Option<{T}>`",
    note = "the argument is not coerced: write `Box::new(x) as Box<_>` or `text.map(String::from)`",
    note = "a `String` field also takes `&str` and `&String`; a `PathBuf` field `&str`, `&Path` and `&PathBuf`"
)]
pub trait SetterValue<T> {
    #[doc(hidden)]
    const SEAL: Seal;

    #[doc(hidden)]
    fn into_option(self) -> Option<T>;
}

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

#[cfg(feature = "alloc")]
macro_rules! borrowed_forms {
    ($owned:ty: $($borrowed:ty),+) => {$(
        #[diagnostic::do_not_recommend]
        impl SetterValue<$owned> for &$borrowed {
const SEAL: Seal = Seal;

            #[inline]
            fn into_option(self) -> Option<$owned> {
                Some(self.into())
            }
        }
    )+};
}

#[cfg(feature = "alloc")]
borrowed_forms!(alloc::string::String: str, alloc::string::String);
#[cfg(feature = "std")]
borrowed_forms!(std::path::PathBuf: str, std::path::Path, std::path::PathBuf);
