//! Any other format that describes itself.

use super::Refusal;
use crate::node::{Key, Node, Table, Value, DEPTH_LIMIT, TOO_DEEP};
use crate::place::Place;
use serde::de::{self, DeserializeSeed, Deserializer, VariantAccess, Visitor};
use std::cell::Cell;
use std::fmt;

pub fn parse<'de>(input: impl Deserializer<'de>, layer: usize) -> Result<Node, Refusal> {
    let place = Place::of_layer(layer);
    let last = Cell::new(place);
    match (Seed { last: &last, depth: 0 }).deserialize(input).map(|node| node.value) {
        Ok(Value::Null) => Ok(Value::empty_table().at(place)),
        Ok(table @ Value::Table(_)) => Ok(table.at(place)),
        Ok(_) => Err((place, "must be a table of settings".into())),
        Err(error) => Err((place, without_values(&error.to_string()))),
    }
}

/// A format's own message may quote a value as serde does, or show lines of its input after the first.
fn without_values(message: &str) -> String {
    let line = message.lines().next().unwrap_or_default();
    let quotes_a_value = line.contains("invalid value: ") || line.contains("invalid type: ");
    match line.rsplit_once(", expected ") {
        Some((_, expected)) if quotes_a_value => format!("cannot be read: expected {expected}"),
        _ => format!("cannot be read: {line}"),
    }
}

#[derive(Clone, Copy)]
struct Seed<'s> {
    /// Values are numbered, so that their problems can be listed in order.
    last: &'s Cell<Place>,
    depth: usize,
}

impl Seed<'_> {
    fn inner(self) -> Self {
        Seed { depth: self.depth + 1, ..self }
    }
}

impl<'de> DeserializeSeed<'de> for Seed<'_> {
    type Value = Node;

    fn deserialize<D: Deserializer<'de>>(self, input: D) -> Result<Node, D::Error> {
        if self.depth > DEPTH_LIMIT {
            return Err(de::Error::custom(format_args!("it {TOO_DEEP}")));
        }
        let place = Place { position: self.last.get().position + 1, ..self.last.get() };
        self.last.set(place);
        Ok(input.deserialize_any(self)?.at(place))
    }
}

macro_rules! scalars {
    ($($method:ident($($ty:ty)?) => $make:expr;)*) => {
        $(scalars!(@one $method($($ty)?) $make);)*
    };
    (@one $method:ident() $make:expr) => {
        fn $method<E>(self) -> Result<Value, E> {
            Ok($make)
        }
    };
    (@one $method:ident($ty:ty) $make:expr) => {
        fn $method<E>(self, value: $ty) -> Result<Value, E> {
            Ok($make(value.into()))
        }
    };
}

impl<'de> Visitor<'de> for Seed<'_> {
    type Value = Value;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("any value")
    }

    scalars! {
        visit_unit() => Value::Null;
        visit_none() => Value::Null;
        visit_bool(bool) => Value::Bool;
        visit_i64(i64) => Value::Integer;
        visit_u64(u64) => Value::Integer;
        visit_i128(i128) => Value::Integer;
        visit_u128(u128) => Value::unsigned;
        visit_f64(f64) => Value::Float;
        visit_str(&str) => Value::Text;
    }

    fn visit_bytes<E>(self, bytes: &[u8]) -> Result<Value, E> {
        let items = bytes.iter().map(|byte| Value::Integer((*byte).into()).at(self.last.get()));
        Ok(Value::List(items.collect()))
    }

    fn visit_some<D: Deserializer<'de>>(self, input: D) -> Result<Value, D::Error> {
        Ok(self.inner().deserialize(input)?.value)
    }

    fn visit_newtype_struct<D: Deserializer<'de>>(self, input: D) -> Result<Value, D::Error> {
        self.visit_some(input)
    }

    fn visit_seq<A: de::SeqAccess<'de>>(self, mut input: A) -> Result<Value, A::Error> {
        let mut items = Vec::new();
        while let Some(item) = input.next_element_seed(self.inner())? {
            items.push(item);
        }
        Ok(Value::List(items))
    }

    fn visit_map<A: de::MapAccess<'de>>(self, mut input: A) -> Result<Value, A::Error> {
        let mut table = Table::default();
        while let Some((name, node)) = input.next_entry_seed(self.inner(), self.inner())? {
            if let (index, Some(_)) = table.insert_full(key(&name)?, node) {
                table[index].value = Value::Broken("is given twice");
            }
        }
        Ok(Value::Table(Box::new(table)))
    }

    /// YAML's `!Variant content`.
    fn visit_enum<A: de::EnumAccess<'de>>(self, input: A) -> Result<Value, A::Error> {
        let (name, content) = input.variant_seed(self.inner())?;
        Ok(Value::variant(key(&name)?, content.newtype_variant_seed(self.inner())?))
    }
}

fn key<E: de::Error>(node: &Node) -> Result<Key, E> {
    Key::of(&node.value).ok_or_else(|| E::custom("a key must be text, a number or a boolean"))
}
