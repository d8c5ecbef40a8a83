//! Writing a twin into a tree of nodes. toml's own serializer would drop its nulls, refuse a large
//! `u64`, and give up on all of it for one value that it cannot write.

use crate::node::{Key, Node, Table, Value};
use crate::place::Place;
use serde::de::value::Error;
use serde::ser::{self, Error as _, Serialize};

/// A value that its type refuses to write is `Value::Broken`.
pub fn to_node<T: Serialize + ?Sized>(value: &T) -> Node {
    let written = value.serialize(Writer).unwrap_or(Value::Broken("cannot be written"));
    written.at(Place::default())
}

struct Writer;

/// A list or a table that is being written.
#[derive(Default)]
struct Compound {
    items: Vec<Node>,
    table: Table,
    /// The key whose value comes next.
    key: Option<Key>,
    variant: Option<&'static str>,
    is_datetime: bool,
}

impl Compound {
    fn of_variant(name: &'static str) -> Self {
        Compound { variant: Some(name), ..Compound::default() }
    }

    fn end_list(self) -> Value {
        in_variant(self.variant, Value::List(self.items))
    }

    fn end_table(self) -> Value {
        if let (true, Some(Value::Text(text))) =
            (self.is_datetime, self.table.first().map(|it| &it.1.value))
        {
            return text.parse().map_or_else(|_| Value::Text(text.clone()), Value::Datetime);
        }
        in_variant(self.variant, Value::Table(Box::new(self.table)))
    }
}

fn in_variant(variant: Option<&str>, content: Value) -> Value {
    match variant {
        Some(name) => Value::variant(Key::new(name), content.at(Place::default())),
        None => content,
    }
}

macro_rules! methods {
    ($output:ty: $($method:ident($($name:tt: $ty:ty),*) => $result:expr;)*) => {$(
        fn $method(self, $($name: $ty),*) -> Result<$output, Error> {
            Ok($result)
        }
    )*};
}

impl ser::Serializer for Writer {
    type Ok = Value;
    type Error = Error;
    type SerializeSeq = Compound;
    type SerializeTuple = Compound;
    type SerializeTupleStruct = Compound;
    type SerializeTupleVariant = Compound;
    type SerializeMap = Compound;
    type SerializeStruct = Compound;
    type SerializeStructVariant = Compound;

    methods! { Value:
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
        serialize_char(value: char) => Value::Text(value.into());
        serialize_str(value: &str) => Value::Text(value.into());
        serialize_bytes(value: &[u8]) => to_node(value).value;
        serialize_none() => Value::Null;
        serialize_unit() => Value::Null;
        serialize_unit_struct(_: &'static str) => Value::Null;
        serialize_unit_variant(_: &'static str, _: u32, name: &'static str) => Value::Text(name.into());
    }

    methods! { Compound:
        serialize_seq(_: Option<usize>) => Compound::default();
        serialize_tuple(_: usize) => Compound::default();
        serialize_tuple_struct(_: &'static str, _: usize) => Compound::default();
        serialize_map(_: Option<usize>) => Compound::default();
        serialize_struct(name: &'static str, _: usize)
            => Compound { is_datetime: toml_datetime::ser::is_datetime(name), ..Compound::default() };
        serialize_tuple_variant(_: &'static str, _: u32, name: &'static str, _: usize)
            => Compound::of_variant(name);
        serialize_struct_variant(_: &'static str, _: u32, name: &'static str, _: usize)
            => Compound::of_variant(name);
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
        Ok(in_variant(Some(name), value.serialize(self)?))
    }
}

macro_rules! lists {
    ($($of:ident::$method:ident),*) => {$(
        impl ser::$of for Compound {
            type Ok = Value;
            type Error = Error;

            fn $method<T: Serialize + ?Sized>(&mut self, item: &T) -> Result<(), Error> {
                self.items.push(to_node(item));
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
                self.table.insert(Key::new(name), to_node(value));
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
        let key = key.serialize(Writer)?;
        self.key = Some(Key::of(&key).unwrap_or_else(|| Key::new(&super::to_toml(&key))));
        Ok(())
    }

    fn serialize_value<T: Serialize + ?Sized>(&mut self, value: &T) -> Result<(), Error> {
        let key = self.key.take().ok_or_else(|| Error::custom("a value has no key"))?;
        self.table.insert(key, to_node(value));
        Ok(())
    }

    fn end(self) -> Result<Value, Error> {
        Ok(self.end_table())
    }
}
