//! The impl of `Whole`: turning a whole into its twin, and listing what a twin gives.

use super::ownership::{take, taken_apart};
use super::types::shape_type;
use super::writer::Writer;
use super::{default_keys, refusals};
use crate::model::{receiver, Included, Shape};

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

pub fn write(writer: &Writer<'_>) -> TokenStream {
    let item = writer.item;
    let twin = &writer.twin_type;
    let this = receiver();
    let refusals = writer.each(refusals::statements);
    let fields: Vec<_> = writer.included.iter().map(|it| it.field).collect();
    let given = taken_apart(quote!(#this), &fields, writer.literal(writer.each(given)));
    let paths = writer.each(paths);
    let default_keys = default_keys::method(writer);
    let items = quote! {
        type Partial = #twin;

        #[inline]
        fn __nullsafe_into_twin(#this) -> #twin { #refusals #given }

        #[inline]
        fn __nullsafe_paths(__twin: &#twin, __at: &__ns::Cursor<'_>, __paths: &mut __ns::twin::Paths) { #paths }

        #default_keys
    };
    let whole = writer.implement(quote!(__ns::Whole), &item.self_type, &[], items);
    let marker = item.implement_hidden(quote!(__ns::twin::HasTwin), &[], quote!());
    quote!(#whole #marker)
}

fn given(
    writer: &Writer<'_>,
    included @ Included { field, shape, .. }: Included<'_>,
) -> TokenStream {
    let member = &field.member;
    let mut value = take(field);
    if !matches!(shape, Shape::Single(_)) {
        let ty = shape_type(writer, included);
        value = quote_spanned!(field.span=> <#ty as __ns::twin::Shape>::into_twin(#value));
        if let Some(removal) = default_keys::own_default(writer, included) {
            value = quote_spanned!(field.span=> { let mut __given = #value; #removal __given });
        }
    }
    match shape.is_absent_when_empty() {
        true => quote!(#member: #value,),
        false => quote!(#member: __ns::Some(#value),),
    }
}

fn paths(
    writer: &Writer<'_>,
    included @ Included { field, shape, .. }: Included<'_>,
) -> TokenStream {
    let member = &field.member;
    let step = &field.step;
    let given = match shape {
        Shape::Single(_) => return quote!(__paths.value(&__twin.#member, __at, #step);),
        _ if shape.is_absent_when_empty() => {
            quote_spanned!(field.span=> __ns::Some(&__twin.#member))
        }
        _ => quote_spanned!(field.span=> __ns::value(&__twin.#member)),
    };
    let ty = shape_type(writer, included);
    quote_spanned!(field.span=> __ns::twin::add_paths::<#ty>(#given, __at, #step, __paths);)
}
