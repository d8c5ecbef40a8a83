//! What checking and filling ask of type parameters.

use crate::model::{Field, Item, Operand, RuleKind, Shape, View};
use crate::types::Kind;
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

/// The bounds of the impl of `NullSafe`.
pub fn of(item: &Item<'_>) -> Vec<TokenStream> {
    let fields = item.fields().filter(|_| !item.input.generics.params.is_empty());
    fields.flat_map(|field| bounds(item, field)).collect()
}

/// What checking and filling ask of a field whose type is generic.
fn bounds(item: &Item<'_>, field: &Field<'_>) -> Vec<TokenStream> {
    let ty = field.value_type();
    let mut bounds = Vec::new();
    if !item.scope.mentions(ty).is_generic() {
        return bounds;
    }
    let in_twin = item.twin.as_ref().and_then(|twin| twin.fields[field.number].shape.as_ref());
    if let Some(section) = in_twin.and_then(Shape::section) {
        let is_generic = item.scope.mentions(section).is_generic() && !item.is_itself(section);
        bounds.extend(is_generic.then(|| quote!(#section: __ns::NullSafe)));
    } else if field.is_entered && field.nested.is_some() {
        bounds.extend(ty.checked_params().iter().map(|param| quote!(#param: __ns::NullSafe)));
    }
    if field.marked_default.is_some() && field.default.is_none() {
        let source = ty.default_trait(Span::call_site());
        bounds.push(quote!(#ty: __ns::#source));
    }
    for rule in &field.rules {
        match (rule.kind.spec().operand, &field.view) {
            (Operand::Value(bound), _) => {
                let bound = Ident::new(bound, Span::call_site());
                bounds.push(quote!(#ty: __ns::#bound));
            }
            (Operand::Length, _) if needs_length(item, field) => {
                bounds.push(quote!(#ty: __ns::HasLength))
            }
            (Operand::View, View::Copied) => bounds.push(quote!(#ty: __ns::Copy)),
            (Operand::View | Operand::Length, _) => {}
        }
    }
    bounds
}

/// Whether `len` is on a type parameter that nothing else says is text or a collection.
fn needs_length(item: &Item<'_>, field: &Field<'_>) -> bool {
    let param = field.value_type().pointee();
    matches!(param.kind, Kind::Param)
        && !field.rules.iter().any(|rule| rule.kind == RuleKind::NotBlank)
        && !item.scope.has_bound(&item.input.generics, param, &["AsRef", "IntoIterator"])
}
