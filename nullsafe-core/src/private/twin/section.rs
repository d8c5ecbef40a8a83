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

use super::incomplete::Incomplete;
use super::paths::Paths;
use super::shape::{is_empty, Apply, Build, Diff, Shape};
use crate::__private::Cursor;
use crate::bounds::IsTwin;
use crate::{NullSafe, Whole};
use core::marker::PhantomData;

pub trait BuildFields: Whole + NullSafe {
    /// A struct of `Builds`, `Applies` or `Diffs`, for the sections that this calls.
    type Needs;
    fn build(twin: Self::Partial, at: &Cursor<'_>) -> Result<Self, Incomplete>;
}

pub trait ApplyFields: Whole + NullSafe {
    type Needs;
    fn apply(twin: Self::Partial, target: &mut Self, at: &Cursor<'_>) -> Result<(), Incomplete>;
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

/// A struct that has a twin.
pub struct Section<W>(PhantomData<W>);

impl<W: Whole> Shape for Section<W> {
    type Whole = W;
    type Twin = W::Partial;

    #[inline]
    fn into_twin(whole: W) -> W::Partial {
        whole.__nullsafe_into_twin()
    }

    #[inline]
    fn paths(twin: &W::Partial, at: &Cursor<'_>, paths: &mut Paths) {
        twin.__nullsafe_paths(at, paths);
    }

    #[inline]
    fn remove_default_keys(twin: &mut W::Partial, default: W) {
        default.__nullsafe_remove_default_keys(twin);
    }
}

impl<W: BuildFields> Build for Section<W> {
    #[inline]
    fn build(twin: W::Partial, at: &Cursor<'_>) -> Result<W, Incomplete> {
        W::build(twin, at)
    }

    fn check(whole: &W, at: &Cursor<'_>) {
        whole.__nullsafe_check(at);
    }
}

impl<W: ApplyFields> Apply for Section<W> {
    #[inline]
    fn apply(twin: W::Partial, target: &mut W, at: &Cursor<'_>) -> Result<(), Incomplete> {
        W::apply(twin, target, at)
    }
}

impl<W: DiffFields> Diff for Section<W> {
    #[inline]
    fn diff(old: Option<&W>, new: &W) -> Option<W::Partial> {
        let twin = W::diff(old.is_none(), old.unwrap_or(new), new);
        Some(twin).filter(|twin| old.is_none() || !is_empty::<Self>(twin))
    }
}
