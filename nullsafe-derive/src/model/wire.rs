//! How serde reads and writes a twin.

use proc_macro2::TokenStream;
use std::ops::{Index, IndexMut};

/// A direction. It indexes a pair: `is_skipped[Side::Read]`.
#[derive(Clone, Copy, PartialEq)]
pub enum Side {
    Read,
    Write,
}

/// Where an enum has its variant's name.
#[allow(dead_code, reason = "some of it is read only for the description, under a cargo feature")]
pub enum Tagging {
    External,
    Internal { tag: String },
    Adjacent { tag: String, content: String },
}

/// serde's `default`.
#[derive(Clone)]
pub enum SerdeDefault {
    /// The bare word.
    OfType,
    Function(TokenStream),
}

/// What a field or variant is called on the wire, after every `rename` and `rename_all`, and whatever its
/// `label` is.
#[derive(Default)]
pub struct WireNames {
    pub read: String,
    pub written: String,
    pub aliases: Vec<String>,
}

/// One side of a twin.
pub struct Wire {
    /// The derive, by the user's name for it.
    pub derive: TokenStream,
    /// What goes in its `#[serde(…)]`, each entry with its comma.
    pub attrs: TokenStream,
    /// The predicates of the struct's own `bound`, if it has one.
    pub bound: Option<TokenStream>,
}

/// The same for one field.
#[derive(Default)]
pub struct WireField {
    pub attrs: TokenStream,
    pub bound: Option<TokenStream>,
    /// The function that reads or writes its value.
    pub with: Option<TokenStream>,
    /// Whether serde sees the twin's field as it is declared, and not in a `Given`: it is unnamed or
    /// flattened, or the user has given serde a function for it.
    pub is_as_declared: bool,
    /// Whether it is flattened, and must not be offered the keys of other fields.
    pub drops_used_keys: bool,
    /// The `skip_serializing_if` that keeps a `None` from `with`.
    pub guard: Option<TokenStream>,
    /// The lifetimes that it borrows from the input.
    pub borrows: Vec<syn::Lifetime>,
}

impl Side {
    /// What serde calls it.
    pub fn verb(self) -> &'static str {
        ["deserialize", "serialize"][self]
    }
}

impl<T> Index<Side> for [T] {
    type Output = T;

    fn index(&self, side: Side) -> &T {
        &self[side as usize]
    }
}

impl<T> IndexMut<Side> for [T] {
    fn index_mut(&mut self, side: Side) -> &mut T {
        &mut self[side as usize]
    }
}
