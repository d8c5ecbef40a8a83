//! `Serialize`.

use super::{after, Hidden};
use crate::model::{Item, Side, WireField};
use crate::twin::types::Naming;
use crate::twin::writer::{Included, Writer};
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

pub fn write(mut hidden: Hidden<'_>) -> TokenStream {
    let writer @ Writer { item, predicates, twin_type: twin, .. } = hidden.writer;
    let Item { params, self_type, .. } = item;
    let members: TokenStream =
        writer.included().into_iter().filter_map(|it| field(&mut hidden, it)).collect();
    hidden.fields.extend(quote!(#[serde(skip)] __twin: __ns::PhantomData<&'__twin #self_type>,));
    let declaration = hidden.declare();
    let bounds = hidden.bounds;
    let marker = item.is_generic().then(|| quote!(__marker: __ns::PhantomData));
    let inferred = after(&quote!('_,), &writer.arguments);
    quote! {
        #declaration

        #[automatically_derived]
        impl #params __serde::Serialize for #twin where #predicates #bounds {
            #[inline]
            fn serialize<TheSerializer: __serde::Serializer>(&self, serde_output: TheSerializer) -> __ns::Result<TheSerializer::Ok, TheSerializer::Error> {
                let __written: __Write #inferred = __Write { #members __twin: __ns::PhantomData, #marker };
                __serde::Serialize::serialize(&__written, serde_output)
            }
        }
    }
}

/// Adds the field to the hidden struct, and gives the code that lends it the twin's.
fn field(
    hidden: &mut Hidden<'_>,
    included @ Included { field, twin, shape, .. }: Included<'_>,
) -> Option<TokenStream> {
    let WireField { attrs, with, guard, is_unwrapped, .. } = twin.wire[Side::Written].as_ref()?;
    let span = field.span;
    let member = &field.member;
    if *is_unwrapped {
        let ty = included.field_type(Naming::InImpls);
        hidden.fields.extend(quote_spanned!(span=> #[serde(#attrs)] #member: &'__twin #ty,));
        return Some(quote_spanned!(span=> #member: &self.#member,));
    }
    let ty = included.partial_type(shape, Naming::InImpls);
    let ty = quote_spanned!(span=> __serde::Given<&'__twin #ty>);
    let function = with.as_ref().map(|with| {
        let signature = quote_spanned!(span=> <__S: __serde::Serializer>(__given: &#ty, __out: __S) -> __ns::Result<__S::Ok, __S::Error>);
        let null = guard.as_ref().map(|guard| quote_spanned! {span=>
            if __ns::ask_of(__value).is_none(__value) && #guard(__value) {
                return __serde::Serializer::serialize_none(__out);
            }
        });
        let body = quote_spanned!(span=> __given.write_with(__out, |__value, __out| { #null #with(__value, __out) }));
        hidden.function(field.number, signature, body)
    });
    hidden.fields.extend(quote_spanned!(span=> #[serde(#attrs skip_serializing_if = "__serde::Given::is_absent", #function)] #member: #ty,));
    if !shape.is_absent_when_empty() {
        return Some(quote_spanned!(span=> #member: __serde::Given::of(&self.#member),));
    }
    let shape = included.shape_type();
    Some(
        quote_spanned!(span=> #member: __serde::Given((!__ns::twin::is_empty::<#shape>(&self.#member)).then_some(&self.#member)),),
    )
}
