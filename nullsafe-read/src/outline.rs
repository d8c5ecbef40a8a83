//! What a twin gives, without the values, since a twin need not be `Serialize`. The derive's code makes
//! it with the functions here.

use crate::serializer::to_tree;
use crate::tree::{Node, Place};
use nullsafe_core::__private::twin::{first_with_same_key, ListKey, MapKind};
use nullsafe_core::__private::{faults::Path, Partial, Step};
use serde::Serialize;
use std::borrow::Borrow;
use std::marker::PhantomData;

pub enum Outline {
    Absent,
    Null,
    Value,
    /// A value that is its type's default, where the field's strategy cares.
    Blank,
    /// A value that does not come back equal from what it serializes.
    Lossy,
    Json(Box<Node>),
    /// Those of a struct or, with its index, of a variant.
    Fields(Option<usize>, Vec<Outline>),
    /// Each with its key as a fault has it, unless the key is not `Debug`.
    Entries(Vec<(Option<String>, Outline)>),
    /// For a list with a `key`, it also has the index of the first item that has each one's key.
    Items(Vec<Outline>, Vec<Option<usize>>),
}

pub fn fields<const N: usize>(fields: [Outline; N]) -> Outline {
    Outline::Fields(None, fields.into())
}

pub fn variant<const N: usize>(index: usize, fields: [Outline; N]) -> Outline {
    Outline::Fields(Some(index), fields.into())
}

/// `given`, for a single value.
pub fn value<T>(field: &Option<T>) -> Outline {
    given(field, |_| Outline::Value)
}

/// The same where it is an `Option`.
pub fn optional_value<T>(field: &Option<Option<T>>) -> Outline {
    given(field, |it| nullable(it, |_| Outline::Value))
}

pub fn single(is_blank: bool) -> Outline {
    match is_blank {
        true => Outline::Blank,
        false => Outline::Value,
    }
}

pub fn given<T>(field: &Option<T>, inner: fn(&T) -> Outline) -> Outline {
    field.as_ref().map_or(Outline::Absent, inner)
}

pub fn nullable<T>(twin: &Option<T>, inner: fn(&T) -> Outline) -> Outline {
    twin.as_ref().map_or(Outline::Null, inner)
}

#[allow(clippy::ptr_arg, reason = "a slice of a type that is in error would be one more error")]
pub fn list<T>(items: &Vec<T>, inner: fn(&T) -> Outline) -> Outline {
    Outline::Items(items.iter().map(inner).collect(), Vec::new())
}

#[allow(clippy::ptr_arg, reason = "a slice of a type that is in error would be one more error")]
pub fn keyed_list<K: ListKey, T: Borrow<Partial<K::Item>>>(
    items: &Vec<T>,
    inner: fn(&T) -> Outline,
) -> Outline {
    Outline::Items(items.iter().map(inner).collect(), first_with_same_key::<K, T>(items))
}

pub fn map<M: MapKind, V>(map: &M::Of<Option<V>>, inner: fn(&V) -> Outline) -> Outline {
    let entries = M::iter(map, PhantomData).enumerate();
    let entries =
        entries.map(|(index, (key, it))| (key_text(M::step(key, index)), nullable(it, inner)));
    Outline::Entries(entries.collect())
}

fn key_text(step: Step<'_>) -> Option<String> {
    if let Step::Index(_) = step {
        return None;
    }
    let path = Path::new([step].into_iter(), &Path::default(), usize::MAX)?;
    let text = path.segments().next()?.text.to_owned();
    Some(text)
}

pub fn json(value: &impl Serialize) -> Outline {
    Outline::Json(Box::new(to_tree(value, Place::NOWHERE)))
}
