//! Who gave what: marking a layer's outline, and merging outlines as their twins merge.

use crate::__private::{Form, Map, Outline, Parts, Shape, Strategy};
use crate::node::{Key, Node, State, Table, Value};
use crate::path::Step;
use crate::place::{Naming, Place};
use crate::read::{Reader, Root};
use indexmap::IndexMap;
use std::mem;

/// Gives each part of one layer's outline its origin.
pub(crate) struct Marker<'m> {
    pub root: Root,
    pub layers: &'m [Naming],
    /// The place of what has no node, as all of a twin has none.
    pub place: Place,
    /// If not, what a twin leaves out has no node.
    pub may_have_unread: bool,
    pub steps: Vec<Step>,
}

impl Marker<'_> {
    pub fn mark(&mut self, outline: &mut Outline, form: Form, node: Option<&Node>) {
        outline.is_unread = node.is_some_and(|node| node.state == State::Unread);
        outline.holds_unread = outline.is_unread;
        let mut is_given = outline.is_explicit || outline.is_unread;
        let mut place = node.map_or(self.place, |node| node.place);
        let mut inner = |this: &mut Self, step, part: &mut Outline, shape: Shape, node| {
            this.steps.push(step);
            this.mark(part, shape.form(), node);
            this.steps.pop();
            is_given |= part.origin.is_some();
            outline.holds_unread |= part.holds_unread;
        };
        match (&mut outline.parts, form) {
            _ if outline.is_unread => {}
            (Parts::Fields(parts), Form::Section(section)) => {
                for (index, (part, field)) in parts.iter_mut().zip(section.fields).enumerate() {
                    if matches!(part.parts, Parts::Absent) && !self.may_have_unread {
                        continue;
                    }
                    let node = node.and_then(|node| node.field(field));
                    inner(self, Step::Field(section, index), part, field.shape, node);
                }
            }
            (Parts::Items(parts), Form::List(shape)) => {
                for (index, part) in parts.iter_mut().enumerate() {
                    let node = match node.map(|node| &node.value) {
                        Some(Value::List(items)) => items.get(index),
                        _ => None,
                    };
                    inner(self, Step::Item(index), part, shape, node);
                }
            }
            (Parts::Entries(parts), Form::Map(map)) => {
                let table = node.and_then(Node::table);
                table.into_iter().for_each(|table| self.pair_entries(parts, map, table));
                for (token, part) in parts.iter_mut() {
                    let spelling = part.spelling.as_deref().unwrap_or(token);
                    let (key, node) = table.and_then(|it| it.get_key_value(spelling)).unzip();
                    let key = key.cloned().unwrap_or_else(|| Key::new(spelling));
                    inner(self, Step::Entry(map, key), part, map.values, node);
                }
            }
            (parts @ Parts::Value, _) => {
                // A variable may have changed one key of a file's table.
                node.and_then(|node| {
                    node.find(&mut |inner| {
                        place =
                            if inner.place.layer > node.place.layer { inner.place } else { place };
                        false
                    })
                });
                // A joined list need not be `PartialEq`, which the twin's own outline goes by.
                let is_joined = self.steps.last().and_then(Step::field).is_some_and(|field| {
                    matches!(field.strategy, Strategy::Append | Strategy::Prepend)
                });
                if is_joined && node.is_some_and(is_empty) {
                    *parts = Parts::Blank;
                }
            }
            _ => {}
        }
        outline.origin = is_given.then(|| Naming::origin(self.layers, place));
    }

    /// Makes each entry of `table` one that `parts` has, and knows the spelling of.
    fn pair_entries(
        &mut self,
        parts: &mut IndexMap<String, Outline>,
        map: &'static Map,
        table: &Table,
    ) {
        // An enum's key, for one, is `east` in the table and `East` in a fault.
        if parts.iter().any(|(token, part)| part.is_unnamed || !table.contains_key(token.as_str()))
        {
            parts.clear();
            for (key, node) in table.iter().filter(|(_, node)| node.state == State::Given) {
                if let Some((token, part)) = self.entry_alone(map, key, node) {
                    let token = if part.is_unnamed { key.text.to_string() } else { token };
                    parts.insert(token, Outline { spelling: Some(key.text.clone()), ..part });
                }
            }
        }
        for (key, _) in table.iter().filter(|(_, node)| node.state == State::Unread) {
            let token = self.entry_alone(map, key, &Node::default()).map(|(token, _)| token);
            let part = Outline { spelling: Some(key.text.clone()), ..Outline::default() };
            parts.insert(token.unwrap_or_else(|| key.text.to_string()), part);
        }
    }

    /// Reads a document that has only this entry.
    fn entry_alone(
        &mut self,
        map: &'static Map,
        key: &Key,
        node: &Node,
    ) -> Option<(String, Outline)> {
        self.steps.push(Step::Entry(map, key.clone()));
        let outline = (self.root.outline)(Reader::Alone(&self.steps, node));
        self.steps.pop();
        let map =
            self.steps.iter().try_fold(outline?, |outline, step| match (outline.parts, step) {
                (Parts::Fields(mut parts), Step::Field(_, index)) => {
                    Some(parts.swap_remove(*index))
                }
                (Parts::Entries(mut parts), _) => parts.pop().map(|(_, part)| part),
                (Parts::Items(mut parts), _) => parts.pop(),
                _ => None,
            })?;
        let Parts::Entries(mut parts) = map.parts else { return None };
        parts.pop()
    }
}

fn is_empty(node: &Node) -> bool {
    match &node.value {
        Value::List(items) => items.is_empty(),
        Value::Variable(variable) => variable.text.is_empty(),
        _ => false,
    }
}

impl Outline {
    /// Lays `upper` over this, as `Merge` does with their twins.
    pub(crate) fn merge(&mut self, mut upper: Outline, form: Form, strategy: Strategy) {
        let is_blank = match &upper.parts {
            Parts::Items(items) => items.is_empty(),
            Parts::Entries(entries) => entries.is_empty(),
            parts => matches!(parts, Parts::Blank),
        };
        let has_value = self.origin.is_some() && !matches!(self.parts, Parts::Null);
        let changes_nothing = match strategy {
            Strategy::Keep => self.origin.is_some(),
            Strategy::NonDefault => is_blank,
            Strategy::Append | Strategy::Prepend => is_blank && has_value,
            _ => false,
        };
        if upper.origin.is_none() || changes_nothing {
            return;
        }
        upper.is_unread |= self.is_unread;
        upper.spelling = upper.spelling.or(self.spelling.take());
        let lower = mem::replace(self, upper);
        let is_merged = matches!(strategy, Strategy::Deep | Strategy::ByKey(_) | Strategy::With);
        let is_joined = matches!(strategy, Strategy::Append | Strategy::Prepend);
        self.holds_unread |= self.is_unread || lower.holds_unread && (is_merged || is_joined);
        match (lower.parts, &mut self.parts, form) {
            (Parts::Fields(mut parts), Parts::Fields(upper), Form::Section(section))
                if is_merged =>
            {
                for ((part, upper), field) in parts.iter_mut().zip(&mut *upper).zip(section.fields)
                {
                    if upper.origin.is_some() {
                        part.merge(mem::take(upper), field.shape.form(), field.strategy);
                    }
                }
                *upper = parts;
            }
            (Parts::Entries(mut parts), Parts::Entries(upper), Form::Map(map))
                if is_merged || is_joined =>
            {
                let strategy = match strategy {
                    Strategy::ByKey(for_values) => *for_values,
                    _ if is_joined => Strategy::Replace,
                    _ => Strategy::Deep,
                };
                for (token, upper) in upper.drain(..) {
                    match parts.get_mut(&token) {
                        Some(part) => part.merge(upper, map.values.form(), strategy),
                        None => _ = parts.insert(token, upper),
                    }
                }
                *upper = parts;
            }
            (Parts::Items(parts), Parts::Items(upper), _) => match strategy {
                Strategy::Append => _ = upper.splice(..0, parts),
                Strategy::Prepend => upper.extend(parts),
                // Only the user's function knows which item is from where.
                Strategy::With => self.parts = Parts::Value,
                _ => {}
            },
            _ => {}
        }
    }
}
