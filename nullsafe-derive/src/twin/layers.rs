//! The twin's `Default` and `Merge`, from the same strategies as `#[derive(Merge)]`.

use super::operands::{on_variants, Held, Operand};
use super::types::Position;
use super::writer::{Included, Writer};
use crate::merge::plan::in_options;
use crate::merge::strategy::{self, layer};
use crate::model::{receiver, Presence, Shape, Strategy};
use crate::spans::generated_at;
use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};

const LOWER: Operand = Operand::twin("self", Held::BorrowedMutably);
const UPPER: Operand = Operand::twin("upper_layer", Held::Owned);

pub fn write(writer: &Writer<'_>) -> TokenStream {
    let twin = &writer.twin_type;
    let name = &writer.twin.ident;
    let empty =
        if writer.item.is_enum() { quote!(#name::Absent) } else { writer.cases()[0].empty_twin() };
    let default = quote!(#[inline] fn default() -> #twin { #empty });
    let default = writer.implement(quote!(__ns::Default), twin, &[], default);

    let this = receiver();
    let allowed = &writer.item.allowed;
    let otherwise = quote!((_, #name::Absent) => {} (__lower, __other) => *__lower = __other,);
    let body = on_variants(writer, &[LOWER, UPPER], &mut |case| case.each(field), otherwise);
    let merge = quote!(#[inline] #allowed fn merge(&mut #this, mut upper_layer: #twin) { #body });
    let merge = writer.implement(quote!(__ns::Merge), twin, &[], merge);
    quote!(#default #merge)
}

fn field(included @ Included { writer, field, twin, shape }: Included<'_>) -> TokenStream {
    let (lower, upper) = (LOWER.field(writer, field), UPPER.field(writer, field));
    let (strategy, span) = match twin.strategy {
        Some((strategy, span)) => (Some(strategy), span),
        None => (None, field.user_span),
    };
    // What the strategy is for, and how many `Option`s around that may be a null.
    let (code, nulls) = match (shape, strategy) {
        (Shape::Single(_), None | Some(Strategy::Replace)) if twin.is_named => {
            return quote!(__ns::merge::replace_if_some(&mut #lower, &mut #upper);)
        }
        (Shape::Section(_), None) => {
            return quote_spanned!(field.span=> __ns::Merge::merge(&mut #lower, #upper);)
        }
        (Shape::Single(whole), Some(strategy)) => match field.presence {
            Presence::Plain | Presence::Cell => (strategy::named(strategy, whole, span), 0),
            Presence::Option => (strategy::named(strategy, field.value_type(), span), 1),
            Presence::Double => (strategy::named(strategy, field.value_type(), span), 2),
        },
        (Shape::Nullable(inner), _) => (merging(included, inner, strategy, span), 1),
        _ => (merging(included, shape, strategy, span), 0),
    };
    if included.is_optional() {
        let places = [quote!(&mut #lower), quote!(&mut #upper)];
        return in_options(strategy.unwrap_or(&Strategy::Deep), code, nulls, places, span);
    }
    // A section is merged field by field even over an empty one, so that a `non_default` in it counts.
    let is_by_field = shape.is_section() && matches!(strategy, None | Some(Strategy::Deep));
    if shape.is_absent_when_empty() && !is_by_field {
        let ty = included.shape_type();
        return quote_spanned!(field.span=> __ns::twin::merge_parts::<#ty>(#code, &mut #lower, #upper););
    }
    let mut code = code;
    for _ in 0..nulls {
        code = layer(quote!(InNullable), code, span);
    }
    quote_spanned!(field.span=> __ns::merge::both_phases(&mut #code, &mut #lower, #upper);)
}

/// The strategy for two partial values of this shape.
fn merging(
    included: Included<'_>,
    shape: &Shape<'_>,
    strategy: Option<&Strategy>,
    user_span: Span,
) -> TokenStream {
    let span = generated_at(user_span);
    let ty = |shape: &Shape<'_>| included.partial_type(shape, Position::InImpls);
    match (shape, strategy) {
        (Shape::Single(ty), Some(strategy)) => strategy::named(strategy, ty, user_span),
        (Shape::Map(map), None | Some(Strategy::Deep | Strategy::ByKey(_))) => {
            let for_values = strategy.and_then(|it| it.inside_maps(1));
            let mut values = merging(included, &map.values, for_values, user_span);
            if !matches!(for_values, Some(Strategy::Keep)) {
                values = layer(quote!(InNullable), values, span);
            }
            strategy::by_key(&ty(shape), &values, span)
        }
        (Shape::Section(_), None | Some(Strategy::Deep)) => {
            quote_spanned!(span=> __ns::merge::Custom)
        }
        (Shape::Json(_), None | Some(Strategy::Deep)) => {
            quote_spanned!(span=> __ns::twin::MergeJson)
        }
        (Shape::Boxed(inner), None | Some(Strategy::Deep)) => {
            layer(quote!(InBox), merging(included, inner, None, user_span), span)
        }
        (_, None | Some(Strategy::Deep)) => quote_spanned!(span=> __ns::merge::Replace),
        (_, Some(strategy)) => strategy::flat(strategy, &ty(shape), user_span),
    }
}
