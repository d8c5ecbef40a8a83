//! serde's own messages quote the value, which may be a secret. These name only its kind.

use crate::node::{Node, Value};
use crate::place::Place;
use serde::de::{self, Expected, Unexpected};
use std::fmt::{self, Display};

#[derive(Debug)]
pub struct ReadError {
    pub kind: Kind,
    message: String,
    /// The innermost node that was being read.
    place: Option<Place>,
    /// Where in memory the text lies that was refused. Under `flatten` and in a tagged enum, serde
    /// reads from a buffer of its own, and this is all that leads back to the node.
    address: Option<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    /// A table was expected.
    NoTable,
    /// Something else of another type was expected.
    WrongType,
    WrongValue,
    MissingField,
    /// A type's own message, or one that has a key from inside a value.
    Own,
}

impl ReadError {
    pub fn new(kind: Kind, message: impl Display) -> Self {
        ReadError { kind, message: message.to_string(), place: None, address: None }
    }

    fn refusing(self, found: Unexpected<'_>) -> Self {
        let Unexpected::Str(text) = found else { return self };
        ReadError { address: Some(text.as_ptr().addr()), ..self }
    }

    pub fn within(self, place: Place) -> Self {
        ReadError { place: self.place.or(Some(place)), ..self }
    }

    /// The node in `value` that was refused, if that is known.
    pub fn culprit<'n>(&self, value: &'n Node) -> Option<&'n Node> {
        let has_address = |text: &str| {
            let start = text.as_ptr().addr();
            self.address.is_some_and(|address| (start..=start + text.len()).contains(&address))
        };
        let by_text = value.find(&mut |node| match &node.value {
            Value::Text(text) => !text.is_empty() && has_address(text),
            Value::Variable(variable) => has_address(&variable.text),
            _ => false,
        });
        let place = self.place.filter(|place| *place != value.place);
        by_text.or_else(|| value.find(&mut |node| Some(node.place) == place))
    }

    /// Whether this reading had the type that an `earlier` one lacked. Then "out of range" helps more
    /// than "found text".
    pub fn is_further_than(&self, earlier: &ReadError) -> bool {
        let is_of_type = |it: &ReadError| matches!(it.kind, Kind::NoTable | Kind::WrongType);
        let [ours, theirs] = [self, earlier].map(|it| it.message.split(", found").next());
        is_of_type(earlier) && (!is_of_type(self) || ours != theirs)
    }

    pub fn message(&self, is_secret: bool) -> &str {
        match is_secret && self.kind == Kind::Own {
            true => "is invalid; the reason is not shown, since the setting is secret",
            false => &self.message,
        }
    }
}

fn kind_of(found: Unexpected<'_>) -> &'static str {
    match found {
        Unexpected::Bool(_) => "a boolean",
        Unexpected::Unsigned(_) | Unexpected::Signed(_) => "an integer",
        Unexpected::Float(_) => "a decimal number",
        Unexpected::Char(_) | Unexpected::Str(_) => "text",
        Unexpected::Unit | Unexpected::Option => "null",
        Unexpected::Seq => "a list",
        Unexpected::Map => "a table",
        // serde writes a 128-bit number out, after these words.
        Unexpected::Other(text) if text.starts_with("integer") => "an integer out of its range",
        _ => "something else",
    }
}

fn one_of(names: &[&str]) -> String {
    match names {
        [] => "nothing".into(),
        [name] => format!("`{name}`"),
        _ => format!("one of `{}`", names.join("`, `")),
    }
}

impl de::Error for ReadError {
    fn custom<T: Display>(message: T) -> Self {
        ReadError::new(Kind::Own, message)
    }

    fn invalid_type(found: Unexpected<'_>, expected: &dyn Expected) -> Self {
        let expected = expected.to_string();
        let tables = ["struct ", "a map", "internally tagged enum ", "adjacently tagged enum "];
        let (kind, expected) = match tables.iter().any(|start| expected.starts_with(start)) {
            true => (Kind::NoTable, "a table"),
            false => (Kind::WrongType, expected.as_str()),
        };
        ReadError::new(kind, format_args!("expected {expected}, found {}", kind_of(found)))
            .refusing(found)
    }

    fn invalid_value(found: Unexpected<'_>, expected: &dyn Expected) -> Self {
        let kind = match found {
            Unexpected::Unsigned(_) | Unexpected::Signed(_) => "an integer out of its range",
            Unexpected::Str(_) => "other text",
            _ => kind_of(found),
        };
        ReadError::new(Kind::WrongValue, format_args!("expected {expected}, found {kind}"))
            .refusing(found)
    }

    fn invalid_length(length: usize, expected: &dyn Expected) -> Self {
        ReadError::new(Kind::WrongValue, format_args!("expected {expected}, found {length}"))
    }

    fn unknown_variant(variant: &str, expected: &'static [&'static str]) -> Self {
        ReadError::new(Kind::WrongValue, format_args!("expected {}", one_of(expected)))
            .refusing(Unexpected::Str(variant))
    }

    fn missing_field(field: &'static str) -> Self {
        ReadError::new(Kind::MissingField, format_args!("missing field `{field}`"))
    }
}

impl Display for ReadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for ReadError {}
