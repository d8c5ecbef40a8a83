//! Going through a type's description, to list its settings.

use super::setting::{Group, Line, Member, Setting};
use super::toml::{key, shown, to_toml};
use crate::variables::names::Offered;
use nullsafe_core::__private::faults::Path;
use nullsafe_read::description::{Field, Form, Section, Shape};
use nullsafe_read::generated::WrittenDefaults;
use nullsafe_read::spelling::upper_snake;
use nullsafe_read::tree::{Node, Value};
use nullsafe_read::way::Step;

pub fn catalogue(top: &'static Section, defaults: &WrittenDefaults, offered: Offered<'_>) -> Group {
    let mut group = Group::default();
    Position { offered, defaults: Some(defaults), ..Position::default() }
        .section(top, None, false, &mut group);
    group
}

/// Where in the type the walk is.
#[derive(Clone, Default)]
struct Position<'p> {
    defaults: Option<&'p WrittenDefaults>,
    offered: Offered<'p>,
    path: Path,
    /// The keys of the way here as TOML has them, and as a variable has.
    keys: Vec<String>,
    names: Vec<String>,
    /// The type and the path of each section on the way.
    sections: Vec<(&'static str, String)>,
    is_optional: bool,
    is_repeated: bool,
    is_in_list: bool,
    is_secret: bool,
    is_hidden: bool,
}

impl Position<'_> {
    fn variable(&self) -> Option<String> {
        let name = format!("{}{}", self.offered.prefix?, self.names.join("__"));
        self.offered.of(Some(name).filter(|_| !self.is_in_list), None).pop()
    }

    fn header(&self) -> String {
        format!("[{}]", self.keys.join("."))
    }

    fn under(&self, name: Option<&str>) -> Self {
        let mut inner = self.clone();
        if let Some(name) = name {
            inner.path.push_name(name);
            inner.keys.push(key(name));
            inner.names.push(upper_snake(name));
        }
        inner
    }

    fn line(
        mut self,
        doc: String,
        default: Option<&Node>,
        is_required: bool,
        second_name: Option<&str>,
    ) -> Line {
        Line {
            variables: self.offered.of(self.variable(), second_name.filter(|_| !self.is_repeated)),
            // TOML has no null, and a key that is left out may mean something else.
            is_inexact: default.and_then(|it| it.find(&Node::is_null)).is_some(),
            setting: Setting {
                path: self.path.text().into(),
                doc,
                variable: self.variable(),
                default: default.filter(|_| !self.is_hidden).and_then(shown),
                is_required,
                is_secret: self.is_secret,
            },
            key: self.keys.pop().unwrap_or_default(),
        }
    }

    /// `outer` is the default of the field that holds the section, which then counts for all in it.
    fn section(
        mut self,
        section: &'static Section,
        outer: Option<&Node>,
        is_required: bool,
        group: &mut Group,
    ) {
        let name = (section.type_name)();
        if let Some((_, path)) = self.sections.iter().find(|(outer, _)| *outer == name) {
            let place = if path.is_empty() { "the top of this file" } else { path };
            return group.notes.push(format!("It has the same settings as {place}."));
        }
        self.sections.push((name, self.path.text().into()));
        match section.form() {
            Form::Enum(_) => self.variants(section, outer, is_required, group),
            _ => self.fields(section, None, outer, group),
        }
    }

    fn variants(
        self,
        section: &'static Section,
        outer: Option<&Node>,
        is_required: bool,
        group: &mut Group,
    ) {
        let of_outer = outer.and_then(|it| section.variant_in(it));
        let default = of_outer.or(section.variants.iter().position(|it| it.is_default));
        let name_of = |variant: usize| Value::text(section.variants[variant].names[0]);
        if let Some(tag) = section.tag() {
            let doc = format!("One of {}.", section.variant_names().join(", "));
            let default = default.map(|it| name_of(it).at(Default::default()));
            let is_required = default.is_none() && (is_required || self.is_optional);
            group.members.push(Member::Line(self.under(Some(tag)).line(
                doc,
                default.as_ref(),
                is_required,
                None,
            )));
        }
        for (index, variant) in
            section.variants.iter().enumerate().filter(|(_, it)| it.is_read && !it.is_other)
        {
            let step = Step::Variant(section, index);
            let inner = Position { is_optional: true, ..self.under(step.key()) };
            let mut table = Group { doc: doc(variant.docs), is_optional: true, ..Group::default() };
            if let Some(tag) = section.tag() {
                table.notes.push(format!("With {} = {}:", key(tag), to_toml(&name_of(index))));
            } else if default == Some(index) {
                table.notes.push("It is the default.".into());
            }
            let has_table = section.tag().is_none() || !variant.is_unit;
            match section.unnamed_field(index).map(|it| section.fields[it].shape.form()) {
                None | Some(Form::Struct(_)) if has_table => {
                    table.headers.extend(step.key().map(|_| inner.header()))
                }
                _ => {}
            }
            inner.fields(section, Some(index), outer.and_then(|it| step.find_in(it)), &mut table);
            if !table.members.is_empty() || !table.headers.is_empty() || !table.doc.is_empty() {
                group.members.push(Member::Group(table));
            }
        }
    }

    fn fields(
        self,
        section: &'static Section,
        variant: Option<usize>,
        outer: Option<&Node>,
        group: &mut Group,
    ) {
        for index in section.fields_of(variant).filter(|it| section.fields[*it].is_read) {
            let field = &section.fields[index];
            let mut inner = self.under(Step::Field(section, index).key());
            inner.is_secret |= field.is_or_holds_secret();
            inner.is_hidden |= field.is_hidden();
            // A secret's default is not even computed, unless it tells what is required inside.
            let is_needed = !inner.is_hidden || !matches!(field.shape.form(), Form::Value);
            let default = match outer {
                Some(outer) if field.is_unnamed => Some(outer.clone()),
                Some(outer) => outer.get(field.name).cloned(),
                None => self.defaults.filter(|_| is_needed).and_then(|it| it.get(section, index)),
            };
            inner.field(
                field,
                default.as_ref().filter(|it| !it.is_null()),
                field.is_required && outer.is_none(),
                group,
            );
        }
    }

    fn field(
        mut self,
        field: &Field,
        default: Option<&Node>,
        is_required: bool,
        group: &mut Group,
    ) {
        let mut table = Group::default();
        let mut shape = field.shape;
        // Whether the last container was a list, if there was one.
        let mut is_item = None;
        let mut is_inline = false;
        let own = self.clone();
        // Down to the section or the value that is innermost.
        while !shape.is_json() {
            self.is_optional |= !matches!(shape, Shape::Value | Shape::Section(_));
            shape = match shape {
                Shape::Optional(inner) => {
                    shape = *inner;
                    continue;
                }
                Shape::List(items) => {
                    if is_required && is_item.is_none() {
                        table.notes.push("At least `[]` is required.".into());
                    }
                    table.notes.extend(
                        self.variable().map(|it| format!("Only {it} sets items, as a TOML array.")),
                    );
                    is_inline |= is_item.replace(true) == Some(true);
                    table.headers.push(format!("[{}]", self.header()));
                    self.is_in_list = true;
                    *items
                }
                Shape::Map(map) => {
                    is_item = Some(false);
                    self.keys.push("NAME".into());
                    map.values
                }
                _ => break,
            };
            self.path.push_bare_key("*");
            self.names.push("*".into());
            self.is_repeated = true;
        }
        table.is_optional = self.is_optional;
        match (shape.form(), is_item) {
            (Form::Struct(section), None) if !field.has_key() => {
                return self.section(section, default, false, group)
            }
            (Form::Enum(section), None) if !field.has_key() => {
                return self.section(section, default, true, group)
            }
            (Form::Struct(section) | Form::Enum(section), _) => {
                table.headers.extend(Some(self.header()).filter(|_| is_item != Some(true)));
                table.doc = doc(field.docs);
                // The header of an enum alone would lack its tag.
                table.is_optional |= !section.variants.is_empty();
                self.section(section, default.filter(|_| is_item.is_none()), true, &mut table);
                table.inline_key = own.keys.last().filter(|_| is_inline).cloned();
            }
            (_, None) => {
                return group.members.push(Member::Line(self.line(
                    doc(field.docs),
                    default,
                    is_required,
                    field.env,
                )));
            }
            (_, Some(_)) => {
                let entries = default.filter(|_| !self.is_hidden).and_then(shown);
                table.notes.extend(entries.map(|entries| format!("Default: {entries}")));
                let line = self.clone().line(doc(field.docs), None, false, None);
                self.keys.pop();
                table.headers.extend(
                    Some(self.header())
                        .filter(|_| field.has_key() || self.keys.len() > own.keys.len()),
                );
                table.members.push(Member::Line(line));
            }
        }
        table.headers.dedup_by(|inner, outer| {
            outer.trim_matches(['[', ']']) == inner.trim_matches(['[', ']'])
        });
        group.members.push(Member::Group(table));
    }
}

fn doc(docs: &[&str]) -> String {
    let lines = docs.iter().flat_map(|text| text.split('\n'));
    let lines = lines.map(|line| line.strip_prefix(' ').unwrap_or(line).trim_end_matches('\r'));
    lines.collect::<Vec<_>>().join("\n")
}
