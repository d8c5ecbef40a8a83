//! A tree from any format that describes itself.

use crate::scalar::{has_too_many_digits, number, number_text};
use crate::tree::{Key, Node, Place, Style, Table, Value, DEPTH_LIMIT, TOO_DEEP};
use serde::de::{self, DeserializeSeed, Deserializer, VariantAccess, Visitor};
use std::cell::Cell;
use std::fmt;
use std::sync::Arc;

/// Numbers the values of one document.
pub trait Numbering {
    /// The place of the next value, or why there may be no more.
    fn next(&self) -> Result<Place, &'static str>;

    /// Counts a table or list, or says why there may be no more.
    fn count_container(&self) -> Result<(), &'static str> {
        Ok(())
    }
}

/// Counts from its value on, with no limit but that of a `Place`.
impl Numbering for Cell<u32> {
    fn next(&self) -> Result<Place, &'static str> {
        self.set(self.get().checked_add(1).ok_or("has too many values")?);
        Ok(Place(self.get()))
    }
}

pub fn read<'de, D: Deserializer<'de>>(input: D, places: &dyn Numbering) -> Result<Node, D::Error> {
    Seed { places, depth: 0, is_key: false }.deserialize(input)
}

/// A table, or the number that it stands for. One with more digits than a float keeps stays a table,
/// from which a type with room for them can read them all.
fn table_or_number(table: Table) -> Value {
    match number_text(&table).filter(|text| !has_too_many_digits(text)).and_then(number) {
        Some(number) => number,
        None => Value::Table(Arc::new(table)),
    }
}

/// The key that `value` is, if it can be one.
pub(crate) fn key_of(value: Value) -> Option<Key> {
    Some(Key::new(&match value {
        Value::Text(text) => return Some(Key { text, kind: crate::tree::KeyKind::Text }),
        Value::Bool(value) => value.to_string(),
        Value::Integer(number) => number.to_string(),
        Value::Unsigned(number) => number.to_string(),
        Value::Float(number) => format!("{number:?}"),
        _ => return None,
    }))
}

#[derive(Clone, Copy)]
struct Seed<'s> {
    places: &'s dyn Numbering,
    depth: usize,
    is_key: bool,
}

fn refusal<E: de::Error>(why: &str) -> E {
    E::custom(format_args!("it {why}"))
}

impl Seed<'_> {
    fn inner(self) -> Self {
        Seed { depth: self.depth + 1, is_key: false, ..self }
    }

    fn key(self) -> Self {
        Seed { is_key: true, ..self.inner() }
    }
}

impl<'de> DeserializeSeed<'de> for Seed<'_> {
    type Value = Node;

    fn deserialize<D: Deserializer<'de>>(self, input: D) -> Result<Node, D::Error> {
        if self.depth > DEPTH_LIMIT {
            return Err(refusal(TOO_DEEP));
        }
        if !self.is_key {
            let place = self.places.next().map_err(refusal)?;
            let is_compact = !input.is_human_readable();
            let mut node = input.deserialize_any(self)?.at(place);
            if is_compact && matches!(node.value, Value::List(_) | Value::Table(_)) {
                node.style = Style::Compact;
            }
            return Ok(node);
        }
        // Asked for anything, YAML would turn the key `3.10` into the number 3.1.
        let key = match input.is_human_readable() {
            true => input.deserialize_str(self)?,
            false => input.deserialize_any(self)?,
        };
        Ok(key.at(Place::NOWHERE))
    }
}

macro_rules! scalars {
    ($($method:ident($($name:ident: $ty:ty)?) => $value:expr;)*) => {$(
        fn $method<E>(self, $($name: $ty)?) -> Result<Value, E> {
            Ok($value)
        }
    )*};
}

impl<'de> Visitor<'de> for Seed<'_> {
    type Value = Value;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if self.is_key { "text as a key" } else { "any value" })
    }

    scalars! {
        visit_unit() => Value::Null;
        visit_none() => Value::Null;
        visit_bool(value: bool) => Value::Bool(value);
        visit_i64(number: i64) => Value::Integer(number.into());
        visit_u64(number: u64) => Value::Integer(number.into());
        visit_i128(number: i128) => Value::Integer(number);
        visit_u128(number: u128) => Value::unsigned(number);
        visit_f64(number: f64) => Value::Float(number);
        visit_str(text: &str) => Value::text(text);
    }

    fn visit_bytes<E: de::Error>(self, bytes: &[u8]) -> Result<Value, E> {
        self.visit_seq(de::value::SeqDeserializer::new(bytes.iter().copied()))
    }

    fn visit_some<D: Deserializer<'de>>(self, input: D) -> Result<Value, D::Error> {
        Ok(self.inner().deserialize(input)?.value)
    }

    fn visit_newtype_struct<D: Deserializer<'de>>(self, input: D) -> Result<Value, D::Error> {
        self.visit_some(input)
    }

    fn visit_seq<A: de::SeqAccess<'de>>(self, mut input: A) -> Result<Value, A::Error> {
        self.places.count_container().map_err(refusal)?;
        let mut items = Vec::new();
        while let Some(item) = input.next_element_seed(self.inner())? {
            items.push(item);
        }
        Ok(Value::list(items))
    }

    fn visit_map<A: de::MapAccess<'de>>(self, mut input: A) -> Result<Value, A::Error> {
        self.places.count_container().map_err(refusal)?;
        let mut table = Table::default();
        while let Some((name, node)) = input.next_entry_seed(self.key(), self.inner())? {
            table.insert(key(name)?, node);
        }
        Ok(table_or_number(table))
    }

    /// YAML's `!Variant content`.
    fn visit_enum<A: de::EnumAccess<'de>>(self, input: A) -> Result<Value, A::Error> {
        let (name, content) = input.variant_seed(self.key())?;
        Ok(Value::entry(key(name)?, content.newtype_variant_seed(self.inner())?))
    }
}

fn key<E: de::Error>(node: Node) -> Result<Key, E> {
    key_of(node.value).ok_or_else(|| E::custom("a key must be text, a number or a boolean"))
}
