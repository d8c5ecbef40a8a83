use crate::fault_kind::FaultKind;
use crate::path::Path;
use alloc::borrow::Cow;
use alloc::boxed::Box;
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
#[derive(Clone, Eq)]
pub struct Fault {
    /// Boxed, or clippy would call a `Result<(), Fault>` too large.
    pub(crate) path: Box<Path>,
    kind: FaultKind,
    /// Few faults have one, and a report may hold half a million, so it takes little room.
    own_code: Option<Box<Cow<'static, str>>>,
    /// Without one, it has the text of its kind.
    pub(crate) message: Option<Cow<'static, str>>,
    /// How many of the path's last segments lie inside the value whose rule was broken, since a
    /// `check` may blame a part of its value.
    pub(crate) depth_in_checked: u32,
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
        Fault { path: Box::new(path), kind, own_code: None, message, depth_in_checked: 0 }
    }

    /// Replaces the text.
    #[must_use]
    pub fn with_message(mut self, text: impl Display) -> Self {
        self.message = Some(Cow::Owned(text.to_string()));
        self
    }

    /// Gives it a code of your own, such as `taken`. Its kind and its text stay.
    #[must_use]
    pub fn with_code(mut self, code: impl Into<Cow<'static, str>>) -> Self {
        self.own_code = Some(Box::new(code.into()));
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

    /// The code that is serialized: that of its kind, such as `absent`, or one of your own.
    #[must_use]
    pub fn code(&self) -> &str {
        match &self.own_code {
            Some(code) => code,
            None => self.kind.code(),
        }
    }

    /// The text, without the path.
    #[must_use]
    pub fn message(&self) -> &str {
        self.message.as_deref().unwrap_or(self.kind.text())
    }
}

/// Faults that say the same are equal, whichever rule found them.
impl PartialEq for Fault {
    fn eq(&self, other: &Fault) -> bool {
        (self.path(), self.pointer(), self.kind, self.code(), self.message())
            == (other.path(), other.pointer(), other.kind, other.code(), other.message())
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
