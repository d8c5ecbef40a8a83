//! The getter and `x_mut` of a field with `fallback = …`.

use super::body::Body;
use super::view::{self, ViewType};
use crate::expressions::self_value;
use crate::model::{receiver, Field, Item, View};
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote, quote_spanned, ToTokens};

fn function_name(field: &Field<'_>) -> Ident {
    format_ident!("__nullsafe_fallback{}", field.number)
}

/// The hidden method that holds the expression, so that it is compiled once.
pub fn function(item: &Item<'_>, field: &Field<'_>) -> Option<TokenStream> {
    let value = field.fallback.filter(|_| !field.accessors.is_empty())?;
    // In a struct that a `macro_rules!` writes, the expression sees no `self` but its own.
    let this = self_value(value.to_token_stream()).unwrap_or_else(receiver);
    let name = function_name(field);
    let view = ViewType(field);
    let allowed = [&item.own_allowed, &field.allowed];
    Some(quote! {
        #[doc(hidden)]
        #[inline]
        #(#allowed)*
        fn #name(&#this) -> #view { (#value) }
    })
}

pub fn getter(field: &Field<'_>) -> Body {
    let value = view::optional(field);
    let name = function_name(field);
    let code = quote_spanned! {field.span=>
        match #value {
            __ns::Some(__value) => __value,
            __ns::None => Self::#name(self),
        }
    };
    Body::new(code).needs_view(field)
}

pub fn get_mut(field: &Field<'_>) -> Body {
    let Field { place, presence, span, .. } = field;
    let ty = field.value_type();
    let name = function_name(field);
    let read = quote_spanned!(*span=> Self::#name(self));
    let source = match &field.view {
        View::Value | View::Copied => None,
        View::Reference => Some(quote!(__ns::OwnsCopyOf<#ty>)),
        View::Lent(view) | View::Object(view) => Some(quote!(__ns::OwnsCopyOf<#view>)),
    };
    let filled = match &source {
        Some(source) => presence.holding(&quote!(<#ty as #source>::copy_of(#read))),
        None => presence.holding(&read),
    };
    let (value, value_mut) = (presence.value(place), presence.value_mut(place));
    let body = Body::new(quote! {
        if !__ns::has(&#value) { #place = #filled; }
        __ns::Option::expect(#value_mut, "the field was just filled")
    });
    match source {
        Some(source) => body.bound(quote!(#ty: #source)),
        None => body,
    }
}
