//! The twin of a struct with the option `partial`.

use super::strategy::Strategy;
use crate::types::Ty;
use proc_macro2::{Ident, Span, TokenStream};

pub struct Twin<'a> {
    pub ident: Ident,
    /// Its attributes, each without `#[…]`.
    pub attrs: Vec<TokenStream>,
    /// Whether it derives a trait of clap, which knows `Option` only by its bare name.
    pub is_for_clap: bool,
    /// Whether a type or an expression that it repeats names `Self`, meaning the whole.
    pub names_self: bool,
    /// Whether the whole has a type or lifetime parameter that none of its fields uses.
    pub needs_marker: bool,
    /// The attributes of the field that uses them instead.
    pub marker_attrs: Vec<TokenStream>,
    /// The whole's own `#[serde(default)]`: a `Function`, or its `TypeDefault`.
    pub struct_default: Option<Absent>,
    pub serde: TwinSerde,
    /// One for each field of the whole.
    pub fields: Vec<TwinField<'a>>,
}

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
    pub attrs: Vec<TokenStream>,
    /// If the twin lacks the field, what is read under its key is dropped.
    pub read: Option<WireField>,
    pub written: Option<WireField>,
}

/// How a twin holds a type. The runtime's `twin` has a type for each.
pub enum Shape<'a> {
    /// One value, which is replaced.
    Leaf(Ty<'a>),
    Section(Ty<'a>),
    Boxed(Box<Shape<'a>>),
    List(Box<Shape<'a>>),
    Map(Box<MapShape<'a>>),
    /// An `Option` of any but a leaf.
    Nullable(Box<Shape<'a>>),
}

pub struct MapShape<'a> {
    /// The map's name, without its arguments.
    pub path: TokenStream,
    pub key: Ty<'a>,
    pub values: Shape<'a>,
    pub is_hashed: bool,
    pub hasher: Option<Ty<'a>>,
    /// Counts through the struct's maps.
    pub number: usize,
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

#[derive(Default)]
pub struct TwinSerde {
    pub read: Option<Wire>,
    pub written: Option<Wire>,
}

/// How a twin is read, or how it is written.
pub struct Wire {
    /// The derive, by the user's name for it.
    pub derive: TokenStream,
    /// What goes in its `#[serde(…)]`.
    pub attrs: Vec<TokenStream>,
    /// The predicates of the struct's own `bound`, if it has one.
    pub bound: Option<TokenStream>,
}

/// The same for one field, which serde does not skip.
#[derive(Default)]
pub struct WireField {
    pub attrs: Vec<TokenStream>,
    pub bound: Option<TokenStream>,
    /// The function that reads or writes its value.
    pub with: Option<TokenStream>,
    /// Whether serde sees the twin's field as it is, since it is flattened, or since the user has
    /// given serde a function for it.
    pub is_unwrapped: bool,
    /// The lifetimes that it borrows from the input.
    pub borrows: Vec<syn::Lifetime>,
}

impl<'a> Shape<'a> {
    /// Whether the twin's field is not in an `Option`, and is absent when it is empty.
    pub fn is_absent_when_empty(&self) -> bool {
        matches!(self, Shape::Section(_) | Shape::Boxed(_) | Shape::Map(_))
    }

    pub fn inner(&self) -> Option<&Shape<'a>> {
        match self {
            Shape::Leaf(_) | Shape::Section(_) => None,
            Shape::Boxed(inner) | Shape::List(inner) | Shape::Nullable(inner) => Some(inner),
            Shape::Map(map) => Some(&map.values),
        }
    }

    /// This shape, and each inside it.
    pub fn layers(&self) -> impl Iterator<Item = &Shape<'a>> {
        std::iter::successors(Some(self), |shape| shape.inner())
    }

    pub fn maps(&self) -> impl Iterator<Item = &MapShape<'a>> {
        self.layers().filter_map(|shape| match shape {
            Shape::Map(map) => Some(&**map),
            _ => None,
        })
    }

    pub fn section(&self) -> Option<&Ty<'a>> {
        self.leaf().is_none().then(|| self.innermost())
    }

    /// Its section, or its single value.
    pub fn innermost(&self) -> &Ty<'a> {
        match self {
            Shape::Leaf(ty) | Shape::Section(ty) => ty,
            Shape::Boxed(inner) | Shape::List(inner) | Shape::Nullable(inner) => inner.innermost(),
            Shape::Map(map) => map.values.innermost(),
        }
    }

    pub fn leaf(&self) -> Option<&Ty<'a>> {
        match self {
            Shape::Leaf(ty) => Some(ty),
            _ => self.inner()?.leaf(),
        }
    }
}
