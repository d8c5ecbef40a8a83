//! What the methods of a twin ask of its whole.

use super::AtCall;
use super::Seal;
use crate::__private::twin::{
    or_report, Applies, ApplyFields, BuildFields, Builds, DiffFields, Diffs, Paths,
};
use crate::__private::Cursor;
use crate::Report;

/// The type is the twin of a struct with the option `partial`.
///
/// Only the derive implements it, and it is not to be named: see [the module](crate::bounds).
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a twin",
    note = "pass a reference to the twin that `#[nullsafe(partial)]` writes, such as the result of its `diff`"
)]
pub trait IsTwin {
    #[doc(hidden)]
    fn __nullsafe_paths(&self, at: &Cursor<'_>, paths: &mut Paths);
}

/// The struct can be built from its twin: each field that needs a default, here or in a section,
/// has one.
///
/// Sealed, and not to be named: see [the module](crate::bounds).
#[diagnostic::on_unimplemented(
    message = "`build` needs the default of `{Self}` that its `#[serde(default)]` names; implement `Default` for it"
)]
pub trait CanBuild<Twin, When = AtCall>: Sized {
    #[doc(hidden)]
    const SEAL: Seal;

    #[doc(hidden)]
    fn build(twin: Twin) -> Result<Self, Report>;
}

impl<W: BuildFields> CanBuild<W::Partial> for W
where
    Builds<W>: Unpin,
{
    const SEAL: Seal = Seal;

    #[inline]
    fn build(twin: W::Partial) -> Result<W, Report> {
        let built = or_report(|at| <W as BuildFields>::build(twin, at));
        if let Ok(whole) = &built {
            whole.check_fields()?;
        }
        built
    }
}

/// The struct can be patched by its twin: it is `Clone`, and each section that a patch may create
/// can be built.
///
/// Sealed, and not to be named: see [the module](crate::bounds).
#[diagnostic::on_unimplemented(
    message = "`apply_to` changes a clone, so that a patch that fails changes nothing; derive `Clone` for `{Self}`"
)]
pub trait CanApply<Twin, When = AtCall> {
    #[doc(hidden)]
    const SEAL: Seal;

    #[doc(hidden)]
    fn apply(twin: Twin, target: &mut Self) -> Result<(), Report>;
}

impl<W: ApplyFields + Clone> CanApply<W::Partial> for W
where
    Applies<W>: Unpin,
{
    const SEAL: Seal = Seal;

    #[inline]
    fn apply(twin: W::Partial, target: &mut W) -> Result<(), Report> {
        let mut changed = target.clone();
        or_report(|at| <W as ApplyFields>::apply(twin, &mut changed, at))?;
        changed.check_fields()?;
        *target = changed;
        Ok(())
    }
}

/// Two values of the struct can be compared: each value in its twin, at any depth, is
/// `Clone + PartialEq`.
///
/// Sealed, and not to be named: see [the module](crate::bounds).
pub trait CanDiff<Twin, When = AtCall> {
    #[doc(hidden)]
    const SEAL: Seal;

    #[doc(hidden)]
    fn diff(old: &Self, new: &Self) -> Twin;
}

impl<W: DiffFields> CanDiff<W::Partial> for W
where
    Diffs<W>: Unpin,
{
    const SEAL: Seal = Seal;

    #[inline]
    fn diff(old: &W, new: &W) -> W::Partial {
        <W as DiffFields>::diff(false, old, new)
    }
}
