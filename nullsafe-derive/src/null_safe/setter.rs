//! The signature and the argument of `set_x` and `with_x`, on a struct and on its twin.

use crate::model::{Accessor, Field, SetterTakes};
use proc_macro2::{Ident, Punct, Spacing, Span, TokenStream};
use quote::{quote, quote_spanned, ToTokens};

/// What follows the name of the `Setter` or `With` that stores a `ty` in an `owner`.
pub fn signature(
    field: &Field<'_>,
    accessor: Accessor,
    ty: &dyn ToTokens,
    owner: &dyn ToTokens,
) -> TokenStream {
    let span = field.span;
    let value = parameter_name();
    // Single tokens, since a stream in a `quote!` costs every field several calls to the compiler.
    let mut ampersand = Punct::new('&', Spacing::Alone);
    ampersand.set_span(span);
    let (by_reference, mutable) = match accessor {
        Accessor::Setter => (Some(ampersand), Some(Ident::new("mut", span))),
        _ => (None, None),
    };
    let signature = |name: &str| {
        let bound = Ident::new(name, span);
        quote_spanned!(span=> (#by_reference mut self, #value: impl __ns::#bound<#ty>) -> #by_reference #mutable #owner)
    };
    match field.setter_takes {
        SetterTakes::Usual => signature("SetterValue"),
        SetterTakes::Generic => signature("GenericSetterValue"),
        SetterTakes::Into => quote_spanned! {span=>
            <TheForm>(#by_reference mut self, #value: impl __ns::IntoSetterValue<#ty, TheForm>)
                -> #by_reference #mutable #owner
        },
        SetterTakes::OwnType => quote_spanned! {span=>
            (#by_reference mut self, #value: __ns::Option<__ns::Option<#ty>>) -> #by_reference #mutable #owner
        },
    }
}

/// What a setter stores a `T` in.
#[derive(Clone, Copy)]
pub enum Destination {
    Option,
    /// A twin's `Option<Option<T>>`.
    Nullable,
    /// A plain `T`, or a cell.
    Other,
}

/// Code that stores the setter's argument, and tells whether there was a value.
pub fn store(field: &Field<'_>, target: Destination) -> TokenStream {
    let place = &field.place;
    let name = parameter_name();
    let converted;
    let value: &dyn ToTokens = match field.setter_takes {
        SetterTakes::Usual | SetterTakes::OwnType => &name,
        SetterTakes::Generic => {
            converted = quote!(__ns::GenericSetterValue::into_option(#name));
            &converted
        }
        SetterTakes::Into => {
            let stored = match target {
                Destination::Option => quote!(__ns::Some(__value)),
                Destination::Nullable => quote!(__ns::Some(__ns::Some(__value))),
                Destination::Other => quote!(__ns::From::from(__value)),
            };
            return quote!(__ns::IntoSetterValue::give(#name, |__value| #place = #stored));
        }
    };
    let ty = field.value_type();
    match target {
        Destination::Option => quote!(__ns::set(&mut #place, #value)),
        Destination::Nullable => quote!(__ns::twin::set_nullable(&mut #place, #value)),
        Destination::Other => quote!(__ns::set_from::<#ty, _>(&mut #place, #value)),
    }
}

/// It shows in users' docs. A constant of the same name would turn it into a pattern, so it is not
/// just `value`.
pub fn parameter_name() -> Ident {
    Ident::new("new_value", Span::mixed_site())
}
