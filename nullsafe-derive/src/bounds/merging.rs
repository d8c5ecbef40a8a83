//! What merging asks of type parameters.

use super::Bounds;
use crate::model::{Field, Merging, Strategy};
use crate::types::{Kind, Ty};
use quote::quote;

impl Bounds<'_> {
    pub fn merging(&mut self, field: &Field<'_>) {
        let is_nested = field.nested.is_some();
        match field.merging {
            _ if !self.item.is_generic() => {}
            Merging::ByType(_) => self.by_type(field.value_type(), is_nested),
            Merging::Json => self.by_type(field.value_type(), false),
            Merging::Named(strategy, _) => self.named(strategy, field.value_type(), is_nested),
            Merging::Nothing => {}
        }
    }

    fn by_type(&mut self, ty: &Ty<'_>, is_nested: bool) {
        self.std_keys(ty);
        match &ty.kind {
            Kind::Option(inner) | Kind::Box(inner) | Kind::Map { value: inner, .. } => {
                self.by_type(inner, is_nested)
            }
            _ if is_nested => self.params(ty),
            _ => {}
        }
    }

    pub(super) fn named(&mut self, strategy: &Strategy, ty: &Ty<'_>, is_nested: bool) {
        match (strategy, &ty.kind) {
            (Strategy::Replace | Strategy::Keep | Strategy::With(_), _) => {}
            (_, Kind::Option(inner)) => self.named(strategy, inner, is_nested),
            (Strategy::NonDefault, _) => self.add(ty, quote!(__ns::ComparesWithDefault)),
            (Strategy::Append | Strategy::Prepend, _) => self.add(ty, quote!(__ns::CanAppend)),
            (Strategy::ByKey(strategy), _) => {
                self.std_keys(ty);
                match (strategy, ty.contents().last()) {
                    (Some(strategy), Some(values)) => self.named(strategy, values, is_nested),
                    (None, Some(values)) => self.by_type(values, is_nested),
                    (_, None) => {}
                }
            }
            (Strategy::Deep, Kind::Shared(inner)) => {
                self.add(inner, quote!(__ns::Clone));
                self.named(strategy, inner, is_nested);
            }
            (Strategy::Deep, Kind::Box(inner) | Kind::Map { value: inner, .. }) => {
                self.std_keys(ty);
                self.named(strategy, inner, is_nested);
            }
            (Strategy::Deep, _) if is_nested || matches!(ty.kind, Kind::Param) => self.params(ty),
            (Strategy::Deep, _) => {}
        }
    }

    fn params(&mut self, ty: &Ty<'_>) {
        for param in ty.merged_params() {
            self.push(quote!(#param: __ns::Merge));
        }
    }

    fn std_keys(&mut self, ty: &Ty<'_>) {
        if let (Kind::Map { .. }, Some(map)) = (&ty.kind, ty.as_map(&self.item.scope)) {
            self.keys(&map);
        }
    }
}
