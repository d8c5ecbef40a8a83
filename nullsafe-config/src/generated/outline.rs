//! What a twin gives, without the values. `crate::origins` adds who gave each part.

use crate::node::{Node, Value};
use crate::path::Step;
use crate::Origin;
use indexmap::IndexMap;
use nullsafe_core::__private::{faults::Path, twin::MapKind};
use serde::Serialize;
use std::marker::PhantomData;
use std::sync::Arc;

#[derive(Default)]
pub struct Outline {
    pub(crate) parts: Parts,
    pub(crate) origin: Option<Origin>,
    /// Whether it is given even if it is empty, as an entry, an item or an optional section is.
    pub(crate) is_explicit: bool,
    /// Whether a layer gave something here that could not be read.
    pub(crate) is_unread: bool,
    /// The same, here or further in.
    pub(crate) holds_unread: bool,
    /// For an entry: whether its key is not `Debug`, so that a fault has only its position.
    pub(crate) is_unnamed: bool,
    /// For an entry: its key as a layer wrote it, if a fault has another spelling.
    pub(crate) spelling: Option<Arc<str>>,
}

#[derive(Default)]
pub(crate) enum Parts {
    #[default]
    Absent,
    Null,
    Value,
    /// A value that is its type's default, where the field's strategy cares.
    Blank,
    Fields(Vec<Outline>),
    /// By each key's token in a fault's pointer.
    Entries(Box<IndexMap<String, Outline>>),
    Items(Vec<Outline>),
}

impl Outline {
    fn of(parts: Parts) -> Self {
        Outline { parts, ..Outline::default() }
    }

    pub(crate) fn field(&self, index: usize) -> Option<&Outline> {
        let Parts::Fields(fields) = &self.parts else { return None };
        fields.get(index)
    }

    pub(crate) fn entry(&self, token: &str) -> Option<&Outline> {
        let Parts::Entries(entries) = &self.parts else { return None };
        entries.get(token)
    }

    pub(crate) fn item(&self, index: usize) -> Option<&Outline> {
        let Parts::Items(items) = &self.parts else { return None };
        items.get(index)
    }

    pub(crate) fn at(&self, steps: &[Step]) -> Option<&Outline> {
        steps.iter().try_fold(self, |outline, step| match step {
            Step::Field(_, index) => outline.field(*index),
            Step::Entry(_, key) => outline.entry(&key.text),
            Step::Item(index) => outline.item(*index),
        })
    }
}

pub fn fields<const N: usize>(fields: [Outline; N]) -> Outline {
    Outline::of(Parts::Fields(fields.into()))
}

/// `given`, for a single value.
pub fn value<T>(field: &Option<T>) -> Outline {
    given(field, |_| single(false))
}

/// The same where it is an `Option`.
pub fn optional_value<T>(field: &Option<Option<T>>) -> Outline {
    given(field, |it| nullable(it, |_| single(false)))
}

pub fn single(is_blank: bool) -> Outline {
    Outline::of(if is_blank { Parts::Blank } else { Parts::Value })
}

pub fn given<T>(field: &Option<T>, inner: fn(&T) -> Outline) -> Outline {
    field.as_ref().map_or_else(Outline::default, |it| Outline { is_explicit: true, ..inner(it) })
}

pub fn nullable<T>(twin: &Option<T>, inner: fn(&T) -> Outline) -> Outline {
    Outline { is_explicit: true, ..twin.as_ref().map_or(Outline::of(Parts::Null), inner) }
}

#[allow(clippy::ptr_arg, reason = "a slice of a type that is in error would be one more error")]
pub fn list<T>(items: &Vec<T>, inner: fn(&T) -> Outline) -> Outline {
    let items = items.iter().map(|item| Outline { is_explicit: true, ..inner(item) });
    Outline::of(Parts::Items(items.collect()))
}

pub fn map<M: MapKind, V>(map: &M::Of<Option<V>>, inner: fn(&V) -> Outline) -> Outline {
    let entries = M::iter(map, PhantomData).enumerate().map(|(index, (key, value))| {
        let token = Some(M::step(key, index))
            .filter(|step| !matches!(step, nullsafe_core::__private::Step::Index(_)))
            .and_then(|step| Path::new([step].into_iter(), &Path::default(), usize::MAX))
            .and_then(|path| Some(path.segments().next()?.text.to_owned()));
        let outline = Outline { is_unnamed: token.is_none(), ..nullable(value, inner) };
        (token.unwrap_or_else(|| index.to_string()), outline)
    });
    Outline::of(Parts::Entries(Box::new(entries.collect())))
}

pub fn json(value: &impl Serialize) -> Outline {
    members(&crate::show::to_node(value))
}

fn members(node: &Node) -> Outline {
    let parts = match &node.value {
        Value::Null => Parts::Null,
        Value::Table(table) => {
            let entries = table.iter().map(|(key, node)| (key.text.to_string(), members(node)));
            Parts::Entries(Box::new(entries.collect()))
        }
        _ => Parts::Value,
    };
    Outline { is_explicit: true, ..Outline::of(parts) }
}
