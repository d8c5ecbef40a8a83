//! Handing a tree to serde. It converts no value: the reader has chosen each one's type beforehand,
//! so that a value reads alike where serde reads ahead and gives no hints.

use crate::error::{Asked, ReadError, OPAQUE};
use crate::scalar::{boolean, number, number_text, overflows_f32, TOO_LARGE};
use crate::tree::{Key, KeyKind, Node, Style, Table, Value};
use serde::de::value::{MapDeserializer, SeqDeserializer};
use serde::de::{
    self, Deserialize, DeserializeOwned, DeserializeSeed, Deserializer, Error, IntoDeserializer,
    Unexpected, Visitor,
};

pub const TOO_DEEP_FOR_STACK: &str = "is nested too deep for this program's stack";

/// In a debug build, each level of a struct with many fields takes over 10 KiB of stack, so a limit on
/// depth cannot keep a thread's 2 MiB from overflowing. The reader's `Budget` goes by the sizes of twins.
/// That of a type with no twin is unknown, so the stack that reading takes is measured too.
const STACK_LIMIT: usize = 768 << 10;

pub fn from_tree<T: DeserializeOwned>(tree: &Node) -> Result<T, ReadError> {
    read(tree, false)
}

/// `from_tree`. If it `is_strict`, a struct is not filled from a list, which would reset the fields after
/// that list's end.
pub(crate) fn read<T: DeserializeOwned>(tree: &Node, is_strict: bool) -> Result<T, ReadError> {
    T::deserialize(TreeInput { part: Part::Node(tree), stack_start: stack_position(), is_strict })
}

fn stack_position() -> usize {
    let local = 0_u8;
    std::ptr::from_ref(std::hint::black_box(&local)).addr()
}

/// One type for keys and values, so that a twin's `Deserialize` is compiled once.
#[derive(Clone, Copy)]
struct TreeInput<'t> {
    part: Part<'t>,
    stack_start: usize,
    is_strict: bool,
}

#[derive(Clone, Copy)]
enum Part<'t> {
    Node(&'t Node),
    /// As in JSON, a key is text, and is parsed if its type asks for a number or a `bool`.
    Key(&'t str),
}

/// What a type asks for.
#[derive(Clone, Copy, PartialEq)]
enum Hint {
    Any,
    Bool,
    Bytes,
    Number,
    F32,
    Table(Asked),
}

impl<'t> TreeInput<'t> {
    fn node(self, node: &'t Node) -> Self {
        TreeInput { part: Part::Node(node), ..self }
    }

    fn key(self, key: &'t Key) -> Self {
        match &key.kind {
            KeyKind::Typed(node) => self.node(node),
            _ => TreeInput { part: Part::Key(&key.text), ..self },
        }
    }

    fn read<V: Visitor<'t>>(self, hint: Hint, visitor: V) -> Result<V::Value, ReadError> {
        let node = match self.part {
            Part::Node(node) => node,
            Part::Key(key) => return key_of(key, hint, visitor),
        };
        match &node.value {
            Value::List(items) => self.list(items, hint, visitor),
            Value::Table(table) => self.table(table, hint, visitor),
            Value::Text(text) => text_of(text, hint, visitor),
            value => scalar(value, hint, visitor),
        }
    }

    fn list<V: Visitor<'t>>(
        self,
        items: &'t [Node],
        hint: Hint,
        visitor: V,
    ) -> Result<V::Value, ReadError> {
        let items = items.iter().map(|item| self.node(item));
        match (hint, self.is_human_readable()) {
            (Hint::Bytes, false) => {
                visitor.visit_byte_buf(items.map(u8::deserialize).collect::<Result<_, _>>()?)
            }
            (Hint::Table(Asked::Struct(_)), true) if self.is_strict => {
                Err(Error::invalid_type(Unexpected::Seq, &visitor))
            }
            _ => SeqDeserializer::new(items).deserialize_any(visitor),
        }
    }

    fn table<V: Visitor<'t>>(
        self,
        table: &'t Table,
        hint: Hint,
        visitor: V,
    ) -> Result<V::Value, ReadError> {
        if let Hint::Number | Hint::F32 = hint {
            if let Some(number) = number_text(table).and_then(number) {
                return scalar(&number, hint, visitor);
            }
        }
        let mut entries = Vec::with_capacity(table.entries().len());
        self.add_entries(table, &mut entries)?;
        match (hint, &entries[..]) {
            (Hint::Table(Asked::Enum(_)), [(name, content)]) => {
                visitor.visit_enum(VariantInput(*name, *content))
            }
            (Hint::Table(Asked::Enum(names)), _) => Err(ReadError::NotOneVariant(names.to_vec())),
            _ => visitor.visit_map(MapDeserializer::new(entries.into_iter())),
        }
    }

    fn add_entries(self, table: &'t Table, all: &mut Vec<(Self, Self)>) -> Result<(), ReadError> {
        if self.stack_start.abs_diff(stack_position()) > STACK_LIMIT {
            return Err(ReadError::Broken(TOO_DEEP_FOR_STACK));
        }
        for (key, node) in table.entries().iter().filter(|(_, node)| !node.is_hidden()) {
            match (key.is_flattened(), node.table()) {
                (false, _) => all.push((self.key(key), self.node(node))),
                (true, Some(flattened)) => self.add_entries(flattened, all)?,
                (true, None) => return Err(Error::invalid_type(Unexpected::Unit, &"a table")),
            }
        }
        Ok(())
    }
}

fn key_of<'t, V: Visitor<'t>>(key: &'t str, hint: Hint, visitor: V) -> Result<V::Value, ReadError> {
    let parsed = match hint {
        Hint::Bool => boolean(key),
        Hint::Number | Hint::F32 => number(key),
        _ => None,
    };
    match parsed {
        Some(value) => scalar(&value, hint, visitor),
        None => text_of(key, hint, visitor),
    }
}

fn text_of<'t, V: Visitor<'t>>(it: &'t str, hint: Hint, visitor: V) -> Result<V::Value, ReadError> {
    match hint {
        Hint::Table(Asked::Enum(_)) => visitor.visit_enum(it.into_deserializer()),
        _ => visitor.visit_borrowed_str(it),
    }
}

fn scalar<'t, V: Visitor<'t>>(
    value: &Value,
    hint: Hint,
    visitor: V,
) -> Result<V::Value, ReadError> {
    match (value, hint) {
        (Value::Bool(value), _) => visitor.visit_bool(*value),
        (Value::Integer(number), _) => match (i64::try_from(*number), u64::try_from(*number)) {
            // serde would take an unsigned one for the index of a variant.
            (Ok(signed), _) => visitor.visit_i64(signed),
            (_, Ok(unsigned)) => visitor.visit_u64(unsigned),
            _ => visitor.visit_i128(*number),
        },
        (Value::Unsigned(number), _) => match u64::try_from(*number) {
            Ok(index) => visitor.visit_u64(index),
            Err(_) => visitor.visit_u128(*number),
        },
        (Value::Float(it), Hint::F32) if overflows_f32(*it) => Err(ReadError::Broken(TOO_LARGE)),
        (Value::Float(number), _) => visitor.visit_f64(*number),
        (Value::Twice, _) => Err(ReadError::Broken("is given twice")),
        (Value::Broken(why), _) => Err(ReadError::Broken(why)),
        (Value::Opaque, Hint::Table(asked)) => Err(ReadError::Asked(asked)),
        (Value::Opaque, _) => visitor.visit_borrowed_bytes(OPAQUE),
        _ => visitor.visit_unit(),
    }
}

impl<'t> IntoDeserializer<'t, ReadError> for TreeInput<'t> {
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

impl<'t> Deserializer<'t> for TreeInput<'t> {
    type Error = ReadError;

    hints! {
        deserialize_any() deserialize_unit() deserialize_unit_struct(_: &'static str)
        deserialize_str() deserialize_string() deserialize_char() deserialize_identifier()
        deserialize_seq() deserialize_tuple(_: usize)
        deserialize_tuple_struct(_: &'static str, _: usize) => Hint::Any;
        deserialize_bytes() deserialize_byte_buf() => Hint::Bytes;
        deserialize_bool() => Hint::Bool;
        deserialize_i8() deserialize_i16() deserialize_i32() deserialize_i64() deserialize_i128()
        deserialize_u8() deserialize_u16() deserialize_u32() deserialize_u64() deserialize_u128()
        deserialize_f64() => Hint::Number;
        deserialize_f32() => Hint::F32;
        deserialize_map() => Hint::Table(Asked::Map);
        deserialize_struct(_: &'static str, names: &'static [&'static str])
            => Hint::Table(Asked::Struct(names));
        deserialize_enum(_: &'static str, names: &'static [&'static str])
            => Hint::Table(Asked::Enum(names));
    }

    fn deserialize_option<V: Visitor<'t>>(self, visitor: V) -> Result<V::Value, ReadError> {
        match self.part {
            Part::Node(node) if node.is_null() => visitor.visit_none(),
            _ => visitor.visit_some(self),
        }
    }

    fn deserialize_newtype_struct<V: Visitor<'t>>(
        self,
        _: &'static str,
        visitor: V,
    ) -> Result<V::Value, ReadError> {
        visitor.visit_newtype_struct(self)
    }

    fn is_human_readable(&self) -> bool {
        !matches!(self.part, Part::Node(Node { style: Style::Compact, .. }))
    }

    fn deserialize_ignored_any<V: Visitor<'t>>(self, visitor: V) -> Result<V::Value, ReadError> {
        visitor.visit_unit()
    }
}

/// The name and the content of an externally tagged variant.
struct VariantInput<'t>(TreeInput<'t>, TreeInput<'t>);

impl<'t> de::EnumAccess<'t> for VariantInput<'t> {
    type Error = ReadError;
    type Variant = TreeInput<'t>;

    fn variant_seed<S: DeserializeSeed<'t>>(
        self,
        seed: S,
    ) -> Result<(S::Value, TreeInput<'t>), ReadError> {
        Ok((seed.deserialize(self.0)?, self.1))
    }
}

impl<'t> de::VariantAccess<'t> for TreeInput<'t> {
    type Error = ReadError;

    fn unit_variant(self) -> Result<(), ReadError> {
        Deserialize::deserialize(self)
    }

    fn newtype_variant_seed<S: DeserializeSeed<'t>>(self, seed: S) -> Result<S::Value, ReadError> {
        seed.deserialize(self)
    }

    hints! {
        tuple_variant(_: usize) => Hint::Any;
        struct_variant(names: &'static [&'static str]) => Hint::Table(Asked::Struct(names));
    }
}
