//! The error of `try_x` and of a `required` parameter.

use super::AtCall;
use super::Seal;
use crate::__private::Wording;
use crate::step::Step;
#[cfg(feature = "alloc")]
use crate::{path::Path, Fault};

/// The `alloc` feature is on, so that a method can return a `Fault`.
///
/// Sealed, and not to be named: see [the module](crate::bounds).
// A trait, so that without `alloc` it is the call that fails and not the derive.
#[diagnostic::on_unimplemented(
    message = "returning a `Fault` needs the `alloc` feature of nullsafe",
    note = "switch that feature on, or use a field's `_opt` method or a parameter's `error = ...`"
)]
pub trait FaultsAreEnabled<When = AtCall> {
    #[doc(hidden)]
    const SEAL: Seal;

    #[doc(hidden)]
    fn absent(step: Step<'_>, wording: &Wording) -> Self;
}

#[cfg(feature = "alloc")]
impl FaultsAreEnabled for Fault {
    const SEAL: Seal = Seal;

    #[cold]
    fn absent(step: Step<'_>, wording: &Wording) -> Self {
        let path = Path::new([step].into_iter(), &Path::default(), usize::MAX).unwrap_or_default();
        wording.fault(path, crate::FaultKind::Absent, None)
    }
}
