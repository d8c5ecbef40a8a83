//! Code for what reading a field gives.

use crate::model::{Field, Presence, View};
use crate::types::{Kind, Ty};
use proc_macro2::{Punct, Spacing, TokenStream};
use quote::{quote, ToTokens};

/// A type, to follow `&` or `&mut`, where a trait object would get another lifetime.
pub struct BehindReference<'t>(pub &'t Ty<'t>);

impl ToTokens for BehindReference<'_> {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        match self.0 {
            ty @ Ty { kind: Kind::Dyn, .. } => tokens.extend(quote!(__ns::AsWritten<#ty>)),
            ty => ty.to_tokens(tokens),
        }
    }
}

/// The type of a field's view.
pub struct ViewType<'f>(pub &'f Field<'f>);

impl ToTokens for ViewType<'_> {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let ty = self.0.value_type();
        let reference = Punct::new('&', Spacing::Alone);
        let referent: &dyn ToTokens = match &self.0.view {
            View::Value | View::Copied => return ty.to_tokens(tokens),
            View::Reference => &BehindReference(ty),
            View::Lent(target) | View::Object(target) => target,
        };
        reference.to_tokens(tokens);
        referent.to_tokens(tokens);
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
