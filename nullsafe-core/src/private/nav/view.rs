//! The view of the field that ends a chain: what a getter for that field would return.
//!
//! The derive goes by the type's name. A chain has none, so the ladder picks:
//!
//! ```text
//! probe(&port).view(&port)  // u16:    rank 0, by `Viewed`, gives u16
//! probe(&host).view(&host)  // String: rank 0, by `Viewed`, gives &str
//! probe(&tls).view(&tls)    // Tls:    rank 8, which takes any type, gives &Tls
//! ```
//!
//! Ranks 1 to 7 exist only where a cargo feature is off. They know `String`, `Vec` and the like by
//! their traits, so that switching the feature on changes no view.

use super::FieldProbe;
#[cfg(not(feature = "std"))]
use {crate::__private::lookalike, core::ops::Deref};

/// The types whose view is not `&Self`.
pub trait Viewed<'v> {
    type View;
    fn view(&'v self) -> Self::View;
}

macro_rules! by_value {
    ($($primitive:ty)+) => {$(
        impl Viewed<'_> for $primitive {
            type View = Self;

            #[inline]
            fn view(&self) -> Self {
                *self
            }
        }
    )+};
}

by_value!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize f32 f64 bool char);

impl<'a, U: ?Sized> Viewed<'_> for &'a U {
    type View = &'a U;

    #[inline]
    fn view(&self) -> &'a U {
        self
    }
}

macro_rules! by_deref {
    ($([$($params:tt)*] $owner:ty => $view:ty;)+) => {$(
        impl<'v, $($params)*> Viewed<'v> for $owner {
            type View = &'v $view;

            #[inline]
            fn view(&'v self) -> &'v $view {
                self
            }
        }
    )+};
}

by_deref! {
    [U: ?Sized + 'v] &mut U => U;
}

#[cfg(feature = "alloc")]
by_deref! {
    [] alloc::string::String => str;
    [U: 'v] alloc::vec::Vec<U> => [U];
    [U: ?Sized + 'v] alloc::boxed::Box<U> => U;
    [U: ?Sized + alloc::borrow::ToOwned + 'v] alloc::borrow::Cow<'_, U> => U;
}

#[cfg(feature = "std")]
by_deref! {
    [] std::path::PathBuf => std::path::Path;
    [] std::ffi::OsString => std::ffi::OsStr;
}

impl<'v, T: Viewed<'v> + ?Sized + 'v> FieldProbe<*const T, 0> {
    #[inline]
    pub fn view(&self, value: &'v T) -> T::View {
        value.view()
    }
}

/// A rank whose view is `&T`.
macro_rules! view_as_itself {
    ($rank:literal: $($bound:tt)*) => {
        impl<T: ?Sized + $($bound)*> FieldProbe<*const T, $rank> {
            #[inline]
            pub fn view<'v>(&self, value: &'v T) -> &'v T {
                value
            }
        }
    };
}

/// A rank whose view is what `T` dereferences to.
#[cfg(not(feature = "std"))]
macro_rules! view_as_target {
    ($rank:literal: $bound:path) => {
        impl<T: $bound> FieldProbe<*const T, $rank> {
            #[inline]
            pub fn view<'v>(&self, value: &'v T) -> &'v <T as Deref>::Target {
                value
            }
        }
    };
}

// With `alloc`, `String` was taken above, and another owner of a `str` is no `PathBuf`.
#[cfg(all(feature = "alloc", not(feature = "std")))]
view_as_itself!(1: Deref<Target = str>);
#[cfg(not(feature = "std"))]
view_as_target!(2: lookalike::LikeString);
#[cfg(not(feature = "alloc"))]
view_as_target!(3: lookalike::LikeVec);
#[cfg(not(feature = "alloc"))]
view_as_target!(4: lookalike::LikeBox);

// No trait tells `Cow` from the other read-only owners that are no pointers. Rather than give it
// one view now and another with `alloc`, rank 7 asks for the feature.
#[cfg(not(feature = "alloc"))]
view_as_itself!(5: core::ops::DerefMut);
#[cfg(not(feature = "alloc"))]
view_as_itself!(6: core::fmt::Pointer);

#[cfg(not(feature = "alloc"))]
#[diagnostic::on_unimplemented(
    message = "the view of `{Self}` needs the `alloc` feature of nullsafe",
    note = "switch that feature on, or end the chain with a call, such as `.as_ref()`"
)]
pub trait NeedsAlloc {}

#[cfg(not(feature = "alloc"))]
impl<T: Deref + Clone + core::borrow::Borrow<T::Target>> FieldProbe<*const T, 7> {
    pub fn view<'v>(&self, value: &'v T) -> &'v T::Target
    where
        T: NeedsAlloc,
    {
        value
    }
}

view_as_itself!(8:);
