//! The accessors of a field.

use super::body::Body;
use super::{default, docs, getter, view};
use crate::expressions::optional_text;
use crate::fragments::Repeated;
use crate::model::{Accessor, Field, Item, Presence, Step};
use crate::spans::{generated_at, relocate};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned, ToTokens};
use syn::ext::IdentExt;

pub fn write(item: &Item<'_>, field: &Field<'_>, methods: &mut TokenStream) {
    if field.accessors.is_empty() {
        return;
    }
    let (span, status) = (field.span, &field.status);
    // Located at the field, like the rest of the method, so that a clash is shown there.
    let visibility =
        field.visibility.map_or_else(|| item.input.vis.to_token_stream(), Clone::clone);
    let visibility = Repeated::from(relocate(visibility, span));
    let inline = Repeated::from(quote_spanned!(span=> #[inline]));
    for (accessor, name) in &field.accessors {
        let (summary, attributes) =
            (docs::summary(field, *accessor), docs::attributes(field, *accessor));
        let (signature, Body { code, bounds }) = method(item, field, *accessor);
        let code = field.trusting_alias(code);
        let clause = (!bounds.is_empty()).then(|| quote_spanned!(span=> where #(#bounds,)*));
        methods.extend(quote_spanned! {span=>
            #[doc = #summary]
            #inline
            #attributes
            #status
            #visibility fn #name #signature #clause { #code }
        });
    }
}

/// What follows the method's name, and its body.
fn method(item: &Item<'_>, field: &Field<'_>, accessor: Accessor) -> (TokenStream, Body) {
    let (span, ty, place) = (field.span, field.value_type(), &field.place);
    let value = parameter_name();
    let as_option = || match field.presence {
        Presence::Double => quote_spanned!(span=> __ns::Option<__ns::Option<#ty>>),
        _ => quote_spanned!(span=> __ns::Option<#ty>),
    };
    let argument = || match field.presence {
        Presence::Double => as_option(),
        _ => quote_spanned!(span=> impl __ns::SetterValue<#ty>),
    };
    match accessor {
        Accessor::Getter => {
            let view = view::view_type(field);
            (quote_spanned!(span=> (&self) -> #view), getter::body(item, field))
        }
        Accessor::GetMut => {
            let ty = view::behind_reference(ty);
            (quote_spanned!(span=> (&mut self) -> &mut #ty), get_mut(field))
        }
        Accessor::Setter => {
            let argument = argument();
            (quote_spanned!(span=> (&mut self, #value: #argument) -> &mut Self), set(item, field))
        }
        Accessor::With => {
            let (argument, mut body) = (argument(), set(item, field));
            if item.unsized_tail().is_some() {
                body = body.std_bound(&quote!(Self), quote!(__ns::Sized));
            }
            (quote_spanned!(span=> (mut self, #value: #argument) -> Self), body)
        }
        Accessor::Opt => {
            let (view, body) = (view::view_type(field), Body::new(view::optional(field)));
            (quote_spanned!(span=> (&self) -> __ns::Option<#view>), body.needs_view(field))
        }
        Accessor::Has => {
            let option = match field.presence {
                Presence::Option => place.to_token_stream(),
                presence => presence.value(place),
            };
            (quote_spanned!(span=> (&self) -> __ns::bool), Body::new(quote!(__ns::has(&#option))))
        }
        Accessor::Clear => {
            let code = match field.presence {
                Presence::Double => quote!(__ns::Option::flatten(__ns::clear(&mut #place))),
                Presence::Cell => quote!(#place.take()),
                _ => quote!(__ns::clear(&mut #place)),
            };
            (quote_spanned!(span=> (&mut self) -> __ns::Option<#ty>), Body::new(code))
        }
        Accessor::TryGet => {
            let view = view::view_type(field);
            (quote_spanned!(span=> (&self) -> __ns::Result<#view, __ns::Fault>), try_get(field))
        }
        Accessor::Replace => {
            let code = match field.presence {
                Presence::Cell => quote! {
                    let __held = #place.take();
                    __ns::set_from::<#ty, _>(&mut #place, #value);
                    __held
                },
                _ => quote!(__ns::mem::replace(&mut #place, #value)),
            };
            let option = as_option();
            (quote_spanned!(span=> (&mut self, #value: #option) -> #option), Body::new(code))
        }
    }
}

/// It shows in users' docs. A constant of the same name would turn it into a pattern, so it is not
/// just `value`.
pub fn parameter_name() -> Ident {
    Ident::new("new_value", Span::mixed_site())
}

fn get_mut(field: &Field<'_>) -> Body {
    let place = &field.place;
    let is_usual = field.default.is_none() && !field.value_type().boxes_a_default();
    if is_usual && field.presence == Presence::Option {
        return Body::new(quote!(__ns::insert_default(&mut #place))).needs_default(field);
    }
    let make = default::maker(field);
    let code = match field.presence {
        Presence::Plain => return Body::new(quote!(&mut #place)),
        Presence::Option => quote!(__ns::Option::get_or_insert_with(&mut #place, #make)),
        Presence::Double => quote!(__ns::insert_non_null(&mut #place, #make)),
        Presence::Cell => quote! {
            #place.get_or_init(#make);
            __ns::Option::expect(#place.get_mut(), "the cell was just filled")
        },
    };
    Body::new(code).needs_default(field)
}

/// The body of `set_x` and of `with_x`.
fn set(item: &Item<'_>, field: &Field<'_>) -> Body {
    let (ty, place) = (field.value_type(), &field.place);
    let value = parameter_name();
    let store = match field.presence {
        Presence::Option | Presence::Double => quote!(__ns::set(&mut #place, #value)),
        Presence::Cell | Presence::Plain => quote!(__ns::set_from::<#ty, _>(&mut #place, #value)),
    };
    let body = Body::new(store_and_return(item, field, &store));
    match item.unsized_tail() {
        Some(tail) if tail.number == field.number => body.std_bound(ty, quote!(__ns::Sized)),
        _ => body,
    }
}

/// Runs `store`, which tells whether it was given a value, and gives `self`.
pub fn store_and_return(item: &Item<'_>, field: &Field<'_>, store: &TokenStream) -> TokenStream {
    let Some((hook, span)) = field.on_none else { return quote!(#store; self) };
    let (owner, name) = (item.input.ident.unraw().to_string(), &field.name);
    let call = quote_spanned!(generated_at(span)=> __ns::on_none(#hook, #owner, #name));
    quote!(if !#store { #call; } self)
}

fn try_get(field: &Field<'_>) -> Body {
    let step = match &field.step {
        step @ (Step::Name(_) | Step::Flattened(_)) => step.to_token_stream(),
        Step::None | Step::Index(_) => Step::Name(field.name.clone()).into_token_stream(),
    };
    let (view, message) = (view::optional(field), optional_text(field.message_if_absent()));
    Body::new(quote!(__ns::or_absent(#view, #step, #message)))
        .needs_view(field)
        .bound(&quote!(__ns::Fault), quote!(__ns::FaultsAreEnabled))
}
