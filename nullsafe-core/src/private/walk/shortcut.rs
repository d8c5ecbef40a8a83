//! Where a probe starts. Most fields hold a section, an enum or a newtype, perhaps in a `Vec`, and
//! for those rustc need not climb the ladder of `probe`, which takes it ten times as long:
//!
//! ```text
//! Probe::<&Tls>::START.skip_unless_container()            // derives `NullSafe`: `AtSection`
//! Probe::<&Uuid>::START.skip_unless_container()           // `AtOtherValue`
//! Probe::<&Rows>::START.skip_unless_container()           // iterates: the ladder's first rank
//! Probe::<&Vec<Uuid>>::START.open().stop_at_section()     // goes on as for a `&Uuid`
//! ```
//!
//! Whatever a rank of the ladder goes through or refuses must be let in here.

use super::collection::Collection;
use super::probe::{Inside, Resume, RouteProbe};
use super::route::{Derived, NeedsLadder, Pointer, Skip, ToDerived, Unwrap};
use crate::NullSafe;
use core::marker::PhantomData;
use core::ops::Deref;

/// Looks at the reference `R`. `Stack` holds the containers that `open` went through.
pub struct Probe<R, Stack = ()>(PhantomData<(R, Stack)>);

/// The answers where no inherent item of `Probe` applies, since those go before a trait's.
pub trait Undecided: Sized {
    const START: Self;

    #[inline]
    fn open(self) -> Self {
        self
    }

    #[inline]
    fn stop_at_section(self) -> Self {
        self
    }
}

impl<R, Stack> Undecided for Probe<R, Stack> {
    const START: Self = Probe(PhantomData);
}

// The other ways into the ladder. Method lookup tries an inherent method, then a trait's on the
// value, on a `&` and on a `&mut`. Unlike a ladder, that takes no call of `deref`.
pub trait Shortcut: Sized {
    type Next: Default;

    #[inline]
    fn skip_unless_container(self) -> Self::Next {
        Default::default()
    }
}

impl<R, Stack> Shortcut for &mut Probe<R, Stack> {
    type Next = AtOtherValue;
}

// Filling asks just what checking does, so that rustc finds each answer in its cache.
macro_rules! questions {
    ($reference:ty) => {
        impl<'v, T: NullSafe + ?Sized> Probe<$reference> {
            pub const START: AtSection = AtSection;
        }

        impl<'v, T: NullSafe + ?Sized, Stack: Resume<Derived>> Probe<$reference, Stack> {
            #[inline]
            pub fn stop_at_section(self) -> Stack::Next {
                Default::default()
            }
        }

        impl<'v, T: ?Sized, Stack> Probe<$reference, Stack>
        where
            &'v T: IntoIterator,
        {
            #[inline]
            pub fn skip_unless_container(self) -> RouteProbe<$reference, Stack> {
                RouteProbe::default()
            }
        }

        impl<'v, T: Deref + ?Sized, Stack> Shortcut for Probe<$reference, Stack> {
            type Next = RouteProbe<$reference, Stack>;
        }

        impl<'v, T: NeedsLadder + ?Sized, Stack> Shortcut for &Probe<$reference, Stack> {
            type Next = RouteProbe<$reference, Stack>;
        }
    };
}

questions!(&'v T);
questions!(&'v mut T);

/// Goes through one of std's containers, as a rank of the ladder would.
macro_rules! opens {
    ($([$($params:tt)*] $outer:ty => $kind:ty, $inner:ty;)+) => {$(
        impl<'v, $($params)*, Stack> Probe<$outer, Stack> {
            #[inline]
            pub fn open(self) -> Probe<$inner, Inside<$kind, Stack>> {
                Probe(PhantomData)
            }
        }
    )+};
}

opens! {
    [T] &'v Option<T> => Unwrap, &'v T;
    [T] &'v mut Option<T> => Unwrap, &'v mut T;
}

#[cfg(feature = "alloc")]
opens! {
    [T] &'v alloc::vec::Vec<T> => super::collection::Items, &'v T;
    [T] &'v mut alloc::vec::Vec<T> => super::collection::Items, &'v mut T;
    [T: ?Sized] &'v alloc::boxed::Box<T> => Unwrap, &'v T;
    [T: ?Sized] &'v mut alloc::boxed::Box<T> => super::route::Follow, &'v mut T;
}

/// The same question further in, as for the `Uuid` of a `BTreeSet<Uuid>`: four ranks, and not twelve.
macro_rules! rank {
    ($rank:literal, [$($bounds:tt)*] => $next:ty) => {
        impl<R, Stack> RouteProbe<R, Stack, $rank> where $($bounds)* {
            #[inline]
            pub fn skip_unless_container(&self) -> $next {
                Default::default()
            }
        }
    };
}

rank!(0, [R: ToDerived] => RouteProbe<R, Stack>);
rank!(1, [R: Collection] => RouteProbe<R, Stack>);
rank!(2, [R: Pointer] => RouteProbe<R, Stack>);
rank!(3, [R: Deref<Target: NeedsLadder>] => RouteProbe<R, Stack>);
rank!(4, [Stack: Resume<Skip>] => Stack::Next);

/// Declares a `Done<$route, No>` without the parameters that rustc would check at each call.
macro_rules! done {
    ($name:ident, $route:ty) => {
        #[derive(Default)]
        pub struct $name;

        impl $name {
            #[inline]
            pub fn open(self) -> Self {
                self
            }

            #[inline]
            pub fn stop_at_section(self) -> Self {
                self
            }

            #[inline]
            pub fn skip_unless_container(self) -> Self {
                self
            }

            #[inline]
            pub fn peel(self) -> Self {
                self
            }

            #[inline]
            pub fn end(self) -> $route {
                Default::default()
            }
        }
    };
}

done!(AtSection, Derived);
done!(AtOtherValue, Skip);
