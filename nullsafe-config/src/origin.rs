use crate::escape::escape;
use std::fmt::{self, Debug, Display};
use std::sync::Arc;

/// The file and line, the variable or the named layer that gave a value.
///
/// It prints as `app.toml:3`, `APP_SERVER__PORT` or `flag`.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Origin {
    pub(crate) name: Arc<str>,
    pub(crate) line: Option<usize>,
}

impl Origin {
    /// The file's path as it was given, or the name of the variable or layer.
    #[must_use]
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The line in a file or text, counted from 1.
    #[must_use]
    pub fn line(&self) -> Option<usize> {
        self.line
    }
}

impl Display for Origin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.line {
            Some(line) => f.pad(&format!("{}:{line}", escape(&self.name))),
            None => f.pad(&escape(&self.name)),
        }
    }
}

impl Debug for Origin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Display::fmt(self, f)
    }
}
