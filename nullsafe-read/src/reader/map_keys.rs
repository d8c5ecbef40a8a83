//! Choosing what the key of a map is read as. In most formats a key is text, whatever its type.

use super::readings::more_telling;
use super::state::{Mode, Reader};
use crate::description::{KeyType, Map};
use crate::document::key_of;
use crate::error::{with_objections, ReadError};
use crate::scalar::{boolean, number};
use crate::spelling::{in_any_case, in_lower_case, upper_snake};
use crate::tree::{Key, KeyKind, Place, Value};
use crate::way::{Holder, Step};
use std::sync::Arc;

/// Tells whether a map takes a key, and perhaps what text stands for it.
type KeyTest<'t, 'r> = &'t dyn Fn(&mut Reader<'r>, Key) -> Result<Option<String>, ReadError>;

impl<'r> Reader<'r> {
    pub fn map_key(&mut self, map: &'static Map, key: &Key) -> Result<Key, ReadError> {
        let text = in_lower_case(key).text;
        if map.keys == KeyType::String {
            return Ok(Key { text, kind: KeyKind::Text });
        }
        self.read_key(&text, &|this, key| {
            this.at(Step::Entry(map, key), |it| it.probe.key_text(&it.way))
        })
    }

    pub fn key_of_twinless_map(&mut self, key: &Key) -> Result<Key, ReadError> {
        self.read_key(&key.text, &|this, key| {
            let KeyKind::Typed(node) = &key.kind else { return Ok(None) };
            let text = key_of(node.value.clone()).map(|it| it.text.to_string());
            // If something objects to the value, or asks what it is, the key was taken.
            let ask = |it: &mut Self| with_objections(|| it.ask_about(Value::Opaque));
            match this.at(Step::Member(key, Holder::Map), ask) {
                (Ok(()) | Err(ReadError::Asked(_)), _) | (_, 1..) => Ok(text),
                (Err(error), 0) => Err(error),
            }
        })
    }

    /// The first reading of `text` that passes the `test`. Readings that are one key get one text.
    fn read_key(&mut self, text: &str, test: KeyTest<'_, 'r>) -> Result<Key, ReadError> {
        let is_lenient = self.mode == Mode::Settings;
        let mut read = |value: Value| {
            let node = Arc::new(value.spelled(text, Place::NOWHERE));
            let key =
                Key { text: node.text().unwrap_or_default().into(), kind: KeyKind::Typed(node) };
            let name = test(self, key.clone())?;
            Ok(Key { text: name.map_or(key.text, Arc::from), kind: key.kind })
        };
        let mut error: ReadError = match read(Value::text(text)) {
            Ok(key) => return Ok(key),
            Err(error) => error,
        };
        let variant = match &error {
            ReadError::UnknownVariant(names) if is_lenient => {
                // A lower layer may have the key as `Debug` has it: `UsEast` for `us-east`.
                let spelled = Key { text: upper_snake(text).into(), kind: KeyKind::Variable };
                in_any_case(&spelled, names.iter().copied()).map(Value::text)
            }
            _ => None,
        };
        let boolean = boolean(text).filter(|_| is_lenient || text.parse::<bool>().is_ok());
        for value in variant.into_iter().chain(number(text)).chain(boolean) {
            match read(value) {
                Ok(key) => return Ok(key),
                Err(other) => error = more_telling(error, other),
            }
        }
        Err(error)
    }
}
