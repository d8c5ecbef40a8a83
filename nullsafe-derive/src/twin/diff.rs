//! The twin that turns one whole into another.

use super::cover;
use super::needs::{self, tagged, Job};
use super::shape::runtime_type;
use super::writer::{Part, Writer};
use crate::model::Shape;
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

pub fn write(writer: &Writer<'_>) -> TokenStream {
    let twin = &writer.twin_type;
    let changes = writer.literal(writer.parts().map(|part| change(writer, part)));
    needs::implement(
        writer,
        Job::Diff,
        quote! {
            fn diff(__is_new: __ns::bool, __old: &Self, __new: &Self) -> #twin { #changes }
        },
    )
}

fn change(writer: &Writer<'_>, part @ Part { field, shape, .. }: Part<'_>) -> TokenStream {
    let span = field.span;
    let member = &field.member;
    let arguments = quote_spanned!(span=> (__is_new, &__old.#member, &__new.#member));
    if let Shape::Leaf(ty) = shape {
        let compared = tagged(writer, field, "Compared");
        return quote_spanned!(span=> #member: <#ty as #compared>::changed #arguments);
    }
    let ty = runtime_type(writer, part);
    let mut change = quote_spanned!(span=> __ns::ask::<#ty>().diff #arguments);
    if let Some(cover) = cover::own_default(writer, part) {
        let was_none =
            (!shape.is_absent_when_empty()).then(|| quote!(|| !__ns::has(&__old.#member)));
        change = quote_spanned! {span=>
            #change.map(|mut __given| {
                if __is_new #was_none { #cover }
                __given
            })
        };
    }
    let or_empty =
        shape.is_absent_when_empty().then(|| quote_spanned!(span=> .unwrap_or_default()));
    quote!(#member: #change #or_empty)
}
