use super::default;
use crate::model::{Field, View};
use crate::types::Kind;
use proc_macro2::TokenStream;
use quote::{quote, ToTokens};

/// A method's code, and the bounds under which it compiles.
pub struct Body {
    pub code: TokenStream,
    pub bounds: Vec<TokenStream>,
}

impl Body {
    pub fn new(code: TokenStream) -> Self {
        Body { code, bounds: Vec::new() }
    }

    /// Adds a bound by traits of the runtime, which are checked at the call: see its `AtCall`.
    pub fn bound(mut self, ty: &impl ToTokens, traits: TokenStream) -> Self {
        // Bare, the `for` of a `for<'x> fn(&'x u8)` would be read as the bound's own.
        self.bounds.push(quote!((#ty): #traits));
        self
    }

    /// Adds a bound by a trait of std, which needs a `for` to be checked at the call.
    pub fn std_bound(mut self, ty: &impl ToTokens, traits: TokenStream) -> Self {
        self.bounds.push(quote!(for<'any_call> #ty: #traits));
        self
    }

    /// Adds what the field's view needs, where the written name is no proof of it.
    pub fn needs_view(self, field: &Field<'_>) -> Self {
        let ty = field.value_type();
        match &field.view {
            View::Value | View::Reference => self,
            View::Copied => self.bound(ty, quote!(__ns::IsCopy)),
            View::Lent(target) => self.bound(ty, quote!(__ns::ReadsAs<#target>)),
            View::Object(_) => self.std_bound(ty, quote!(__ns::Deref)),
        }
    }

    /// Adds what a fresh default needs, unless the type is known to have one.
    pub fn needs_default(self, field: &Field<'_>) -> Self {
        let ty = field.value_type();
        if field.default.is_none() && !matches!(ty.kind, Kind::Primitive) {
            self.bound(ty, default::source(ty))
        } else {
            self
        }
    }

    pub fn map(self, change: impl FnOnce(TokenStream) -> TokenStream) -> Self {
        Body { code: change(self.code), ..self }
    }
}
