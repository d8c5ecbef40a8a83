use super::{FieldId, Step, Walker};
use core::fmt::Display;

/// Without `alloc` no check can run, but checks are still compiled: switching the feature on must
/// not bring a mistake in one to light.
pub enum Checker {}

impl Checker {
    pub fn absent(&mut self, _: Step<'_>, _: Option<&'static str>) {}

    pub fn blank(&mut self, _: Step<'_>, _: Option<&'static str>) {}

    pub fn invalid(&mut self, _: Step<'_>, _: Option<&'static str>, _: &dyn Display) {}

    pub fn in_default(&mut self, _: FieldId, _: impl FnOnce(&mut Checker)) {}

    pub(super) fn is_first_visit<T: ?Sized>(&mut self, _: &T) -> bool {
        match *self {}
    }
}

impl Walker for Checker {
    fn faults(&self) -> usize {
        match *self {}
    }

    fn under(&mut self, _: usize, _: Step<'_>) {}
}
