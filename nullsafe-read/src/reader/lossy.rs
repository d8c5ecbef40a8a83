//! Reading over a value that hides or masks a key when it is serialized.
//!
//! To fill a table up from such a value would reset a `skip_serializing` password, or store its `***`.
//! So each key that would be taken from it is reported as missing instead.

use super::open_table::OpenTable;
use super::questions::INDEX_LIMIT;
use super::stand_in::samples;
use super::state::{Mode, Reader};
use crate::error::{Asked, ReadError};
use crate::tree::{Key, Node, State, Style, Table, Value};

impl Reader<'_> {
    /// Adds the fields that the type has, and the lossy value in force did not write, to that value.
    pub fn add_unwritten_keys(&mut self, table: &mut OpenTable) {
        let Node { value, style, place, .. } = table.in_force.clone();
        if table.is_map
            || !matches!((value, style), (Value::Table(_) | Value::Opaque, Style::Lossy))
        {
            return;
        }
        let mut all = table.in_force.table().cloned().unwrap_or_default();
        for name in self.field_names(table) {
            if all.get(name).is_none() {
                let unknown = Node { style, ..Value::Opaque.at(place) };
                table.below.push((Key::new(name), all.push(Key::new(name), unknown).clone()));
            }
        }
        table.in_force = Node { style, ..all.at(place) };
    }

    /// Without their aliases. Where serde reads ahead, a struct does not list them, but it takes the index
    /// of a field for its key.
    fn field_names(&mut self, table: &OpenTable) -> Vec<&'static str> {
        if let Some(names) = table.names() {
            let is_own =
                |name: &&str| self.field_name(table, &Key::new(name)).is_none_or(|it| it == *name);
            return names.iter().copied().filter(is_own).collect();
        }
        let mut names = Vec::new();
        for key in (0..INDEX_LIMIT).map(|index| Key::typed("", Value::Unsigned(index))) {
            if !self.is_read(table, &key) {
                break;
            }
            names.extend(self.field_name(table, &key));
        }
        names
    }

    /// A struct says a field's own name if it gets a value that it takes twice, so some values are tried.
    fn field_name(&mut self, table: &OpenTable, key: &Key) -> Option<&'static str> {
        let plain = samples().into_iter().chain([Value::Null, Value::empty_table()]);
        let at_hand = table.given.iter().chain(&table.below).map(|(_, node)| node.clone());
        let mut values = plain.map(|value| value.at(table.place)).chain(at_hand);
        values.find_map(|value| self.ask_under(table, key, value).ok()).flatten()
    }

    /// Reports the entry at hand, and gives what keeps it missing until some layer gives it.
    pub fn require_lossy(&mut self, table: &OpenTable, below: &Node) -> Option<Node> {
        if self.in_force.is_replaced() && !matches!(below.value, Value::Opaque) {
            return None;
        }
        self.report_missing(table.place, None, Vec::new());
        Some(Node { state: State::Incomplete, ..below.clone() })
    }

    /// A struct with a flattened field tells its keys in no way. If a body gives it all that it wrote, and
    /// nothing more, what it did not write would be lost.
    pub fn refuse_unnamed_loss(&mut self, table: &OpenTable, given: &Node) -> Option<Node> {
        let (Mode::Body, Some(Asked::Map), Style::Lossy) =
            (self.mode, table.asked, table.in_force.style)
        else {
            return None;
        };
        let is_complete = !table.read.entries().iter().any(|(_, node)| node.is_hidden());
        if table.is_map || !is_complete || has_more_keys(&table.read, &table.in_force) {
            return None;
        }
        Some(self.refuse(
            given,
            ReadError::Broken("has a key that is never shown, and that must be given too"),
        ))
    }
}

fn has_more_keys(given: &Table, written: &Node) -> bool {
    given.entries().iter().any(|(key, node)| match (written.get(&key.text), node.table()) {
        (Some(written), Some(given)) => has_more_keys(given, written),
        (written, _) => written.is_none(),
    })
}
