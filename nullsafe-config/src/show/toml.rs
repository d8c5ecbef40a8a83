//! A value as TOML, on one line.

use crate::escape::is_unprintable;
use crate::formats::toml::DATETIME_KEY;
use nullsafe_read::tree::{Node, Value};
use toml_writer::{ToTomlValue, TomlKeyBuilder, TomlStringBuilder};

/// TOML has no null. A table leaves one out, and a list has `{}` in its place.
pub fn to_toml(value: &Value) -> String {
    match value {
        Value::Bool(value) => value.to_toml_value(),
        Value::Integer(number) => number.to_toml_value(),
        Value::Unsigned(number) => number.to_toml_value(),
        Value::Float(number) => number.to_toml_value(),
        Value::Text(text) => quoted(text),
        Value::List(items) => {
            let items: Vec<_> = items.iter().map(|item| to_toml(&item.value)).collect();
            format!("[{}]", items.join(", "))
        }
        Value::Table(table) => {
            if let Some(date) = table.get(DATETIME_KEY).and_then(Node::text) {
                return date.into();
            }
            let given = table.entries().iter().filter(|(_, node)| !node.is_null());
            let entries = given.map(|(name, node)| {
                format!("{} = {}", key(name.on_the_wire()), to_toml(&node.value))
            });
            match Vec::from_iter(entries).join(", ").as_str() {
                "" => "{}".into(),
                entries => format!("{{ {entries} }}"),
            }
        }
        _ => "{}".into(),
    }
}

/// `value` as TOML, unless that would be misleading.
pub fn shown(value: &Node) -> Option<String> {
    let is_lost = |node: &Node| match &node.value {
        Value::List(items) => items.iter().any(Node::is_null),
        Value::Table(table) => {
            !table.is_empty() && table.entries().iter().all(|(_, it)| it.is_null())
        }
        value => matches!(value, Value::Broken(_) | Value::Opaque | Value::Twice),
    };
    if value.is_null() || value.find(&is_lost).is_some() {
        return None;
    }
    Some(to_toml(&value.value))
}

pub fn key(name: &str) -> String {
    match TomlKeyBuilder::new(name).as_unquoted() {
        Some(_) => name.into(),
        None => quoted(name),
    }
}

/// TOML lets a string hold some characters that steer a terminal, so those are escaped as well.
fn quoted(text: &str) -> String {
    let mut quoted = String::new();
    for character in TomlStringBuilder::new(text).as_basic().to_toml_value().chars() {
        match is_unprintable(character) {
            true => quoted += &format!("\\u{:04X}", u32::from(character)),
            false => quoted.push(character),
        }
    }
    quoted
}
