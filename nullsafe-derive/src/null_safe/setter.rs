//! The signature and the argument of `set_x` and `with_x`, on a struct and on its twin.

use super::accessors::parameter_name;
use crate::model::{Accessor, Field, SetterTakes};
use proc_macro2::{Ident, Punct, Spacing, TokenStream};
use quote::{quote, quote_spanned, ToTokens};

/// What follows the name of the `Setter` or `With` that stores a `ty`.
pub fn signature(field: &Field<'_>, accessor: Accessor, ty: &dyn ToTokens) -> TokenStream {
    let span = field.span;
    let value = parameter_name();
    // Single tokens, since a stream in a `quote!` costs every field several calls to the compiler.
    let mut ampersand = Punct::new('&', Spacing::Alone);
    ampersand.set_span(span);
    let by_reference = (accessor == Accessor::Setter).then_some(ampersand);
    let mutable = by_reference.as_ref().map(|_| Ident::new("mut", span));
    let signature = |name: &str| {
        let bound = Ident::new(name, span);
        quote_spanned!(span=> (#by_reference mut self, #value: impl __ns::#bound<#ty>) -> #by_reference #mutable Self)
    };
    match field.setter_takes {
        SetterTakes::Usual => signature("SetterValue"),
        SetterTakes::Generic => signature("GenericSetterValue"),
        SetterTakes::Into => quote_spanned! {span=>
            <TheForm>(#by_reference mut self, #value: impl __ns::IntoSetterValue<#ty, TheForm>)
                -> #by_reference #mutable Self
        },
        SetterTakes::OwnType => quote_spanned! {span=>
            (#by_reference mut self, #value: __ns::Option<__ns::Option<#ty>>) -> #by_reference #mutable Self
        },
    }
}

/// The argument of a field's setter, as a value that the runtime's `set` takes.
pub struct Argument<'f>(pub &'f Field<'f>);

impl ToTokens for Argument<'_> {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let value = parameter_name();
        match self.0.setter_takes {
            SetterTakes::Usual | SetterTakes::OwnType => value.to_tokens(tokens),
            SetterTakes::Generic => {
                tokens.extend(quote!(__ns::GenericSetterValue::into_option(#value)))
            }
            SetterTakes::Into => tokens.extend(quote!(__ns::IntoSetterValue::into_option(#value))),
        }
    }
}
