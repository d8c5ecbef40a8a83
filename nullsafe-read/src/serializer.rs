//! Writing a value into a tree. A format's own serializer may drop nulls, refuse a large `u64`, or give
//! up on everything for one value that it cannot write.

use crate::document::key_of;
use crate::scalar::{number, number_text};
use crate::tree::{Key, Node, Place, Style, Table, Value};
use serde::de::value::Error;
use serde::ser::{self, Error as _, Serialize};

/// All of the tree is at `place`. A value that its type refuses to write is `Value::Broken`.
pub fn to_tree<T: Serialize + ?Sized>(value: &T, place: Place) -> Node {
    TreeWriter(place).node(value)
}

#[derive(Clone, Copy)]
struct TreeWriter(Place);

impl TreeWriter {
    fn node<T: Serialize + ?Sized>(self, value: &T) -> Node {
        let written = value.serialize(self).unwrap_or(Value::Broken("cannot be written"));
        Node { style: Style::Serialized, ..written.at(self.0) }
    }

    fn compound(self, variant: Option<&'static str>) -> Compound {
        Compound { writer: self, items: Vec::new(), table: Table::default(), key: None, variant }
    }
}

/// A list or a table that is being written.
struct Compound {
    writer: TreeWriter,
    items: Vec<Node>,
    table: Table,
    /// The key whose value comes next.
    key: Option<Key>,
    variant: Option<&'static str>,
}

impl Compound {
    fn end_list(self) -> Value {
        in_variant(self.variant, Value::list(self.items), self.writer)
    }

    fn end_table(self) -> Value {
        let number = number_text(&self.table).and_then(number);
        let value = number.unwrap_or_else(|| Value::Table(self.table.into()));
        in_variant(self.variant, value, self.writer)
    }
}

fn in_variant(variant: Option<&str>, content: Value, writer: TreeWriter) -> Value {
    match variant {
        Some(name) => Value::entry(Key::new(name), content.at(writer.0)),
        None => content,
    }
}

macro_rules! methods {
    ($this:ident -> $output:ty: $($method:ident($($name:tt: $ty:ty),*) => $result:expr;)*) => {$(
        fn $method($this, $($name: $ty),*) -> Result<$output, Error> {
            Ok($result)
        }
    )*};
}

impl ser::Serializer for TreeWriter {
    type Ok = Value;
    type Error = Error;
    type SerializeSeq = Compound;
    type SerializeTuple = Compound;
    type SerializeTupleStruct = Compound;
    type SerializeTupleVariant = Compound;
    type SerializeMap = Compound;
    type SerializeStruct = Compound;
    type SerializeStructVariant = Compound;

    methods! { self -> Value:
        serialize_bool(value: bool) => Value::Bool(value);
        serialize_i8(value: i8) => Value::Integer(value.into());
        serialize_i16(value: i16) => Value::Integer(value.into());
        serialize_i32(value: i32) => Value::Integer(value.into());
        serialize_i64(value: i64) => Value::Integer(value.into());
        serialize_i128(value: i128) => Value::Integer(value);
        serialize_u8(value: u8) => Value::Integer(value.into());
        serialize_u16(value: u16) => Value::Integer(value.into());
        serialize_u32(value: u32) => Value::Integer(value.into());
        serialize_u64(value: u64) => Value::Integer(value.into());
        serialize_u128(value: u128) => Value::unsigned(value);
        // By its text, or `0.1` would become `0.10000000149011612`.
        serialize_f32(value: f32) => Value::Float(value.to_string().parse().unwrap_or(value.into()));
        serialize_f64(value: f64) => Value::Float(value);
        serialize_char(value: char) => Value::Text(value.to_string().into());
        serialize_str(value: &str) => Value::text(value);
        serialize_none() => Value::Null;
        serialize_unit() => Value::Null;
        serialize_unit_struct(_: &'static str) => Value::Null;
        serialize_unit_variant(_: &'static str, _: u32, name: &'static str) => Value::Text(name.into());
    }

    methods! { self -> Compound:
        serialize_seq(_: Option<usize>) => self.compound(None);
        serialize_tuple(_: usize) => self.compound(None);
        serialize_tuple_struct(_: &'static str, _: usize) => self.compound(None);
        serialize_map(_: Option<usize>) => self.compound(None);
        serialize_struct(_: &'static str, _: usize) => self.compound(None);
        serialize_tuple_variant(_: &'static str, _: u32, name: &'static str, _: usize)
            => self.compound(Some(name));
        serialize_struct_variant(_: &'static str, _: u32, name: &'static str, _: usize)
            => self.compound(Some(name));
    }

    fn serialize_bytes(self, bytes: &[u8]) -> Result<Value, Error> {
        self.collect_seq(bytes)
    }

    fn serialize_some<T: Serialize + ?Sized>(self, value: &T) -> Result<Value, Error> {
        value.serialize(self)
    }

    fn serialize_newtype_struct<T: Serialize + ?Sized>(
        self,
        _: &'static str,
        value: &T,
    ) -> Result<Value, Error> {
        value.serialize(self)
    }

    fn serialize_newtype_variant<T: Serialize + ?Sized>(
        self,
        _: &'static str,
        _: u32,
        name: &'static str,
        value: &T,
    ) -> Result<Value, Error> {
        Ok(Value::entry(Key::new(name), self.node(value)))
    }
}

macro_rules! lists {
    ($($of:ident::$method:ident),*) => {$(
        impl ser::$of for Compound {
            type Ok = Value;
            type Error = Error;

            fn $method<T: Serialize + ?Sized>(&mut self, item: &T) -> Result<(), Error> {
                self.items.push(self.writer.node(item));
                Ok(())
            }

            fn end(self) -> Result<Value, Error> {
                Ok(self.end_list())
            }
        }
    )*};
}

lists!(
    SerializeSeq::serialize_element,
    SerializeTuple::serialize_element,
    SerializeTupleStruct::serialize_field,
    SerializeTupleVariant::serialize_field
);

macro_rules! structs {
    ($($of:ident),*) => {$(
        impl ser::$of for Compound {
            type Ok = Value;
            type Error = Error;

            fn serialize_field<T: Serialize + ?Sized>(&mut self, name: &'static str, value: &T) -> Result<(), Error> {
                self.table.insert(Key::new(name), self.writer.node(value));
                Ok(())
            }

            fn end(self) -> Result<Value, Error> {
                Ok(self.end_table())
            }
        }
    )*};
}

structs!(SerializeStruct, SerializeStructVariant);

impl ser::SerializeMap for Compound {
    type Ok = Value;
    type Error = Error;

    fn serialize_key<T: Serialize + ?Sized>(&mut self, key: &T) -> Result<(), Error> {
        self.key = key_of(key.serialize(self.writer)?);
        Ok(())
    }

    fn serialize_value<T: Serialize + ?Sized>(&mut self, value: &T) -> Result<(), Error> {
        let key = self.key.take().ok_or_else(|| Error::custom("a key is no scalar"))?;
        self.table.insert(key, self.writer.node(value));
        Ok(())
    }

    fn end(self) -> Result<Value, Error> {
        Ok(self.end_table())
    }
}
