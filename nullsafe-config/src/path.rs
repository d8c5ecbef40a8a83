//! The way from the top of the configuration to one setting, and what that is called.

use crate::__private::{Field, Form, Map, Section};
use crate::node::Key;
use heck::ToShoutySnakeCase;

/// A key is in the path of every problem under it, so a path shows only this many characters of one.
const SHOWN_OF_KEY: usize = 256;

#[derive(Clone)]
pub(crate) enum Step {
    /// The field at this index. A flattened one is a step too, though it has no name on the wire.
    Field(&'static Section, usize),
    Entry(&'static Map, Key),
    Item(usize),
}

impl Step {
    pub fn field(&self) -> Option<&'static Field> {
        let Step::Field(section, index) = self else { return None };
        Some(&section.fields[*index])
    }

    pub fn is_flattened(&self) -> bool {
        self.field().is_some_and(|field| field.is_flattened)
    }
}

/// As in `pools["eu"].size`.
pub(crate) fn text(steps: &[Step]) -> String {
    let mut text = String::new();
    for step in steps.iter().filter(|step| !step.is_flattened()) {
        match step {
            Step::Field(section, index) => push_name(&mut text, section.fields[*index].name),
            Step::Entry(map, key) if map.has_bare_keys => {
                text += &format!("[{}]", shortened(&key.text));
            }
            Step::Entry(_, key) => text += &format!("[{:?}]", shortened(&key.text)),
            Step::Item(index) => text += &format!("[{index}]"),
        }
    }
    text
}

/// The path of a `key` that is no setting.
pub(crate) fn unknown(steps: &[Step], key: &str) -> String {
    let mut text = text(steps);
    push_name(&mut text, &if key.is_empty() { "\"\"".into() } else { shortened(key) });
    text
}

pub(crate) fn push_name(path: &mut String, name: &str) {
    path.extend([if path.is_empty() { "" } else { "." }, name]);
}

fn shortened(key: &str) -> String {
    match key.char_indices().nth(SHOWN_OF_KEY) {
        Some((end, _)) => format!("{}…", &key[..end]),
        None => key.to_owned(),
    }
}

pub(crate) fn is_secret(steps: &[Step]) -> bool {
    steps.iter().filter_map(Step::field).any(|field| field.is_secret)
}

/// The variable that sets this. An item of a list has none, and nor has a field that is never read.
pub(crate) fn variable(prefix: &str, steps: &[Step]) -> Option<String> {
    let names = steps.iter().filter(|step| !step.is_flattened()).map(|step| match step {
        Step::Field(section, index) => section.fields[*index].names().next().map(upper_snake),
        Step::Entry(_, key) => Some(upper_snake(&shortened(&key.text))).filter(|it| !it.is_empty()),
        Step::Item(_) => None,
    });
    Some(format!("{prefix}{}", names.collect::<Option<Vec<_>>>()?.join("__")))
}

pub(crate) fn upper_snake(name: &str) -> String {
    name.to_shouty_snake_case()
}

/// Whether `upper` is `name` in upper snake case. It mostly tells without converting, which is slow.
pub(crate) fn is_spelled(name: &str, upper: &str) -> bool {
    fn letters(text: &str) -> impl Iterator<Item = u8> + '_ {
        text.bytes().filter(u8::is_ascii_alphanumeric)
    }
    let is_word = |word: &[u8]| !word.is_empty() && word.iter().all(u8::is_ascii_lowercase);
    if name.as_bytes().split(|byte| *byte == b'_').all(is_word) {
        return name.len() == upper.len()
            && name.bytes().map(|it| it.to_ascii_uppercase()).eq(upper.bytes());
    }
    let has_other_letters =
        name.is_ascii() && !letters(name).map(|it| it.to_ascii_uppercase()).eq(letters(upper));
    !has_other_letters && upper_snake(name) == upper
}

/// Where a key in a section's table belongs.
pub(crate) enum Target {
    Field(&'static Field),
    /// It is a key of this flattened map.
    Entry(&'static Map),
    Unknown,
}

impl Section {
    /// Adds to `steps` the way to the field that has a name which `is_key`, or else to a flattened map.
    pub(crate) fn find(
        &'static self,
        is_key: &dyn Fn(&str) -> bool,
        steps: &mut Vec<Step>,
    ) -> Target {
        let mut has_key = |field: &Field| {
            !field.is_flattened && (is_key(field.name) || field.aliases.iter().any(|it| is_key(it)))
        };
        if let Some(field) = self.find_field(&mut has_key, steps) {
            return Target::Field(field);
        }
        let mut is_reserved = self.reserved.iter().any(|name| is_key(name));
        self.find_field(
            &mut |field| {
                if let (true, Form::Section(inner)) = (field.is_flattened, field.shape.form()) {
                    is_reserved |= inner.reserved.iter().any(|name| is_key(name));
                }
                false
            },
            steps,
        );
        let mut takes_rest = |field: &Field| {
            !is_reserved && field.is_flattened && matches!(field.shape.form(), Form::Map(_))
        };
        match self.find_field(&mut takes_rest, steps).map(|field| field.shape.form()) {
            Some(Form::Map(map)) => Target::Entry(map),
            _ => Target::Unknown,
        }
    }

    /// The first field that is read and `wanted`, here or in a flattened section.
    pub(crate) fn find_field(
        &'static self,
        wanted: &mut dyn FnMut(&'static Field) -> bool,
        steps: &mut Vec<Step>,
    ) -> Option<&'static Field> {
        let fields = || self.fields.iter().enumerate().filter(|(_, field)| field.is_read);
        if let Some((index, field)) = fields().find(|(_, field)| wanted(field)) {
            steps.push(Step::Field(self, index));
            return Some(field);
        }
        fields().filter(|(_, field)| field.is_flattened).find_map(|(index, field)| {
            let Form::Section(inner) = field.shape.form() else { return None };
            steps.push(Step::Field(self, index));
            inner.find_field(wanted, steps).or_else(|| steps.pop().and(None))
        })
    }

    /// The fields that have a key in this section's table.
    pub(crate) fn named_fields(&'static self) -> Vec<&'static Field> {
        let mut fields = Vec::new();
        let mut add = |field: &'static Field| {
            fields.extend(Some(field).filter(|field| !field.is_flattened));
            false
        };
        self.find_field(&mut add, &mut Vec::new());
        fields
    }
}
