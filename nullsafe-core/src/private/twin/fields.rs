//! What the derive implements for a whole, and how a bound waits for the call that needs it.
//!
//! `build` may need a default, and `diff` needs `Clone + PartialEq`, of values at any depth. A bound
//! on each section would overflow for types that contain one another. So an impl here bounds only
//! its own values, and calls a section through `Ask`, which compiles either way:
//!
//! ```text
//! ask::<Section<Tls>>().diff(…)    // `Tls: DiffFields`: its code
//! ask::<Section<Key>>().diff(…)    // not so: a stub
//! ```
//!
//! No stub can run, since the public method asks for `Diffs<User>: Unpin`. That holds if `User` and
//! each section in its `Needs` is `DiffFields`, and rustc lets an auto trait go round a cycle.

use super::gap::Gap;
use super::leaf_probe::HasTwin;
use super::shape::{Apply, Build, Diff, Shape};
use crate::__private::{stub, Ask, Cursor};
use crate::{NullSafe, Whole};
use core::marker::PhantomData;

pub trait BuildFields: Whole + NullSafe {
    /// A struct of `Builds`, `Applies` or `Diffs`, for the sections that this calls.
    type Needs;
    fn build(twin: Self::Partial, at: &Cursor<'_>) -> Result<Self, Gap>;
}

pub trait ApplyFields: Whole + NullSafe {
    type Needs;
    fn apply(twin: Self::Partial, target: &mut Self, at: &Cursor<'_>) -> Result<(), Gap>;
}

pub trait DiffFields: Whole {
    type Needs;
    /// Gives all of `new` if it `is_new`.
    fn diff(is_new: bool, old: &Self, new: &Self) -> Self::Partial;
}

pub struct Builds<W>(PhantomData<fn() -> W>);
pub struct Applies<W>(PhantomData<fn() -> W>);
pub struct Diffs<W>(PhantomData<fn() -> W>);

impl<W: BuildFields<Needs: Unpin>> Unpin for Builds<W> {}
impl<W: ApplyFields<Needs: Unpin>> Unpin for Applies<W> {}
impl<W: DiffFields<Needs: Unpin>> Unpin for Diffs<W> {}

impl<S: Build> Ask<S, 0> {
    #[inline]
    pub fn build(&self, twin: S::Twin, at: &Cursor<'_>) -> Result<S::Whole, Gap> {
        S::build(twin, at)
    }
}

impl<S: Apply> Ask<S, 0> {
    #[inline]
    pub fn apply(&self, twin: S::Twin, target: &mut S::Whole, at: &Cursor<'_>) -> Result<(), Gap> {
        S::apply(twin, target, at)
    }
}

impl<S: Diff> Ask<S, 0> {
    #[inline]
    pub fn diff(&self, is_new: bool, old: &S::Whole, new: &S::Whole) -> Option<S::Twin> {
        S::diff(Some(old).filter(|_| !is_new), new)
    }
}

impl<S: Shape> Ask<S, 1> {
    pub fn build(&self, _: S::Twin, _: &Cursor<'_>) -> Result<S::Whole, Gap> {
        stub()
    }

    pub fn apply(&self, _: S::Twin, _: &mut S::Whole, _: &Cursor<'_>) -> Result<(), Gap> {
        stub()
    }

    pub fn diff(&self, _: bool, _: &S::Whole, _: &S::Whole) -> Option<S::Twin> {
        stub()
    }
}

/// `S` itself, given `{ has_twin::<S>() }`. If that constant does not compile, rustc reports it
/// alone, and not every other use of the twin that is missing.
pub type Checked<S, const HAS_TWIN: bool> = <S as Gate<HAS_TWIN>>::Checked;

pub trait Gate<const HAS_TWIN: bool> {
    type Checked;
}

impl<S> Gate<true> for S {
    type Checked = S;
}

pub const fn has_twin<S: HasTwin>() -> bool {
    true
}
