//! The twin of a struct with the option `partial`.

use super::shape::Shape;
use super::strategy::Strategy;
use super::wire::{Wire, WireField, WireNames};
use proc_macro2::{Ident, Span, TokenStream};

#[cfg_attr(not(feature = "config"), allow(dead_code, reason = "the loader reads some of it"))]
pub struct Twin<'a> {
    pub ident: Ident,
    pub attrs: TokenStream,
    /// Whether it derives a trait of clap, which knows `Option` only by its bare name.
    pub is_for_clap: bool,
    /// Whether a type or an expression that it repeats names `Self`, meaning the whole.
    pub names_self: bool,
    /// Whether the whole has a type or lifetime parameter that none of its fields uses.
    pub needs_marker: bool,
    /// The attributes of the field that uses them instead.
    pub marker_attrs: TokenStream,
    /// The whole's own `#[serde(default)]`: a `Function`, or its `TypeDefault`.
    pub struct_default: Option<Absent>,
    /// Where the whole's own `#[nullsafe(default)]` is written.
    pub implements_default: Option<Span>,
    /// Whether the whole has defaults that a `Default` from elsewhere may not know of.
    pub has_own_defaults: bool,
    /// Whether it derives `Debug` and has a secret, so that we write that impl.
    pub hides_secrets: bool,
    /// The whole's docs, if the twin derives a schema. That must not show our stand-ins.
    pub schema_docs: Option<Vec<TokenStream>>,
    pub denies_unknown_fields: bool,
    /// By `Side`, if it derives that trait of serde.
    pub wire: [Option<Wire>; 2],
    /// One for each field of the whole.
    pub fields: Vec<TwinField<'a>>,
}

#[cfg_attr(not(feature = "config"), allow(dead_code, reason = "the loader reads some of it"))]
pub struct TwinField<'a> {
    /// `None` if the twin lacks the field.
    pub shape: Option<Shape<'a>>,
    pub absent: Absent,
    /// The same, leaving aside `Twin::struct_default`.
    pub absent_alone: Absent,
    /// The field that identifies the items of its list.
    pub key: Option<Ident>,
    pub is_secret: bool,
    /// A second name for its environment variable.
    pub env: Option<String>,
    pub warnings: Vec<Warning>,
    /// Whether its schema must be told that the twin's `Option` takes no null.
    pub schema_needs_type: bool,
    /// `JsonSchema`, if that must be asked of its type. schemars would ask it of a `nested`
    /// parameter, and not of that parameter's twin.
    pub schema_bound: Option<TokenStream>,
    /// Its own `merge = …`.
    pub strategy: Option<(&'a Strategy, Span)>,
    /// Whether only the compiler can tell if replacing it would lose parts.
    pub must_be_probed: bool,
    pub checked: Checked,
    /// What follows `set_`, `with_` and `null_`.
    pub stem: String,
    pub attrs: TokenStream,
    pub names: WireNames,
    /// Every key that the whole or the twin reads or writes for it.
    pub keys: Vec<String>,
    pub is_flattened: bool,
    /// Whether it is flattened, and the whole writes keys for it that the twin cannot know.
    pub has_unknown_keys: bool,
    /// By `Side`, unless serde skips it. If the twin lacks the field, what is read is dropped.
    pub wire: [Option<WireField>; 2],
}

/// Whether a field's section or single value is named through the runtime's `Checked`, so that a
/// mistake in it is one error, and not one for each use.
pub enum Checked {
    No,
    AsItIs,
    /// A generic section is checked as this type, which has no parameters.
    As(TokenStream),
}

/// A way in which a field may lose a value. Some turn on what its section holds.
#[derive(Clone, Copy)]
pub enum Warning {
    ListWithoutKey,
    SectionByDefault,
    SchemaOfFunction,
}

/// What `build` takes for a field that is not given.
#[derive(Clone)]
pub enum Absent {
    /// The field's `default`, which also lies under a section or map that is given.
    OwnDefault,
    /// This function, of `#[serde(default = "…")]`.
    Function(TokenStream),
    /// The field of `Twin::struct_default`.
    StructDefault,
    TypeDefault,
    /// `None`, an empty map, or a section built from its empty twin.
    Empty,
    /// Nothing: it is a fault.
    Required,
}
