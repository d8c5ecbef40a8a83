//! The tree that every format is read into, and that a twin is written into. A clone shares its
//! lists and tables, and so is cheap.

use std::collections::HashMap;
use std::sync::{Arc, OnceLock};

/// How deep tables and lists may nest. Reading recurses, so the stack sets a limit.
pub const DEPTH_LIMIT: usize = 128;
pub const TOO_DEEP: &str = "is nested more than 128 levels deep";

/// Whoever makes a tree numbers its values from 1, in the order in which they were written, and
/// keeps what each number stands for, such as a file and a line.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Place(pub u32);

impl Place {
    /// The place of what nobody gave, such as a default.
    pub const NOWHERE: Place = Place(0);
}

#[derive(Clone, Default)]
pub struct Node {
    pub value: Value,
    /// How a value that is not text was spelled, as `1.10` is, for a field that asks for text.
    pub spelling: Option<Arc<str>>,
    pub place: Place,
    pub style: Style,
    pub state: State,
    /// Whether it is the text of a secret's file, which only a secret setting may take.
    pub is_secret: bool,
}

#[derive(Clone, Default)]
pub enum Value {
    #[default]
    Null,
    /// A key with nothing after it, as YAML has.
    Empty,
    Bool(bool),
    Integer(i128),
    /// One that is too large for `Integer`. In a probe it is the index of a field or a variant.
    Unsigned(u128),
    Float(f64),
    Text(Arc<str>),
    List(Arc<Vec<Node>>),
    Table(Arc<Table>),
    /// The value of a key that its table has twice.
    Twice,
    /// Something that no type can read, and why.
    Broken(&'static str),
    /// Something that a twin gives and cannot write. No type reads it either, so a `Probe` offers it
    /// to learn whether anybody looks at a key.
    Opaque,
}

/// How a value came about, where that changes what it means.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Style {
    #[default]
    Plain,
    /// The text of a variable, which has no type of its own and may be a list with commas.
    Variable,
    /// A table that only leads to a variable's key, as `db` does in `APP_DB__URL`.
    Leading,
    /// A list or table of a binary format, in which a type such as `IpAddr` has another form.
    Compact,
    /// A `Serialize` wrote it, perhaps with keys that nobody reads.
    Serialized,
    /// The same, but reading it would not give the value back, as when a key is masked or left out.
    /// It tells which keys the value has. Nothing may be taken from it.
    Lossy,
    /// A twin's value that equals its type's default, where the field's strategy cares.
    Blank,
}

/// What the reader found. From `Incomplete` on, a table hides the entry from serde.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum State {
    #[default]
    Sound,
    /// Something further in is hidden. Only `Node::mark_holders` sets this.
    HoldsHidden,
    /// It lacks a key, which a later layer may still give.
    Incomplete,
    Unreadable,
}

#[derive(Clone)]
pub struct Key {
    pub text: Arc<str>,
    pub kind: KeyKind,
}

#[derive(Clone)]
pub enum KeyKind {
    Text,
    /// Part of a variable's name, in upper case. It has lost the key's case and its hyphens.
    Variable,
    /// The name of a flattened field. serde sees the entries of its table in its place.
    Flattened,
    /// The key of a map whose keys are not strings. serde reads this node, and the key's text is as
    /// a fault has it, so that `01` and `1` are one key.
    Typed(Arc<Node>),
}

impl Key {
    pub fn new(text: &str) -> Self {
        Key { text: text.into(), kind: KeyKind::Text }
    }

    pub fn flattened(name: &str) -> Self {
        Key { text: name.into(), kind: KeyKind::Flattened }
    }

    /// One that serde reads as `value`.
    pub fn typed(text: &str, value: Value) -> Self {
        Key { text: text.into(), kind: KeyKind::Typed(Arc::new(value.at(Place::NOWHERE))) }
    }

    pub fn is_variable(&self) -> bool {
        matches!(self.kind, KeyKind::Variable)
    }

    pub fn is_flattened(&self) -> bool {
        matches!(self.kind, KeyKind::Flattened)
    }

    /// As a document has it.
    pub fn on_the_wire(&self) -> &str {
        match &self.kind {
            KeyKind::Typed(node) => node.text().unwrap_or(&self.text),
            _ => &self.text,
        }
    }
}

/// Entries in the order in which they were added.
#[derive(Clone, Default)]
pub struct Table {
    entries: Vec<(Key, Node)>,
    /// Made when a large table is first searched. Most tables are small, and a hash would cost more.
    indexes: OnceLock<Box<Indexes>>,
}

type Indexes = HashMap<Arc<str>, usize>;

impl Table {
    pub fn with_capacity(capacity: usize) -> Self {
        Table { entries: Vec::with_capacity(capacity), indexes: OnceLock::new() }
    }

    pub fn entries(&self) -> &[(Key, Node)] {
        &self.entries
    }

    pub fn into_entries(self) -> Vec<(Key, Node)> {
        self.entries
    }

    pub fn nodes_mut(&mut self) -> impl Iterator<Item = &mut Node> {
        self.entries.iter_mut().map(|(_, node)| node)
    }

    pub fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }

    fn index_of(&self, key: &str) -> Option<usize> {
        if self.entries.len() <= 16 {
            return self.entries.iter().position(|(it, _)| *it.text == *key);
        }
        let all =
            || Box::new(self.entries.iter().map(|(key, _)| key.text.clone()).zip(0..).collect());
        self.indexes.get_or_init(all).get(key).copied()
    }

    pub fn entry(&self, key: &str) -> Option<&(Key, Node)> {
        Some(&self.entries[self.index_of(key)?])
    }

    pub fn get(&self, key: &str) -> Option<&Node> {
        Some(&self.entry(key)?.1)
    }

    pub fn get_mut(&mut self, key: &str) -> Option<&mut Node> {
        let index = self.index_of(key)?;
        Some(&mut self.entries[index].1)
    }

    /// Adds an entry, without looking whether its key is there.
    pub fn push(&mut self, key: Key, node: Node) -> &mut Node {
        let index = self.entries.len();
        if let Some(indexes) = self.indexes.get_mut() {
            indexes.insert(key.text.clone(), index);
        }
        self.entries.push((key, node));
        &mut self.entries[index].1
    }

    /// Adds an entry of a document, in which a key may be there twice.
    pub fn insert(&mut self, key: Key, node: Node) {
        match self.get_mut(&key.text) {
            Some(first) => *first = Value::Twice.at(node.place),
            None => _ = self.push(key, node),
        }
    }

    /// The node of `key`, which `make` gives if there is none.
    pub fn get_or_push(&mut self, key: Key, make: impl FnOnce() -> Node) -> &mut Node {
        match self.index_of(&key.text) {
            Some(index) => &mut self.entries[index].1,
            None => self.push(key, make()),
        }
    }

    pub fn at(self, place: Place) -> Node {
        Value::Table(Arc::new(self)).at(place)
    }
}

impl FromIterator<(Key, Node)> for Table {
    fn from_iter<I: IntoIterator<Item = (Key, Node)>>(entries: I) -> Self {
        Table { entries: entries.into_iter().collect(), indexes: OnceLock::new() }
    }
}

impl Value {
    pub fn text(text: &str) -> Self {
        Value::Text(text.into())
    }

    pub fn list(items: Vec<Node>) -> Self {
        Value::List(Arc::new(items))
    }

    pub fn empty_table() -> Self {
        Value::Table(Arc::default())
    }

    /// A table of one entry.
    pub fn entry(key: Key, node: Node) -> Self {
        Value::Table(Arc::new(Table::from_iter([(key, node)])))
    }

    pub fn unsigned(number: u128) -> Self {
        i128::try_from(number).map_or(Value::Unsigned(number), Value::Integer)
    }

    pub fn at(self, place: Place) -> Node {
        Node {
            value: self,
            spelling: None,
            place,
            style: Style::Plain,
            state: State::Sound,
            is_secret: false,
        }
    }

    /// A node that was written as `spelling`.
    pub fn spelled(self, spelling: &str, place: Place) -> Node {
        Node { spelling: Some(spelling.into()), ..self.at(place) }
    }
}

impl Node {
    pub fn is_null(&self) -> bool {
        matches!(self.value, Value::Null)
    }

    pub fn is_hidden(&self) -> bool {
        self.state >= State::Incomplete
    }

    pub fn is_empty_table(&self) -> bool {
        matches!(&self.value, Value::Table(table) if table.is_empty())
    }

    /// A copy of a table with only the entries that it `keeps`. Anything else stays as it is.
    pub fn with_only(&self, keeps: impl Fn(&Key, &Node) -> bool) -> Node {
        let Some(table) = self.table() else { return self.clone() };
        let kept = table.entries().iter().filter(|(key, node)| keeps(key, node)).cloned();
        Node { value: Value::Table(Arc::new(kept.collect())), ..self.clone() }
    }

    /// Its text, or else its spelling.
    pub fn text(&self) -> Option<&str> {
        match &self.value {
            Value::Text(text) => Some(text),
            _ => self.spelling.as_deref(),
        }
    }

    pub fn table(&self) -> Option<&Table> {
        let Value::Table(table) = &self.value else { return None };
        Some(table)
    }

    pub fn table_mut(&mut self) -> Option<&mut Table> {
        let Value::Table(table) = &mut self.value else { return None };
        Some(Arc::make_mut(table))
    }

    /// It has none unless it is a table.
    pub fn entries(&self) -> &[(Key, Node)] {
        self.table().map_or(&[], Table::entries)
    }

    /// It has none unless it is a list.
    pub fn items(&self) -> &[Node] {
        let Value::List(items) = &self.value else { return &[] };
        items
    }

    pub fn get(&self, key: &str) -> Option<&Node> {
        self.table()?.get(key)
    }

    /// The first node, of this one and those inside it, that is `wanted`.
    pub fn find(&self, wanted: &dyn Fn(&Node) -> bool) -> Option<&Node> {
        match &self.value {
            _ if wanted(self) => Some(self),
            Value::List(items) => items.iter().find_map(|item| item.find(wanted)),
            _ => self.entries().iter().find_map(|(_, node)| node.find(wanted)),
        }
    }

    /// Calls `change` with each item or entry.
    pub fn for_each_part(&mut self, change: &mut dyn FnMut(&mut Node)) {
        match &mut self.value {
            Value::List(items) => Arc::make_mut(items).iter_mut().for_each(change),
            Value::Table(table) => Arc::make_mut(table).nodes_mut().for_each(change),
            _ => {}
        }
    }

    /// Gives it, and each node inside it, another place.
    pub fn move_places(&mut self, to: &dyn Fn(Place) -> Place) {
        self.place = to(self.place);
        self.for_each_part(&mut |part| part.move_places(to));
    }

    /// Gives it, and each node inside it, the style `Lossy`.
    pub fn mark_lossy(&mut self) {
        self.style = Style::Lossy;
        self.for_each_part(&mut Node::mark_lossy);
    }

    /// Gives the state `HoldsHidden` to each node that it fits.
    pub fn mark_holders(&mut self) {
        let mut state = self.state;
        self.for_each_part(&mut |part| {
            part.mark_holders();
            state = state.max(part.state.min(State::HoldsHidden));
        });
        self.state = state;
    }

    /// Lays `upper` over this: key by key as far as it only leads to a key, and whole from there on.
    pub fn absorb(&mut self, upper: Node) {
        match (self.table_mut(), upper.style) {
            (Some(table), Style::Leading) => {
                for (key, node) in upper.entries() {
                    table.get_or_push(key.clone(), Node::default).absorb(node.clone());
                }
                self.place = upper.place;
            }
            _ => *self = upper,
        }
    }
}
