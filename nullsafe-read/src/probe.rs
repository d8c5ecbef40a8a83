//! Asking a twin's `Deserialize` about one value.
//!
//! serde stops at its first error, and under `flatten` or an internal tag it reads ahead and does not
//! say which type it wants. But every field of a twin may be absent. So a document that holds one
//! value alone, such as `{ db: { pool: "8" } }`, tells whether that value will do, at a cost that does
//! not grow with the rest of the input.

use crate::describe::{section_of, Describe};
use crate::description::Section;
use crate::deserializer::{from_tree, read};
use crate::error::{with_errors, ReadError};
use crate::outline::Outline;
use crate::tree::{Node, Table, Value};
use crate::way::{Holder, Step};
use serde::de::DeserializeOwned;

/// Where serde reads ahead, each repeated key doubles what it copies.
const REPEAT_LIMIT: usize = 3;

/// A twin, without its type.
#[derive(Clone, Copy)]
pub struct Probe {
    pub section: &'static Section,
    /// Whether a struct is refused a list, as it is in a body.
    pub is_strict: bool,
    check: fn(&Node, bool) -> Result<(), ReadError>,
    outline: fn(&Node) -> Result<Outline, ReadError>,
}

impl Probe {
    pub fn of<T: Describe<Partial: DeserializeOwned>>() -> Self {
        Probe {
            section: section_of::<T>(),
            is_strict: false,
            check: |tree, is_strict| read::<T::Partial>(tree, is_strict).map(drop),
            outline: |tree| Ok(T::outline(&from_tree(tree)?)),
        }
    }

    /// Whether `node` can be read at the end of `way`. If the way leads through a struct that has no
    /// twin, it may give the name of the last such field, which is never an alias.
    pub fn ask(&self, way: &[Step], node: Node) -> Result<Option<&'static str>, ReadError> {
        let structs =
            way.iter().filter(|it| matches!(it, Step::Member(_, Holder::Struct(_)))).count();
        let check = |repeats| (self.check)(&document(way, node.clone(), repeats), self.is_strict);
        // A flattened enum or map takes a key twice, so it may be a struct further out that misses one.
        // The errors of finding that out are no part of the answer.
        let is_missed_further_out = || {
            let is_stopped = |repeats| matches!(check(repeats), Err(ReadError::DuplicateField(_)));
            with_errors(|| (2..=structs.min(REPEAT_LIMIT)).any(is_stopped)).0
        };
        match check(1) {
            Ok(()) => Ok(None),
            Err(ReadError::DuplicateField(name)) if structs > 0 => Ok(Some(name)),
            Err(ReadError::MissingField(_)) if is_missed_further_out() => Ok(None),
            Err(error) => Err(error),
        }
    }

    /// The key of the entry at the end of `way`, as a fault has it, unless it is not `Debug`.
    pub fn key_text(&self, way: &[Step]) -> Result<Option<String>, ReadError> {
        // A twin's map takes a null under any key that it can read.
        match self.outline_at(&way[..way.len() - 1], document(way, Node::default(), 0))? {
            Some(Outline::Entries(mut entries)) => Ok(entries.pop().and_then(|(key, _)| key)),
            _ => Ok(None),
        }
    }

    /// For each item of the keyed `list` at the end of `way`, the index of the first with an equal key.
    /// Only the type knows which texts are one key, as a UUID is in either letter case.
    pub fn first_with_same_key(&self, way: &[Step], list: Node) -> Vec<Option<usize>> {
        match self.outline_at(way, document(way, list, 0)) {
            Ok(Some(Outline::Items(_, firsts))) => firsts,
            _ => Vec::new(),
        }
    }

    /// Whether `node` is the default of its type, in a field whose strategy cares.
    pub fn is_blank(&self, way: &[Step], node: &Node) -> bool {
        matches!(self.outline_at(way, document(way, node.clone(), 0)), Ok(Some(Outline::Blank)))
    }

    fn outline_at(&self, way: &[Step], document: Node) -> Result<Option<Outline>, ReadError> {
        let part = |outline, step: &Step| match (outline, step) {
            (outline, Step::Variant(..)) => Some(outline),
            (Outline::Fields(variant, parts), Step::Field(section, index)) => {
                parts.into_iter().nth(index - section.fields_of(variant).start)
            }
            (Outline::Entries(mut parts), _) => parts.pop().map(|(_, part)| part),
            (Outline::Items(mut parts, _), _) => parts.pop(),
            _ => None,
        };
        Ok(way.iter().try_fold((self.outline)(&document)?, part))
    }
}

/// A document that has only `node`, at the end of `way`.
///
/// A struct with no twin would go on to miss its other fields, and that could not be told from a field
/// that `node` misses. So the innermost such struct gets its entry twice, `{ max: 3, max: 3 }`: it reads
/// the first, and then stops with `duplicate_field("max")`. So do as many structs as it `repeats`.
fn document(way: &[Step], mut node: Node, mut repeats: usize) -> Node {
    let place = node.place;
    for step in way.iter().rev() {
        node = match step {
            Step::Field(section, index) if section.fields[*index].is_unnamed => node,
            Step::Field(section, index) => {
                Value::entry(section.fields[*index].key(), node).at(place)
            }
            Step::Variant(section, index) => {
                section.variant_table(*index, &Node::default(), node).at(place)
            }
            Step::Item(_) => Value::list(vec![node]).at(place),
            Step::Member(key, Holder::Struct(required)) => {
                let mut table = Table::clone(required);
                if repeats > 0 {
                    repeats -= 1;
                    table.push(key.clone(), node.clone());
                }
                table.push(key.clone(), node);
                table.at(place)
            }
            Step::Entry(_, key) | Step::Member(key, _) => Value::entry(key.clone(), node).at(place),
        };
    }
    node
}
