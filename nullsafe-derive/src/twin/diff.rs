//! The twin that turns one whole into another.

use super::default_keys;
use super::needs;
use super::writer::{Included, Writer};
use crate::bounds::{tagged, Job};
use crate::model::Shape;
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

pub fn write(writer: &Writer<'_>) -> TokenStream {
    let twin = &writer.twin_type;
    let changes = writer.literal(writer.each(change));
    let function = quote! {
        fn diff(__is_new: __ns::bool, __old: &Self, __new: &Self) -> #twin { #changes }
    };
    needs::implement(writer, Job::Diff, function)
}

fn change(included @ Included { writer, field, shape, .. }: Included<'_>) -> TokenStream {
    let span = field.span;
    let member = &field.member;
    let arguments = quote_spanned!(span=> (__is_new, &__old.#member, &__new.#member));
    if let Shape::Single(ty) = shape {
        let compared = tagged(writer.item, field, "Compared");
        return quote_spanned!(span=> #member: <#ty as #compared>::changed #arguments,);
    }
    let ty = included.shape_type();
    let mut change = quote_spanned!(span=> __ns::ask::<#ty>().diff #arguments);
    if let Some(removal) = default_keys::own_default(included) {
        let was_none =
            matches!(shape, Shape::Nullable(_)).then(|| quote!(|| !__ns::has(&__old.#member)));
        change = quote_spanned! {span=>
            #change.map(|mut __given| {
                if __is_new #was_none { #removal }
                __given
            })
        };
    }
    let or_empty =
        shape.is_absent_when_empty().then(|| quote_spanned!(span=> .unwrap_or_default()));
    quote!(#member: #change #or_empty,)
}
