//! Tuples, where a route forks. Their parts are handled as lists: `(A, (B, ()))`.

use super::probe::{probe, Found, Probe};
use super::route::{walk, Leaf, Reach, Route};
use super::{Step, Walker};
use crate::__private::ladder::{Answer, Layers, No};
use core::marker::PhantomData;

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
    ($ty:ident $part:ident $($rest:ident)*) => {
        tuples!(@by [&'v] $ty $part $($rest)*);
        tuples!(@by [&'v mut] $ty $part $($rest)*);
        tuples!($($rest)*);
    };
}

tuples!(A a B b C c D d E e F f G g H h I i J j K k L l);

/// A probe that has come through the layers `L` to a tuple.
///
/// For a tuple that it sees written, the macro probes each part and joins the routes:
/// `at.join((at.head().end(), (at.tail().head().end(), ())))`. Otherwise this is a leaf.
pub struct AtTuple<Parts, L>(PhantomData<fn() -> (Parts, L)>);

impl<Parts, L> Default for AtTuple<Parts, L> {
    #[inline]
    fn default() -> Self {
        AtTuple(PhantomData)
    }
}

impl<Parts, L> Clone for AtTuple<Parts, L> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<Parts, L> Copy for AtTuple<Parts, L> {}

impl<Parts, L> AtTuple<Parts, L> {
    #[inline]
    pub fn peel(self) -> Self {
        self
    }

    #[inline]
    pub fn end(self) -> Self {
        self
    }

    #[inline]
    pub fn join<Routes>(self, _: Routes) -> Found<L::Wrapped>
    where
        L: Layers<Fork<Routes>>,
    {
        Found::default()
    }
}

impl<Head, Tail, L> AtTuple<(Head, Tail), L> {
    #[inline]
    pub fn head(self) -> Probe<Head, ()> {
        probe()
    }

    #[inline]
    pub fn tail(self) -> AtTuple<Tail, L> {
        AtTuple::default()
    }
}

// An alias may hold a shorter tuple than the one that is written as its argument.
impl<L> AtTuple<(), L> {
    #[inline]
    pub fn head(self) -> Found<Leaf> {
        Found::default()
    }

    #[inline]
    pub fn tail(self) -> Self {
        self
    }
}

impl<Parts, L> Reach for AtTuple<Parts, L> {
    type Enters = No;
}

impl<Parts, L, R, W> Route<R, W> for AtTuple<Parts, L> {
    #[inline]
    fn walk(_: R, _: &mut W) {}
}

/// One route for each part of a tuple.
#[derive(Clone, Copy, Default)]
pub struct Fork<Routes>(Routes);

impl Reach for Fork<()> {
    type Enters = No;
}

impl<Head: Reach, Tail: Copy + Default> Reach for Fork<(Head, Tail)>
where
    Fork<Tail>: Reach,
{
    type Enters = <Head::Enters as Answer>::Or<<Fork<Tail> as Reach>::Enters>;
}

impl<Routes: EachPart<R::Parts, W>, R: Tuple, W> Route<R, W> for Fork<Routes>
where
    Self: Reach,
{
    #[inline]
    fn walk(tuple: R, walker: &mut W) {
        Routes::walk_from(0, tuple.parts(), walker);
    }
}

pub trait EachPart<Parts, W> {
    #[inline]
    fn walk_from(_index: usize, _: Parts, _: &mut W) {}
}

impl<Parts, W> EachPart<Parts, W> for () {}

impl<Head, Tail, W> EachPart<(), W> for (Head, Tail) {}

impl<Head: Route<Part, W>, Tail: EachPart<Rest, W>, Part, Rest, W: Walker> EachPart<(Part, Rest), W>
    for (Head, Tail)
{
    #[inline]
    fn walk_from(index: usize, (part, rest): (Part, Rest), walker: &mut W) {
        walk(Head::default(), Some(part), walker, Step::Index(index));
        Tail::walk_from(index + 1, rest, walker);
    }
}
