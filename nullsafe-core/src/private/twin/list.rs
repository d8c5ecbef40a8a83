//! The shape of a list.

use super::incomplete::Incomplete;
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
        let mut built = Vec::with_capacity(twin.len());
        let mut items = twin.into_iter().zip(0..);
        while let Some((item, index)) = items.next() {
            match S::build(item, &at.at(Step::Index(index))) {
                Ok(item) => built.push(item),
                Err(incomplete) => {
                    return Err(at.incomplete(|| {
                        Self::check(&built, at);
                        at.reopen(incomplete);
                        for (item, index) in items.take_while(|_| !at.findings.is_full()) {
                            let at = at.at(Step::Index(index));
                            at.check_made(S::build(item, &at), S::check);
                        }
                    }))
                }
            }
        }
        Ok(built)
    }

    fn check(whole: &Self::Whole, at: &Cursor<'_>) {
        whole.iter().zip(0..).for_each(|(item, index)| S::check(item, &at.at(Step::Index(index))));
    }
}

impl<S: Build> Apply for List<S> {
    fn apply(
        twin: Self::Twin,
        target: &mut Self::Whole,
        at: &Cursor<'_>,
    ) -> Result<(), Incomplete> {
        Self::build(twin, at).map(|built| *target = built)
    }
}

impl<S: Diff> Diff for List<S> {
    fn diff(old: Option<&Self::Whole>, new: &Self::Whole) -> Option<Self::Twin> {
        let is_same = |old: &Self::Whole| {
            old.len() == new.len()
                && old.iter().zip(new).all(|(old, new)| S::diff(Some(old), new).is_none())
        };
        if old.is_some_and(is_same) {
            return None;
        }
        new.iter().map(|item| S::diff(None, item)).collect()
    }
}
