//! What the derive says about a twin. It is plain data, so that it costs little to compile.

use super::Outline;
use nullsafe_core::Whole;

/// Implemented for each whole whose twin derives `Deserialize`.
pub trait Describe: Whole {
    /// The fields that the twin has.
    const FIELDS: &'static [Field];
    const DENIES_UNKNOWN: bool = false;
    /// The names of the fields that the twin lacks. A flattened map does not take them.
    const RESERVED: &'static [&'static str] = &[];

    /// The outline of each of the `FIELDS`.
    fn outline(twin: &Self::Partial) -> Outline;

    /// Gives the field at this index its default. A single value gets one only if the twin derives
    /// `Serialize`, since it is only ever shown.
    fn give_default(_twin: &mut Self::Partial, _field: usize) {}
}

/// A `Describe`, without its type.
pub struct Section {
    pub(crate) type_name: fn() -> &'static str,
    pub(crate) fields: &'static [Field],
    pub(crate) denies_unknown: bool,
    pub(crate) reserved: &'static [&'static str],
    /// The outline of a twin that gives only the default of the field at this index.
    pub(crate) default: fn(usize) -> Outline,
}

impl Section {
    pub(crate) fn of<T: Describe>() -> &'static Section {
        &const {
            Section {
                type_name: std::any::type_name::<T>,
                fields: T::FIELDS,
                denies_unknown: T::DENIES_UNKNOWN,
                reserved: T::RESERVED,
                default: |field| T::outline(&with_default::<T>(field)),
            }
        }
    }
}

pub(crate) fn with_default<T: Describe>(field: usize) -> T::Partial {
    let mut twin = T::Partial::default();
    T::give_default(&mut twin, field);
    twin
}

pub struct Field {
    /// The name that it is read by.
    pub name: &'static str,
    pub aliases: &'static [&'static str],
    /// The name that it is written by, if that differs.
    pub written_as: Option<&'static str>,
    /// The name that faults have, if that differs.
    pub label: Option<&'static str>,
    pub env: Option<&'static str>,
    /// The text of each `#[doc]`.
    pub docs: &'static [&'static str],
    pub shape: Shape,
    pub strategy: Strategy,
    pub is_required: bool,
    pub is_secret: bool,
    pub is_flattened: bool,
    pub is_read: bool,
    pub is_written: bool,
}

/// The derive writes only how a field differs from this one.
pub const FIELD: Field = Field {
    name: "",
    aliases: &[],
    written_as: None,
    label: None,
    env: None,
    docs: &[],
    shape: Shape::Value,
    strategy: Strategy::Deep,
    is_required: false,
    is_secret: false,
    is_flattened: false,
    is_read: true,
    is_written: true,
};

impl Field {
    /// The keys that it is read from.
    pub(crate) fn names(&self) -> impl Iterator<Item = &'static str> {
        let names = std::iter::once(self.name).chain(self.aliases.iter().copied());
        names.take(if self.is_read && !self.is_flattened { usize::MAX } else { 0 })
    }

    /// Whether its value and its default are never shown.
    pub(crate) fn is_hidden(&self) -> bool {
        self.is_secret || !self.is_written || self.shape.is_opaque()
    }

    pub(crate) fn written_name(&self) -> &'static str {
        self.written_as.unwrap_or(self.name)
    }
}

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
    /// Whether a path has its keys without quotes, as in `ports[80]`.
    pub has_bare_keys: bool,
    /// Whether its order differs from run to run.
    pub is_unordered: bool,
}

/// What a `Shape` is on the wire.
#[derive(Clone, Copy)]
pub(crate) enum Form {
    Value,
    Section(&'static Section),
    List(Shape),
    Map(&'static Map),
}

impl Shape {
    pub(crate) fn form(self) -> Form {
        match self {
            Shape::Value => Form::Value,
            Shape::Json => {
                Form::Map(&Map { values: Shape::Json, has_bare_keys: false, is_unordered: false })
            }
            Shape::Section(section) => section().map_or(Form::Value, Form::Section),
            Shape::Optional(inner) => inner.form(),
            Shape::List(items) => Form::List(*items),
            Shape::Map(map) => Form::Map(map),
        }
    }

    /// Whether it ends in a section that is not described, and so may hold a secret anywhere.
    fn is_opaque(self) -> bool {
        match self {
            Shape::Value | Shape::Json => false,
            Shape::Section(section) => section().is_none(),
            Shape::Optional(inner) | Shape::List(inner) => inner.is_opaque(),
            Shape::Map(map) => map.values.is_opaque(),
        }
    }

    pub(crate) fn is_json(self) -> bool {
        match self {
            Shape::Optional(inner) => inner.is_json(),
            _ => matches!(self, Shape::Json),
        }
    }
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
