//! Making a section that has no twin one error.

use super::paths::Paths;
use crate::__private::{stub, Cursor};
use crate::bounds::IsTwin;
use crate::{Merge, NullSafe, Whole};

/// Marks a struct with a twin, whether or not the bounds of its `Whole` are met.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no twin, so this `nested` field cannot be given in part; if it is a struct of yours, add `#[nullsafe(partial)]` to it; an enum or another crate's type is one value, so write `merge = replace` in place of `nested`",
    label = "this needs the twin of `{Self}`",
    note = "free-form JSON must be written `serde_json::Value`"
)]
pub trait HasTwin {
    // Each is `Unpin` unless there is such a thing, here or in a section: see `warnings`.
    /// A field that the twin lacks.
    type LeftOut;
    /// A flattened map that is read.
    type FlattenedMaps;
    /// A flattened field whose keys the twin does not know.
    type UnknownKeys;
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

/// The same for a generic section. A constant cannot name a type parameter, so the macro writes a
/// type in its place that has the same bounds:
///
/// ```text
/// Inner<T>                     is_whole::<Inner<AnyType>>()
/// Inner<T> where T: Clone      is_whole::<Inner<()>>()
/// Inner<T> where T: Whole      is_whole::<Inner<WholeParameter>>()
/// ```
pub const fn is_whole<S: HasTwinHere>() -> bool {
    true
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` has no twin; add `#[nullsafe(partial)]` to it, or if it has that, give this struct the bounds that it needs, such as `T: nullsafe::Whole` for a `nested` `T`, or `K: Ord` for a map's key",
    label = "this is `nested`, so it needs a twin for any type argument",
    note = "an enum is one value, and has no twin: remove `nested`"
)]
pub trait HasTwinHere {}

#[diagnostic::do_not_recommend]
impl<S: Whole> HasTwinHere for S {}

#[derive(Clone, Copy, Debug, Default, Eq, Hash, Ord, PartialEq, PartialOrd)]
pub struct WholeParameter;

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl Whole for WholeParameter {
    type Partial = Self;

    fn __nullsafe_into_twin(self) -> Self {
        stub()
    }

    fn __nullsafe_has_key(_: &str) -> bool {
        stub()
    }
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl IsTwin for WholeParameter {
    fn __nullsafe_paths(&self, _: &Cursor<'_>, _: &mut Paths) {}
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl Merge for WholeParameter {
    fn merge(&mut self, _: Self) {}
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl NullSafe for WholeParameter {
    fn __nullsafe_check(&self, _: &Cursor<'_>) {}
    fn __nullsafe_fill(&mut self, _: &Cursor<'_>) {}
}
