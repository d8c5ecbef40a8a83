//! What the methods of a twin ask of its whole.

use super::AtCall;
use super::Seal;
pub use crate::__private::twin::IsTwin;
use crate::__private::twin::{
    or_report, Applies, ApplyFields, BuildFields, Builds, DiffFields, Diffs, KeepsItems, Onto,
};
use crate::__private::Throughout;
use crate::Report;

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

    #[doc(hidden)]
    fn build_with(twin: Twin, finish: impl FnOnce(&mut Self)) -> Result<Self, Report>;

    /// Checks nothing if the whole is complete, and else all but the fields that the twin lacks.
    #[doc(hidden)]
    fn assemble(twin: Twin) -> Result<Self, Report>;
}

impl<W: BuildFields> CanBuild<W::Partial> for W
where
    Throughout<Builds, W>: Unpin,
{
    const SEAL: Seal = Seal;

    #[inline]
    fn build(twin: W::Partial) -> Result<W, Report> {
        let built = or_report(false, |at| <W as BuildFields>::build(twin, at));
        if let Ok(whole) = &built {
            whole.check_fields()?;
        }
        built
    }

    #[inline]
    fn build_with(twin: W::Partial, finish: impl FnOnce(&mut W)) -> Result<W, Report> {
        let mut whole = Self::assemble(twin)?;
        finish(&mut whole);
        whole.check_fields()?;
        Ok(whole)
    }

    #[inline]
    fn assemble(twin: W::Partial) -> Result<W, Report> {
        or_report(true, |at| <W as BuildFields>::build(twin, at))
    }
}

/// The struct can be patched by its twin: it is `Clone`, each section that a patch may create can be
/// built, and no list without a `key` would lose fields of its items.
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

    /// Changes `target` itself, even its `create_only` fields. It runs no rule, and tells whether it could.
    #[doc(hidden)]
    fn apply_unchecked(twin: Twin, target: &mut Self) -> bool;
}

impl<W: ApplyFields + Clone> CanApply<W::Partial> for W
where
    Throughout<Applies, W>: Unpin,
    Throughout<KeepsItems, W>: Unpin,
{
    const SEAL: Seal = Seal;

    #[inline]
    fn apply(twin: W::Partial, target: &mut W) -> Result<(), Report> {
        let mut changed = target.clone();
        or_report(false, |at| <W as ApplyFields>::apply(twin, &mut changed, Onto::Stored, at))?;
        changed.check_fields()?;
        *target = changed;
        Ok(())
    }

    #[inline]
    fn apply_unchecked(twin: W::Partial, target: &mut W) -> bool {
        or_report(false, |at| <W as ApplyFields>::apply(twin, target, Onto::Default, at)).is_ok()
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
    Throughout<Diffs, W>: Unpin,
{
    const SEAL: Seal = Seal;

    #[inline]
    fn diff(old: &W, new: &W) -> W::Partial {
        <W as DiffFields>::diff(false, old, new)
    }
}
