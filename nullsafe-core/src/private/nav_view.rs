//! The view of the field that ends a `nav!` chain. Its type is not written there, so it is found
//! by a ladder, where the derive goes by name.

#[cfg(not(feature = "std"))]
use {super::lookalike, core::ops::Deref};

ladder!(
    /// Gives the view of the reference `R`.
    Viewer[R], ranks 1 2 3 4 5 6 7 8
);

#[inline]
pub fn viewer<T: ?Sized>(_: &T) -> Viewer<*const T> {
    Viewer::NEW
}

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

impl<'v, T: Viewed<'v> + ?Sized + 'v> Viewer<*const T, 0> {
    #[inline]
    pub fn view(&self, value: &'v T) -> T::View {
        value.view()
    }
}

macro_rules! whole {
    ($rank:literal: $($bound:tt)*) => {
        impl<T: ?Sized + $($bound)*> Viewer<*const T, $rank> {
            #[inline]
            pub fn view<'v>(&self, value: &'v T) -> &'v T {
                value
            }
        }
    };
}

#[cfg(not(feature = "std"))]
macro_rules! target {
    ($rank:literal: $bound:path) => {
        impl<T: $bound> Viewer<*const T, $rank> {
            #[inline]
            pub fn view<'v>(&self, value: &'v T) -> &'v <T as Deref>::Target {
                value
            }
        }
    };
}

// With `alloc`, `String` was taken above, and another owner of a `str` is no `PathBuf`.
#[cfg(all(feature = "alloc", not(feature = "std")))]
whole!(1: Deref<Target = str>);
#[cfg(not(feature = "std"))]
target!(2: lookalike::LikeString);
#[cfg(not(feature = "alloc"))]
target!(3: lookalike::LikeVec);
#[cfg(not(feature = "alloc"))]
target!(4: lookalike::LikeBox);

// No trait tells `Cow` from the other read-only owners that are no pointers. Rather than give it
// one view now and another with `alloc`, rank 7 asks for the feature.
#[cfg(not(feature = "alloc"))]
whole!(5: core::ops::DerefMut);
#[cfg(not(feature = "alloc"))]
whole!(6: core::fmt::Pointer);

#[cfg(not(feature = "alloc"))]
#[diagnostic::on_unimplemented(
    message = "the view of `{Self}` needs the `alloc` feature of nullsafe",
    note = "switch that feature on, or end the chain with a call, such as `.as_ref()`"
)]
pub trait NeedsAlloc {}

#[cfg(not(feature = "alloc"))]
impl<T: Deref + Clone + core::borrow::Borrow<T::Target>> Viewer<*const T, 7> {
    pub fn view<'v>(&self, value: &'v T) -> &'v T::Target
    where
        T: NeedsAlloc,
    {
        value
    }
}

whole!(8:);
