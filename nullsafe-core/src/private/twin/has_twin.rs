//! Making a section that has no twin one error.

/// Marks a struct with a twin, whether or not the bounds of its `Whole` are met.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no twin, so this `nested` field cannot be given in part; if it is a struct of yours, add `#[nullsafe(partial)]` to it, or else add `merge = replace` to the field",
    label = "this needs the twin of `{Self}`"
)]
pub trait HasTwin {}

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
