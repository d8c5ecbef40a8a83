//! Where a probe starts. Most fields hold a section, an enum or a newtype, perhaps in a `Vec`, and
//! for those rustc need not climb the ladder of `probe`, which takes it ten times as long:
//!
//! ```text
//! Probe::<Tls>::START.skip_unless_container()             // derives `NullSafe`: `AtSection`
//! Probe::<Uuid>::START.skip_unless_container()            // `AtOtherValue`
//! Probe::<Rows>::START.skip_unless_container()            // iterates: the ladder's first rank
//! Probe::<Vec<Uuid>>::START.open().stop_at_section()      // goes on as for a `Uuid`
//! ```
//!
//! Whatever a rank of the ladder goes through or refuses must be let in here.

use super::collection::Collection;
use super::probe::{Inside, Resume, RouteProbe};
use super::route::{Derived, NeedsLadder, Pointer, Skip, ToDerived, Unwrap};
use crate::NullSafe;
use core::marker::PhantomData;
use core::ops::Deref;

/// Looks at a `T`. `Stack` holds the containers that `open` went through.
///
/// Filling starts with the very same calls as checking, so that rustc has them in its cache, and then
/// says `for_filling`.
pub struct Probe<'v, T: ?Sized, Stack = ()>(PhantomData<(&'v T, Stack)>);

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

impl<T: ?Sized, Stack> Undecided for Probe<'_, T, Stack> {
    const START: Self = Probe(PhantomData);
}

impl<T: NullSafe + ?Sized> Probe<'_, T> {
    pub const START: AtSection = AtSection;
}

impl<T: NullSafe + ?Sized, Stack: Resume<Derived>> Probe<'_, T, Stack> {
    #[inline]
    pub fn stop_at_section(self) -> Stack::Next {
        Default::default()
    }
}

/// Goes through one of std's containers, as a rank of the ladder would.
macro_rules! opens {
    ([$($params:tt)*] $outer:ty => $kind:ty) => {
        impl<'v, $($params)*, Stack> Probe<'v, $outer, Stack> {
            #[inline]
            pub fn open(self) -> Probe<'v, T, Inside<$kind, Stack>> {
                Probe(PhantomData)
            }
        }
    };
}

opens!([T] Option<T> => Unwrap);
#[cfg(feature = "alloc")]
opens!([T] alloc::vec::Vec<T> => super::collection::Items);
#[cfg(feature = "alloc")]
opens!([T: ?Sized] alloc::boxed::Box<T> => Unwrap);

// Method lookup tries these four in the order in which they stand: an inherent method, then a
// trait's on the value, on a `&` and on a `&mut`. Unlike a ladder, that takes no call of `deref`.
impl<'v, T: ?Sized, Stack> Probe<'v, T, Stack>
where
    &'v T: IntoIterator,
{
    #[inline]
    pub fn skip_unless_container(self) -> RouteProbe<&'v T, Stack> {
        RouteProbe::default()
    }
}

pub trait Shortcut: Sized {
    type Next: Default;

    #[inline]
    fn skip_unless_container(self) -> Self::Next {
        Default::default()
    }
}

impl<'v, T: Deref + ?Sized, Stack> Shortcut for Probe<'v, T, Stack> {
    type Next = RouteProbe<&'v T, Stack>;
}

impl<'v, T: NeedsLadder + ?Sized, Stack> Shortcut for &Probe<'v, T, Stack> {
    type Next = RouteProbe<&'v T, Stack>;
}

impl<T: ?Sized, Stack> Shortcut for &mut Probe<'_, T, Stack> {
    type Next = AtOtherValue;
}

impl<'v, T: ?Sized, Stack> RouteProbe<&'v T, Stack> {
    #[inline]
    pub fn for_filling(&self) -> RouteProbe<&'v mut T, Stack> {
        RouteProbe::default()
    }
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
            stays!(open stop_at_section skip_unless_container for_filling peel);

            #[inline]
            pub fn end(self) -> $route {
                Default::default()
            }
        }
    };
}

done!(AtSection, Derived);
done!(AtOtherValue, Skip);
