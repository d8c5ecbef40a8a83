//! The tree that every format is read into, and that a twin is written into.

use crate::__private::Field;
use crate::place::Place;
use crate::read::Variable;
use indexmap::IndexMap;
use std::borrow::Borrow;
use std::hash::{Hash, Hasher};
use std::sync::Arc;
use toml_datetime::Datetime;

/// How deep tables and lists may nest. Reading recurses, so the stack sets a limit.
pub(crate) const DEPTH_LIMIT: usize = 128;
pub(crate) const TOO_DEEP: &str = "is nested more than 128 levels deep";

#[derive(Clone, Default)]
pub(crate) struct Node {
    pub value: Value,
    pub place: Place,
    pub state: State,
}

#[derive(Clone, Default)]
pub(crate) enum Value {
    #[default]
    Null,
    Bool(bool),
    Integer(i128),
    /// One that is too large for `Integer`.
    Unsigned(u128),
    Float(f64),
    Text(String),
    Datetime(Datetime),
    Variable(Box<Variable>),
    List(Vec<Node>),
    Table(Box<Table>),
    /// Something that no type can read, and why.
    Broken(&'static str),
}

/// A table hides from serde each entry that is not `Given`.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) enum State {
    #[default]
    Given,
    /// It is no setting, or a later layer has taken it over.
    Skipped,
    /// It is a setting, and has a problem.
    Unread,
}

pub(crate) type Table = IndexMap<Key, Node, foldhash::fast::RandomState>;

#[derive(Clone)]
pub(crate) struct Key {
    pub text: Arc<str>,
    pub kind: KeyKind,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum KeyKind {
    Text,
    /// A number or a `bool`, in a format that has such keys.
    Scalar,
    /// Part of a variable's name, which has lost its case and its hyphens.
    Variable,
}

impl Key {
    pub fn new(text: &str) -> Self {
        Key { text: text.into(), kind: KeyKind::Text }
    }

    /// The key that `value` is, if it can be one.
    pub fn of(value: &Value) -> Option<Self> {
        let text = match value {
            Value::Text(text) => return Some(Key::new(text)),
            Value::Bool(_) | Value::Integer(_) | Value::Unsigned(_) | Value::Float(_) => {
                crate::show::to_toml(value)
            }
            _ => return None,
        };
        Some(Key { text: text.into(), kind: KeyKind::Scalar })
    }
}

impl PartialEq for Key {
    fn eq(&self, other: &Key) -> bool {
        self.text == other.text
    }
}

impl Eq for Key {}

impl Hash for Key {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.text.hash(state);
    }
}

impl Borrow<str> for Key {
    fn borrow(&self) -> &str {
        &self.text
    }
}

impl Value {
    pub fn empty_table() -> Self {
        Value::Table(Box::default())
    }

    pub fn unsigned(number: u128) -> Self {
        i128::try_from(number).map_or(Value::Unsigned(number), Value::Integer)
    }

    /// A table of one entry, as an enum's variant is.
    pub fn variant(name: Key, content: Node) -> Self {
        Value::Table(Box::new(Table::from_iter([(name, content)])))
    }

    pub fn at(self, place: Place) -> Node {
        Node { value: self, place, state: State::Given }
    }
}

impl Node {
    pub fn table(&self) -> Option<&Table> {
        let Value::Table(table) = &self.value else { return None };
        Some(table)
    }

    pub fn get(&self, key: &str) -> Option<&Node> {
        self.table()?.get(key).filter(|node| node.state != State::Skipped)
    }

    /// Where `field` is read from.
    pub fn field(&self, field: &Field) -> Option<&Node> {
        match field.is_flattened {
            true => Some(self),
            false if field.is_read && field.aliases.is_empty() => self.get(field.name),
            false => field.names().find_map(|name| self.get(name)),
        }
    }

    /// The first node, of this one and those inside it, that is `wanted`.
    pub fn find<'n>(&'n self, wanted: &mut dyn FnMut(&'n Node) -> bool) -> Option<&'n Node> {
        match &self.value {
            _ if wanted(self) => Some(self),
            Value::List(items) => items.iter().find_map(|item| item.find(wanted)),
            Value::Table(table) => table.values().find_map(|node| node.find(wanted)),
            _ => None,
        }
    }
}
