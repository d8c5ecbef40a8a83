//! What the methods of a twin ask of its whole.

use super::AtCall;
use crate::__private::twin::{
    or_report, Applies, ApplyFields, BuildFields, Builds, DiffFields, Diffs, IsCloned,
};
use crate::Report;

pub trait CanBuild<Twin, When = AtCall>: Sized {
    fn build(twin: Twin) -> Result<Self, Report>;
}

impl<W: BuildFields> CanBuild<W::Partial> for W
where
    Builds<W>: Unpin,
{
    #[inline]
    fn build(twin: W::Partial) -> Result<W, Report> {
        let built = or_report(|at| <W as BuildFields>::build(twin, at));
        if let Ok(whole) = &built {
            whole.check_fields()?;
        }
        built
    }
}

pub trait CanApply<Twin, When = AtCall> {
    fn apply(twin: Twin, target: &mut Self) -> Result<(), Report>;
}

impl<W: ApplyFields + IsCloned> CanApply<W::Partial> for W
where
    Applies<W>: Unpin,
{
    #[inline]
    fn apply(twin: W::Partial, target: &mut W) -> Result<(), Report> {
        let mut changed = target.clone();
        or_report(|at| <W as ApplyFields>::apply(twin, &mut changed, at))?;
        changed.check_fields()?;
        *target = changed;
        Ok(())
    }
}

pub trait CanDiff<Twin, When = AtCall> {
    fn diff(old: &Self, new: &Self) -> Twin;
}

impl<W: DiffFields> CanDiff<W::Partial> for W
where
    Diffs<W>: Unpin,
{
    #[inline]
    fn diff(old: &W, new: &W) -> W::Partial {
        <W as DiffFields>::diff(false, old, new)
    }
}
