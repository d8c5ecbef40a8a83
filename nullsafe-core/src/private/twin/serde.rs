//! Reading and writing a twin.
//!
//! Derived on the twin itself, serde would read a `null` as "absent". So it is derived on two hidden
//! structs whose fields are `Given`s, and the twin converts. That also compiles much faster than a
//! `deserialize_with` on every field.

pub use super::other_keys::Without;
use alloc::borrow::Cow;
use core::fmt;
use serde::de::{Error, MapAccess, Visitor};
pub use serde::{de::IgnoredAny, Deserialize, Deserializer, Serialize, Serializer};

/// A field that is on the wire as a `T`, or not at all.
pub struct Given<T>(pub Option<T>);

impl<T> Given<T> {
    #[inline]
    pub fn value(value: T) -> Self {
        Given(Some(value))
    }

    #[inline]
    pub fn is_absent(&self) -> bool {
        self.0.is_none()
    }
}

impl<'t, T> Given<&'t T> {
    #[inline]
    pub fn of(field: &'t Option<T>) -> Self {
        Given(field.as_ref())
    }

    /// Writes it by a function of the user's.
    #[inline]
    pub fn write_with<S: Serializer>(
        &self,
        out: S,
        write: impl FnOnce(&'t T, S) -> Result<S::Ok, S::Error>,
    ) -> Result<S::Ok, S::Error> {
        match self.0 {
            Some(value) => write(value, out),
            None => out.serialize_none(),
        }
    }
}

impl<T> Default for Given<T> {
    #[inline]
    fn default() -> Self {
        Given(None)
    }
}

impl<'de, T: Deserialize<'de>> Deserialize<'de> for Given<T> {
    #[inline]
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        T::deserialize(input).map(Given::value)
    }
}

impl<T: Serialize> Serialize for Given<&T> {
    #[inline]
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        self.write_with(out, T::serialize)
    }
}

/// Reads a struct only by its keys. serde would also take a list of values, and a twin has a default
/// for each: a patch `{"address": []}` would be accepted, and do nothing.
pub struct ByKeys<T>(pub T);

impl<'de, D: Deserializer<'de>> Deserializer<'de> for ByKeys<D> {
    type Error = D::Error;

    #[inline]
    fn deserialize_struct<V: Visitor<'de>>(
        self,
        name: &'static str,
        fields: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, D::Error> {
        self.0.deserialize_struct(name, fields, ByKeys(visitor))
    }

    // A struct with a flattened field asks for a map.
    #[inline]
    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, D::Error> {
        self.0.deserialize_map(visitor)
    }

    serde::forward_to_deserialize_any! {
        bool i8 i16 i32 i64 i128 u8 u16 u32 u64 u128 f32 f64 char str string bytes byte_buf option
        unit unit_struct newtype_struct seq tuple tuple_struct map enum identifier ignored_any
    }
}

impl<'de, V: Visitor<'de>> Visitor<'de> for ByKeys<V> {
    type Value = V::Value;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.expecting(f)
    }

    #[inline]
    fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<V::Value, A::Error> {
        self.0.visit_map(map)
    }
}

/// Declares what `#[serde(borrow)]` does on a field written `Cow<str>` or `Cow<[u8]>`. serde goes by
/// that spelling, which a `Given` hides.
macro_rules! borrowing {
    ($function:ident, $ask:ident, $ty:ty, $expecting:literal, $($borrowed:ident $copied:ident $from:ty),+) => {
        pub fn $function<'de: 'a, 'a, D: Deserializer<'de>>(input: D) -> Result<Cow<'a, $ty>, D::Error> {
            struct Borrowing;

            impl<'de> Visitor<'de> for Borrowing {
                type Value = Cow<'de, $ty>;

                fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                    f.write_str($expecting)
                }

                $(fn $borrowed<E: Error>(self, value: &'de $from) -> Result<Self::Value, E> {
                    Ok(Cow::Borrowed(value.as_ref()))
                }

                fn $copied<E: Error>(self, value: &$from) -> Result<Self::Value, E> {
                    Ok(Cow::Owned(value.into()))
                })+
            }
            input.$ask(Borrowing)
        }
    };
}

borrowing!(borrow_str, deserialize_str, str, "a string", visit_borrowed_str visit_str str);
borrowing!(borrow_bytes, deserialize_bytes, [u8], "bytes", visit_borrowed_str visit_str str, visit_borrowed_bytes visit_bytes [u8]);
