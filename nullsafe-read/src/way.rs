//! The way from the top of a twin to one value in it.

use crate::description::{Field, KeyType, Map, Section, Tagging};
use crate::tree::{Key, Node, Table};
use nullsafe_core::__private::faults::Path;
use std::borrow::Cow;
use std::sync::Arc;

/// A key is in the path of every mistake under it, so a path shows only this many characters of one.
const SHOWN_OF_KEY: usize = 256;

#[derive(Clone)]
pub enum Step {
    /// The field at this index. A flattened or unnamed one is a step too, though it has no key.
    Field(&'static Section, usize),
    Variant(&'static Section, usize),
    Entry(&'static Map, Key),
    Item(usize),
    /// A key that the description says nothing of.
    Member(Key, Holder),
}

/// What a `Step::Member` is a key of.
#[derive(Clone)]
pub enum Holder {
    /// A struct that has no twin, with those of its required entries that were read so far.
    Struct(Arc<Table>),
    /// A map inside a single value.
    Map,
    /// Anything else: an enum, or a section that has no such field.
    Other,
}

impl Step {
    pub fn field(&self) -> Option<&'static Field> {
        let Step::Field(section, index) = self else { return None };
        Some(&section.fields[*index])
    }

    /// The key that it has in a document, if it has one.
    pub fn key(&self) -> Option<&str> {
        match self {
            Step::Field(..) => self.field().filter(|it| it.has_key()).map(|it| it.name),
            Step::Variant(section, index) => match section.tagging {
                Tagging::External => Some(section.variants[*index].names[0]),
                Tagging::Internal { .. } => None,
                Tagging::Adjacent { content, .. } => Some(content),
            },
            Step::Entry(_, key) | Step::Member(key, _) => Some(key.on_the_wire()),
            Step::Item(_) => None,
        }
    }

    /// Where it leads in `holder`.
    pub fn find_in<'n>(&self, holder: &'n Node) -> Option<&'n Node> {
        match self {
            Step::Field(section, index) => section.fields[*index].find_in(holder),
            Step::Variant(section, index) => {
                section.content_in(holder).filter(|_| section.variant_in(holder) == Some(*index))
            }
            Step::Entry(_, key) | Step::Member(key, _) => {
                holder.get(&key.text).or_else(|| holder.get(key.on_the_wire()))
            }
            Step::Item(index) => holder.items().get(*index),
        }
    }

    pub fn add_to(&self, path: &mut Path) {
        if let Step::Item(index) = self {
            return path.push_bare_key(&index.to_string());
        }
        let Some(key) = self.key().map(shortened) else { return };
        let is_in_name = |it: char| it.is_alphanumeric() || "_-$@".contains(it);
        match self {
            // A key that its type refuses may be any text.
            Step::Entry(Map { keys: KeyType::Bare, .. }, _) if is_number_or_bool(&key) => {
                path.push_bare_key(&key)
            }
            Step::Entry(..) | Step::Member(_, Holder::Map) => path.push_quoted_key(&key),
            // A sender's key must not pass for a path.
            Step::Member(..) if key.is_empty() || !key.chars().all(is_in_name) => {
                path.push_quoted_key(&key)
            }
            _ => path.push_name(&key),
        }
    }
}

fn is_number_or_bool(key: &str) -> bool {
    key.parse::<f64>().is_ok() || key.parse::<bool>().is_ok()
}

pub fn shortened(key: &str) -> Cow<'_, str> {
    match key.char_indices().nth(SHOWN_OF_KEY) {
        Some((end, _)) => format!("{}…", &key[..end]).into(),
        None => key.into(),
    }
}

/// As in `pools["eu"].size`.
pub fn path(way: &[Step]) -> Path {
    let mut path = Path::default();
    way.iter().for_each(|step| step.add_to(&mut path));
    path
}

pub fn find<'n>(way: &[Step], tree: &'n Node) -> Option<&'n Node> {
    way.iter().try_fold(tree, |node, step| step.find_in(node))
}

pub fn is_secret(way: &[Step]) -> bool {
    way.iter().filter_map(Step::field).any(Field::is_or_holds_secret)
}
