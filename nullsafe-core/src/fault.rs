use crate::path::Path;
use crate::FaultKind;
use alloc::borrow::Cow;
use alloc::string::{String, ToString};
use core::fmt::{self, Debug, Display};

/// One thing that is wrong with a value, and where. Needs the `alloc` feature.
///
/// `Display` and `Debug` both print `path: message`.
///
/// ```
/// use nullsafe::{Fault, FaultKind};
///
/// let fault = Fault::new("user.name", FaultKind::Invalid).with_message("is taken");
/// assert_eq!(fault.to_string(), "user.name: is taken");
/// assert_eq!(fault.pointer(), "/user/name");
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct Fault {
    pub(crate) path: Path,
    kind: FaultKind,
    pub(crate) message: Cow<'static, str>,
}

impl Fault {
    /// A fault at `path`, with the usual text for its kind.
    ///
    /// The path is read as faults print it: `items[1].id`, `pools["eu"]`. Any other text is names
    /// between dots.
    pub fn new(path: impl Into<String>, kind: FaultKind) -> Self {
        Fault::at(Path::read(&path.into()), kind, None)
    }

    pub(crate) fn at(path: Path, kind: FaultKind, message: Option<Cow<'static, str>>) -> Self {
        let message = message.unwrap_or(Cow::Borrowed(kind.text()));
        Fault { path, kind, message }
    }

    /// Replaces the text.
    #[must_use]
    pub fn with_message(mut self, text: impl Display) -> Self {
        self.message = Cow::Owned(text.to_string());
        self
    }

    /// Where the fault is, by the names on the wire: `servers[2].tls.cert`, `pools["eu"].size`.
    ///
    /// It is empty for a fault of the whole value.
    #[must_use]
    pub fn path(&self) -> &str {
        self.path.text()
    }

    /// The same place as a JSON pointer (RFC 6901): `/servers/2/tls/cert`, `/pools/eu/size`.
    #[must_use]
    pub fn pointer(&self) -> &str {
        self.path.pointer()
    }

    /// Which rule was broken.
    #[must_use]
    pub fn kind(&self) -> FaultKind {
        self.kind
    }

    /// The text, without the path.
    #[must_use]
    pub fn message(&self) -> &str {
        &self.message
    }
}

impl Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !self.path().is_empty() {
            write!(f, "{}: ", self.path())?;
        }
        f.write_str(self.message())
    }
}

impl Debug for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Display::fmt(self, f)
    }
}

impl core::error::Error for Fault {}
