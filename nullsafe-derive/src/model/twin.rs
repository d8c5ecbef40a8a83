//! The twin of a struct with the option `partial`.

use super::field::Field;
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
    /// By `Side`, if it derives that trait of serde.
    pub wire: [Option<Wire>; 2],
    pub denies_unknown_fields: bool,
    /// One for each field of the whole.
    pub fields: Vec<TwinField<'a>>,
}

#[cfg_attr(not(feature = "config"), allow(dead_code, reason = "the loader reads some of it"))]
pub struct TwinField<'a> {
    /// `None` if the twin lacks the field.
    pub shape: Option<Shape<'a>>,
    pub absent: Absent,
    /// Its own `merge = …`.
    pub strategy: Option<(&'a Strategy, Span)>,
    /// Whether only the compiler can tell if replacing it would lose parts.
    pub must_be_probed: bool,
    /// What follows `set_`, `with_` and `null_`.
    pub stem: String,
    pub attrs: TokenStream,
    pub names: WireNames,
    pub is_flattened: bool,
    pub is_secret: bool,
    /// Its `env = "…"`.
    pub env: Option<&'a str>,
    /// By `Side`, unless serde skips it. If the twin lacks the field, what is read is dropped.
    pub wire: [Option<WireField>; 2],
}

/// A field that the twin has.
#[derive(Clone, Copy)]
pub struct Included<'i> {
    pub field: &'i Field<'i>,
    pub twin: &'i TwinField<'i>,
    pub shape: &'i Shape<'i>,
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
