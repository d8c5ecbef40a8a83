//! Reading over a value that hides or masks a key when it is serialized.
//!
//! To fill a table up from such a value would reset a `skip_serializing` password, or store its `***`.
//! So each key that would be taken from it is reported as missing instead.

use super::questions::Keyed;
use super::state::Reader;
use crate::tree::{Key, Node, State, Style, Table, Value};

impl Reader<'_> {
    /// Adds the keys that the type names, and the lossy value in force did not write, to that value.
    pub fn add_unwritten_keys(&mut self, keyed: &mut Keyed) {
        let Node { value, style, place, .. } = &keyed.in_force;
        if !matches!((value, style), (Value::Table(_) | Value::Opaque, Style::Lossy)) {
            return;
        }
        let unknown = Node { style: Style::Lossy, ..Value::Opaque.at(*place) };
        for name in keyed.names.unwrap_or_default() {
            if keyed.in_force.get(name).is_none() && !self.is_alias(keyed, name) {
                keyed.below.push((Key::new(name), unknown.clone()));
            }
        }
        keyed.in_force = Table::from_iter(keyed.below.clone()).at(unknown.place);
    }

    /// A struct says a field's own name if it gets a value that it takes twice, so the values at hand
    /// are tried.
    fn is_alias(&mut self, keyed: &Keyed, key: &str) -> bool {
        let known = keyed.given.iter().chain(&keyed.below).map(|(_, node)| node.clone());
        let scalars = [Value::Null, Value::text("a"), Value::Integer(1), Value::Bool(true)];
        let mut values = known.chain(scalars.map(|value| value.at(keyed.in_force.place)));
        let name = self.at(keyed.step(&Key::new(key)), |this| {
            values.find_map(|value| this.probe.ask(&this.way, value).ok())
        });
        matches!(name, Some(Some(name)) if name != key)
    }

    /// Reports the entry at hand, and gives what keeps it missing until some layer gives it.
    pub fn require_lossy(&mut self, keyed: &Keyed, below: &Node) -> Node {
        self.report_missing(keyed.place, None, Vec::new());
        Node { state: State::Incomplete, ..below.clone() }
    }
}
