//! Reading and writing a twin.
//!
//! Derived on the twin itself, serde would read a `null` as "absent". So it is derived on two hidden
//! types whose fields are `Given`s, and the twin converts. That also compiles much faster than a
//! `deserialize_with` on every field.

pub use super::by_keys::ByKeys;
pub use super::other_keys::{flattened_map, flattened_section};
use alloc::borrow::Cow;
use core::fmt;
use serde::de::{Error, Visitor};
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

/// The `source` of an error that quotes no value. The reading layer's errors have it, since that
/// layer needs to know what kind they are, and hides secrets itself.
#[derive(Debug)]
pub struct HidesSecrets;

impl fmt::Display for HidesSecrets {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a value could not be read")
    }
}

impl core::error::Error for HidesSecrets {}

/// Replaces the error for a secret, since serde's own quotes the value. A format adds the place
/// afterwards.
#[cold]
pub fn hide_error<E: Error>(error: E, is_secret: bool, field: &str) -> E {
    // Only with its feature `std` does serde say that an error has a `source`.
    #[cfg(feature = "read")]
    if matches!(error.source(), Some(source) if source.is::<HidesSecrets>()) {
        return error;
    }
    if !is_secret {
        return error;
    }
    E::custom(format_args!("invalid value for `{field}`, which is secret and is not shown"))
}

/// The error for serializing an enum's `Absent`.
#[cold]
pub fn absent_error<E: serde::ser::Error>(twin: &str) -> E {
    E::custom(format_args!(
        "`{twin}::Absent` gives nothing, so it can be serialized only as a twin's field, which is then left out"
    ))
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
