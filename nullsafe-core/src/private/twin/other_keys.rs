//! Keeping the keys of a struct's other fields from a flattened field.
//!
//! serde offers a flattened map every key that no field has taken, and that includes a name that is
//! only written, and a key of a flattened section that is read later. The whole would then write
//! that key twice: `{"owner":"ada","owner":"eve"}`.

use crate::Whole;
use core::cell::Cell;
use core::fmt;
use serde::de::value::{BorrowedBytesDeserializer, BorrowedStrDeserializer};
use serde::de::{
    Deserialize, DeserializeSeed, Deserializer, Error, IgnoredAny, IntoDeserializer, MapAccess,
    Visitor,
};

/// Reads a flattened map from the keys that its holder does not use.
pub fn flattened_map<'de, T: Deserialize<'de>, D: Deserializer<'de>>(
    input: D,
    is_used: fn(&str) -> bool,
) -> Result<T, D::Error> {
    T::deserialize(Without(input, &is_used))
}

/// Reads `T`, the twin of the flattened section `W`, from its own keys and those that its holder does
/// not use. An enum is `Absent` if none of its own is given.
pub fn flattened_section<'de, W: Whole, T: Deserialize<'de> + Default, D: Deserializer<'de>>(
    input: D,
    is_used: fn(&str) -> bool,
) -> Result<T, D::Error> {
    let has_own_key = Cell::new(false);
    let is_dropped = |key: &str| {
        let is_own = W::__nullsafe_has_key(key);
        has_own_key.set(has_own_key.get() || is_own);
        !is_own && is_used(key)
    };
    match T::deserialize(Without(input, &is_dropped)) {
        // serde looks at every key first, so this error is that the tag is missing.
        Err(_) if W::__NULLSAFE_IS_ENUM && !has_own_key.get() => Ok(T::default()),
        read => read,
    }
}

/// Tells whether a key is dropped.
type KeyTest<'t> = &'t dyn Fn(&str) -> bool;

/// A deserializer, or its visitor or map, without the keys that are dropped.
struct Without<'t, T>(T, KeyTest<'t>);

macro_rules! pass_on {
    ($($method:ident($($name:ident: $ty:ty),*);)+) => {$(
        fn $method<V: Visitor<'de>>(self, $($name: $ty,)* visitor: V) -> Result<V::Value, D::Error> {
            self.0.$method($($name,)* visitor)
        }
    )+};
}

impl<'de, D: Deserializer<'de>> Deserializer<'de> for Without<'_, D> {
    type Error = D::Error;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, D::Error> {
        self.0.deserialize_map(Without(visitor, self.1))
    }

    // These take only the keys that they ask for.
    pass_on! {
        deserialize_struct(name: &'static str, fields: &'static [&'static str]);
        deserialize_enum(name: &'static str, variants: &'static [&'static str]);
        deserialize_newtype_struct(name: &'static str);
        deserialize_option();
    }

    serde::forward_to_deserialize_any! {
        bool i8 i16 i32 i64 i128 u8 u16 u32 u64 u128 f32 f64 char str string bytes byte_buf unit
        unit_struct seq tuple tuple_struct map identifier ignored_any
    }
}

impl<'de, V: Visitor<'de>> Visitor<'de> for Without<'_, V> {
    type Value = V::Value;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.expecting(f)
    }

    fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<V::Value, A::Error> {
        self.0.visit_map(Without(map, self.1))
    }
}

impl<'de, A: MapAccess<'de>> MapAccess<'de> for Without<'_, A> {
    type Error = A::Error;

    fn next_key_seed<K: DeserializeSeed<'de>>(
        &mut self,
        seed: K,
    ) -> Result<Option<K::Value>, A::Error> {
        let mut filter = KeyFilter(seed, self.1);
        loop {
            match self.0.next_key_seed(filter)?.transpose() {
                Ok(key) => return Ok(key),
                Err(unused) => filter = unused,
            }
            self.0.next_value::<IgnoredAny>()?;
        }
    }

    fn next_value_seed<V: DeserializeSeed<'de>>(&mut self, seed: V) -> Result<V::Value, A::Error> {
        self.0.next_value_seed(seed)
    }
}

/// Looks at a key before its seed does. It gives itself back for a key that is dropped.
struct KeyFilter<'t, K>(K, KeyTest<'t>);

impl<'de, K: DeserializeSeed<'de>> DeserializeSeed<'de> for KeyFilter<'_, K> {
    type Value = Result<K::Value, Self>;

    fn deserialize<D: Deserializer<'de>>(self, key: D) -> Result<Self::Value, D::Error> {
        key.deserialize_any(self)
    }
}

macro_rules! filter_keys {
    ($($method:ident($key:ident: $ty:ty): $text:expr, $again:expr;)+) => {$(
        fn $method<E: Error>(self, $key: $ty) -> Result<Self::Value, E> {
            if matches!($text, Some(text) if (self.1)(text)) {
                return Ok(Err(self));
            }
            self.0.deserialize(OfferedKey($again)).map(Ok)
        }
    )+};
}

impl<'de, K: DeserializeSeed<'de>> Visitor<'de> for KeyFilter<'_, K> {
    type Value = Result<K::Value, Self>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a key")
    }

    filter_keys! {
        visit_str(key: &str): Some(key), key.into_deserializer();
        visit_borrowed_str(key: &'de str): Some(key), BorrowedStrDeserializer::new(key);
        visit_bytes(key: &[u8]): core::str::from_utf8(key).ok(), key.into_deserializer();
        visit_borrowed_bytes(key: &'de [u8]): core::str::from_utf8(key).ok(), BorrowedBytesDeserializer::new(key);
        visit_bool(key: bool): None, key.into_deserializer();
        visit_i64(key: i64): None, key.into_deserializer();
        visit_u64(key: u64): None, key.into_deserializer();
        visit_f64(key: f64): None, key.into_deserializer();
    }

    fn visit_unit<E: Error>(self) -> Result<Self::Value, E> {
        self.0.deserialize(().into_deserializer()).map(Ok)
    }
}

/// A key that is offered again, also to a newtype or an `Option`.
struct OfferedKey<D>(D);

impl<'de, D: Deserializer<'de>> Deserializer<'de> for OfferedKey<D> {
    type Error = D::Error;

    fn deserialize_newtype_struct<V: Visitor<'de>>(
        self,
        _: &'static str,
        visitor: V,
    ) -> Result<V::Value, D::Error> {
        visitor.visit_newtype_struct(self)
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, D::Error> {
        visitor.visit_some(self)
    }

    pass_on! {
        deserialize_any();
        deserialize_enum(name: &'static str, variants: &'static [&'static str]);
    }

    serde::forward_to_deserialize_any! {
        bool i8 i16 i32 i64 i128 u8 u16 u32 u64 u128 f32 f64 char str string bytes byte_buf unit
        unit_struct seq tuple tuple_struct map struct identifier ignored_any
    }
}
