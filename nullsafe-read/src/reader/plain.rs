//! A shortcut for the usual body, which serde can read as it stands. It spares the second tree.

use super::budget::{Budget, USUAL_DEPTH};
use super::readings::needs_asking;
use crate::description::{Form, KeyType, Section, Shape};
use crate::tree::{Node, Value};

/// Whether the reader, taking scalars on trust, would find no mistake in `body` and change nothing.
/// It says no to all that takes work: an alias, an enum, a flattened field, a key that is not text.
pub fn is_plain(section: &'static Section, body: &Node) -> bool {
    let mut budget = Budget::default();
    is_plain_form(section.form(), body, 0, &mut budget) && budget.excess.is_none()
}

fn is_plain_value(shape: Shape, node: &Node, depth: usize, budget: &mut Budget) -> bool {
    match (shape, &node.value) {
        (Shape::Value, _) => !needs_asking(node),
        (Shape::Optional(_), Value::Null) => true,
        (Shape::Optional(inner), _) => {
            budget.spend(1, shape);
            is_plain_value(*inner, node, depth, budget)
        }
        (Shape::Json, value) if !matches!(value, Value::Table(_)) => !needs_asking(node),
        _ => depth < USUAL_DEPTH && is_plain_form(shape.form(), node, depth + 1, budget),
    }
}

fn is_plain_form(form: Form, node: &Node, depth: usize, budget: &mut Budget) -> bool {
    match (form, &node.value) {
        (Form::Struct(section), Value::Table(table)) => {
            table.entries().iter().all(|(key, part)| {
                let field = section.fields.iter().find(|field| *field.name == *key.text);
                let field = field.filter(|field| field.is_read && field.has_key());
                matches!(field, Some(field) if is_plain_value(field.shape, part, depth, budget))
            })
        }
        (Form::Map(map), Value::Table(table)) if map.keys == KeyType::String => {
            budget.spend(table.entries().len(), map.values);
            let mut parts = table.entries().iter().map(|(_, part)| part);
            parts.all(|part| part.is_null() || is_plain_value(map.values, part, depth, budget))
        }
        (Form::List(shape), Value::List(items)) => {
            budget.spend(items.len(), shape);
            items.iter().all(|item| is_plain_value(shape, item, depth, budget))
        }
        _ => false,
    }
}
