//! `Deserialize`.

use super::{after, Hidden};
use crate::model::{Side, WireField};
use crate::twin::types::Naming;
use crate::twin::writer::{Included, Writer};
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

pub fn write(mut hidden: Hidden<'_>) -> TokenStream {
    let writer @ Writer { item, predicates, twin_type: twin, .. } = hidden.writer;
    let converted =
        writer.literal(writer.included().into_iter().map(|it| field(&mut hidden, it)).collect());
    for (field, twin) in writer.fields() {
        if let (None, Some(WireField { attrs, .. })) = (&twin.shape, &twin.wire[Side::Read]) {
            let member = &field.member;
            hidden.fields.extend(
                quote_spanned!(field.span=> #[serde(#attrs)] #member: __serde::IgnoredAny,),
            );
        }
    }
    let declaration = hidden.declare();
    let params = after(&quote!('de,), &item.params);
    let Hidden { arguments, bounds, .. } = hidden;
    quote! {
        #declaration

        #[automatically_derived]
        impl #params __serde::Deserialize<'de> for #twin where #predicates #bounds {
            #[inline]
            fn deserialize<TheDeserializer: __serde::Deserializer<'de>>(serde_input: TheDeserializer) -> __ns::Result<#twin, TheDeserializer::Error> {
                let __read: __Read #arguments = __serde::Deserialize::deserialize(__serde::ByKeys(serde_input))?;
                __ns::Ok(#converted)
            }
        }
    }
}

/// Adds the field to the hidden struct, and gives the code that moves it to the twin.
fn field(
    hidden: &mut Hidden<'_>,
    included @ Included { field, twin, shape, .. }: Included<'_>,
) -> TokenStream {
    let span = field.span;
    let member = &field.member;
    let Some(WireField { attrs, with, is_unwrapped, is_sieved, .. }) = &twin.wire[Side::Read]
    else {
        return quote_spanned!(span=> #member: __ns::Default::default(),);
    };
    let (ty, value) = if *is_unwrapped || shape.is_absent_when_empty() {
        (included.field_type(Naming::InImpls), quote!(__read.#member))
    } else {
        let ty = included.partial_type(shape, Naming::InImpls);
        (quote_spanned!(span=> __serde::Given<#ty>), quote!(__read.#member.0))
    };
    let body = match with {
        _ if *is_sieved => {
            let whole = &hidden.writer.item.self_type;
            let innermost = included.innermost();
            let unless_own = shape
                .is_section()
                .then(|| quote!(&& !<#innermost as __ns::Whole>::__nullsafe_has_key(__key)));
            let is_dropped =
                quote!(|__key| <#whole as __ns::Whole>::__nullsafe_has_key(__key) #unless_own);
            Some(
                quote_spanned!(span=> __serde::Deserialize::deserialize(__serde::Without(__input, #is_dropped))),
            )
        }
        Some(with) => {
            Some(quote_spanned!(span=> __ns::Result::map(#with(__input), __serde::Given::value)))
        }
        None => None,
    };
    let function = body.map(|body| {
        let signature = quote_spanned!(span=> <'de, __D: __serde::Deserializer<'de>>(__input: __D) -> __ns::Result<#ty, __D::Error>);
        hidden.function(field.number, signature, body)
    });
    hidden.fields.extend(quote_spanned!(span=> #[serde(#attrs #function)] #member: #ty,));
    quote!(#member: #value,)
}
