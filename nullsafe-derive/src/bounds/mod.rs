//! The `where` clauses of generated impls.

mod checks;
mod merging;
mod twin;

pub use self::twin::{tagged, Job};
use crate::model::Item;
use crate::types::{MapType, Ty};
use proc_macro2::TokenStream;
use quote::quote;

/// Predicates, of which each stands once.
pub struct Bounds<'i> {
    item: &'i Item<'i>,
    pub list: Vec<TokenStream>,
    texts: Vec<String>,
}

impl<'i> Bounds<'i> {
    pub fn new(item: &'i Item<'i>) -> Self {
        Bounds { item, list: Vec::new(), texts: Vec::new() }
    }

    pub fn push(&mut self, predicate: TokenStream) {
        let text = predicate.to_string();
        if !self.texts.contains(&text) {
            self.texts.push(text);
            self.list.push(predicate);
        }
    }

    fn is_generic(&self, ty: &Ty<'_>) -> bool {
        self.item.is_generic() && self.item.scope.mentions(ty).is_generic()
    }

    /// Adds a bound, if `ty` is generic.
    pub fn add(&mut self, ty: &Ty<'_>, traits: TokenStream) {
        if self.is_generic(ty) {
            self.push(quote!(#ty: #traits));
        }
    }

    /// The same for a section. A bound on the struct itself would go round in a circle.
    pub fn section(&mut self, ty: &Ty<'_>, traits: TokenStream) {
        if !self.item.is_itself(ty) {
            self.add(ty, traits);
        }
    }

    /// What a map needs to look its keys up.
    fn keys(&mut self, map: &MapType<'_>) {
        self.add(
            &map.key,
            if map.is_hashed { quote!(__ns::Eq + __ns::Hash) } else { quote!(__ns::Ord) },
        );
        if let Some(hasher) = &map.hasher {
            self.add(hasher, quote!(__ns::BuildHasher));
        }
    }
}
