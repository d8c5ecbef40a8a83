//! `Deserialize`.

use super::hidden::Hidden;
use crate::fragments::extended;
use crate::model::{Side, WireField};
use crate::twin::keys;
use crate::twin::ownership::local;
use crate::twin::types::Position;
use crate::twin::writer::{Case, Included, Writer};
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

pub fn write(mut hidden: Hidden<'_>) -> TokenStream {
    let writer @ Writer { item, predicates, twin_type: twin, .. } = hidden.writer;
    let mut arms = TokenStream::new();
    for case in writer.cases() {
        arms.extend(variant(&mut hidden, case));
    }
    if item.is_enum() && item.is_generic() {
        arms.extend(quote!(__Read::__Marker(_) => __ns::stub(),));
    }
    let moved = if item.is_enum() { quote!(match __read { #arms }) } else { arms };
    let declaration = hidden.declare();
    let params = extended(quote!('de,), &item.params, quote!());
    let Hidden { arguments, bounds, .. } = hidden;
    quote! {
        #declaration

        #[automatically_derived]
        impl #params __serde::Deserialize<'de> for #twin where #predicates #bounds {
            #[inline]
            fn deserialize<TheDeserializer: __serde::Deserializer<'de>>(serde_input: TheDeserializer) -> __ns::Result<#twin, TheDeserializer::Error> {
                let __read: __Read #arguments = __serde::Deserialize::deserialize(__serde::ByKeys(serde_input))?;
                __ns::Ok(#moved)
            }
        }
    }
}

/// Adds the variant to the hidden type, and gives the arm that moves it to the twin. A struct needs no
/// arm, and its pattern would be slow to compile.
fn variant(hidden: &mut Hidden<'_>, case: Case<'_>) -> TokenStream {
    let is_enum = case.writer.item.is_enum();
    let mut bindings = TokenStream::new();
    let mut members = TokenStream::new();
    for included @ Included { field, twin, .. } in case.included() {
        let (member, local) = (&field.member, local(field));
        let Some(wire) = &twin.wire[Side::Read] else {
            members.extend(quote_spanned!(field.span=> #member: __ns::Default::default(),));
            continue;
        };
        let is_wrapped = included.is_optional() && !wire.is_as_declared;
        add_field(hidden, case, included, wire, is_wrapped);
        let mut place = quote!(__read.#member);
        if is_enum {
            bindings.extend(quote!(#member: #local,));
            place = quote!(#local);
        }
        members.extend(if is_wrapped {
            quote!(#member: #place.0,)
        } else {
            quote!(#member: #place,)
        });
    }
    for (field, twin) in case.fields() {
        if let (None, Some(WireField { attrs, .. })) = (&twin.shape, &twin.wire[Side::Read]) {
            hidden.add_field(field, attrs.clone(), &quote!(__serde::IgnoredAny));
        }
    }
    hidden.end_variant(case);
    let path = case.path(&quote!(__Read));
    let twin = case.literal(members);
    if is_enum {
        quote!(#path { #bindings .. } => #twin,)
    } else {
        twin
    }
}

/// The field `is_wrapped` if it is read as a `Given`.
fn add_field(
    hidden: &mut Hidden<'_>,
    case: Case<'_>,
    included: Included<'_>,
    wire: &WireField,
    is_wrapped: bool,
) {
    let Included { field, twin, shape, .. } = included;
    let span = field.span;
    let ty = if is_wrapped {
        let ty = included.partial_type(shape, Position::InImpls);
        quote_spanned!(span=> __serde::Given<#ty>)
    } else {
        included.field_type(Position::InImpls)
    };
    let mut read = match &wire.with {
        _ if wire.drops_used_keys => {
            let is_used = keys::of_variant(case);
            let section = included.innermost();
            let function = if shape.is_section() {
                quote!(flattened_section::<#section, _, _>)
            } else {
                quote!(flattened_map)
            };
            Some(quote_spanned!(span=> __serde::#function(__input, |__key| #is_used)))
        }
        Some(with) if is_wrapped => {
            Some(quote_spanned!(span=> __ns::Result::map(#with(__input), __serde::Given::value)))
        }
        Some(with) => Some(quote_spanned!(span=> #with(__input))),
        None => None,
    };
    if let Some(is_hidden) =
        if twin.is_secret { Some(quote!(true)) } else { included.holds_secret() }
    {
        let name = if twin.is_named { &twin.names.read } else { &case.twin.names.read };
        let plain = read
            .unwrap_or_else(|| quote_spanned!(span=> __serde::Deserialize::deserialize(__input)));
        read = Some(
            quote_spanned!(span=> __ns::Result::map_err(#plain, |__error| __serde::hide_error(__error, #is_hidden, #name))),
        );
    }
    let mut attrs = wire.attrs.clone();
    if let Some(body) = read {
        let signature = quote_spanned!(span=> <'de, __D: __serde::Deserializer<'de>>(__input: __D) -> __ns::Result<#ty, __D::Error>);
        attrs.extend(hidden.function(field.number, signature, body));
    }
    hidden.add_field(field, attrs, &ty);
}
