//! Making one tree of texts that each set one path, as variables and overrides do.

use crate::formats::toml;
use crate::places::Counter;
use nullsafe_read::tree::{Key, Node, Place, Style, Value};
use nullsafe_read::way::Step;

/// The node for `text`, which is not empty, at the end of `way`.
pub fn node_for(text: &str, way: &[Step], place: Place, counter: &Counter) -> Node {
    if text == r#""""# {
        return Value::text("").at(place);
    }
    let has_parts = text.trim_start().starts_with(['[', '{']);
    match if has_parts { toml::parse_value(text, place, keys(way).count(), counter) } else { None }
    {
        // It keeps its text, for a field that asks for that.
        Some(parsed) => parsed.value.spelled(text, place),
        None => Node { style: Style::Variable, ..Value::text(text).at(place) },
    }
}

/// The keys that lead to the end of `way` in a document.
pub fn keys(way: &[Step]) -> impl Iterator<Item = Key> + '_ {
    way.iter().filter_map(|step| match step {
        Step::Entry(_, key) | Step::Member(key, _) => Some(key.clone()),
        _ => step.key().map(Key::new),
    })
}

pub fn leading_table(place: Place) -> Node {
    Node { style: Style::Leading, ..Value::empty_table().at(place) }
}

/// Puts `node` into `tree` at the end of `way`, in place of what is there.
pub fn assign(tree: &mut Node, way: &[Step], node: Node) {
    let mut slot = tree;
    for key in keys(way) {
        if slot.table().is_none() {
            slot.value = Value::Broken("is given as one value, and also key by key; remove one");
            slot.spelling = None;
            slot.style = Style::Plain;
            return;
        }
        slot.place = slot.place.max(node.place);
        slot.spelling = None;
        let table = slot.table_mut().expect("it is a table");
        slot = table.get_or_push(key, || leading_table(node.place));
    }
    *slot = node;
}
