//! What the loader needs to tell which layer a fault is about.

use crate::path::Path;
use crate::step::Step;
use crate::Fault;
use alloc::string::String;

/// The token that a fault's pointer has for a map's key, unless the key has only a position.
pub fn key_token(step: Step<'_>) -> Option<String> {
    let step = Some(step).filter(|step| !matches!(step, Step::Index(_)))?;
    let path = Path::new([step].into_iter(), &Path::default(), usize::MAX)?;
    Some(unescape(path.pointer().strip_prefix('/')?))
}

/// One token of a JSON pointer, as it is on the wire.
pub fn unescape(token: &str) -> String {
    match token.contains('~') {
        true => token.replace("~1", "/").replace("~0", "~"),
        false => token.into(),
    }
}

/// The pointer of the value whose rule was broken. A `check` may blame something inside that value.
pub fn checked_pointer(fault: &Fault) -> &str {
    &fault.pointer()[..fault.path.checked.0]
}

/// The length of that pointer. It is no part of what a fault says, so all are equal.
#[derive(Clone, Default, Eq)]
pub(crate) struct CheckedLength(pub usize);

impl PartialEq for CheckedLength {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}
