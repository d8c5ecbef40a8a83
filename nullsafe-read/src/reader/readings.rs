//! Choosing what a scalar is read as: the first of its readings that its type takes.

use super::floats::is_extreme;
use super::questions::no_name;
use super::state::{Mode, Reader};
use crate::error::{with_errors, ReadError};
use crate::scalar::{boolean, has_too_many_digits, number};
use crate::spelling::in_any_case;
use crate::tree::{Key, Node, Style, Value};

/// Whether serde could take `node` as it stands and get a wrong value, or pass a key over.
pub fn needs_asking(node: &Node) -> bool {
    let is_doubtful = |node: &Node| {
        matches!(node.value, Value::Table(_) | Value::Empty) || is_extreme(node) || is_rounded(node)
    };
    node.find(&is_doubtful).is_some()
}

/// A number that was written with more digits than its float has.
fn is_rounded(node: &Node) -> bool {
    matches!((&node.value, &node.spelling), (Value::Float(_), Some(text)) if text.len() > 16 && has_too_many_digits(text))
}

/// A number that serde's buffer, and a free-form value, cannot hold.
pub fn is_wide(node: &Node) -> bool {
    match node.value {
        Value::Integer(number) => i64::try_from(number).is_err() && u64::try_from(number).is_err(),
        Value::Unsigned(_) | Value::Broken(_) => true,
        _ => false,
    }
}

/// The text of a variable as the number or boolean that it replaces.
pub fn typed_as(node: &Node, below: Option<&Node>) -> Option<Node> {
    let text = node.text().filter(|_| node.style == Style::Variable)?;
    let value = match below?.value {
        Value::Bool(_) => boolean(text)?,
        Value::Integer(_) | Value::Unsigned(_) | Value::Float(_) => number(text)?,
        _ => return None,
    };
    Some(value.spelled(text, node.place))
}

/// "Out of range" helps more than "found text".
pub fn more_telling(first: ReadError, other: ReadError) -> ReadError {
    let rank = |error: &ReadError| (matches!(error, ReadError::Broken(_)), !error.is_of_type());
    if rank(&other) > rank(&first) {
        other
    } else {
        first
    }
}

impl Reader<'_> {
    /// The first reading of a single value that may do, if it is safe to leave the check to serde.
    pub fn on_trust(&self, node: &Node) -> Option<Node> {
        if self.asks_about_all || needs_asking(node) {
            return None;
        }
        let Some(text) = node.text().filter(|_| node.style == Style::Variable) else {
            return Some(node.clone());
        };
        match number(text).or_else(|| boolean(text)) {
            None => Some(Node { style: Style::Plain, ..node.clone() }),
            Some(value @ (Value::Integer(_) | Value::Bool(_))) => {
                let refuses_text = self.ask(node.clone()).is_err_and(|error| error.is_of_type());
                Some(Node { value, style: Style::Plain, ..node.clone() }).filter(|_| refuses_text)
            }
            Some(_) => None,
        }
    }

    /// `ask`, which also refuses a value that serde would change or drop without a word.
    pub fn check(&self, node: &Node) -> Result<(), ReadError> {
        let (answer, made) = with_errors(|| self.ask(node.clone()));
        match answer {
            // A scalar has no fields, so it is a struct around it that misses one.
            Err(ReadError::MissingField(_)) if node.text().is_some() || node.is_null() => {}
            answer => answer?,
        }
        // A merge patch empties a flattened `Option` by a null for each of its keys.
        let has_errors = made.iter().any(|it| !it.is_objection);
        if has_errors && !node.is_null() && self.may_be_flattened() {
            self.swallowed_error(node).map_or(Ok(()), Err)?;
        }
        self.check_floats(node)
    }

    /// What a scalar can be read as, other than what it is.
    pub fn other_readings(&self, node: &Node) -> Vec<Node> {
        let Some(text) = node.text().filter(|_| self.mode == Mode::Settings) else {
            return Vec::new();
        };
        let first = match node.value {
            Value::Text(_) => number(text),
            _ => Some(Value::text(text)),
        };
        let values = first.into_iter().chain(boolean(text));
        let readings = values.map(|value| value.spelled(text, node.place));
        readings.chain(self.in_force.other_reading(node)).collect()
    }

    /// The reading of a scalar that its type takes, or the error that says the most.
    pub fn choose(&self, node: &Node, below: Option<&Node>) -> Result<Node, ReadError> {
        // A number that is too large must not turn into text, for a type that takes both.
        let is_misfit = |node: &Node, error: &ReadError| {
            let is_integer = matches!(node.value, Value::Integer(_)) || is_wide(node);
            (is_integer || matches!(error, ReadError::Broken(_)))
                && self.check(&Value::Integer(1).at(node.place)).is_ok()
        };
        let typed = typed_as(node, below);
        if let (Some(text), true) = (node.text(), typed.is_some() || is_rounded(node)) {
            // A type that parses the text itself, as a decimal does, keeps all of its digits.
            let text = Value::text(text).at(node.place);
            if self.ask_about(no_name()).is_err() && self.check(&text).is_ok() {
                return Ok(text);
            }
        }
        if let Some(typed) = typed {
            match self.check(&typed) {
                Ok(()) => return Ok(typed),
                Err(error) if is_misfit(&typed, &error) => return Err(error),
                Err(_) => {}
            }
        }
        // A variable has no type of its own, so a type that falls back on a default must not get to.
        let is_dropped =
            |it: &Node| node.style == Style::Variable && self.swallowed_error(it).is_some();
        let mut outcome = match self.check_in_any_case(node) {
            Ok(read) if read.style != Style::Variable => return Ok(read),
            Ok(read) if !is_dropped(&read) => return Ok(Node { style: Style::Plain, ..read }),
            Err(error) if is_misfit(node, &error) => return Err(error),
            outcome => outcome,
        };
        for reading in self.other_readings(node) {
            match self.check_in_any_case(&reading) {
                Ok(reading) if !is_dropped(&reading) => return Ok(reading),
                Ok(_) => {}
                Err(other) => outcome = outcome.map_err(|first| more_telling(first, other)),
            }
        }
        outcome
    }

    fn check_in_any_case(&self, node: &Node) -> Result<Node, ReadError> {
        let Err(error) = self.check(node) else { return Ok(node.clone()) };
        if let (ReadError::UnknownVariant(names), Value::Text(text), Mode::Settings) =
            (&error, &node.value, self.mode)
        {
            if let Some(name) = in_any_case(&Key::new(text), names.iter().copied()) {
                let renamed = Value::text(name).at(node.place);
                return self.check(&renamed).map(|()| renamed);
            }
        }
        Err(error)
    }
}
