//! TOML, with the line of each value.

use super::Refusal;
use crate::node::{Key, Node, Table, Value, DEPTH_LIMIT, TOO_DEEP};
use crate::place::Place;
use std::fs::File;
use std::io::{ErrorKind, Read};
use std::path::Path;
use toml::de::{DeTable, DeValue};
use toml::Spanned;

const SIZE_LIMIT: u64 = 16 << 20;

/// The text of a file, or `None` if there is no such file.
pub fn text(path: &Path) -> Result<Option<String>, String> {
    let mut bytes = Vec::new();
    // By what is read, since a pipe has no size.
    match File::open(path).and_then(|file| file.take(SIZE_LIMIT + 1).read_to_end(&mut bytes)) {
        Err(error) if error.kind() == ErrorKind::NotFound => Ok(None),
        Err(_) if path.is_dir() => Err("is a folder, not a file".into()),
        Err(error) => Err(format!("cannot be read: {error}")),
        Ok(size) if size as u64 > SIZE_LIMIT => Err("is larger than 16 MiB".into()),
        Ok(_) => {
            String::from_utf8(bytes).map(Some).map_err(|_| "is not UTF-8; save it as UTF-8".into())
        }
    }
}

pub fn parse(text: &str, layer: usize) -> Result<Node, Refusal> {
    let mut line_ends = Vec::with_capacity(text.len() / 16);
    line_ends.extend((0..text.len()).filter(|offset| text.as_bytes()[*offset] == b'\n'));
    let place =
        |offset| Place { layer, position: 1 + line_ends.partition_point(|end| *end < offset) };
    // The error's `Display` would quote the line, which may hold a secret.
    let table = DeTable::parse(text).map_err(|error| {
        let place = error.span().map_or(Place::of_layer(layer), |span| place(span.start));
        let line = place.position.checked_sub(1).and_then(|index| text.lines().nth(index));
        let hint = line.and_then(lookalike).unwrap_or_default();
        (place, format!("is not valid TOML: {}{hint}", error.message()))
    })?;
    into_node(DeValue::Table(table.into_inner()), Place::of_layer(layer), &place)
}

/// Text that was pasted from a page or a word processor looks right, and is not.
fn lookalike(line: &str) -> Option<&'static str> {
    line.chars().find_map(|character| match character {
        '\u{a0}' | '\u{200b}' | '\u{202f}' => Some("; the line has a no-break or zero-width space"),
        '‘' | '’' | '“' | '”' => Some("; the line has a curly quote"),
        _ => None,
    })
}

/// The TOML value that a variable's `text` is, if it is one.
pub fn parse_value(text: &str, place: Place) -> Option<Node> {
    into_node(DeValue::parse(text.trim()).ok()?.into_inner(), place, &|_| place).ok()
}

fn into_node(
    value: DeValue<'_>,
    place: Place,
    place_of: &dyn Fn(usize) -> Place,
) -> Result<Node, Refusal> {
    let node = convert(&value, place, place_of, 0);
    // toml limits dotted keys and inline tables each, but together they nest too deep for `drop`.
    let mut left = Vec::from_iter(node.is_err().then_some(value));
    while let Some(value) = left.pop() {
        match value {
            DeValue::Array(items) => left.extend(items.into_iter().map(Spanned::into_inner)),
            DeValue::Table(table) => left.extend(table.into_iter().map(|(_, it)| it.into_inner())),
            _ => {}
        }
    }
    node
}

fn convert(
    value: &DeValue<'_>,
    place: Place,
    place_of: &dyn Fn(usize) -> Place,
    depth: usize,
) -> Result<Node, Refusal> {
    const TOO_LARGE: Value = Value::Broken("is too large a number");
    let value = match value {
        _ if depth > DEPTH_LIMIT => return Err((place, TOO_DEEP.into())),
        DeValue::String(text) => Value::Text(text.to_string()),
        DeValue::Integer(number) => i128::from_str_radix(number.as_str(), number.radix())
            .map(Value::Integer)
            .or_else(|_| u128::from_str_radix(number.as_str(), number.radix()).map(Value::Unsigned))
            .unwrap_or(TOO_LARGE),
        DeValue::Float(number) => match number.as_str().parse::<f64>() {
            Ok(float) if !float.is_infinite() || number.as_str().ends_with("inf") => {
                Value::Float(float)
            }
            _ => TOO_LARGE,
        },
        DeValue::Boolean(value) => Value::Bool(*value),
        DeValue::Datetime(value) => Value::Datetime(*value),
        DeValue::Array(items) => {
            let items = items.iter().map(|item| {
                let place = place_of(item.span().start);
                convert(item.get_ref(), place, place_of, depth + 1)
            });
            Value::List(items.collect::<Result<_, _>>()?)
        }
        DeValue::Table(table) => {
            // toml's feature `preserve_order` would change the tables of the user's own program.
            let mut entries: Vec<_> = table.iter().collect();
            entries.sort_by_key(|(key, _)| key.span().start);
            let mut table = Table::with_capacity_and_hasher(entries.len(), Default::default());
            for (key, value) in entries {
                let place = place_of(key.span().start);
                let node = convert(value.get_ref(), place, place_of, depth + 1)?;
                table.insert(Key::new(key.get_ref()), node);
            }
            Value::Table(Box::new(table))
        }
    };
    Ok(value.at(place))
}
