use super::facts::Question;
use crate::model::{Field, View};
use crate::types::Kind;
use proc_macro2::{Delimiter, Group, Ident, Punct, Spacing, Span, TokenStream};
use quote::{quote, ToTokens, TokenStreamExt};

/// A method's code, and the bounds under which it compiles.
pub struct Body {
    code: TokenStream,
    bounds: Vec<TokenStream>,
}

impl Body {
    pub fn new(code: TokenStream) -> Self {
        Body { code, bounds: Vec::new() }
    }

    /// Adds a predicate. One by a trait of the runtime is checked at the call: see its `AtCall`.
    pub fn bound(mut self, predicate: TokenStream) -> Self {
        self.bounds.push(predicate);
        self
    }

    /// Adds a bound by a trait of std, which needs a `for` to be checked at the call.
    pub fn std_bound(self, ty: &impl ToTokens, traits: TokenStream) -> Self {
        self.bound(quote!(for<'any_call> #ty: #traits))
    }

    /// Adds what the field's view needs, where the written name is no proof of it.
    pub fn needs_view(self, field: &Field<'_>) -> Self {
        let ty = field.value_type();
        match &field.view {
            View::Value | View::Reference => self,
            View::Copied => self.bound(quote!(#ty: __ns::IsCopy)),
            View::Lent(target) => self.bound(quote!(#ty: __ns::ReadsAs<#target>)),
            View::Object(_) => self.std_bound(ty, quote!(__ns::Deref)),
        }
    }

    /// Adds what a fresh default needs, unless the type is known to have one.
    pub fn needs_default(self, field: &Field<'_>) -> Self {
        let ty = field.value_type();
        let source = field.value_type().default_trait(Span::call_site());
        if field.default.is_some() || matches!(ty.kind, Kind::Primitive) {
            return self;
        }
        self.bound(quote!(#ty: __ns::#source))
    }

    /// Adds that the type's own default is not in doubt, if the field takes that.
    pub fn needs_sure_default(self, field: &Field<'_>, question: Option<&Question<'_>>) -> Self {
        match (question, &field.default) {
            (Some(Question { about, facts }), None) => {
                self.bound(quote!(#about: __ns::HasSureDefault<#facts>))
            }
            _ => self,
        }
    }

    /// Adds that a default which is shared holds no lock.
    pub fn needs_no_lock(self, question: Option<&Question<'_>>) -> Self {
        match question {
            Some(Question { about, facts }) => {
                self.bound(quote!(#about: __ns::HoldsNoLock<#facts>))
            }
            None => self,
        }
    }

    pub fn map(self, change: impl FnOnce(TokenStream) -> TokenStream) -> Self {
        Body { code: change(self.code), ..self }
    }

    /// Ends a method of `field`, given all that comes before its `where`.
    pub fn finish(
        self,
        field: &Field<'_>,
        mut signature: TokenStream,
        parts: &mut Vec<TokenStream>,
    ) {
        let mut block = Group::new(Delimiter::Brace, field.trusting_alias(self.code));
        block.set_span(field.span);
        if self.bounds.is_empty() {
            signature.append(block);
            return parts.push(signature);
        }
        signature.append(Ident::new("where", field.span));
        parts.push(signature);
        // A clash of names is shown from the first token to the last comma.
        let mut comma = Punct::new(',', Spacing::Alone);
        comma.set_span(field.span);
        for mut bound in self.bounds {
            bound.append(comma.clone());
            parts.push(bound);
        }
        parts.push(block.into_token_stream());
    }
}
