//! What went wrong.

use crate::escape::escape;
use crate::origin::Origin;
use std::fmt::{self, Debug, Display};

/// One thing that is wrong with the configuration, or one warning.
///
/// It prints on one line, as `app.toml:5: workers: expected u8, found text`.
#[derive(Clone, PartialEq, Eq)]
pub struct Problem {
    origin: Option<Origin>,
    path: String,
    message: String,
}

impl Problem {
    pub(crate) fn new(origin: Option<Origin>, path: &str, message: &str) -> Self {
        Problem { origin, path: escape(path), message: escape(message) }
    }

    /// Where the value was given. It is `None` for a default, and for a value that no layer gave.
    #[must_use]
    pub fn origin(&self) -> Option<&Origin> {
        self.origin.as_ref()
    }

    /// The setting, as in `server.port` or `pools["eu"].size`. It is empty for all of a layer.
    #[must_use]
    pub fn path(&self) -> &str {
        &self.path
    }

    /// The text, without the origin and the path.
    #[must_use]
    pub fn message(&self) -> &str {
        &self.message
    }
}

impl Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(origin) = &self.origin {
            write!(f, "{origin}: ")?;
        }
        if !self.path.is_empty() {
            write!(f, "{}: ", self.path)?;
        }
        f.write_str(&self.message)
    }
}

impl Debug for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Display::fmt(self, f)
    }
}

impl std::error::Error for Problem {}

/// Every problem that kept the configuration from loading.
///
/// It prints one to a line, followed by the warnings. `Debug` prints the same, so `main` can return it.
#[derive(Clone, PartialEq, Eq)]
pub struct Error {
    pub(crate) problems: Vec<Problem>,
    pub(crate) warnings: Vec<Problem>,
}

impl Error {
    /// The problems of reading, by layer and line, and then those of `build`.
    #[must_use]
    pub fn problems(&self) -> &[Problem] {
        &self.problems
    }

    /// The unknown keys and variables that were passed over.
    #[must_use]
    pub fn warnings(&self) -> &[Problem] {
        &self.warnings
    }
}

impl Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, problem) in self.problems.iter().enumerate() {
            write!(f, "{}{problem}", if index == 0 { "" } else { "\n" })?;
        }
        self.warnings.iter().try_for_each(|warning| write!(f, "\nwarning: {warning}"))
    }
}

impl Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Display::fmt(self, f)
    }
}

impl std::error::Error for Error {}
