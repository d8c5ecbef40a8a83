//! Laying a layer's tree over the tree in force, as `Merge` does with their twins. A property test holds
//! the two to one another, under every strategy.

use nullsafe_read::description::{Field, Form, Section, Shape, Strategy};
use nullsafe_read::probe::Probe;
use nullsafe_read::tree::{Key, Node, State, Style, Table, Value};
use nullsafe_read::way::Step;
use std::mem;
use std::sync::Arc;

pub fn merge(in_force: &mut Node, layer: Node, probe: Probe) {
    Merger { probe, way: Vec::new() }.over(in_force, layer, probe.section.form(), Strategy::Deep);
}

struct Merger {
    probe: Probe,
    way: Vec<Step>,
}

fn into_entries(node: Node) -> Vec<(Key, Node)> {
    match node.value {
        Value::Table(table) => Arc::unwrap_or_clone(table).into_entries(),
        _ => Vec::new(),
    }
}

fn is_empty(node: &Node) -> bool {
    match &node.value {
        Value::List(items) => items.is_empty(),
        Value::Table(table) => table.is_empty(),
        Value::Text(text) => text.is_empty(),
        _ => node.style == Style::Blank,
    }
}

/// Whether it is a struct that may have a `non_default` field, itself or in a plain section.
fn may_drop_a_blank(form: Form) -> bool {
    let Form::Struct(section) = form else { return false };
    let may_drop = |it: &Field| {
        matches!((it.strategy, it.shape), (Strategy::NonDefault, _) | (_, Shape::Section(_)))
    };
    section.fields.iter().any(may_drop)
}

impl Merger {
    /// Whether `upper` counts as not given under `non_default`.
    fn is_blank(&self, upper: &Node, form: Form) -> bool {
        match form {
            Form::Value => upper.style == Style::Blank || self.probe.is_blank(&self.way, upper),
            _ => is_empty(upper),
        }
    }

    fn over(&mut self, lower: &mut Node, mut upper: Node, form: Form, strategy: Strategy) {
        let is_joined = matches!(strategy, Strategy::Append | Strategy::Prepend);
        match strategy {
            Strategy::Keep => return,
            Strategy::NonDefault if self.is_blank(&upper, form) => return,
            _ if is_joined && is_empty(&upper) && !lower.is_null() => return,
            _ => {}
        }
        let is_deep = matches!(strategy, Strategy::Deep | Strategy::With);
        let (place, mut state) = (upper.place, upper.state);
        if lower.state == State::Unreadable && (is_joined || !matches!(form, Form::Value)) {
            // What it would have added is unknown, so nothing in it can be called missing.
            state = State::Unreadable;
        }
        match (&mut lower.value, &mut upper.value, form, strategy.for_entries()) {
            (Value::Table(table), Value::Table(_), Form::Struct(section), _) if is_deep => {
                self.fields(Arc::make_mut(table), upper, section, None);
            }
            (Value::Table(_), Value::Table(_), Form::Enum(section), _) if is_deep => {
                self.variant(lower, upper, section)
            }
            (Value::Table(table), Value::Table(_), Form::Map(map), Some(strategy)) => {
                for (key, node) in into_entries(upper) {
                    self.way.push(Step::Entry(map, key.clone()));
                    match Arc::make_mut(table).get_mut(&key.text) {
                        Some(held) => self.over(held, node, map.values.form(), strategy),
                        None => _ = Arc::make_mut(table).push(key, node),
                    }
                    self.way.pop();
                }
            }
            (Value::List(items), Value::List(more), ..) if is_joined => {
                let at = if let Strategy::Append = strategy { items.len() } else { 0 };
                Arc::make_mut(items).splice(at..at, mem::take(Arc::make_mut(more)));
            }
            // Only the user's function, or the twins, know which item is from where.
            (Value::List(_) | Value::Opaque, Value::List(_), ..)
                if is_joined || matches!(strategy, Strategy::With) =>
            {
                lower.value = Value::Opaque;
            }
            _ => *lower = upper,
        }
        (lower.place, lower.state) = (place, state);
    }

    fn fields(
        &mut self,
        lower: &mut Table,
        upper: Node,
        section: &'static Section,
        variant: Option<usize>,
    ) {
        for (key, node) in into_entries(upper) {
            let is_field = |index: &usize| section.fields[*index].name == &*key.text;
            let Some(index) = section.fields_of(variant).find(is_field) else { continue };
            let (shape, strategy) = (section.fields[index].shape, section.fields[index].strategy);
            self.way.push(Step::Field(section, index));
            match (lower.get_mut(&key.text), shape, strategy) {
                (Some(held), ..) => self.over(held, node, shape.form(), strategy),
                (None, _, Strategy::NonDefault) if self.is_blank(&node, shape.form()) => {}
                // A plain section is merged field by field even over an empty one.
                (None, Shape::Section(_), Strategy::Deep) if may_drop_a_blank(shape.form()) => {
                    let mut held = Value::empty_table().at(node.place);
                    self.over(&mut held, node, shape.form(), strategy);
                    if !held.is_empty_table() {
                        lower.push(key, held);
                    }
                }
                (None, ..) => _ = lower.push(key, node),
            }
            self.way.pop();
        }
    }

    fn variant(&mut self, lower: &mut Node, upper: Node, section: &'static Section) {
        let same = section.variant_in(&upper).filter(|it| section.variant_in(lower) == Some(*it));
        let (Some(variant), Some(table)) = (same, lower.table_mut()) else { return *lower = upper };
        self.way.push(Step::Variant(section, variant));
        for (key, node) in into_entries(upper) {
            let is_content =
                Some(&*key.text) != section.tag() && !section.variants[variant].is_unit;
            let held = table.get_or_push(key, Node::default);
            match (is_content, section.unnamed_field(variant), held.table_mut()) {
                (true, Some(index), _) => {
                    let field = &section.fields[index];
                    self.way.push(Step::Field(section, index));
                    self.over(held, node, field.shape.form(), field.strategy);
                    self.way.pop();
                }
                (true, None, Some(fields)) if node.table().is_some() => {
                    let place = node.place;
                    self.fields(fields, node, section, Some(variant));
                    held.place = place;
                }
                _ => *held = node,
            }
        }
        self.way.pop();
    }
}
