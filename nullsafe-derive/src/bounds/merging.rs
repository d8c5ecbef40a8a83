//! What merging asks of type parameters.

use crate::model::{Field, Item, Merging, Strategy};
use crate::types::{Kind, Ty};
use proc_macro2::TokenStream;
use quote::quote;

pub fn of(item: &Item<'_>, field: &Field<'_>) -> Vec<TokenStream> {
    let mut bounds = Bounds { item, is_nested: field.nested.is_some(), list: Vec::new() };
    match field.merging {
        _ if item.input.generics.params.is_empty() => {}
        Merging::ByType(_) => bounds.by_type(field.value_type()),
        Merging::Named(strategy, _) => bounds.named(strategy, field.value_type()),
        Merging::Nothing => {}
    }
    bounds.list
}

/// What `strategy` asks of `ty`.
pub fn of_strategy(item: &Item<'_>, strategy: &Strategy, ty: &Ty<'_>) -> Vec<TokenStream> {
    let mut bounds = Bounds { item, is_nested: false, list: Vec::new() };
    bounds.named(strategy, ty);
    bounds.list
}

struct Bounds<'i, 'a> {
    item: &'i Item<'a>,
    is_nested: bool,
    list: Vec<TokenStream>,
}

impl Bounds<'_, '_> {
    fn add(&mut self, ty: &Ty<'_>, traits: TokenStream) {
        self.list.extend(self.item.scope.mentions(ty).is_generic().then(|| quote!(#ty: #traits)));
    }

    fn by_type(&mut self, ty: &Ty<'_>) {
        self.keys(ty);
        match &ty.kind {
            Kind::Option(inner) | Kind::Box(inner) | Kind::Map { value: inner, .. } => {
                self.by_type(inner)
            }
            _ if self.is_nested => self.params(ty),
            _ => {}
        }
    }

    fn named(&mut self, strategy: &Strategy, ty: &Ty<'_>) {
        match (strategy, &ty.kind) {
            (Strategy::Replace | Strategy::Keep | Strategy::With(_), _) => {}
            (_, Kind::Option(inner)) => self.named(strategy, inner),
            (Strategy::NonDefault, _) => self.add(ty, quote!(__ns::ComparesWithDefault)),
            (Strategy::Append | Strategy::Prepend, _) => self.add(ty, quote!(__ns::CanAppend)),
            (Strategy::ByKey(strategy), _) => {
                self.keys(ty);
                match (strategy, ty.contents().last()) {
                    (Some(strategy), Some(values)) => self.named(strategy, values),
                    (None, Some(values)) => self.by_type(values),
                    (_, None) => {}
                }
            }
            (Strategy::Deep, Kind::Shared(inner)) => {
                self.add(inner, quote!(__ns::Clone));
                self.named(strategy, inner);
            }
            (Strategy::Deep, Kind::Box(inner) | Kind::Map { value: inner, .. }) => {
                self.keys(ty);
                self.named(strategy, inner);
            }
            (Strategy::Deep, _) if self.is_nested || matches!(ty.kind, Kind::Param) => {
                self.params(ty)
            }
            (Strategy::Deep, _) => {}
        }
    }

    fn params(&mut self, ty: &Ty<'_>) {
        self.list.extend(ty.merged_params().iter().map(|param| quote!(#param: __ns::Merge)));
    }

    /// What one of std's maps needs to look its keys up.
    fn keys(&mut self, ty: &Ty<'_>) {
        if let Kind::Map { key, hashed, hasher, .. } = &ty.kind {
            self.add(key, if *hashed { quote!(__ns::Eq + __ns::Hash) } else { quote!(__ns::Ord) });
            hasher.iter().for_each(|hasher| self.add(hasher, quote!(__ns::BuildHasher)));
        }
    }
}
