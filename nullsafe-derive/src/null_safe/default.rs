//! Code that makes a fresh default.

use crate::bounds::Bounds;
use crate::model::{DefaultImpl, Field, Item, Presence, View};
use crate::spans::{generated_at, relocate};
use crate::types::Kind;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};

pub fn function_name(field: &Field<'_>) -> Ident {
    // Clippy objects to a function that returns a `Box`, unless its name says so.
    let boxed = if matches!(field.value_type().kind, Kind::Box(_)) { "boxed_" } else { "" };
    format_ident!("__nullsafe_{boxed}default{}", field.number)
}

/// A `fn() -> T` that makes the field's default.
pub fn maker(field: &Field<'_>) -> TokenStream {
    if field.default.is_some() {
        let name = function_name(field);
        quote!(Self::#name)
    } else {
        let source = field.value_type().default_trait(Span::call_site());
        quote!(__ns::#source::null_default)
    }
}

/// The default of a field that is marked `default`.
pub fn marked(field: &Field<'_>) -> Option<TokenStream> {
    let span = generated_at(field.marked_default?);
    let ty = field.value_type();
    let make = maker(field);
    if field.default.is_some() {
        return Some(quote!(#make()));
    }
    // The type is left out of the call, so that an error is shown at the option.
    let make = relocate(make, span);
    Some(quote_spanned!(span=> __ns::identity::<#ty>(#make())))
}

/// The hidden function that holds a `default = …`, so that it is compiled once.
pub fn function(item: &Item<'_>, field: &Field<'_>) -> Option<TokenStream> {
    let default = field.default.as_ref()?;
    let value = &default.code;
    let name = function_name(field);
    let ty = field.value_type();
    let allowed = [&item.own_allowed, &field.allowed];
    // A shared default is keyed by this function's address, and inlining would give it several.
    let inline = match field.view {
        View::Value | View::Copied => quote!(#[inline]),
        _ => quote!(),
    };
    // As a statement, `if a { 1 } else { 2 } * 3` would end at its brace.
    Some(quote! {
        #[doc(hidden)]
        #inline
        #(#allowed)*
        fn #name() -> #ty { (#value) }
    })
}

/// The impl that the option `default` asks for. That of a whole is its twin's to write.
pub fn implementation(item: &Item<'_>) -> Option<TokenStream> {
    let (DefaultImpl::Generated(span), None) = (item.default_impl, &item.twin) else { return None };
    let mut bounds = Bounds::new(item);
    let mut members = TokenStream::new();
    for field @ Field { member, ty, span, .. } in item.fields() {
        // An `Option` with only our default stays `None`, since its getter knows that default.
        let has_own = field.default.is_some() || field.asks_type_default.is_some();
        let value = match &field.serde_default {
            Some(function) if !(has_own && field.presence == Presence::Plain) => {
                quote_spanned!(*span=> #function())
            }
            _ if field.presence != Presence::Plain => quote!(__ns::Default::default()),
            _ => {
                if field.default.is_none() {
                    let source = ty.default_trait(*span);
                    bounds.add(ty, quote!(__ns::#source));
                }
                let make = relocate(maker(field), *span);
                quote_spanned!(*span=> __ns::identity::<#ty>(#make()))
            }
        };
        members.extend(quote!(#member: #value,));
    }
    let function = quote!(#[inline] fn default() -> Self { Self { #members } });
    Some(item.implement(quote_spanned!(generated_at(span)=> __ns::Default), &bounds.list, function))
}
