//! The shape of a list.

use super::incomplete::Incomplete;
use super::modes::Onto;
use super::shape::{Apply, Build, Diff, Shape};
use crate::__private::{Cursor, Step};
use alloc::vec::Vec;
use core::marker::PhantomData;

/// A `Vec` with sections in it. It is replaced, and each item is built anew.
pub struct List<S>(PhantomData<S>);

impl<S: Shape> Shape for List<S> {
    type Whole = Vec<S::Whole>;
    type Twin = Vec<S::Twin>;

    fn into_twin(whole: Self::Whole) -> Self::Twin {
        whole.into_iter().map(S::into_twin).collect()
    }
}

impl<S: Build> Build for List<S> {
    fn build(twin: Self::Twin, at: &Cursor<'_>) -> Result<Self::Whole, Incomplete> {
        make_items::<S, _>(twin, at, |item, _, at| S::build(item, at))
    }

    fn check(whole: &Self::Whole, at: &Cursor<'_>) {
        whole.iter().zip(0..).for_each(|(item, index)| S::check(item, &at.at(Step::Index(index))));
    }
}

impl<S: Build> Apply for List<S> {
    fn apply(
        twin: Self::Twin,
        target: &mut Self::Whole,
        _: Onto,
        at: &Cursor<'_>,
    ) -> Result<(), Incomplete> {
        Self::build(twin, at).map(|built| *target = built)
    }
}

impl<S: Diff> Diff for List<S> {
    fn diff(old: Option<&Self::Whole>, new: &Self::Whole) -> Option<Self::Twin> {
        match old {
            Some(old) if is_same::<S>(old, new) => None,
            _ => new.iter().map(|item| S::diff(None, item)).collect(),
        }
    }
}

/// Makes a list from what is `given`, or reports the faults of all its items in order.
#[inline]
pub(super) fn make_items<S: Build, T>(
    given: Vec<T>,
    at: &Cursor<'_>,
    mut make: impl FnMut(T, usize, &Cursor<'_>) -> Result<S::Whole, Incomplete>,
) -> Result<Vec<S::Whole>, Incomplete> {
    let mut made = Vec::with_capacity(given.len());
    let mut items = given.into_iter().enumerate();
    while let Some((index, item)) = items.next() {
        match make(item, index, &at.at(Step::Index(index))) {
            Ok(item) => made.push(item),
            Err(incomplete) => {
                return Err(at.incomplete(|| {
                    List::<S>::check(&made, at);
                    at.reopen(incomplete);
                    for (index, item) in items.take_while(|_| !at.findings.is_full()) {
                        let at = at.at(Step::Index(index));
                        at.check_made(make(item, index, &at), S::check);
                    }
                }))
            }
        }
    }
    Ok(made)
}

fn is_same<S: Diff>(old: &[S::Whole], new: &[S::Whole]) -> bool {
    old.len() == new.len()
        && old.iter().zip(new).all(|(old, new)| S::diff(Some(old), new).is_none())
}
