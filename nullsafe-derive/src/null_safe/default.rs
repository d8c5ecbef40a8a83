//! Where a field's default comes from, and the code that makes a fresh one.

use super::view::View;
use super::Subject;
use crate::model::{Field, Holder};
use crate::options::{convert_literal, Key, Value};
use crate::spans::{quiet, relocate};
use crate::types::Shape;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use syn::Expr;

#[derive(Clone, Copy)]
pub enum FieldDefault<'a> {
    /// The type's.
    Unmarked,
    /// The type's, by a bare `default` here.
    Spelled(Span),
    Given(&'a Expr),
    /// One was given, and an error says what is wrong with it.
    Broken,
}

impl<'a> FieldDefault<'a> {
    pub fn of(field: &'a Field<'_>) -> Self {
        let options = &field.options;
        match options.get(Key::Default) {
            _ if field.holder == Holder::Plain => FieldDefault::Unmarked,
            None if options.overruled.contains(&Key::Default) => FieldDefault::Broken,
            None => FieldDefault::Unmarked,
            Some(setting) => match &setting.value {
                Value::Expr(expr) => FieldDefault::Given(expr),
                Value::On if !setting.faulty => FieldDefault::Spelled(setting.span),
                _ => FieldDefault::Broken,
            },
        }
    }

    pub fn is_the_types(self) -> bool {
        matches!(self, FieldDefault::Unmarked | FieldDefault::Spelled(_))
    }
}

impl Subject<'_> {
    pub fn boxes_a_default(&self) -> bool {
        self.item.scope.boxes_a_default(self.shape)
    }

    /// The trait whose `null_default` is the type's default.
    pub fn default_trait(&self) -> TokenStream {
        if self.boxes_a_default() {
            quote!(__ns::BoxedDefault)
        } else {
            quote!(__ns::FreshDefault)
        }
    }

    pub fn default_function_name(&self) -> Ident {
        format_ident!("__nullsafe_default{}", self.field.number)
    }

    /// Code for a `fn() -> T` that makes a fresh default.
    pub fn make_default(&self) -> TokenStream {
        if self.default.is_the_types() {
            let source: TokenStream = self.default_trait();
            quote!(#source::null_default)
        } else {
            let name: Ident = self.default_function_name();
            quote!(Self::#name)
        }
    }

    /// Code for a fresh default of a field that is marked `default`.
    pub fn marked_default(&self) -> Option<TokenStream> {
        match self.default {
            FieldDefault::Unmarked | FieldDefault::Broken => None,
            FieldDefault::Given(_) => {
                let make: TokenStream = self.make_default();
                Some(quote!(#make()))
            }
            FieldDefault::Spelled(span) => {
                // The type is left out of the call, so that an error is shown at the option.
                let (ty, source) = (&self.tokens, relocate(self.default_trait(), quiet(span)));
                Some(quote_spanned!(quiet(span)=> __ns::identity::<#ty>(#source::null_default())))
            }
        }
    }

    /// The hidden function that holds a `default = …`, so that it is compiled once.
    pub fn default_function(&self) -> Option<TokenStream> {
        let value: TokenStream = match self.default {
            FieldDefault::Given(expr) => {
                convert_literal(expr, matches!(self.shape, Shape::Ref { .. }), &quote!(__ns))
            }
            FieldDefault::Broken => quote!(__ns::stub()),
            _ => return None,
        };
        let (name, ty, allowed) = (self.default_function_name(), &self.tokens, &self.item.allowed);
        // A shared default is keyed by this function's address, and inlining would give it several.
        let inline = matches!(self.view, View::Value | View::Copied).then(|| quote!(#[inline]));
        // As a statement, `if a { 1 } else { 2 } * 3` would end at its brace.
        Some(quote! {
            #[doc(hidden)]
            #inline
            #allowed
            fn #name() -> #ty { (#value) }
        })
    }
}
