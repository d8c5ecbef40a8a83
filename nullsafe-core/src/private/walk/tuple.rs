//! Tuples, where a route forks. Their parts are handled as a list, `(A, (B, ()))`.

use super::route::{walk, NeedsLadder, Reach, Route};
use super::{Cursor, Step};
use crate::__private::{Answer, Through};

/// A reference to a tuple, as a list of references to its parts.
pub trait Tuple {
    type Parts;
    fn parts(self) -> Self::Parts;
}

macro_rules! list {
    () => { () };
    ($head:tt $($tail:tt)*) => { ($head, list!($($tail)*)) };
}

macro_rules! list_type {
    ([$($reference:tt)+]) => { () };
    ([$($reference:tt)+] $head:ident $($tail:ident)*) => {
        ($($reference)+ $head, list_type!([$($reference)+] $($tail)*))
    };
}

macro_rules! tuples {
    () => {};
    (@by [$($reference:tt)+] $($ty:ident $part:ident)+) => {
        impl<'v, $($ty),+> Tuple for $($reference)+ ($($ty,)+) {
            type Parts = list_type!([$($reference)+] $($ty)+);

            #[inline]
            fn parts(self) -> Self::Parts {
                let ($($part,)+) = self;
                list!($($part)+)
            }
        }
    };
    ($ty:ident $part:ident $($other_ty:ident $other_part:ident)*) => {
        impl<$ty, $($other_ty),*> NeedsLadder for ($ty, $($other_ty),*) {}
        tuples!(@by [&'v] $ty $part $($other_ty $other_part)*);
        tuples!(@by [&'v mut] $ty $part $($other_ty $other_part)*);
        tuples!($($other_ty $other_part)*);
    };
}

tuples!(A a B b C c D d E e F f G g H h I i J j K k L l);

/// Through a tuple, to the list of its parts.
#[derive(Clone, Copy, Default)]
pub struct Parts;

impl<R: Tuple, Inner: Route<(usize, R::Parts)>> Route<R> for Through<Parts, Inner> {
    #[inline]
    fn walk(tuple: R, at: &Cursor<'_>) {
        Inner::walk((0, tuple.parts()), at);
    }
}

/// The route into the first of a list of parts, and that into the rest. It is walked with the
/// position of that first part.
#[derive(Clone, Copy, Default)]
pub struct Fork<First, Rest>(First, Rest);

impl<First: Reach, Rest: Reach> Reach for Fork<First, Rest> {
    type Enters = <First::Enters as Answer>::Or<Rest::Enters>;
    type PassesOver = <First::PassesOver as Answer>::Or<Rest::PassesOver>;
}

impl<First: Route<A>, Rest: Route<(usize, B)>, A, B> Route<(usize, (A, B))> for Fork<First, Rest> {
    #[inline]
    fn walk((index, (first, rest)): (usize, (A, B)), at: &Cursor<'_>) {
        walk(Some(first), First::default(), at, Step::Index(index));
        Rest::walk((index + 1, rest), at);
    }
}
