//! Why serde refused a value, as data. serde's own messages quote the value, which may be a secret.

use nullsafe_core::__private::twin::serde::HidesSecrets;
use serde::de::{self, Expected, Unexpected};
use std::cell::RefCell;
use std::fmt::{self, Display};

pub const NOT_SECRET: &str =
    "is not `secret`, so it is not read from a file; give its value, without `_FILE`";

pub type Names = &'static [&'static str];

#[derive(Clone, Debug, PartialEq)]
pub enum ReadError {
    /// `expected` is in the type's own words, such as `u8` or `a string`.
    WrongType {
        expected: String,
        found: &'static str,
    },
    WrongValue {
        expected: String,
        found: &'static str,
    },
    WrongLength {
        expected: String,
        found: usize,
    },
    /// It has the names that would do.
    UnknownVariant(Vec<&'static str>),
    /// A table names no variant, or several. It has the names that would do.
    NotOneVariant(Vec<&'static str>),
    UnknownField(Names),
    MissingField(&'static str),
    DuplicateField(&'static str),
    /// The reason of a `Value::Broken`, or another of our own.
    Broken(&'static str),
    /// A type's own message, which may quote the value.
    Own(String),
    /// What a type asked for, where it met a `Value::Opaque`. Only a `Probe` gets this.
    Asked(Asked),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Asked {
    Struct(Names),
    Enum(Names),
    /// A struct with a flattened field asks for this too.
    Map,
}

impl ReadError {
    pub fn is_of_type(&self) -> bool {
        matches!(self, ReadError::WrongType { .. })
    }

    /// The same, without anything that may quote a value.
    pub fn for_a_secret(self) -> Self {
        match self {
            ReadError::Own(_) => {
                ReadError::Broken("is invalid; the reason is not shown, since it is secret")
            }
            other => other,
        }
    }
}

/// What serde is given for a `Value::Opaque`. Its buffer keeps bytes that are not UTF-8, and next to no
/// type takes them.
pub(crate) const OPAQUE: &[u8] = b"\xff";

/// An error that some type made, whether or not it came out.
pub(crate) struct MadeError {
    pub error: ReadError,
    /// Whether it is about `OPAQUE`, or about a key that is there twice.
    pub is_objection: bool,
}

/// A large value may be the cause of many, and the first are enough.
const NOTED_LIMIT: usize = 1024;

thread_local! {
    /// It is `Some` inside `with_errors`.
    static MADE: RefCell<Option<Vec<MadeError>>> = const { RefCell::new(None) };
}

/// Runs `read`, and lists the errors that were made. An untagged enum or a flattened `Option` swallows
/// some, so each is noted when it is made. serde gives the functions that make one no state but that of
/// the thread.
pub(crate) fn with_errors<R>(read: impl FnOnce() -> R) -> (R, Vec<MadeError>) {
    let outer = MADE.replace(Some(Vec::new()));
    (read(), MADE.replace(outer).unwrap_or_default())
}

/// The same, but it only counts the objections.
pub(crate) fn with_objections<R>(read: impl FnOnce() -> R) -> (R, usize) {
    let (result, made) = with_errors(read);
    (result, made.iter().filter(|it| it.is_objection).count())
}

fn noted(error: ReadError, is_objection: bool) -> ReadError {
    MADE.with_borrow_mut(|made| match made {
        Some(made) if made.len() < NOTED_LIMIT || is_objection => {
            made.push(MadeError { error: error.clone(), is_objection });
        }
        _ => {}
    });
    error
}

fn kind_of(found: Unexpected<'_>) -> &'static str {
    match found {
        Unexpected::Bool(_) => "a boolean",
        Unexpected::Unsigned(_) | Unexpected::Signed(_) => "an integer",
        Unexpected::Float(_) => "a decimal number",
        Unexpected::Char(_) | Unexpected::Str(_) | Unexpected::UnitVariant => "text",
        Unexpected::Unit | Unexpected::Option => "null",
        Unexpected::Seq => "a list",
        Unexpected::Map => "a table",
        // serde has no variant for a 128-bit number, and writes it out after this word.
        Unexpected::Other(text) if text.starts_with("integer") => OUT_OF_RANGE,
        _ => "something else",
    }
}

const OUT_OF_RANGE: &str = "an integer out of its range";

impl de::Error for ReadError {
    fn custom<T: Display>(message: T) -> Self {
        noted(ReadError::Own(message.to_string()), false)
    }

    fn invalid_type(found: Unexpected<'_>, expected: &dyn Expected) -> Self {
        let error = ReadError::WrongType { expected: expected.to_string(), found: kind_of(found) };
        noted(error, found == Unexpected::Bytes(OPAQUE))
    }

    fn invalid_value(value: Unexpected<'_>, expected: &dyn Expected) -> Self {
        let found = match value {
            Unexpected::Unsigned(_) | Unexpected::Signed(_) => OUT_OF_RANGE,
            Unexpected::Str(_) => "other text",
            _ => kind_of(value),
        };
        let error = ReadError::WrongValue { expected: expected.to_string(), found };
        noted(error, value == Unexpected::Bytes(OPAQUE))
    }

    fn invalid_length(found: usize, expected: &dyn Expected) -> Self {
        noted(ReadError::WrongLength { expected: expected.to_string(), found }, false)
    }

    fn unknown_variant(name: &str, names: Names) -> Self {
        noted(ReadError::UnknownVariant(names.to_vec()), name == String::from_utf8_lossy(OPAQUE))
    }

    fn unknown_field(_: &str, names: Names) -> Self {
        noted(ReadError::UnknownField(names), false)
    }

    fn missing_field(name: &'static str) -> Self {
        noted(ReadError::MissingField(name), false)
    }

    fn duplicate_field(name: &'static str) -> Self {
        noted(ReadError::DuplicateField(name), true)
    }
}

/// Whether these are serde's words for a type that is read from a table.
pub fn expects_a_table(expected: &str) -> bool {
    let tables = ["struct ", "a map", "internally tagged enum ", "adjacently tagged enum "];
    tables.iter().any(|start| expected.starts_with(start))
}

pub fn one_of(names: &[&str]) -> String {
    match names {
        [] => "nothing".into(),
        [name] => format!("`{name}`"),
        _ => format!("one of `{}`", names.join("`, `")),
    }
}

/// In the loader's words. A Rust type's name means nothing to those who write a file.
impl Display for ReadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            ReadError::WrongType { expected, found }
            | ReadError::WrongValue { expected, found } => {
                let expected = if expects_a_table(expected) { "a table" } else { expected };
                write!(f, "expected {expected}, found {found}")
            }
            ReadError::WrongLength { expected, found } => {
                write!(f, "expected {expected}, found {found}")
            }
            ReadError::UnknownVariant(names) => write!(f, "expected {}", one_of(names)),
            ReadError::NotOneVariant(names) => {
                write!(f, "expected a table with exactly one key, {}", one_of(names))
            }
            ReadError::UnknownField(names) => {
                write!(f, "has an unknown key; expected {}", one_of(names))
            }
            ReadError::MissingField(name) => write!(f, "missing field `{name}`"),
            ReadError::DuplicateField(name) => write!(f, "has `{name}` twice"),
            ReadError::Broken(why) => f.write_str(why),
            ReadError::Own(message) => f.write_str(message),
            ReadError::Asked(_) => f.write_str("cannot be read"),
        }
    }
}

impl std::error::Error for ReadError {
    /// This tells a twin to leave the error of a secret field as it is.
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        Some(&HidesSecrets)
    }
}
