//! A line for each setting of a configuration that was loaded.

use super::to_toml;
use crate::__private::{Form, Map, Outline, Parts, Section};
use crate::node::{Key, Node, Value};
use crate::path::push_name;
use crate::problem::escape;
use indexmap::map::Iter;
use std::iter::Peekable;

/// `all` and `written` are of a twin that gives all of the configuration.
pub fn explain(root: &'static Section, all: &Outline, written: &Node, origins: &Outline) -> String {
    let mut lines = String::new();
    let top = Part {
        all,
        written: Some(written),
        given: Some(origins),
        path: String::new(),
        is_hidden: false,
    };
    top.explain(Form::Section(root), &mut lines);
    lines
}

/// The entries of a written table. They are in field order, also where a field is flattened.
type Entries<'e> = Peekable<std::iter::Flatten<std::option::IntoIter<Iter<'e, Key, Node>>>>;

/// One section, entry, item or value, as each of the three trees has it.
struct Part<'e> {
    all: &'e Outline,
    written: Option<&'e Node>,
    given: Option<&'e Outline>,
    path: String,
    is_hidden: bool,
}

impl<'e> Part<'e> {
    fn explain(&self, form: Form, lines: &mut String) {
        let value = match (&self.all.parts, form, self.written.map(|node| &node.value)) {
            (Parts::Absent | Parts::Null, ..) => None,
            (Parts::Items(items), ..) if items.is_empty() => Some("[]".into()),
            (Parts::Entries(entries), ..) if entries.is_empty() => Some("{}".into()),
            (Parts::Items(items), Form::List(shape), written) => {
                for (index, all) in items.iter().enumerate() {
                    let written = match written {
                        Some(Value::List(items)) => items.get(index),
                        _ => None,
                    };
                    let path = format!("{}[{index}]", self.path);
                    self.inner(all, written, |it| it.item(index), path)
                        .explain(shape.form(), lines);
                }
                return;
            }
            (Parts::Fields(_) | Parts::Entries(_), ..) => {
                let table = self.written.and_then(Node::table).map(|table| table.iter());
                return self.table(form, &mut table.into_iter().flatten().peekable(), lines);
            }
            (_, _, Some(Value::Null)) => None,
            (_, _, Some(Value::Broken(why))) => Some(format!("<{why}>")),
            (_, _, Some(value)) if !self.is_hidden => Some(to_toml(value)),
            _ => Some("<hidden>".into()),
        };
        let path = escape(&self.path);
        *lines += &match (value, self.given.and_then(|given| given.origin.as_ref())) {
            (None, _) => format!("{path} is not set\n"),
            (Some(value), Some(origin)) => format!("{path} = {value} ({origin})\n"),
            (Some(value), None) => format!("{path} = {value} (default)\n"),
        };
    }

    fn inner(
        &self,
        all: &'e Outline,
        written: Option<&'e Node>,
        find: impl FnOnce(&'e Outline) -> Option<&'e Outline>,
        path: String,
    ) -> Self {
        // A list that a function of the user's merged has one origin for all that is in it.
        let given =
            self.given
                .and_then(|it| if matches!(it.parts, Parts::Value) { Some(it) } else { find(it) });
        Part { all, written, given, path, is_hidden: self.is_hidden }
    }

    fn table(&self, form: Form, written: &mut Entries<'e>, lines: &mut String) {
        let (parts, section) = match (&self.all.parts, form) {
            (Parts::Fields(parts), Form::Section(section)) => (parts, section),
            (_, Form::Map(map)) => return self.entries(map, written, lines),
            _ => return,
        };
        for (index, (all, field)) in parts.iter().zip(section.fields).enumerate() {
            let mut part = self.inner(all, None, |it| it.field(index), self.path.clone());
            part.is_hidden |= field.is_hidden();
            if field.is_flattened {
                let nothing = &mut None.into_iter().flatten().peekable();
                part.table(
                    field.shape.form(),
                    if field.is_written { written } else { nothing },
                    lines,
                );
                continue;
            }
            let is_next =
                |(key, _): &(&Key, _)| field.is_written && *key.text == *field.written_name();
            part.written = written.next_if(is_next).map(|(_, node)| node);
            push_name(&mut part.path, field.name);
            // A field that serde never reads is a setting only if a twin has given it.
            if field.is_read || part.given.is_some_and(|it| it.origin.is_some()) {
                part.explain(field.shape.form(), lines);
            }
        }
    }

    fn entries(&self, map: &'static Map, written: &mut Entries<'e>, lines: &mut String) {
        let Parts::Entries(entries) = &self.all.parts else { return };
        let mut parts = Vec::with_capacity(entries.len());
        for (token, all) in entries.iter() {
            let (key, node) = written.next().unzip();
            // A twin has a null for each key that its field's default has, and its value lacks.
            if matches!(all.parts, Parts::Null) {
                continue;
            }
            let key = key.map_or(token.as_str(), |key| &key.text);
            let path = match map.has_bare_keys {
                true => format!("{}[{key}]", self.path),
                false => format!("{}[{key:?}]", self.path),
            };
            parts.push(self.inner(
                all,
                node,
                |it| it.entry(if all.is_unnamed { key } else { token }),
                path,
            ));
        }
        if map.is_unordered {
            parts.sort_by(|one, other| one.path.cmp(&other.path));
        }
        parts.iter().for_each(|part| part.explain(map.values.form(), lines));
    }
}
