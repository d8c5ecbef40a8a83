//! The impl of `Whole`: turning a whole into its twin, and listing what a twin gives.

use super::ownership::{take, taken_apart};
use super::writer::{Included, Writer};
use super::{default_keys, refusals, warnings};
use crate::model::{receiver, Field, Shape, Step};
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

pub fn write(writer: &Writer<'_>) -> TokenStream {
    let item = writer.item;
    let twin = &writer.twin_type;
    let this = receiver();
    let refusals = writer.each(refusals::statements);
    let fields: Vec<_> = writer.included().into_iter().map(|it| it.field).collect();
    let given = taken_apart(quote!(#this), &fields, writer.literal(writer.each(given)));
    let paths = writer.each(paths);
    let warnings = warnings::statements(writer);
    let allowed = &item.own_allowed;
    let has_key = has_key(writer);
    let default_keys = default_keys::method(writer);
    let items = quote! {
        type Partial = #twin;

        #[inline]
        #allowed
        fn __nullsafe_into_twin(#this) -> #twin { #refusals #warnings #given }

        #[inline]
        fn __nullsafe_has_key(__key: &__ns::str) -> __ns::bool { #has_key }

        #default_keys
    };
    let whole = writer.implement(quote!(__ns::Whole), &item.self_type, &[], items);
    let paths = quote! {
        #[inline]
        fn __nullsafe_paths(&#this, __at: &__ns::Cursor<'_>, __paths: &mut __ns::twin::Paths) { #paths }
    };
    let is_twin = writer.implement(quote!(__ns::IsTwin), twin, &[], paths);
    quote!(#whole #[doc(hidden)] #is_twin)
}

/// Whether a `__key` on the wire belongs to a field of this struct, or of a flattened section.
fn has_key(writer: &Writer<'_>) -> TokenStream {
    let mut keys = Vec::new();
    let mut sections = Vec::new();
    for (field, twin) in writer.fields() {
        keys.extend_from_slice(&twin.keys);
        if let Some(shape) = twin.shape.as_ref().filter(|it| twin.is_flattened && it.is_section()) {
            sections.push(Included { writer, field, twin, shape }.innermost());
        }
    }
    quote!(__ns::twin::is_among(__key, &[#(#keys),*]) #(|| <#sections as __ns::Whole>::__nullsafe_has_key(__key))*)
}

fn given(included @ Included { field, shape, .. }: Included<'_>) -> TokenStream {
    let member = &field.member;
    let mut value = take(field);
    if !matches!(shape, Shape::Single(_)) {
        let ty = included.shape_type();
        value = quote_spanned!(field.span=> <#ty as __ns::twin::Shape>::into_twin(#value));
        if let Some(removal) = default_keys::own_default(included) {
            value = quote_spanned!(field.span=> { let mut __given = #value; #removal __given });
        }
    }
    match shape.is_absent_when_empty() {
        true => quote!(#member: #value,),
        false => quote!(#member: __ns::Some(#value),),
    }
}

fn paths(included @ Included { field, shape, .. }: Included<'_>) -> TokenStream {
    let Field { member, step, .. } = field;
    let this = receiver();
    let given = match shape {
        Shape::Single(_) => {
            return match step {
                Step::Name(name) => {
                    quote!(__ns::twin::add_named(&#this.#member, #name, __at, __paths);)
                }
                _ => quote!(__paths.value(&#this.#member, __at, #step);),
            }
        }
        _ if shape.is_absent_when_empty() => {
            quote_spanned!(field.span=> __ns::Some(&#this.#member))
        }
        _ => quote_spanned!(field.span=> __ns::value(&#this.#member)),
    };
    let ty = included.shape_type();
    quote_spanned!(field.span=> __ns::twin::add_paths::<#ty>(#given, __at, #step, __paths);)
}
