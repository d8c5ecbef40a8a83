//! Code for what reading a field gives.

use crate::model::{Field, Presence, View};
use crate::types::{Kind, Ty};
use proc_macro2::TokenStream;
use quote::{quote, ToTokens};

/// `ty`, to follow `&` or `&mut`, where a trait object would get another lifetime.
pub fn behind_reference(ty: &Ty<'_>) -> TokenStream {
    match ty.kind {
        Kind::Dyn => quote!(__ns::AsWritten<#ty>),
        _ => ty.to_token_stream(),
    }
}

pub fn view_type(field: &Field<'_>) -> TokenStream {
    match &field.view {
        View::Value | View::Copied => field.value_type().to_token_stream(),
        View::Reference => {
            let ty = behind_reference(field.value_type());
            quote!(&#ty)
        }
        View::Lent(target) | View::Object(target) => quote!(&#target),
    }
}

/// The view of `value`, a `&T`.
pub fn of(field: &Field<'_>, value: TokenStream) -> TokenStream {
    let ty = field.value_type();
    match &field.view {
        View::Value => quote!(*#value),
        View::Reference => value,
        View::Copied => quote!(<#ty as __ns::IsCopy>::lend(#value)),
        View::Lent(target) => quote!(<#ty as __ns::ReadsAs<#target>>::lend(#value)),
        View::Object(_) => quote!(<#ty as __ns::Deref>::deref(#value)),
    }
}

/// The view of the field's value, if it has one.
pub fn optional(field: &Field<'_>) -> TokenStream {
    let place = &field.place;
    let value = match (field.presence, &field.view) {
        (Presence::Option, View::Value) => return place.to_token_stream(),
        (Presence::Option, View::Lent(_)) => return quote!(__ns::lend(&#place)),
        (presence, _) => presence.value(place),
    };
    match &field.view {
        View::Reference => value,
        View::Value => quote!(__ns::Option::<&_>::copied(#value)),
        View::Copied => quote!(__ns::Option::map(#value, __ns::IsCopy::lend)),
        View::Lent(_) => quote!(__ns::Option::map(#value, __ns::ReadsAs::lend)),
        View::Object(_) => quote!(__ns::Option::map(#value, __ns::Deref::deref)),
    }
}
