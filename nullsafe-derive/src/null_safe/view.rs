//! What reading a field gives.

use super::Subject;
use crate::model::{Field, Holder};
use crate::options::Key;
use crate::types::{bare, Scope, Shape, Text};
use proc_macro2::TokenStream;
use quote::{quote, ToTokens};

pub enum View {
    /// `T`, which is known to be `Copy`.
    Value,
    /// `T`, because the field says `copy`.
    Copied,
    /// `&T`.
    Whole,
    /// A reference to this type, which `T` lends.
    Lent(TokenStream),
    /// A reference to a trait object. Its type is left to `Deref`, since writing `&dyn Trait` would
    /// change the lifetime that the object has by default.
    Object(TokenStream),
}

impl View {
    pub fn of(field: &Field<'_>, ty: &TokenStream, shape: Shape<'_>, scope: &Scope) -> Self {
        match shape {
            _ if field.options.has(Key::ByRef) => View::Whole,
            Shape::Primitive | Shape::Ref { mutable: false, .. } => View::Value,
            _ if field.options.has(Key::Copy) => View::Copied,
            Shape::Text(Text::String) => View::Lent(quote!(__ns::str)),
            Shape::Text(Text::PathBuf) => View::Lent(quote!(__ns::Path)),
            Shape::Text(Text::OsString) => View::Lent(quote!(__ns::OsStr)),
            Shape::Vec(item) => View::Lent(quote!([#item])),
            Shape::Box(to) | Shape::Cow(to) | Shape::Ref { to, .. } => match scope.shape(to) {
                Shape::Dyn => View::Object(quote!(<#ty as __ns::Deref>::Target)),
                _ => View::Lent(bare(to).to_token_stream()),
            },
            _ => View::Whole,
        }
    }
}

impl Subject<'_> {
    /// `T`, to follow `&` or `&mut`, where a trait object would get another lifetime.
    pub fn behind_reference(&self) -> TokenStream {
        let ty = &self.tokens;
        match self.shape {
            Shape::Dyn => quote!(__ns::Same<#ty>),
            _ => ty.clone(),
        }
    }

    pub fn view_type(&self) -> TokenStream {
        match &self.view {
            View::Value | View::Copied => self.tokens.clone(),
            View::Whole => {
                let ty: TokenStream = self.behind_reference();
                quote!(&#ty)
            }
            View::Lent(target) | View::Object(target) => quote!(&#target),
        }
    }

    /// Code for the view of `value`, a `&T`.
    pub fn view_of(&self, value: TokenStream) -> TokenStream {
        let ty = &self.tokens;
        match &self.view {
            View::Value => quote!(*#value),
            View::Whole => value,
            View::Copied => quote!(<#ty as __ns::Copied>::lend(#value)),
            View::Lent(target) => quote!(<#ty as __ns::Lends<#target>>::lend(#value)),
            View::Object(_) => quote!(<#ty as __ns::Deref>::deref(#value)),
        }
    }

    /// Code for the optional view of the field at `place`.
    pub fn optional_view_of(&self, place: &TokenStream) -> TokenStream {
        let value: TokenStream = match (self.field.holder, &self.view) {
            (Holder::Option, View::Value) => return place.clone(),
            (Holder::Option, View::Lent(_)) => return quote!(__ns::lend(&#place)),
            (holder, _) => holder.value(place),
        };
        match &self.view {
            View::Whole => value,
            View::Value => quote!(__ns::Option::<&_>::copied(#value)),
            View::Copied => quote!(__ns::Option::map(#value, __ns::Copied::lend)),
            View::Lent(_) => quote!(__ns::Option::map(#value, __ns::Lends::lend)),
            View::Object(_) => quote!(__ns::Option::map(#value, __ns::Deref::deref)),
        }
    }
}
