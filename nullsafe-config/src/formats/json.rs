//! JSON, by serde_json. That tells no positions, so this follows it through the text: each key and
//! scalar is read as a `RawValue`, which has its length and how a number was written.

use super::text::{Lines, Rejection};
use crate::places::Counter;
use nullsafe_read::scalar::number;
use nullsafe_read::tree::{Key, Node, Table, Value, DEPTH_LIMIT, TOO_DEEP};
use serde::de::{self, Deserialize, DeserializeSeed, Deserializer, Visitor};
use serde_json::value::RawValue;
use std::fmt;
use std::sync::Arc;

pub fn parse(text: &str, counter: &Counter) -> Result<Node, Rejection> {
    if text.trim().is_empty() {
        return Ok(Node::default());
    }
    let mut cursor = Cursor { text, offset: 0, lines: Lines::new(text), counter, rejection: None };
    let mut input = serde_json::Deserializer::from_str(text);
    // Ours is one level further, and is the same in all formats.
    input.disable_recursion_limit();
    let tree = Seed { cursor: &mut cursor, depth: 0, line_of_key: None }.deserialize(&mut input);
    tree.and_then(|tree| input.end().map(|()| tree)).map_err(|error| {
        let message = error.to_string();
        let why = message.rsplit_once(" at line ").map_or(&*message, |(why, _)| why);
        cursor.rejection.unwrap_or_else(|| Rejection::of_syntax("JSON", why, text, error.line()))
    })
}

/// How far serde_json has come.
struct Cursor<'c> {
    text: &'c str,
    offset: usize,
    lines: Lines<'c>,
    counter: &'c Counter,
    rejection: Option<Rejection>,
}

impl Cursor<'_> {
    /// Moves to the start of the next key or value, and gives its line.
    fn advance(&mut self) -> usize {
        let rest = &self.text.as_bytes()[self.offset..];
        self.offset += rest.iter().take_while(|byte| b" \t\r\n,:]}".contains(byte)).count();
        self.lines.at(self.offset)
    }

    fn reject<E: de::Error>(&mut self, why: &str) -> E {
        self.rejection = Some(Rejection::new(self.lines.at(self.offset), why));
        E::custom("it is rejected")
    }

    /// Moves past a key or scalar that serde_json has read.
    fn scalar<E: de::Error>(&mut self, raw: &RawValue) -> Result<Value, E> {
        let raw = raw.get();
        self.offset += raw.len();
        Ok(match raw {
            "null" => Value::Null,
            "true" | "false" => Value::Bool(raw == "true"),
            _ if !raw.starts_with('"') => number(raw).unwrap_or_default(),
            _ if !raw.contains('\\') => Value::text(&raw[1..raw.len() - 1]),
            _ => match serde_json::from_str::<String>(raw) {
                Ok(text) => Value::text(&text),
                Err(_) => return Err(self.reject("is not valid JSON: invalid escape")),
            },
        })
    }
}

struct Seed<'s, 'c> {
    cursor: &'s mut Cursor<'c>,
    depth: usize,
    line_of_key: Option<usize>,
}

impl<'de> DeserializeSeed<'de> for Seed<'_, '_> {
    type Value = Node;

    fn deserialize<D: Deserializer<'de>>(self, input: D) -> Result<Node, D::Error> {
        let cursor = &mut *self.cursor;
        let own_line = cursor.advance();
        let line = self.line_of_key.unwrap_or(own_line);
        if self.depth > DEPTH_LIMIT {
            return Err(cursor.reject(TOO_DEEP));
        }
        if let Some(b'{' | b'[') = cursor.text.as_bytes().get(cursor.offset) {
            let place = cursor.counter.container(line).map_err(|why| cursor.reject(why))?;
            cursor.offset += 1;
            return Ok(input.deserialize_any(self)?.at(place));
        }
        let place = cursor.counter.value(line).map_err(|why| cursor.reject(why))?;
        let raw = <&RawValue>::deserialize(input)?;
        Ok(match cursor.scalar(raw)? {
            value @ (Value::Null | Value::Text(_)) => value.at(place),
            value => value.spelled(raw.get(), place),
        })
    }
}

impl<'de> Visitor<'de> for Seed<'_, '_> {
    type Value = Value;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object or an array")
    }

    fn visit_seq<A: de::SeqAccess<'de>>(self, mut input: A) -> Result<Value, A::Error> {
        let Seed { cursor, depth, .. } = self;
        let mut items = Vec::new();
        while let Some(item) =
            input.next_element_seed(Seed { cursor, depth: depth + 1, line_of_key: None })?
        {
            items.push(item);
        }
        Ok(Value::list(items))
    }

    fn visit_map<A: de::MapAccess<'de>>(self, mut input: A) -> Result<Value, A::Error> {
        let Seed { cursor, depth, .. } = self;
        let mut table = Table::default();
        while let Some(raw) = input.next_key::<&RawValue>()? {
            let line_of_key = Some(cursor.advance());
            let Value::Text(key) = cursor.scalar(raw)? else {
                return Err(de::Error::custom("key must be a string"));
            };
            table.insert(
                Key::new(&key),
                input.next_value_seed(Seed { cursor, depth: depth + 1, line_of_key })?,
            );
        }
        Ok(Value::Table(Arc::new(table)))
    }
}
