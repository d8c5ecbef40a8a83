//! What a fault says: the broken rule, and the options `message` and `code`.

use crate::fault_kind::FaultKind;
#[cfg(feature = "alloc")]
use {
    crate::path::Path, crate::Fault, alloc::borrow::Cow, alloc::string::ToString,
    core::fmt::Display,
};

/// A broken rule, with a text of its own or that of its kind.
pub struct Violation<Text = &'static str> {
    pub(crate) kind: FaultKind,
    pub(crate) text: Option<Text>,
}

pub const ABSENT: Violation = Violation { kind: FaultKind::Absent, text: None };

/// What replaces the text and the code of a fault.
pub struct Wording {
    pub message: Option<&'static str>,
    pub code: Option<&'static str>,
}

/// Replaces neither.
pub const USUAL_WORDING: &Wording = &Wording { message: None, code: None };

#[cfg(feature = "alloc")]
impl Wording {
    /// A fault in these words. `text` is the rule's own, if that is not the text of its kind.
    pub(crate) fn fault(&self, path: Path, kind: FaultKind, text: Option<&dyn Display>) -> Fault {
        let message = match (self.message, text) {
            (Some(message), _) => Some(Cow::Borrowed(message)),
            (None, Some(text)) => Some(Cow::Owned(text.to_string())),
            (None, None) => None,
        };
        let fault = Fault::at(path, kind, message);
        match self.code {
            Some(code) => fault.with_code(code),
            None => fault,
        }
    }
}
