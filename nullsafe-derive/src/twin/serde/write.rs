//! `Serialize`.

use super::hidden::Hidden;
use crate::fragments::extended;
use crate::model::{receiver, Side, WireField};
use crate::twin::operands::{on_variants, Held, Operand};
use crate::twin::types::Position;
use crate::twin::writer::{Case, Included, Writer};
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::ext::IdentExt;

const TWIN: Operand = Operand::twin("self", Held::Borrowed);

pub fn write(mut hidden: Hidden<'_>) -> TokenStream {
    let writer @ Writer { item, predicates, twin_type: twin, .. } = hidden.writer;
    let name = writer.twin.ident.unraw().to_string();
    let absent = quote!(_ => return __ns::Err(__serde::absent_error(#name)));
    let written = on_variants(writer, &[TWIN], &mut |case| variant(&mut hidden, case), absent);
    let declaration = hidden.declare();
    let (params, bounds) = (&item.params, hidden.bounds);
    let inferred = extended(quote!('_,), &writer.arguments, quote!());
    let this = receiver();
    quote! {
        #declaration

        #[automatically_derived]
        impl #params __serde::Serialize for #twin where #predicates #bounds {
            #[inline]
            fn serialize<TheSerializer: __serde::Serializer>(&#this, serde_output: TheSerializer) -> __ns::Result<TheSerializer::Ok, TheSerializer::Error> {
                let __written: __Write #inferred = #written;
                __serde::Serialize::serialize(&__written, serde_output)
            }
        }
    }
}

/// Adds the variant to the hidden type, and gives the code that lends it the twin's fields.
fn variant(hidden: &mut Hidden<'_>, case: Case<'_>) -> TokenStream {
    let mut members = TokenStream::new();
    for included @ Included { field, twin, .. } in case.included() {
        if let Some(wire) = &twin.wire[Side::Write] {
            let member = &field.member;
            let value = if wire.is_as_declared {
                as_declared(hidden, included, wire)
            } else {
                if_given(hidden, included, wire)
            };
            members.extend(quote_spanned!(field.span=> #member: #value,));
        }
    }
    hidden.end_variant(case);
    if !case.writer.item.is_enum() {
        members.extend(quote!(__marker: __ns::PhantomData));
    }
    let path = case.path(&quote!(__Write));
    quote!(#path { #members })
}

fn as_declared(
    hidden: &mut Hidden<'_>,
    included @ Included { writer, field, .. }: Included<'_>,
    wire: &WireField,
) -> TokenStream {
    let span = field.span;
    let ty = included.field_type(Position::InImpls);
    let ty = quote_spanned!(span=> &'__twin #ty);
    let mut attrs = wire.attrs.clone();
    if let Some(with) = &wire.with {
        let body = quote_spanned!(span=> #with(*__given, __out));
        attrs.extend(hidden.function(field.number, signature(included, &ty), body));
    }
    hidden.add_field(field, attrs, &ty);
    let place = TWIN.field(writer, field);
    quote_spanned!(span=> &#place)
}

/// A field that is written as a `Given`, and left out unless it is.
fn if_given(
    hidden: &mut Hidden<'_>,
    included @ Included { writer, field, shape, .. }: Included<'_>,
    wire: &WireField,
) -> TokenStream {
    let span = field.span;
    let ty = included.partial_type(shape, Position::InImpls);
    let ty = quote_spanned!(span=> __serde::Given<&'__twin #ty>);
    let mut attrs = wire.attrs.clone();
    attrs.extend(quote_spanned!(span=> skip_serializing_if = "__serde::Given::is_absent",));
    if let Some(with) = &wire.with {
        let null = wire.guard.as_ref().map(|guard| {
            quote_spanned! {span=>
                if __ns::ask_of(__value).is_none(__value) && #guard(__value) {
                    return __serde::Serializer::serialize_none(__out);
                }
            }
        });
        let body = quote_spanned!(span=> __given.write_with(__out, |__value, __out| { #null #with(__value, __out) }));
        attrs.extend(hidden.function(field.number, signature(included, &ty), body));
    }
    hidden.add_field(field, attrs, &ty);
    let place = TWIN.field(writer, field);
    if included.is_optional() {
        return quote_spanned!(span=> __serde::Given::of(&#place));
    }
    let is_given = included.is_given(&place);
    quote_spanned!(span=> __serde::Given(#is_given.then_some(&#place)))
}

fn signature(included: Included<'_>, ty: &TokenStream) -> TokenStream {
    quote_spanned!(included.field.span=> <__S: __serde::Serializer>(__given: &#ty, __out: __S) -> __ns::Result<__S::Ok, __S::Error>)
}
