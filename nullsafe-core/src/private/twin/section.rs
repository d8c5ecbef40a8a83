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
//! No stub can run, since the public method asks the question `Diffs` of the whole and of all its
//! sections: see `throughout`.

use super::incomplete::Incomplete;
use super::modes::{Adjustment, Onto};
use super::paths::{IsTwin, Paths};
use super::secrets::SecretSearch;
use super::shape::{is_empty, Apply, Build, Diff, Shape};
use crate::__private::throughout::Question;
use crate::__private::{Ask, Cursor};
use crate::{NullSafe, Whole};
use core::marker::PhantomData;

pub trait BuildFields: Whole + NullSafe {
    /// A struct that asks `Builds`, `Applies` or `Diffs` of the sections that this calls.
    type Needs;
    fn build(twin: Self::Partial, at: &Cursor<'_>) -> Result<Self, Incomplete>;
}

pub trait ApplyFields: Whole + NullSafe {
    type Needs;
    fn apply(
        twin: Self::Partial,
        target: &mut Self,
        onto: Onto,
        at: &Cursor<'_>,
    ) -> Result<(), Incomplete>;
}

pub trait DiffFields: Whole {
    type Needs;
    /// Gives all of `new` if it `is_new`.
    fn diff(is_new: bool, old: &Self, new: &Self) -> Self::Partial;
}

pub struct Builds;
pub struct Applies;
pub struct Diffs;

impl<W: BuildFields> Question<W> for Builds {
    type Answer = W::Needs;
}

impl<W: ApplyFields> Question<W> for Applies {
    type Answer = W::Needs;
}

impl<W: DiffFields> Question<W> for Diffs {
    type Answer = W::Needs;
}

impl SecretSearch {
    pub fn finds_in<W: Whole>(&mut self) -> bool {
        self.finds_by(W::__nullsafe_holds_secret)
    }
}

// ask::<Login>().holds_secret(search)       // a whole: whether it or a section of it has one
// ask::<Duration>().holds_secret(search)    // any other type: false
impl<W: Whole> Ask<W, 0> {
    pub fn holds_secret(&self, search: &mut SecretSearch) -> bool {
        search.finds_in::<W>()
    }
}

impl<T: ?Sized> Ask<T, 1> {
    pub fn holds_secret(&self, _: &mut SecretSearch) -> bool {
        false
    }
}

/// Whether the twin is an enum's `Absent`, and that cannot be built.
#[inline]
pub fn lacks_variant<W: Whole>(twin: &W::Partial) -> bool {
    W::__NULLSAFE_IS_ENUM && is_empty::<Section<W>>(twin) && W::__nullsafe_lacks_required(twin)
}

/// A struct or enum that has a twin.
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
    fn adjust(twin: &mut W::Partial, to: W, how: Adjustment) {
        to.__nullsafe_adjust(twin, how);
    }

    #[inline]
    fn lacks_required(twin: &W::Partial) -> bool {
        W::__nullsafe_lacks_required(twin)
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
    fn apply(
        twin: W::Partial,
        target: &mut W,
        onto: Onto,
        at: &Cursor<'_>,
    ) -> Result<(), Incomplete> {
        W::apply(twin, target, onto, at)
    }
}

impl<W: DiffFields> Diff for Section<W> {
    #[inline]
    fn diff(old: Option<&W>, new: &W) -> Option<W::Partial> {
        let twin = W::diff(old.is_none(), old.unwrap_or(new), new);
        Some(twin).filter(|twin| old.is_none() || !is_empty::<Self>(twin))
    }
}
