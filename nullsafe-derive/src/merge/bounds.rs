//! What merging asks of type parameters.

use crate::model::{Field, Item, Merging, Strategy};
use crate::types::{Kind, Scope, Ty};
use proc_macro2::TokenStream;
use quote::quote;

pub fn of(item: &Item<'_>, field: &Field<'_>) -> Vec<TokenStream> {
    let (scope, ty, mut bounds) = (&item.scope, field.value_type(), Vec::new());
    if item.input.generics.params.is_empty() || !scope.mentions(ty).is_generic() {
        return bounds;
    }
    let entered = match field.merging {
        Merging::ByType(_) => Some(ty),
        Merging::Named(Strategy::ByKey, _) => ty.contents().last(),
        Merging::Named(Strategy::NonDefault, _) => {
            return vec![quote!(#ty: __ns::ComparesWithDefault)]
        }
        Merging::Named(Strategy::Append, _) => return vec![quote!(#ty: __ns::CanAppend)],
        _ => return bounds,
    };
    let is_foreign_map =
        matches!((&ty.kind, field.merging), (Kind::Unknown(_), Merging::Named(..)));
    of_keys(scope, entered.filter(|_| is_foreign_map).unwrap_or(ty), &mut bounds);
    if let (Some(entered), Some(_)) = (entered, field.nested) {
        bounds.extend(entered.merged_params().iter().map(|param| quote!(#param: __ns::Merge)));
    }
    bounds
}

/// What each of std's maps in `ty` needs to look its keys up.
fn of_keys(scope: &Scope, ty: &Ty<'_>, bounds: &mut Vec<TokenStream>) {
    if let Kind::Map { key, hashed, hasher, .. } = &ty.kind {
        let traits = if *hashed { quote!(__ns::Eq + __ns::Hash) } else { quote!(__ns::Ord) };
        bounds.extend(scope.mentions(key).is_generic().then(|| quote!(#key: #traits)));
        let hasher = hasher.as_ref().filter(|hasher| scope.mentions(hasher).is_generic());
        bounds.extend(hasher.map(|hasher| quote!(#hasher: __ns::BuildHasher)));
    }
    if let Kind::Option(inner) | Kind::Box(inner) | Kind::Map { value: inner, .. } = &ty.kind {
        of_keys(scope, inner, bounds);
    }
}
