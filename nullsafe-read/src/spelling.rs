//! Names as people mistype them, and as variables spell them.

use crate::tree::{Key, Node, Table, Value};
use heck::ToShoutySnakeCase;
use std::collections::HashMap;

pub fn upper_snake(name: &str) -> String {
    name.to_shouty_snake_case()
}

/// Whether `upper` is `name` in upper snake case. It mostly tells without converting, which is slow.
pub fn is_spelled(name: &str, upper: &str) -> bool {
    fn letters(text: &str) -> impl Iterator<Item = u8> + '_ {
        text.bytes().filter(u8::is_ascii_alphanumeric).map(|it| it.to_ascii_uppercase())
    }
    let is_capital_of = |(small, capital): (u8, u8)| {
        matches!(small, b'a'..=b'z' | b'_') && small.to_ascii_uppercase() == capital
    };
    if name.len() == upper.len() && name.bytes().zip(upper.bytes()).all(is_capital_of) {
        return true;
    }
    (letters(name).eq(letters(upper)) || !name.is_ascii()) && upper_snake(name) == upper
}

/// Whether `key` is `name`, or is how a variable spells it.
pub fn is_key_of(key: &Key, name: &str) -> bool {
    if key.is_variable() {
        is_spelled(name, &key.text)
    } else {
        *key.text == *name
    }
}

/// The one of `names` that `key` is in another letter case, unless there are two.
pub fn in_any_case<'n>(key: &Key, names: impl IntoIterator<Item = &'n str>) -> Option<&'n str> {
    let is_alike = |name: &&str| name.eq_ignore_ascii_case(&key.text) || is_key_of(key, name);
    let mut alike = names.into_iter().filter(is_alike);
    alike.next().filter(|_| alike.next().is_none())
}

/// The one of `names` that was most likely meant, if any is near.
pub fn nearest<'n>(typed: &str, names: impl IntoIterator<Item = &'n str>) -> Option<&'n str> {
    let mut best = None;
    for name in names {
        // In a variable, only the last name counts, or a long prefix would excuse anything.
        let last = name.rsplit("__").next().unwrap_or(name);
        let allowed = (last.len() / 3).max(1);
        if name.len().abs_diff(typed.len()) > allowed {
            continue;
        }
        let distance = strsim::osa_distance(&typed.to_lowercase(), &name.to_lowercase());
        if distance <= allowed && best.is_none_or(|(least, _)| distance < least) {
            best = Some((distance, name));
        }
    }
    best.map(|(_, name)| name)
}

/// Gives each key from a variable the spelling that `table`, or one of the `lower` tables, has for it.
/// A key that they lack stays as it is.
pub fn respell(table: &Table, lower: &[&Node]) -> Table {
    // `None` stands for several.
    let mut spellings = HashMap::<String, Option<&str>>::new();
    let entries = table.entries().iter().chain(lower.iter().flat_map(|it| it.entries()));
    for (key, _) in entries.filter(|(key, _)| !key.is_variable()) {
        let key = key.on_the_wire();
        spellings.entry(upper_snake(key)).or_insert(Some(key)).take_if(|other| *other != key);
    }
    let mut respelled = Table::default();
    for (key, node) in table.entries() {
        let (key, node) = match spellings.get(&*key.text).filter(|_| key.is_variable()) {
            Some(Some(spelling)) => (Key::new(spelling), node.clone()),
            Some(None) => (key.clone(), Value::Broken(AMBIGUOUS).at(node.place)),
            None => (key.clone(), node.clone()),
        };
        respelled.get_or_push(key, Node::default).absorb(node);
    }
    respelled
}

const AMBIGUOUS: &str = "could mean several keys that are spelled alike; set it in a file";

/// The key that one from a variable stands for, where nothing says how it is spelled.
pub fn in_lower_case(key: &Key) -> Key {
    if key.is_variable() {
        Key::new(&key.text.to_lowercase())
    } else {
        key.clone()
    }
}
