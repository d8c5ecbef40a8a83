//! The impl of `Whole`: turning a whole into its twin, and listing what a twin gives.

use super::shape::runtime_type;
use super::writer::{local, Part, Writer};
use super::{cover, naming, parts_probe};
use crate::model::{receiver, Field, Shape};
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

pub fn write(writer: &Writer<'_>) -> TokenStream {
    let item = writer.item;
    let twin = &writer.twin_type;
    let this = receiver();
    let refusals =
        writer.parts().filter(|part| !naming::has_alias(writer, *part)).map(parts_probe::write);
    let given = writer.literal(writer.parts().map(|part| given(writer, part)));
    let given = taken_apart(quote!(#this), writer.parts().map(|part| part.field), given);
    let paths = writer.parts().map(|part| paths(writer, part));
    let cover = cover::method(writer);
    let items = quote! {
        type Partial = #twin;

        #[inline]
        fn __nullsafe_into_twin(#this) -> #twin { #(#refusals)* #given }

        #[inline]
        fn __nullsafe_paths(__twin: &#twin, __at: &__ns::Cursor<'_>, __paths: &mut __ns::twin::Paths) { #(#paths)* }

        #cover
    };
    let whole = writer.implement(quote!(__ns::Whole), &item.self_type, &[], items);
    let marker = item.implement_hidden(quote!(__ns::twin::HasTwin), &[], quote!());
    quote!(#whole #marker)
}

/// Runs `code`, in which `take` gives each of these `fields` of the whole `value`.
pub fn taken_apart<'f>(
    value: TokenStream,
    fields: impl Iterator<Item = &'f Field<'f>>,
    code: TokenStream,
) -> TokenStream {
    let bindings = fields.map(|field| {
        let member = &field.member;
        let local = local(field);
        quote!(#member: #local)
    });
    quote! {
        let __whole = __ns::ask::<Self>();
        match __whole.hold(#value).open() { Self { #(#bindings,)* .. } => { #code } }
    }
}

pub fn take(field: &Field<'_>) -> TokenStream {
    let local = local(field);
    quote_spanned!(field.span=> __whole.take(#local))
}

fn given(writer: &Writer<'_>, part @ Part { field, shape, .. }: Part<'_>) -> TokenStream {
    let member = &field.member;
    let mut value = take(field);
    if !matches!(shape, Shape::Leaf(_)) {
        let ty = runtime_type(writer, part);
        value = quote_spanned!(field.span=> <#ty as __ns::twin::Shape>::into_twin(#value));
        if let Some(cover) = cover::own_default(writer, part) {
            value = quote_spanned!(field.span=> { let mut __given = #value; #cover __given });
        }
    }
    match shape.is_absent_when_empty() {
        true => quote!(#member: #value),
        false => quote!(#member: __ns::Some(#value)),
    }
}

fn paths(writer: &Writer<'_>, part @ Part { field, shape, .. }: Part<'_>) -> TokenStream {
    let member = &field.member;
    let step = &field.step;
    let given = match shape {
        Shape::Leaf(_) => return quote!(__paths.value(&__twin.#member, __at, #step);),
        _ if shape.is_absent_when_empty() => {
            quote_spanned!(field.span=> __ns::Some(&__twin.#member))
        }
        _ => quote_spanned!(field.span=> __ns::value(&__twin.#member)),
    };
    let ty = runtime_type(writer, part);
    quote_spanned!(field.span=> __paths.parts::<#ty>(#given, __at, #step);)
}
