//! The settings that a type has, in the tables that a file would have them in.

use super::toml::{is_faithful, key, to_toml};
use crate::__private::{Field, Form, Section, Shape, Writers};
use crate::node::{Node, Value};
use crate::path::{push_name, upper_snake};

/// One setting, for a page of documentation. See [`Loader::settings`](crate::Loader::settings).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Setting {
    path: String,
    doc: String,
    variable: Option<String>,
    default: Option<String>,
    is_required: bool,
    is_secret: bool,
}

impl Setting {
    /// As in `server.port`. In a map or a list it is `pools[*].size`.
    #[must_use]
    pub fn path(&self) -> &str {
        &self.path
    }

    /// The lines of its doc comment, without their leading space.
    #[must_use]
    pub fn doc(&self) -> &str {
        &self.doc
    }

    /// As in `APP_SERVER__PORT` or `APP_POOLS__*__SIZE`, if the loader has a prefix.
    #[must_use]
    pub fn variable(&self) -> Option<&str> {
        self.variable.as_deref()
    }

    /// Its default as TOML. That of a secret is not shown.
    #[must_use]
    pub fn default(&self) -> Option<&str> {
        self.default.as_deref()
    }

    /// Whether it must be given wherever its section is.
    #[must_use]
    pub fn is_required(&self) -> bool {
        self.is_required
    }

    /// Whether it is `secret`, or lies in something that is.
    #[must_use]
    pub fn is_secret(&self) -> bool {
        self.is_secret
    }
}

/// One table of a file.
#[derive(Default)]
pub struct Group {
    /// As in `[server]` or `[[users]]`.
    pub header: String,
    pub doc: String,
    /// Sentences about the table itself.
    pub notes: Vec<String>,
    /// Whether a header would create something: an optional section, an entry or an item.
    pub is_optional: bool,
    pub members: Vec<Member>,
}

pub enum Member {
    /// With its key in the table, and the variables that set it.
    Setting(Setting, String, Vec<String>),
    Group(Group),
}

impl Group {
    pub fn into_settings(self) -> Vec<Setting> {
        let settings = self.members.into_iter().flat_map(|member| match member {
            Member::Setting(setting, ..) => vec![setting],
            Member::Group(group) => group.into_settings(),
        });
        settings.collect()
    }
}

pub fn catalogue(root: &'static Section, writers: &Writers, prefix: Option<&str>) -> Group {
    let mut top = Group::default();
    let position = Position { prefix, writers: Some(writers), ..Position::default() };
    position.section(root, None, &mut top);
    top
}

/// Where in the type the walk is.
#[derive(Clone, Default)]
struct Position<'p> {
    writers: Option<&'p Writers>,
    prefix: Option<&'p str>,
    path: String,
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
        self.prefix.map(|prefix| format!("{prefix}{}", self.names.join("__")))
    }

    /// `outer` is the default of the field that holds the section, which then counts for all in it.
    fn section(mut self, section: &'static Section, outer: Option<&Node>, group: &mut Group) {
        let name = (section.type_name)();
        if let Some((_, path)) = self.sections.iter().find(|(outer, _)| *outer == name) {
            let place = if path.is_empty() { "the top of this file" } else { path };
            return group.notes.push(format!("It has the same settings as {place}."));
        }
        self.sections.push((name, self.path.clone()));
        for (index, field) in section.fields.iter().enumerate().filter(|(_, field)| field.is_read) {
            let mut inner = self.clone();
            inner.is_secret |= field.is_secret;
            inner.is_hidden |= field.is_hidden();
            let has_parts = !matches!(field.shape.form(), Form::Value);
            // A secret's default is not even computed, unless it tells what is required inside.
            let is_needed = outer.is_none() && (has_parts || !inner.is_hidden);
            let own =
                self.writers.filter(|_| is_needed).and_then(|it| it.default_of(section, index));
            let mut default = outer.or(own.as_ref());
            if field.is_flattened {
                // A map's entries cannot be told from its neighbours in `outer`, which may be secret.
                let is_own = outer.is_none() || matches!(field.shape.form(), Form::Section(_));
                default =
                    default.filter(|it| is_own && it.table().is_some_and(|it| !it.is_empty()));
            } else {
                default = default.and_then(|table| table.get(field.written_name()));
                push_name(&mut inner.path, field.name);
                inner.keys.push(key(field.name));
                inner.names.push(upper_snake(field.name));
            }
            let default = default.filter(|node| !matches!(node.value, Value::Null));
            inner.field(field, default, field.is_required && outer.is_none(), group);
        }
    }

    fn field(
        mut self,
        field: &Field,
        mut default: Option<&Node>,
        is_required: bool,
        group: &mut Group,
    ) {
        let shown =
            default.filter(|it| !self.is_hidden && is_faithful(it)).map(|it| to_toml(&it.value));
        let own_name = field.env.filter(|_| !self.is_repeated && self.prefix.is_some());
        let doc = doc(field);
        let mut table = Group::default();
        let mut shape = field.shape;
        let mut is_list = false;
        let mut is_entry = false;
        // Down to the section or the value that is innermost.
        while !shape.is_json() {
            self.is_optional |= !matches!(shape, Shape::Value | Shape::Section(_));
            (shape, is_list) = match shape {
                Shape::Optional(inner) => {
                    shape = *inner;
                    continue;
                }
                Shape::List(items) => {
                    let is_needed = is_required && !is_entry;
                    table.notes.extend(is_needed.then(|| "At least `[]` is required.".into()));
                    let whole = self.variable().filter(|_| !self.is_in_list);
                    self.is_in_list = true;
                    table
                        .notes
                        .extend(whole.map(|it| format!("Only {it} sets items, as a TOML array.")));
                    (*items, true)
                }
                Shape::Map(map) => {
                    self.keys.push("NAME".into());
                    (map.values, false)
                }
                _ => break,
            };
            self.path += "[*]";
            self.names.push("*".into());
            self.is_repeated = true;
            is_entry = true;
            default = None;
        }
        let Form::Section(section) = shape.form() else {
            let setting = Setting {
                path: self.path.clone(),
                doc,
                variable: self.variable(),
                default: shown.clone().filter(|_| !is_entry),
                is_required: is_required && !is_entry,
                is_secret: self.is_secret,
            };
            let name = self.keys.pop().unwrap_or_default();
            let mut variables = Vec::from_iter(self.variable().filter(|_| !self.is_in_list));
            variables.extend(own_name.filter(|_| !is_entry).map(String::from));
            let member = Member::Setting(setting, name, variables);
            if !is_entry {
                return group.members.push(member);
            }
            table.header = format!("[{}]", self.keys.join("."));
            table.is_optional = true;
            table.notes.extend(shown.map(|entries| format!("Default: {entries}")));
            table.members.push(member);
            return group.members.push(Member::Group(table));
        };
        if field.is_flattened && !is_entry {
            return self.section(section, default, group);
        }
        let keys = self.keys.join(".");
        table.header = if is_list { format!("[[{keys}]]") } else { format!("[{keys}]") };
        table.doc = doc;
        table.is_optional = self.is_optional;
        self.section(section, default, &mut table);
        group.members.push(Member::Group(table));
    }
}

fn doc(field: &Field) -> String {
    let lines = field.docs.iter().flat_map(|text| text.split('\n'));
    let lines = lines.map(|line| line.strip_prefix(' ').unwrap_or(line).trim_end_matches('\r'));
    lines.collect::<Vec<_>>().join("\n")
}
