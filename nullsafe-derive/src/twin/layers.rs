//! The twin's `Default` and `Merge`, from the same strategies as `#[derive(Merge)]`.

use super::types::Naming;
use super::writer::{Included, Writer};
use crate::merge::plan::in_options;
use crate::merge::strategy::{self, layer};
use crate::model::{receiver, Presence, Shape, Strategy};
use crate::spans::generated_at;
use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};

pub fn write(writer: &Writer<'_>) -> TokenStream {
    let twin = &writer.twin_type;
    let this = receiver();
    let allowed = &writer.item.allowed;
    let empty = writer.literal(writer.each(|Included { field, shape, .. }| {
        let member = &field.member;
        match shape.is_absent_when_empty() {
            true => quote_spanned!(field.span=> #member: __ns::Default::default(),),
            false => quote!(#member: __ns::None,),
        }
    }));
    let default = writer.implement(
        quote!(__ns::Default),
        twin,
        &[],
        quote!(#[inline] fn default() -> #twin { #empty }),
    );
    let fields = writer.each(field);
    let merge = quote! {
        #[inline]
        #allowed
        fn merge(&mut #this, mut upper_layer: #twin) { #fields }
    };
    let merge = writer.implement(quote!(__ns::Merge), twin, &[], merge);
    quote!(#default #merge)
}

fn field(included @ Included { field, twin, shape, .. }: Included<'_>) -> TokenStream {
    let this = receiver();
    let member = &field.member;
    let lower = quote!(&mut #this.#member);
    let upper = quote!(&mut upper_layer.#member);
    let (strategy, span) =
        twin.strategy.map_or((None, field.user_span), |(it, span)| (Some(it), span));
    match (shape, strategy) {
        (Shape::Single(_), None | Some(Strategy::Replace)) => {
            quote!(__ns::merge::replace_if_some(#lower, #upper);)
        }
        (Shape::Single(whole), Some(strategy)) => {
            let (ty, nulls) = match field.presence {
                Presence::Plain | Presence::Cell => (whole, 0),
                Presence::Option => (field.value_type(), 1),
                Presence::Double => (field.value_type(), 2),
            };
            in_options(strategy, strategy::named(strategy, ty, span), nulls, [lower, upper], span)
        }
        (Shape::Section(_), None) => {
            quote_spanned!(field.span=> __ns::Merge::merge(#lower, upper_layer.#member);)
        }
        // Field by field even over an empty one, so that a `non_default` inside it counts.
        (Shape::Section(_) | Shape::Boxed(_), None | Some(Strategy::Deep)) => {
            let code = merging(included, shape, strategy, span);
            quote_spanned!(field.span=> __ns::merge::both_phases(&mut #code, #lower, upper_layer.#member);)
        }
        _ if shape.is_absent_when_empty() => {
            let code = merging(included, shape, strategy, span);
            let ty = included.shape_type();
            quote_spanned!(field.span=> __ns::twin::merge_parts::<#ty>(#code, #lower, upper_layer.#member);)
        }
        _ => {
            let (values, nulls) =
                if let Shape::Nullable(inner) = shape { (&**inner, 1) } else { (shape, 0) };
            in_options(
                strategy.unwrap_or(&Strategy::Deep),
                merging(included, values, strategy, span),
                nulls,
                [lower, upper],
                span,
            )
        }
    }
}

/// The strategy for two partial values of this shape.
fn merging(
    included: Included<'_>,
    shape: &Shape<'_>,
    strategy: Option<&Strategy>,
    user_span: Span,
) -> TokenStream {
    let span = generated_at(user_span);
    let ty = |shape: &Shape<'_>| included.partial_type(shape, Naming::InImpls);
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
