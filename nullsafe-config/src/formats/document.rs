//! Any other format that describes itself.

use super::text::{table_of_settings, Rejection};
use crate::places::Counter;
use nullsafe_read::document;
use nullsafe_read::tree::{Node, Place};
use serde::Deserializer;

/// It is read before the layers below it are, so its places are moved later.
pub struct Document {
    tree: Result<Node, Rejection>,
    count: usize,
}

impl Document {
    pub fn read<'de>(input: impl Deserializer<'de>) -> Self {
        let counter = Counter::default();
        let tree = document::read(input, &counter);
        let tree = tree.map_err(|error| Rejection::new(0, without_values(&error.to_string())));
        Document { tree, count: counter.size().values }
    }

    pub fn into_tree(self, counter: &Counter) -> Result<Node, Rejection> {
        let mut tree = self.tree?;
        tree.move_places(&|place| Place(counter.first.0 + place.0));
        (0..self.count).for_each(|_| _ = counter.place(0));
        table_of_settings(tree, counter.first)
    }
}

/// A format's own message may quote a value as serde does, or show lines of its input after the first.
fn without_values(message: &str) -> String {
    let line = message.lines().next().unwrap_or_default();
    let quotes_a_value = line.contains("invalid value: ") || line.contains("invalid type: ");
    match line.rsplit_once(", expected ") {
        Some((_, expected)) if quotes_a_value => format!("cannot be read: expected {expected}"),
        _ => format!("cannot be read: {line}"),
    }
}
