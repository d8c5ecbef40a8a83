//! The twin's `Deserialize` and `Serialize`. The runtime's `twin::serde` says why each goes through
//! a hidden struct.

use super::shape::{field_type, partial_type, runtime_type, IN_IMPL};
use super::writer::{Part, Writer};
use crate::model::{Shape, Wire, WireField};
use proc_macro2::TokenStream;
use quote::{format_ident, quote, quote_spanned};

pub fn write(writer: &Writer<'_>) -> TokenStream {
    let serde = &writer.twin.serde;
    let read = serde.read.as_ref().map(|wire| deserialize(writer, wire));
    let written = serde.written.as_ref().map(|wire| serialize(writer, wire));
    let runtime = &writer.item.runtime;
    match (&read, &written) {
        (None, None) => TokenStream::new(),
        _ => quote!(#runtime::if_serde! { use __ns::twin::serde as __serde; #read #written }),
    }
}

fn deserialize(writer: &Writer<'_>, wire: &Wire) -> TokenStream {
    let Writer { item, arguments, predicates, twin_type: twin, .. } = writer;
    let mut bounds =
        bounds(writer, wire, |part| part.twin.read.as_ref(), quote!(__serde::Deserialize<'de>));
    let mut fields = TokenStream::new();
    let mut functions = TokenStream::new();
    let mut members = Vec::new();
    for lifetime in writer.parts().flat_map(|part| part.twin.read.iter().flat_map(|it| &it.borrows))
    {
        bounds.extend(quote!('de: #lifetime,));
    }
    for part @ Part { field, shape, .. } in writer.parts() {
        let span = field.span;
        let member = &field.member;
        let Some(WireField { attrs, with, is_unwrapped, .. }) = &part.twin.read else {
            members.push(quote_spanned!(span=> #member: __ns::Default::default()));
            continue;
        };
        let ty = if *is_unwrapped || shape.is_absent_when_empty() {
            members.push(quote!(#member: __read.#member));
            field_type(writer, part, IN_IMPL)
        } else {
            members.push(quote!(#member: __read.#member.0));
            let ty = partial_type(writer, shape);
            quote_spanned!(span=> __serde::Given<#ty>)
        };
        let function = with.as_ref().map(|with| {
            let name = format_ident!("__read{}", field.number);
            functions.extend(quote_spanned! {span=>
                fn #name<'de, __D: __serde::Deserializer<'de>>(__input: __D) -> __ns::Result<#ty, __D::Error> where #bounds {
                    __ns::Result::map(#with(__input), __serde::Given::value)
                }
            });
            let path = path(quote!(__Read), arguments, &name);
            quote!(deserialize_with = #path)
        });
        fields.extend(quote_spanned!(span=> #[serde(#(#attrs,)* #function)] #member: #ty,));
    }
    for (field, twin) in writer.fields().filter(|(_, twin)| twin.shape.is_none()) {
        let member = &field.member;
        fields.extend(twin.read.as_ref().map(|WireField { attrs, .. }| {
            quote_spanned!(field.span=> #[serde(#(#attrs),*)] #member: __serde::IgnoredAny,)
        }));
    }
    let declaration =
        hidden_struct(writer, wire, quote!(__Read), &item.params, "deserialize", &bounds, &fields);
    let params = after(quote!('de), &item.params);
    let converted = writer.literal(members.into_iter());
    let own_params = &item.params;
    let own_type = quote!(__Read #arguments);
    let functions = (!functions.is_empty())
        .then(|| quote!(impl #own_params #own_type where #predicates { #functions }));
    quote! {
        #declaration
        #functions

        #[automatically_derived]
        impl #params __serde::Deserialize<'de> for #twin where #predicates #bounds {
            #[inline]
            fn deserialize<TheDeserializer: __serde::Deserializer<'de>>(serde_input: TheDeserializer) -> __ns::Result<#twin, TheDeserializer::Error> {
                let __read: #own_type = __serde::Deserialize::deserialize(__serde::ByKeys(serde_input))?;
                __ns::Ok(#converted)
            }
        }
    }
}

fn serialize(writer: &Writer<'_>, wire: &Wire) -> TokenStream {
    let Writer { item, predicates, twin_type: twin, .. } = writer;
    let whole = &item.self_type;
    let bounds =
        bounds(writer, wire, |part| part.twin.written.as_ref(), quote!(__serde::Serialize));
    let params = after(quote!('__twin), &item.params);
    let arguments = after(quote!('__twin), &writer.arguments);
    let mut fields = TokenStream::new();
    let mut functions = TokenStream::new();
    let mut members = TokenStream::new();
    for part @ Part { field, shape, .. } in writer.parts() {
        let Some(WireField { attrs, with, is_unwrapped, .. }) = &part.twin.written else {
            continue;
        };
        let span = field.span;
        let member = &field.member;
        let place = &field.place;
        let (ty, value, skip) = if *is_unwrapped {
            let ty = field_type(writer, part, IN_IMPL);
            let is_unsaid = !shape.is_absent_when_empty()
                && !attrs.iter().any(|it| it.to_string().starts_with("skip_serializing_if"));
            (quote!(&'__twin #ty), quote!(&#place), is_unsaid.then_some("__ns::Option::is_none"))
        } else {
            let ty = partial_type(writer, shape);
            let shape_type = runtime_type(writer, part);
            let value = match shape.is_absent_when_empty() {
                true => {
                    quote_spanned!(span=> __serde::Given((!__ns::twin::is_empty::<#shape_type>(&#place)).then_some(&#place)))
                }
                false => quote_spanned!(span=> __serde::Given::of(&#place)),
            };
            (
                quote_spanned!(span=> __serde::Given<&'__twin #ty>),
                value,
                Some("__serde::Given::is_absent"),
            )
        };
        let function = with.as_ref().map(|with| {
            let name = format_ident!("__write{}", field.number);
            functions.extend(quote_spanned! {span=>
                fn #name<__S: __serde::Serializer>(__given: &#ty, __out: __S) -> __ns::Result<__S::Ok, __S::Error> where #bounds {
                    __given.write_with(__out, |__value, __out| #with(__value, __out))
                }
            });
            let path = path(quote!(__Write), &arguments, &name);
            quote!(serialize_with = #path)
        });
        let skip = skip.into_iter();
        fields.extend(quote_spanned!(span=> #[serde(#(#attrs,)* #(skip_serializing_if = #skip,)* #function)] #member: #ty,));
        members.extend(quote!(#member: #value,));
    }
    fields.extend(quote!(#[serde(skip)] __twin: __ns::PhantomData<&'__twin #whole>,));
    let declaration =
        hidden_struct(writer, wire, quote!(__Write), &params, "serialize", &bounds, &fields);
    let functions = (!functions.is_empty())
        .then(|| quote!(impl #params __Write #arguments where #predicates { #functions }));
    let marker = writer.is_generic().then(|| quote!(__marker: __ns::PhantomData));
    let inferred = after(quote!('_), &writer.arguments);
    let items = quote! {
        #[inline]
        fn serialize<TheSerializer: __serde::Serializer>(&self, serde_output: TheSerializer) -> __ns::Result<TheSerializer::Ok, TheSerializer::Error> {
            let __written: __Write #inferred = __Write { #members __twin: __ns::PhantomData, #marker };
            __serde::Serialize::serialize(&__written, serde_output)
        }
    };
    let own_params = &item.params;
    quote! {
        #declaration
        #functions

        #[automatically_derived]
        impl #own_params __serde::Serialize for #twin where #predicates #bounds { #items }
    }
}

fn hidden_struct(
    writer: &Writer<'_>,
    wire: &Wire,
    name: TokenStream,
    params: &TokenStream,
    side: &str,
    bounds: &TokenStream,
    fields: &TokenStream,
) -> TokenStream {
    let Wire { derive, attrs, .. } = wire;
    let predicates = &writer.predicates;
    let side = format_ident!("{side}");
    let bounds = writer.without_self(bounds.clone()).to_string();
    let marker = writer.marker_type();
    let (bound, marker) = match writer.is_generic() {
        true => {
            (Some(quote!(bound(#side = #bounds))), Some(quote!(#[serde(skip)] __marker: #marker,)))
        }
        false => (None, None),
    };
    let allowed = &writer.item.allowed;
    quote! {
        #allowed
        #[derive(#derive)]
        #[serde(#(#attrs,)* #bound)]
        struct #name #params where #predicates { #fields #marker }
    }
}

/// What the generic types in the twin must implement, each predicate with its comma. serde's own
/// guess would bound the parameters, and not a section's twin.
fn bounds<'w>(
    writer: &Writer<'w>,
    wire: &Wire,
    side: fn(Part<'w>) -> Option<&'w WireField>,
    of: TokenStream,
) -> TokenStream {
    let mut bounds = wire.bound.clone().unwrap_or_default();
    for part in writer.parts().filter(|_| writer.is_generic()) {
        match side(part) {
            Some(WireField { bound: Some(bound), .. }) => bounds.extend(bound.clone()),
            Some(WireField { with: None, .. }) if wire.bound.is_none() => {
                let keys = part.shape.maps().map(|map| &map.key).chain(part.shape.leaf());
                bounds.extend(keys.filter_map(|ty| writer.bound_if_generic(ty, quote!(#of,))));
                let section =
                    part.shape.layers().last().filter(|it| matches!(it, Shape::Section(_)));
                let is_bounded =
                    |ty| writer.item.scope.mentions(ty).is_generic() && !writer.item.is_itself(ty);
                if let Some(section) = section.filter(|it| it.section().is_some_and(is_bounded)) {
                    let twin = partial_type(writer, section);
                    bounds.extend(quote!(#twin: #of,));
                }
            }
            _ => {}
        }
    }
    bounds
}

/// A list of parameters or arguments in `<…>`, with `first` before the others.
fn after(first: TokenStream, list: &TokenStream) -> TokenStream {
    let mut rest: Vec<_> = list.clone().into_iter().skip(1).collect();
    rest.pop();
    quote!(<#first, #(#rest)*>)
}

/// The path of a hidden struct's `function`, as serde takes it.
fn path(name: TokenStream, arguments: &TokenStream, function: &proc_macro2::Ident) -> String {
    let colons = (!arguments.is_empty()).then(|| quote!(::));
    quote!(#name #colons #arguments :: #function).to_string()
}
