//! Choosing what a scalar is read as: the first of its readings that its type takes.

use super::state::{Mode, Reader};
use crate::description::{KeyType, Map};
use crate::error::ReadError;
use crate::scalar::{boolean, number, overflows_f32, TOO_LARGE};
use crate::spelling::{in_any_case, in_lower_case, upper_snake};
use crate::tree::{Key, KeyKind, Node, Place, Style, Value};
use crate::way::Step;
use std::sync::Arc;

/// Whether serde could take `node` as it stands and get a wrong value, or pass a key over.
pub fn needs_asking(node: &Node) -> bool {
    let is_doubtful = |node: &Node| match node.value {
        Value::Table(_) | Value::Empty => true,
        Value::Float(number) => !number.is_finite() || overflows_f32(number),
        _ => false,
    };
    node.find(&is_doubtful).is_some()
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
fn more_telling(first: ReadError, other: ReadError) -> ReadError {
    match first.is_of_type() && !other.is_of_type() {
        true => other,
        false => first,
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

    /// `ask`, which also refuses a number that serde would change in order to fit it in.
    pub fn check(&self, node: &Node) -> Result<(), ReadError> {
        match self.ask(node.clone()) {
            // A scalar has no fields, so it is a struct around it that misses one.
            Err(ReadError::MissingField(_)) if node.text().is_some() || node.is_null() => {}
            answer => answer?,
        }
        let has_float = |is_so: fn(f64) -> bool| {
            node.find(&|it| matches!(it.value, Value::Float(number) if is_so(number))).is_some()
        };
        // Where serde reads ahead, what a type calls itself is all that there is to know it by.
        let is_called = |name: &str| match self.ask_about(Value::Opaque) {
            Err(ReadError::WrongType { expected, .. }) => expected == name,
            _ => false,
        };
        if has_float(overflows_f32) && is_called("f32") {
            return Err(ReadError::Broken(TOO_LARGE));
        }
        if has_float(|number| !number.is_finite()) && is_called("any valid JSON value") {
            return Err(ReadError::Broken("is not a finite number, and JSON has no others"));
        }
        Ok(())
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
        if let Some(typed) = typed_as(node, below) {
            match self.check(&typed) {
                Ok(()) => return Ok(typed),
                Err(error @ ReadError::Broken(_)) => return Err(error),
                Err(_) => {}
            }
        }
        let mut error = match self.check_in_any_case(node) {
            Ok(node) => return Ok(Node { style: Style::Plain, ..node }),
            Err(error) => error,
        };
        // A number that is too large must not turn into text, for a type that takes both.
        let is_misfit = is_wide(node) || matches!(error, ReadError::Broken(_));
        if is_misfit && self.ask_about(Value::Integer(1)).is_ok() {
            return Err(error);
        }
        for reading in self.other_readings(node) {
            match self.check_in_any_case(&reading) {
                Ok(reading) => return Ok(reading),
                Err(other) => error = more_telling(error, other),
            }
        }
        Err(error)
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

    /// The reading of `key` that a twin's map takes. A key is text in most formats, whatever its type.
    pub fn map_key(&mut self, map: &'static Map, key: &Key) -> Result<Key, ReadError> {
        let text = in_lower_case(key).text;
        if map.keys == KeyType::String {
            return Ok(Key { text, kind: KeyKind::Text });
        }
        let is_lenient = self.mode == Mode::Settings;
        let mut read = |value: Value| {
            let node = Arc::new(value.spelled(&text, Place::NOWHERE));
            let key =
                Key { text: node.text().unwrap_or_default().into(), kind: KeyKind::Typed(node) };
            let name = self.at(Step::Entry(map, key.clone()), |it| it.probe.key_text(&it.way))?;
            Ok(Key { text: name.map_or(key.text, Arc::from), kind: key.kind })
        };
        let mut error: ReadError = match read(Value::Text(text.clone())) {
            Ok(key) => return Ok(key),
            Err(error) => error,
        };
        let variant = match &error {
            ReadError::UnknownVariant(names) if is_lenient => {
                // A lower layer may have the key as `Debug` has it: `UsEast` for `us-east`.
                let spelled = Key { text: upper_snake(&text).into(), kind: KeyKind::Variable };
                in_any_case(&spelled, names.iter().copied()).map(Value::text)
            }
            _ => None,
        };
        for value in variant.into_iter().chain(number(&text)).chain(boolean(&text)) {
            match read(value) {
                Ok(key) => return Ok(key),
                Err(other) => error = more_telling(error, other),
            }
        }
        Err(error)
    }
}
