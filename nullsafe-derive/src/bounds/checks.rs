//! What checking and filling ask of type parameters.

use crate::model::{Field, InnerRules, Item, Operand, Rule, RuleKind, Shape, View};
use crate::types::{Kind, Ty};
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
    add_rule_bounds(item, ty, &field.rules, &field.inner_rules, &mut bounds);
    if matches!(field.view, View::Copied) && has_rule(&field.rules, RuleKind::Check) {
        bounds.push(quote!(#ty: __ns::Copy));
    }
    bounds
}

/// Adds what the rules on a value of type `ty` ask of it, and of its items and keys.
fn add_rule_bounds(
    item: &Item<'_>,
    ty: &Ty<'_>,
    rules: &[Rule<'_>],
    inner: &InnerRules<'_>,
    bounds: &mut Vec<TokenStream>,
) {
    for rule in rules {
        match rule.kind.spec().operand {
            Operand::Value(bound) => {
                let bound = Ident::new(bound, Span::call_site());
                bounds.push(quote!(#ty: __ns::#bound));
            }
            Operand::Length if needs_length(item, ty, rules) => {
                bounds.push(quote!(#ty: __ns::HasLength))
            }
            Operand::View | Operand::Length => {}
        }
    }
    for (list, part) in [(&inner.keys, ty.key_type()), (&inner.each, ty.item_type())] {
        let (Some(list), Some(part)) = (list, part) else { continue };
        if item.scope.mentions(part).is_generic() {
            add_rule_bounds(item, part, &list.rules, &list.inner, bounds);
        }
    }
}

/// Whether `len` is on a type parameter that nothing else says is text or a collection.
fn needs_length(item: &Item<'_>, ty: &Ty<'_>, rules: &[Rule<'_>]) -> bool {
    let param = ty.pointee();
    matches!(param.kind, Kind::Param)
        && !has_rule(rules, RuleKind::NotBlank)
        && !item.scope.has_bound(&item.input.generics, param, &["AsRef", "IntoIterator"])
}

fn has_rule(rules: &[Rule<'_>], kind: RuleKind) -> bool {
    rules.iter().any(|rule| rule.kind == kind)
}
