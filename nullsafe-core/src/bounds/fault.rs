//! The error of `try_x` and of a `required` parameter.

use super::AtCall;
#[cfg(feature = "alloc")]
pub use crate::Fault;

#[cfg(not(feature = "alloc"))]
pub enum Fault {}

/// A trait, so that without `alloc` it is the call that fails and not the derive.
#[diagnostic::on_unimplemented(
    message = "returning a `Fault` needs the `alloc` feature of nullsafe",
    note = "switch that feature on, or use a field's `_opt` method or a parameter's `error = ...`"
)]
pub trait FaultsAreEnabled<When = AtCall> {
    fn absent(name: &'static str, message: Option<&'static str>) -> Self;
}

#[cfg(feature = "alloc")]
impl FaultsAreEnabled for Fault {
    #[cold]
    fn absent(name: &'static str, message: Option<&'static str>) -> Self {
        let mut path = crate::path::Path::default();
        path.push(crate::step::Step::Name(name));
        Fault::at(path, crate::FaultKind::Absent, message.map(Into::into))
    }
}
