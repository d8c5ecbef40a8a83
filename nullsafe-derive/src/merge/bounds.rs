//! What merging asks of type parameters.

use super::strategy::{chosen, Chosen};
use crate::errors::Errors;
use crate::model::{Field, Item};
use crate::options::{Key, Strategy};
use crate::types::{map_value, Scope, Shape};
use proc_macro2::TokenStream;
use quote::{quote, ToTokens};
use syn::Type;

/// Adds the bounds that `field` needs, and tells whether it can be merged at all.
pub fn add(
    item: &Item<'_>,
    field: &Field<'_>,
    bounds: &mut Vec<TokenStream>,
    errors: &mut Errors,
) -> bool {
    let scope: &Scope = &item.scope;
    let ty: &Type = field.value_type(scope);
    if item.input.generics.params.is_empty() || !scope.mentions(ty).is_generic() {
        return true;
    }
    let entered: Option<&Type> = match chosen(item, field) {
        Chosen::Probed { .. } => Some(ty),
        Chosen::Named(Strategy::ByKey, _) => {
            key_bounds(scope, ty, bounds);
            map_value(ty)
        }
        Chosen::Named(Strategy::NonDefault, _) => {
            bounds.push(quote!(#ty: __ns::merge::IsDefault));
            None
        }
        Chosen::Named(Strategy::Append, _) => {
            bounds.push(quote!(#ty: __ns::merge::AppendItems));
            None
        }
        _ => None,
    };
    let Some(entered) = entered else { return true };

    let mut layer: &Type = entered;
    while let Shape::Option(inner) | Shape::Box(inner) | Shape::Map { value: inner, .. } =
        scope.shape(layer)
    {
        key_bounds(scope, layer, bounds);
        layer = inner;
    }
    for (param, is_certain) in scope.merged_params(entered) {
        if field.options.is_on(Key::Nested) {
            bounds.push(quote!(#param: __ns::Merge));
        } else if is_certain {
            if !field.options.has_errors {
                let name: String = param.to_token_stream().to_string().replace(" :: ", "::");
                errors.at(field.blame, format!(
                    "`merge` cannot see whether the type parameter `{name}` has fields to keep; add `#[nullsafe(nested)]` to merge it as `{name}: Merge`, or a strategy such as `#[nullsafe(merge = replace)]`"
                ));
            }
            return false;
        }
    }
    true
}

/// What a map needs to look its keys up.
fn key_bounds(scope: &Scope, map: &Type, bounds: &mut Vec<TokenStream>) {
    let is_generic = |ty: &&Type| scope.mentions(ty).is_generic();
    if let Shape::Map { key, hashed, hasher, .. } = scope.shape(map) {
        if is_generic(&key) {
            bounds.push(if hashed {
                quote!(#key: __ns::Eq + __ns::Hash)
            } else {
                quote!(#key: __ns::Ord)
            });
        }
        bounds.extend(hasher.filter(is_generic).map(|hasher| quote!(#hasher: __ns::BuildHasher)));
    }
}
