//! A line for each setting of a configuration that was loaded.

use super::toml::to_toml;
use crate::escape::escape;
use crate::places::Places;
use nullsafe_read::description::{Field, Form, Section, Shape};
use nullsafe_read::tree::{Key, Node, Value};
use nullsafe_read::way::{self, Holder, Step};

/// `all` is the tree of a twin that gives all of the configuration.
pub fn explain(
    top: &'static Section,
    all: Option<&Node>,
    in_force: &Node,
    places: &Places,
) -> String {
    let mut lines = Explanation { places, way: Vec::new(), text: String::new() };
    lines.part(top.form(), Part { value: all, given: Some(in_force) });
    lines.text
}

/// One section, entry, item or value, in both trees.
#[derive(Clone, Copy)]
struct Part<'p> {
    value: Option<&'p Node>,
    /// What a layer gave for it.
    given: Option<&'p Node>,
}

struct Explanation<'l> {
    places: &'l Places,
    way: Vec<Step>,
    text: String,
}

impl Explanation<'_> {
    fn inner(&mut self, step: Step, shape: Shape, holder: Part<'_>) {
        let find = |holder| match step.field() {
            Some(field) if !field.is_unnamed => Node::get(holder, field.name),
            _ => step.find_in(holder),
        };
        // A list that a function of the user's merged has one origin for all that is in it.
        let given =
            holder
                .given
                .and_then(|it| if let Value::Opaque = it.value { Some(it) } else { find(it) });
        let part = Part { value: holder.value.and_then(find), given };
        // A field that serde never reads is a setting only if a twin has given it.
        if let (Some(Field { is_read: false, .. }), None) = (step.field(), given) {
            return;
        }
        self.way.push(step);
        match (shape, shape.form(), part.value) {
            (Shape::Optional(_), _, None) => self.line(None, part),
            (_, form, _) => self.part(form, part),
        }
        self.way.pop();
    }

    fn part(&mut self, form: Form, part: Part<'_>) {
        let is_flattened =
            matches!(self.way.last().and_then(Step::field), Some(it) if it.is_flattened);
        match (form, part.value.map(|it| &it.value)) {
            (Form::Struct(section), None | Some(Value::Table(_))) => {
                self.fields(section, None, part)
            }
            (Form::Enum(section), Some(Value::Table(_))) => self.variant(section, part),
            (Form::Map(map), Some(Value::Table(table))) if !table.is_empty() => {
                // A twin has a null for each key that its field's default has, and its value lacks.
                let mut keys: Vec<_> = table
                    .entries()
                    .iter()
                    .filter(|(_, it)| !it.is_null())
                    .map(|(key, _)| key)
                    .collect();
                if map.is_unordered {
                    keys.sort_by_key(|key| key.on_the_wire());
                }
                keys.into_iter()
                    .for_each(|key| self.inner(Step::Entry(map, key.clone()), map.values, part));
            }
            (Form::Map(_), None) if is_flattened => {}
            (Form::Map(_), None | Some(Value::Table(_))) => self.line(Some("{}".into()), part),
            (Form::List(_), Some(Value::List(items))) if items.is_empty() => {
                self.line(Some("[]".into()), part)
            }
            (Form::List(shape), Some(Value::List(items))) => {
                (0..items.len()).for_each(|index| self.inner(Step::Item(index), shape, part));
            }
            (_, None | Some(Value::Null)) => self.line(None, part),
            (_, Some(value)) => self.value(value, part),
        }
    }

    fn fields(&mut self, section: &'static Section, variant: Option<usize>, part: Part<'_>) {
        for index in section.fields_of(variant) {
            self.inner(Step::Field(section, index), section.fields[index].shape, part);
        }
    }

    fn variant(&mut self, section: &'static Section, part: Part<'_>) {
        let Some(variant) = part.value.and_then(|it| section.variant_in(it)) else { return };
        match section.tag() {
            Some(tag) => self.inner(Step::Member(Key::new(tag), Holder::Other), Shape::Value, part),
            None if section.variants[variant].fields.is_empty() => {
                self.value(&Value::text(section.variants[variant].names[0]), part);
            }
            None => {}
        }
        let step = Step::Variant(section, variant);
        let [value, given] = [part.value, part.given].map(|it| step.find_in(it?));
        self.way.push(step);
        self.fields(section, Some(variant), Part { value, given });
        self.way.pop();
    }

    fn value(&mut self, value: &Value, part: Part<'_>) {
        let is_hidden = self.way.iter().filter_map(Step::field).any(|it| it.is_hidden());
        let text = match value {
            Value::Broken(why) => format!("<{why}>"),
            Value::Opaque | Value::Twice => "<hidden>".into(),
            _ if is_hidden => "<hidden>".into(),
            _ => to_toml(value),
        };
        self.line(Some(text), part);
    }

    fn line(&mut self, value: Option<String>, part: Part<'_>) {
        let path = escape(way::path(&self.way).text());
        self.text += &match (value, part.given.and_then(|it| self.places.origin(it.place))) {
            (None, _) => format!("{path} is not set\n"),
            (Some(value), Some(origin)) => format!("{path} = {value} ({origin})\n"),
            (Some(value), None) => format!("{path} = {value} (default)\n"),
        };
    }
}
