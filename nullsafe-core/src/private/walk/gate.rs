//! Where a probe starts. Most fields hold a section, an enum or a newtype, and for those rustc need
//! not climb the ladder, which takes it ten times as long:
//!
//! ```text
//! Probe::<&Tls>::START.skip_unless_container()         // derives `NullSafe`: `AtSection`
//! Probe::<&Vec<Tls>>::START.skip_unless_container()    // the ladder's first rank
//! Probe::<&Uuid>::START.skip_unless_container()        // `AtOtherValue`
//! ```
//!
//! Whatever a rank of the ladder goes through or warns of must be let in here.

use super::collection::Collection;
use super::probe::{NullSafeIfBounded, Resume, RouteProbe};
use super::route::{Derived, Pointer, Skip, ToDerived};
use core::marker::PhantomData;

/// Starts a probe of the reference `R`. An inherent constant goes before that of `NotDerived`.
pub struct Probe<R>(PhantomData<R>);

impl<R: ToDerived> Probe<R> {
    pub const START: AtSection = AtSection;
}

pub trait NotDerived<R> {
    const START: Probe<R> = Probe(PhantomData);
}

impl<R> NotDerived<R> for Probe<R> {}

// Method lookup tries these four in the order in which they stand: an inherent method, then a
// trait's on the value, on a `&` and on a `&mut`. Unlike a ladder, that takes no call of `deref`.
impl<R: Collection> Probe<R> {
    #[inline]
    pub fn skip_unless_container(self) -> RouteProbe<R, ()> {
        RouteProbe::default()
    }
}

pub trait Gate: Sized {
    type Next: Default;

    #[inline]
    fn skip_unless_container(self) -> Self::Next {
        Default::default()
    }
}

impl<R: Pointer> Gate for Probe<R> {
    type Next = RouteProbe<R, ()>;
}

impl<R: ToMarked> Gate for &Probe<R> {
    type Next = RouteProbe<R, ()>;
}

impl<R> Gate for &mut Probe<R> {
    type Next = AtOtherValue;
}

/// The same question further in, as for the `Uuid` of a `Vec<Uuid>`: four steps, and not twelve.
macro_rules! gate {
    ($rank:literal, [$($bounds:tt)*] => $next:ty) => {
        impl<R, Stack> RouteProbe<R, Stack, $rank> where $($bounds)* {
            #[inline]
            pub fn skip_unless_container(&self) -> $next {
                Default::default()
            }
        }
    };
}

gate!(0, [R: ToDerived] => RouteProbe<R, Stack>);
gate!(1, [R: Collection] => RouteProbe<R, Stack>);
gate!(2, [R: Pointer] => RouteProbe<R, Stack>);
gate!(3, [R: ToMarked] => RouteProbe<R, Stack>);
gate!(4, [Stack: Resume<Skip>] => Stack::Next);

/// A reference to a tuple, or to a derived type whose bounds may not be met.
pub trait ToMarked {}
impl<T: NullSafeIfBounded + ?Sized> ToMarked for &T {}
impl<T: NullSafeIfBounded + ?Sized> ToMarked for &mut T {}

/// Declares a `Done<$route, No>` without the parameters that rustc would check at each call.
macro_rules! done {
    ($name:ident, $route:ty) => {
        #[derive(Default)]
        pub struct $name;

        impl $name {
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
