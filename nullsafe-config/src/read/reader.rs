//! Handing a tree of nodes to serde.

use super::error::{Kind, ReadError};
use super::variable::{boolean, items, number};
use crate::node::{Key, KeyKind, Node, State, Value};
use crate::path::{is_spelled, upper_snake, Step};
use serde::de::value::{MapAccessDeserializer, MapDeserializer, SeqDeserializer};
use serde::de::{Deserializer, Error, IntoDeserializer, Unexpected, Visitor};
use std::iter::once;
use toml_datetime::de::{is_datetime, DatetimeDeserializer};

/// One type for all of these, so that a twin's `Deserialize` is compiled once.
#[derive(Clone, Copy)]
pub enum Reader<'t> {
    Node(&'t Node),
    /// A document that holds only this node, at these steps.
    Alone(&'t [Step], &'t Node),
    Key(&'t Key),
    /// Text that is read as the type asks.
    Text(&'t str),
}

/// What a type asks for.
#[derive(Clone, Copy, PartialEq)]
enum Hint {
    Any,
    Text,
    Bool,
    Integer,
    Float,
    List,
    Option,
    Newtype,
    Datetime,
    Struct(&'static [&'static str]),
    Enum(&'static [&'static str]),
}

impl<'t> Reader<'t> {
    fn read<V: Visitor<'t>>(self, hint: Hint, visitor: V) -> Result<V::Value, ReadError> {
        match (self, hint) {
            (Reader::Alone([], node), _) => Reader::Node(node).read(hint, visitor),
            (Reader::Alone([step, rest @ ..], node), _) if step.is_flattened() => {
                Reader::Alone(rest, node).read(hint, visitor)
            }
            (Reader::Node(Node { value: Value::Null, .. }), Hint::Option) => visitor.visit_none(),
            (_, Hint::Option) => visitor.visit_some(self),
            (_, Hint::Newtype) => visitor.visit_newtype_struct(self),
            (Reader::Alone([step, rest @ ..], node), _) => {
                let inner = Reader::Alone(rest, node);
                let key = match step {
                    Step::Field(section, index) => Reader::Text(section.fields[*index].name),
                    Step::Entry(_, key) => Reader::Key(key),
                    Step::Item(_) => return list(&mut once(inner), visitor),
                };
                table(&mut once((key, inner)), Hint::Any, visitor)
            }
            (Reader::Key(key), Hint::Any) if key.kind == KeyKind::Scalar => {
                match number(&key.text) {
                    Some(number) => scalar(&number, visitor),
                    None => text(&key.text, Hint::Bool, visitor),
                }
            }
            (Reader::Key(key), _) => text(spelled_for(key, hint), hint, visitor),
            (Reader::Text(it), _) => text(it, hint, visitor),
            (Reader::Node(it), _) => {
                node(it, hint, visitor).map_err(|error| error.within(it.place))
            }
        }
    }
}

/// A key from a variable means the field or variant that is spelled so.
fn spelled_for(key: &Key, hint: Hint) -> &str {
    match (key.kind, hint) {
        (KeyKind::Variable, Hint::Struct(names) | Hint::Enum(names)) => {
            let upper = upper_snake(&key.text);
            names.iter().copied().find(|name| is_spelled(name, &upper)).unwrap_or(&key.text)
        }
        _ => &key.text,
    }
}

fn node<'t, V: Visitor<'t>>(it: &'t Node, hint: Hint, visitor: V) -> Result<V::Value, ReadError> {
    match (&it.value, hint) {
        (Value::Text(it), Hint::Enum(_)) => text(it, hint, visitor),
        (Value::Text(it), _) => visitor.visit_borrowed_str(it),
        (Value::Variable(variable), _) => match variable.reading(hint == Hint::List) {
            Some(reading) => node(reading, hint, visitor),
            None => text(&variable.text, hint, visitor),
        },
        (Value::Datetime(date), Hint::Any | Hint::Datetime) => {
            visitor.visit_map(DatetimeDeserializer::new(*date))
        }
        (Value::Datetime(_), _) => {
            let expected: &dyn serde::de::Expected = &visitor;
            Err(ReadError::new(
                Kind::WrongType,
                format_args!("expected {expected}, found a date or time"),
            ))
        }
        (Value::List(items), _) => list(&mut items.iter().map(Reader::Node), visitor),
        (Value::Table(entries), _) => {
            let given = entries.iter().filter(|(_, node)| node.state == State::Given);
            if matches!(hint, Hint::Enum(_)) && given.clone().count() != 1 {
                return Err(ReadError::new(Kind::WrongValue, "expected a table with one key"));
            }
            let mut entries = given.map(|(key, node)| match (key.kind, hint) {
                (KeyKind::Variable, Hint::Struct(_) | Hint::Enum(_)) => {
                    (Reader::Text(spelled_for(key, hint)), Reader::Node(node))
                }
                _ => (Reader::Key(key), Reader::Node(node)),
            });
            table(&mut entries, hint, visitor)
        }
        (value, _) => scalar(value, visitor),
    }
}

fn scalar<'t, V: Visitor<'t>>(value: &Value, visitor: V) -> Result<V::Value, ReadError> {
    match *value {
        Value::Null => visitor.visit_unit(),
        Value::Bool(value) => visitor.visit_bool(value),
        Value::Integer(number) => match (i64::try_from(number), u64::try_from(number)) {
            (Ok(signed), _) => visitor.visit_i64(signed),
            (_, Ok(unsigned)) => visitor.visit_u64(unsigned),
            _ => visitor.visit_i128(number),
        },
        Value::Unsigned(number) => visitor.visit_u128(number),
        Value::Float(number) => visitor.visit_f64(number),
        Value::Broken(why) => Err(ReadError::new(Kind::WrongValue, why)),
        _ => Err(Error::invalid_type(Unexpected::Other(""), &visitor)),
    }
}

fn text<'t, V: Visitor<'t>>(it: &'t str, hint: Hint, visitor: V) -> Result<V::Value, ReadError> {
    let parsed = match hint {
        Hint::Bool => boolean(it),
        Hint::Integer => number(it),
        Hint::Float => it.trim().parse().ok().map(Value::Float),
        Hint::List => return list(&mut items(it).map(Reader::Text), visitor),
        Hint::Enum(_) => return visitor.visit_enum(it.into_deserializer()),
        _ => None,
    };
    match parsed {
        Some(value) => scalar(&value, visitor),
        None => visitor.visit_borrowed_str(it),
    }
}

fn list<'t, V: Visitor<'t>>(
    items: &mut dyn Iterator<Item = Reader<'t>>,
    visitor: V,
) -> Result<V::Value, ReadError> {
    SeqDeserializer::new(items).deserialize_any(visitor)
}

fn table<'t, V: Visitor<'t>>(
    entries: &mut dyn Iterator<Item = (Reader<'t>, Reader<'t>)>,
    hint: Hint,
    visitor: V,
) -> Result<V::Value, ReadError> {
    let entries = MapDeserializer::new(entries);
    match hint {
        Hint::Enum(_) => visitor.visit_enum(MapAccessDeserializer::new(entries)),
        _ => visitor.visit_map(entries),
    }
}

impl<'t> IntoDeserializer<'t, ReadError> for Reader<'t> {
    type Deserializer = Self;

    fn into_deserializer(self) -> Self {
        self
    }
}

macro_rules! hints {
    ($($($method:ident($($name:tt: $ty:ty),*))+ => $hint:expr;)*) => {$($(
        fn $method<V: Visitor<'t>>(self, $($name: $ty,)* visitor: V) -> Result<V::Value, ReadError> {
            self.read($hint, visitor)
        }
    )+)*};
}

impl<'t> Deserializer<'t> for Reader<'t> {
    type Error = ReadError;

    hints! {
        deserialize_any() deserialize_map() deserialize_unit() deserialize_unit_struct(_: &'static str)
            => Hint::Any;
        deserialize_str() deserialize_string() deserialize_char() deserialize_identifier()
        deserialize_bytes() deserialize_byte_buf() => Hint::Text;
        deserialize_bool() => Hint::Bool;
        deserialize_i8() deserialize_i16() deserialize_i32() deserialize_i64() deserialize_i128()
        deserialize_u8() deserialize_u16() deserialize_u32() deserialize_u64() deserialize_u128()
            => Hint::Integer;
        deserialize_f32() deserialize_f64() => Hint::Float;
        deserialize_seq() deserialize_tuple(_: usize) deserialize_tuple_struct(_: &'static str, _: usize)
            => Hint::List;
        deserialize_option() => Hint::Option;
        deserialize_newtype_struct(_: &'static str) => Hint::Newtype;
        deserialize_struct(name: &'static str, fields: &'static [&'static str])
            => if is_datetime(name) { Hint::Datetime } else { Hint::Struct(fields) };
        deserialize_enum(_: &'static str, variants: &'static [&'static str]) => Hint::Enum(variants);
    }

    fn deserialize_ignored_any<V: Visitor<'t>>(self, visitor: V) -> Result<V::Value, ReadError> {
        visitor.visit_unit()
    }
}
