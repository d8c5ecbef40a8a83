//! What went wrong, and the lists that collect it.

use crate::place::{Naming, Place};
use crate::Origin;
use std::fmt::{self, Debug, Display};

/// How many problems are listed, and how many warnings.
pub(crate) const LIMIT: usize = 1000;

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

/// The problems or the warnings of reading, in the order in which they were found.
#[derive(Default)]
pub(crate) struct Notes {
    notes: Vec<(Place, String, String)>,
    /// Once there are too many, the place from which on no note would be listed.
    cutoff: Option<Place>,
}

impl Notes {
    pub fn is_empty(&self) -> bool {
        self.notes.is_empty()
    }

    /// `note` makes the path and the message.
    pub fn add(&mut self, place: Place, note: impl FnOnce() -> (String, String)) {
        if self.cutoff.is_some_and(|cutoff| place >= cutoff) {
            return;
        }
        let (path, message) = note();
        self.notes.push((place, path, message));
        if self.notes.len() > 2 * LIMIT {
            self.notes.sort_by_key(|(place, ..)| *place);
            self.notes.truncate(LIMIT + 1);
            self.cutoff = self.notes.last().map(|(place, ..)| *place);
        }
    }

    /// These notes in order, and then `more`, up to the limit.
    pub fn list(
        mut self,
        layers: &[Naming],
        more: impl Iterator<Item = Problem>,
        noun: &str,
    ) -> Vec<Problem> {
        self.notes.sort_by_key(|(place, ..)| *place);
        let own = self.notes.iter().map(|(place, path, message)| {
            Problem::new(Some(Naming::origin(layers, *place)), path, message)
        });
        let mut list: Vec<_> = own.chain(more).take(LIMIT + 1).collect();
        if let Some(last) = list.get_mut(LIMIT) {
            *last = Problem::new(None, "", &format!("too many {noun}; the list stops at {LIMIT}"));
        }
        list
    }
}

#[derive(Default)]
pub(crate) struct Findings {
    pub problems: Notes,
    pub warnings: Notes,
}

/// Whether `character` could start a line, steer a terminal or make text read backwards.
pub(crate) fn is_unprintable(character: char) -> bool {
    character.is_control() || matches!(character, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

pub(crate) fn escape(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for character in text.chars() {
        match is_unprintable(character) {
            true => escaped.extend(character.escape_default()),
            false => escaped.push(character),
        }
    }
    escaped
}
