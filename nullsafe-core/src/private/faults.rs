//! What the reading layer needs in order to make faults, and to tell which value one is about.

pub use super::walk::TEXT_LIMIT;
pub use crate::path::{Path, Segment};
use crate::{fault::Fault, fault_kind::FaultKind};

/// A fault with the usual text for its kind.
pub fn fault_at(path: Path, kind: FaultKind) -> Fault {
    Fault::at(path, kind, None)
}

pub fn has_own_message(fault: &Fault) -> bool {
    fault.message.is_some()
}

pub fn path_of(fault: &Fault) -> &Path {
    &fault.path
}

/// How many segments of its path lead to the value whose rule was broken.
pub fn depth_of_checked(fault: &Fault) -> usize {
    fault.path.segments().len() - fault.depth_in_checked as usize
}
