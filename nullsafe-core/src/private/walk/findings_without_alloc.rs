//! Without `alloc` no check can run, but checks are still compiled: switching the feature on must
//! not bring a mistake in one to light.

pub(crate) struct Findings {}

impl Findings {
    pub(crate) fn of<T: ?Sized>(_: &T) -> Self {
        Findings {}
    }

    pub(super) fn count(&self) -> usize {
        0
    }

    pub(super) fn is_full(&self) -> bool {
        false
    }

    pub(super) fn in_temporary_value(&self, fill: impl FnOnce()) {
        fill();
    }

    pub(super) fn once_for<T: ?Sized>(&self, _: &T, _: impl FnOnce()) {}
}
