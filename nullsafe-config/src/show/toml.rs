//! A value as TOML, on one line.

use crate::node::{Node, Value};
use crate::problem::is_unprintable;
use toml_writer::{ToTomlValue, TomlKeyBuilder, TomlStringBuilder};

/// TOML has no null. A table leaves one out, and a list has `{}` in its place.
pub fn to_toml(value: &Value) -> String {
    match value {
        Value::Bool(value) => value.to_toml_value(),
        Value::Integer(number) => number.to_toml_value(),
        Value::Unsigned(number) => number.to_toml_value(),
        Value::Float(number) => number.to_toml_value(),
        Value::Text(text) => quoted(text),
        Value::Datetime(date) => date.to_string(),
        Value::List(items) => {
            let items: Vec<_> = items.iter().map(|item| to_toml(&item.value)).collect();
            format!("[{}]", items.join(", "))
        }
        Value::Table(table) if !table.values().all(is_null) => {
            let given = table.iter().filter(|(_, node)| !is_null(node));
            let entries =
                given.map(|(name, node)| format!("{} = {}", key(&name.text), to_toml(&node.value)));
            format!("{{ {} }}", entries.collect::<Vec<_>>().join(", "))
        }
        Value::Table(_) | Value::Null | Value::Variable(_) | Value::Broken(_) => "{}".into(),
    }
}

/// Whether TOML can say all that `value` holds.
pub fn is_faithful(value: &Node) -> bool {
    let mut is_lost = |node: &Node| match &node.value {
        Value::List(items) => items.iter().any(is_null),
        value => matches!(value, Value::Broken(_)),
    };
    !is_null(value) && value.find(&mut is_lost).is_none()
}

fn is_null(node: &Node) -> bool {
    matches!(node.value, Value::Null)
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
