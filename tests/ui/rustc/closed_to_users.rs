//! Users implement `NullDefault` and `Merge` and no other trait, and `FaultKind` may grow.

use nullsafe::{FaultKind, NullSafe, OptionExt};

struct Own;

impl NullSafe for Own {} //~ missing

#[rustfmt::skip]
impl OptionExt<u8> for Own { //~ Sealed
    fn set_if_some(&mut self, _: Option<u8>) {}
    fn required(self, _: impl Into<String>) -> Result<u8, nullsafe::Fault> { Ok(0) }
    fn is_blank(&self) -> bool { true }
}

impl nullsafe::bounds::HoldsNoLock<()> for Own {} //~ missing, SEAL

#[rustfmt::skip]
fn all(kind: FaultKind) {
    match kind { FaultKind::Absent | FaultKind::Blank | FaultKind::Invalid => {} } //~ non-exhaustive
}

fn main() {}
