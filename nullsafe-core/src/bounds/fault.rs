//! The error of `try_x` and of a `required` parameter.

use super::AtCall;
use crate::step::Step;
#[cfg(feature = "alloc")]
use crate::{path::Path, Fault};

/// A trait, so that without `alloc` it is the call that fails and not the derive.
#[diagnostic::on_unimplemented(
    message = "returning a `Fault` needs the `alloc` feature of nullsafe",
    note = "switch that feature on, or use a field's `_opt` method or a parameter's `error = ...`"
)]
pub trait FaultsAreEnabled<When = AtCall> {
    fn absent(step: Step<'_>, message: Option<&'static str>) -> Self;
}

#[cfg(feature = "alloc")]
impl FaultsAreEnabled for Fault {
    #[cold]
    fn absent(step: Step<'_>, message: Option<&'static str>) -> Self {
        let path = Path::new([step].into_iter(), &Path::default(), usize::MAX).unwrap_or_default();
        Fault::at(path, crate::FaultKind::Absent, message.map(Into::into))
    }
}
