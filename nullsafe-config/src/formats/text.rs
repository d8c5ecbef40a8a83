//! What the formats share.

use nullsafe_read::tree::{Node, Place, Value};

pub const SIZE_LIMIT: usize = 16 << 20;
pub const TOO_LARGE: &str = "is larger than 16 MiB";

/// Why none of a layer can be read.
pub struct Rejection {
    /// It is 0 if no line is to blame.
    pub line: usize,
    pub message: String,
}

impl Rejection {
    pub fn new(line: usize, message: impl Into<String>) -> Self {
        Rejection { line, message: message.into() }
    }

    /// `why` must not quote the line, which may hold a secret.
    pub fn of_syntax(format: &str, why: &str, text: &str, line: usize) -> Self {
        let written = |back: usize| text.lines().nth(line.checked_sub(back)?);
        // YAML notices a key that is none only on the next line.
        let hint = match (written(1).and_then(lookalike), written(2).and_then(lookalike)) {
            (Some(what), _) => format!("; the line has {what}"),
            (None, Some(what)) => format!("; the line before has {what}"),
            (None, None) => String::new(),
        };
        Rejection::new(line, format!("is not valid {format}: {why}{hint}"))
    }
}

/// Text that was pasted from a page or a word processor looks right, and is not.
fn lookalike(line: &str) -> Option<&'static str> {
    line.chars().find_map(|character| match character {
        '\u{a0}' | '\u{200b}' | '\u{202f}' => Some("a no-break or zero-width space"),
        '‘' | '’' | '“' | '”' => Some("a curly quote"),
        _ => None,
    })
}

/// Counts lines as a parser goes forward through a text.
pub struct Lines<'t> {
    rest: &'t [u8],
    offset: usize,
    line: usize,
}

impl<'t> Lines<'t> {
    pub fn new(text: &'t str) -> Self {
        Lines { rest: text.as_bytes(), offset: 0, line: 1 }
    }

    /// The line of the byte at `offset`, or of the furthest one that was asked about.
    pub fn at(&mut self, offset: usize) -> usize {
        let (passed, rest) =
            self.rest.split_at(offset.saturating_sub(self.offset).min(self.rest.len()));
        self.line += passed.iter().filter(|byte| **byte == b'\n').count();
        self.offset += passed.len();
        self.rest = rest;
        self.line
    }
}

/// A layer's tree, which is at `place`. An empty or null document gives nothing.
pub fn table_of_settings(tree: Node, place: Place) -> Result<Node, Rejection> {
    match tree.value {
        Value::Null | Value::Empty => Ok(Value::empty_table().at(place)),
        table @ Value::Table(_) => Ok(table.at(place)),
        _ => Err(Rejection::new(0, "must be a table of settings")),
    }
}
