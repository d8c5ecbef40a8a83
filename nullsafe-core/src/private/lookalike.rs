//! Knowing std's containers by their traits, where a feature is off and they cannot be named.
//!
//! A crate may use `Box` or `String` without our `alloc` feature, and its code must do the same
//! once some other crate switches the feature on.

#[cfg(not(feature = "std"))]
use core::{borrow::Borrow, convert::Infallible, ops::DerefMut, str::FromStr};

/// `Box`: the only pointer that converts into its own `Pin`.
#[cfg(not(feature = "alloc"))]
pub trait LikeBox: DerefMut {}

#[cfg(not(feature = "alloc"))]
impl<B: DerefMut> LikeBox for B where core::pin::Pin<B>: From<B> {}

/// `Vec`: an array is tried from it, and gives it back on failure.
#[cfg(not(feature = "alloc"))]
pub trait LikeVec: DerefMut {}

#[cfg(not(feature = "alloc"))]
impl<V: DerefMut<Target = [T]>, T> LikeVec for V where [T; 1]: TryFrom<V, Error = V> {}

/// `String`, `PathBuf` and `OsString`: parsed from any text, and extended by their own view.
#[cfg(not(feature = "std"))]
pub trait LikeString: DerefMut {}

#[cfg(not(feature = "std"))]
impl<S> LikeString for S where
    S: DerefMut + Borrow<S::Target> + FromStr<Err = Infallible> + for<'a> Extend<&'a S::Target>
{
}
