//! What the derive says about a twin. It is plain data, so that it costs little to compile.

use crate::error::Names;
use crate::tree::{Key, Node, Table, Value};
use std::ops::Range;

/// A struct or an enum that has a twin.
pub struct Section {
    pub type_name: fn() -> &'static str,
    /// The twin's, in bytes.
    pub size: usize,
    /// The fields that the twin has. In an enum, they are those of all variants in a row.
    pub fields: &'static [Field],
    /// A struct has none.
    pub variants: &'static [Variant],
    pub tagging: Tagging,
    pub denies_unknown: bool,
    /// The keys that the whole has for a field, and the twin does not read. A flattened map does not take them.
    pub reserved: Names,
    /// The keys that the whole writes and the twin does not read.
    pub read_only: Names,
    /// The default of the field at this index, if it has one.
    pub default: fn(usize) -> Option<Node>,
}

#[derive(Clone, Copy)]
pub enum Tagging {
    /// `{ s3 = { bucket = "a" } }`
    External,
    /// `{ type = "s3", bucket = "a" }`
    Internal { tag: &'static str },
    /// `{ type = "s3", with = { bucket = "a" } }`
    Adjacent { tag: &'static str, content: &'static str },
}

pub struct Variant {
    /// The name that it is read by, and then its aliases.
    pub names: Names,
    /// The name that it is written by, if that differs.
    pub written_as: Option<&'static str>,
    pub docs: Names,
    /// Which of the section's fields are its own. Unnamed fields count as one.
    pub fields: Range<usize>,
    pub is_unit: bool,
    pub is_default: bool,
    /// Whether any unknown name means this one.
    pub is_other: bool,
    pub is_read: bool,
}

/// The derive writes only how a variant differs from this one.
pub const VARIANT: Variant = Variant {
    names: &[],
    written_as: None,
    docs: &[],
    fields: 0..0,
    is_unit: false,
    is_default: false,
    is_other: false,
    is_read: true,
};

pub struct Field {
    /// The name that it is read by.
    pub name: &'static str,
    pub aliases: Names,
    /// The name that it is written by, if that differs.
    pub written_as: Option<&'static str>,
    /// The name that faults have, if that differs.
    pub label: Option<&'static str>,
    /// The name that it has in Rust, if that differs.
    pub member: Option<&'static str>,
    /// For a list, the Rust name of the field that identifies an item.
    pub item_key: Option<&'static str>,
    pub env: Option<&'static str>,
    /// The text of each `#[doc]`.
    pub docs: Names,
    pub shape: Shape,
    pub strategy: Strategy,
    pub is_required: bool,
    pub is_secret: bool,
    /// Whether it is a single value whose type has a secret in it. A const cannot always tell.
    pub holds_secret: Option<fn() -> bool>,
    pub is_flattened: bool,
    /// Whether it is all that its variant holds.
    pub is_unnamed: bool,
    pub is_read: bool,
    pub is_written: bool,
}

/// The derive writes only how a field differs from this one.
pub const FIELD: Field = Field {
    name: "",
    aliases: &[],
    written_as: None,
    label: None,
    member: None,
    item_key: None,
    env: None,
    docs: &[],
    shape: Shape::Value,
    strategy: Strategy::Deep,
    is_required: false,
    is_secret: false,
    holds_secret: None,
    is_flattened: false,
    is_unnamed: false,
    is_read: true,
    is_written: true,
};

#[derive(Clone, Copy)]
pub enum Shape {
    Value,
    /// A `serde_json::Value` that is given in part: a map of itself, or else a value.
    Json,
    /// A function, since a type may contain itself. It gives `None` if the section is not described.
    Section(fn() -> Option<&'static Section>),
    Optional(&'static Shape),
    List(&'static Shape),
    Map(&'static Map),
}

pub struct Map {
    pub values: Shape,
    pub keys: KeyType,
    /// Whether its order differs from run to run.
    pub is_unordered: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub enum KeyType {
    String,
    /// A number or a `bool`, which a path has without quotes, as in `ports[80]`.
    Bare,
    Other,
}

/// As much of `merge = …` as decides which layer a value is from.
#[derive(Clone, Copy)]
pub enum Strategy {
    Deep,
    Replace,
    Keep,
    Append,
    Prepend,
    NonDefault,
    ByKey(&'static Strategy),
    With,
}

/// What a `Shape` is on the wire.
#[derive(Clone, Copy)]
pub enum Form {
    Value,
    Struct(&'static Section),
    Enum(&'static Section),
    List(Shape),
    Map(&'static Map),
}

impl Shape {
    pub fn form(self) -> Form {
        match self {
            Shape::Value => Form::Value,
            Shape::Json => {
                Form::Map(&Map { values: Shape::Json, keys: KeyType::String, is_unordered: false })
            }
            Shape::Section(section) => section().map_or(Form::Value, Section::form),
            Shape::Optional(inner) => inner.form(),
            Shape::List(items) => Form::List(*items),
            Shape::Map(map) => Form::Map(map),
        }
    }

    /// Whether it ends in a section that is not described, and so may hold a secret anywhere.
    pub fn is_undescribed(self) -> bool {
        match self {
            Shape::Value | Shape::Json => false,
            Shape::Section(section) => section().is_none(),
            Shape::Optional(inner) | Shape::List(inner) => inner.is_undescribed(),
            Shape::Map(map) => map.values.is_undescribed(),
        }
    }

    pub fn is_json(self) -> bool {
        match self {
            Shape::Optional(inner) => inner.is_json(),
            _ => matches!(self, Shape::Json),
        }
    }

    /// Whether a field of this shape gives nothing as long as its table is empty.
    pub fn is_absent_when_empty(self) -> bool {
        matches!((self, self.form()), (Shape::Map(_), _) | (Shape::Section(_), Form::Struct(_)))
    }
}

impl Strategy {
    /// The strategy for a key that both layers of a map have, unless the map is not merged by key.
    pub fn for_entries(self) -> Option<Strategy> {
        match self {
            Strategy::Deep | Strategy::With => Some(self),
            Strategy::ByKey(strategy) => Some(*strategy),
            Strategy::Append | Strategy::Prepend => Some(Strategy::Replace),
            Strategy::Replace | Strategy::Keep | Strategy::NonDefault => None,
        }
    }
}

impl Field {
    /// Whether a table has a key for it.
    pub fn has_key(&self) -> bool {
        !self.is_flattened && !self.is_unnamed
    }

    /// The keys that it is read from.
    pub fn names(&self) -> impl Iterator<Item = &'static str> {
        let names = std::iter::once(self.name).chain(self.aliases.iter().copied());
        names.take(if self.is_read && self.has_key() { usize::MAX } else { 0 })
    }

    /// Its key in a tree that the reader made.
    pub fn key(&self) -> Key {
        match self.is_flattened {
            true => Key::flattened(self.name),
            false => Key::new(self.name),
        }
    }

    pub fn is_or_holds_secret(&self) -> bool {
        self.is_secret || matches!(self.holds_secret, Some(holds) if holds())
    }

    /// Whether its value and its default are never shown.
    pub fn is_hidden(&self) -> bool {
        self.is_or_holds_secret() || !self.is_written || self.shape.is_undescribed()
    }

    /// Its value in `holder`, be that a document, a tree that the reader made, or one that was written.
    pub fn find_in<'n>(&self, holder: &'n Node) -> Option<&'n Node> {
        if self.is_unnamed {
            return Some(holder);
        }
        match holder.table()?.entry(self.name) {
            Some((key, node)) if key.is_flattened() == self.is_flattened => Some(node),
            _ if self.is_flattened => Some(holder),
            _ => self.aliases.iter().chain(&self.written_as).find_map(|name| holder.get(name)),
        }
    }
}

impl Section {
    pub fn form(&'static self) -> Form {
        match self.variants {
            [] => Form::Struct(self),
            _ => Form::Enum(self),
        }
    }

    /// The indexes of the fields of a struct, or of one variant.
    pub fn fields_of(&self, variant: Option<usize>) -> Range<usize> {
        variant.map_or(0..self.fields.len(), |index| self.variants[index].fields.clone())
    }

    /// The variant that has the field at this index. In a struct there is none.
    pub fn variant_of(&self, field: usize) -> Option<usize> {
        self.variants.iter().position(|it| it.fields.contains(&field))
    }

    /// The index of the field that is all that a variant holds, if it has one.
    pub fn unnamed_field(&self, variant: usize) -> Option<usize> {
        self.fields_of(Some(variant)).find(|index| self.fields[*index].is_unnamed)
    }

    /// The key that names the variant, unless the variant's name is itself the key.
    pub fn tag(&self) -> Option<&'static str> {
        match self.tagging {
            Tagging::External => None,
            Tagging::Internal { tag } | Tagging::Adjacent { tag, .. } => Some(tag),
        }
    }

    /// The names to choose from.
    pub fn variant_names(&self) -> Vec<&'static str> {
        self.variants.iter().filter(|it| it.is_read && !it.is_other).map(|it| it.names[0]).collect()
    }

    pub fn variant_named(&self, name: &str) -> Option<usize> {
        let is_named = |it: &Variant| it.names.contains(&name) || it.written_as == Some(name);
        let is_alike = |it: &Variant| it.names.iter().any(|it| it.eq_ignore_ascii_case(name));
        self.variants.iter().position(is_named).or_else(|| self.variants.iter().position(is_alike))
    }

    /// The variant that a tree has, if that was written or the reader made it.
    pub fn variant_in(&self, node: &Node) -> Option<usize> {
        self.variant_named(match (self.tag(), node.entries()) {
            (Some(tag), _) => node.get(tag)?.text()?,
            (None, [(key, _)]) => &key.text,
            (None, _) => node.text()?,
        })
    }

    /// The key of a variant's content in a tree that the reader made.
    pub fn content_key(&self, variant: usize) -> Key {
        match self.tagging {
            Tagging::External => Key::new(self.variants[variant].names[0]),
            Tagging::Internal { .. } => Key::flattened(""),
            Tagging::Adjacent { content, .. } => Key::new(content),
        }
    }

    /// What the variant in `node` holds.
    pub fn content_in<'n>(&self, node: &'n Node) -> Option<&'n Node> {
        match (self.tagging, node.entries()) {
            (Tagging::External, entries) => entries.first().map(|(_, content)| content),
            (Tagging::Internal { .. }, [_, (key, content)]) if key.is_flattened() => Some(content),
            (Tagging::Internal { .. }, _) => Some(node),
            (Tagging::Adjacent { content, .. }, _) => node.get(content),
        }
    }

    /// The table of an enum. `tag` is the node of the variant's name, of which only the place counts.
    pub fn variant_table(&self, variant: usize, tag: &Node, content: Node) -> Table {
        let Variant { names, is_unit, .. } = self.variants[variant];
        let mut table = Table::default();
        if let Some(key) = self.tag() {
            table.push(Key::new(key), Value::text(names[0]).at(tag.place));
        }
        if !is_unit {
            table.push(self.content_key(variant), content);
        } else if self.tag().is_none() {
            table.push(self.content_key(variant), Value::Null.at(tag.place));
        }
        table
    }

    /// Which field takes a key of the table of this struct or `variant`: the one of that name, or else
    /// a flattened one.
    pub fn owner(&self, variant: Option<usize>, is_key: impl Fn(&str) -> bool) -> Option<usize> {
        let range = self.fields_of(variant);
        let fields = || self.fields.iter().enumerate().take(range.end).skip(range.start);
        for (index, field) in fields() {
            if (is_key(field.name) || field.aliases.iter().any(|it| is_key(it)))
                && field.is_read
                && field.has_key()
            {
                return Some(index);
            }
        }
        let holds_key = |it: &Field| matches!(inline_section(it), Some(it) if it.keys(None).into_iter().any(&is_key));
        let is_reserved = || self.any_inline(&|it| it.reserved.iter().any(|name| is_key(name)));
        let holder = fields().find(|(_, it)| holds_key(it));
        Some(holder.or_else(|| fields().find(|(_, it)| takes_any_key(it) && !is_reserved()))?.0)
    }

    /// The keys that are read from the table of this `variant`, or else of any.
    pub fn keys(&self, variant: Option<usize>) -> Vec<&'static str> {
        let mut keys = Vec::from_iter(self.tag().filter(|_| variant.is_none()));
        for field in &self.fields[self.fields_of(variant)] {
            keys.extend(field.names());
            keys.extend(inline_section(field).map(|it| it.keys(None)).unwrap_or_default());
        }
        keys
    }

    /// Whether this section, or one that shares its table, `is_so`.
    pub fn any_inline(&self, is_so: &dyn Fn(&Section) -> bool) -> bool {
        is_so(self) || self.fields.iter().filter_map(inline_section).any(|it| it.any_inline(is_so))
    }
}

/// The section of a field that has its keys in the table of its holder.
fn inline_section(field: &Field) -> Option<&'static Section> {
    if field.has_key() || !field.is_read {
        return None;
    }
    match field.shape.form() {
        Form::Struct(section) | Form::Enum(section) => Some(section),
        _ => None,
    }
}

fn takes_any_key(field: &Field) -> bool {
    match inline_section(field) {
        Some(section) => section.fields.iter().any(takes_any_key),
        None => field.is_read && !field.has_key(),
    }
}
