//! The accessors of a field.

use super::body::Body;
use super::facts::AskedType;
use super::{default, docs, fallback, getter, setter, view};
use crate::fragments::Repeated;
use crate::model::{Accessor, Field, Item, Presence, Step};
use crate::spans::generated_at;
use proc_macro2::{Delimiter, Group, Ident, Punct, Spacing, Span, TokenStream};
use quote::{quote, quote_spanned, ToTokens, TokenStreamExt};
use syn::ext::IdentExt;

/// Adds each method in parts. Putting one stream into another costs several calls to the compiler,
/// so they are joined once, by the caller. For the same reason it passes the struct's `visibility`.
pub fn write(
    item: &Item<'_>,
    field: &Field<'_>,
    visibility: &Repeated,
    question: Option<&AskedType<'_>>,
    parts: &mut Vec<TokenStream>,
) {
    if field.accessors.is_empty() {
        return;
    }
    let span = field.span;
    let status = &field.status;
    let visibility = match field.visibility {
        Some(own) => Repeated::from(own.clone()),
        None => visibility.clone(),
    };
    // Located at the field, like the rest of the method, so that a clash is shown there.
    let visibility = visibility.located_at(span);
    let inline = Group::new(Delimiter::Bracket, quote_spanned!(span=> inline));
    for (accessor, name) in &field.accessors {
        let summary = docs::summary(field, *accessor);
        let attributes = docs::attributes(field, *accessor);
        parts.push(quote_spanned!(span=> #[doc = #summary] # #inline #attributes #status #visibility fn #name));
        body(item, field, question, *accessor).finish(field, signature(field, *accessor), parts);
    }
}

/// What follows the method's name.
fn signature(field: &Field<'_>, accessor: Accessor) -> TokenStream {
    let span = field.span;
    let ty = field.value_type();
    let value = setter::parameter_name();
    let view = view::ViewType(field);
    let as_option = || match field.presence {
        Presence::Double => quote_spanned!(span=> __ns::Option<__ns::Option<#ty>>),
        _ => quote_spanned!(span=> __ns::Option<#ty>),
    };
    match accessor {
        Accessor::Getter if !field.is_optional => quote_spanned!(span=> (&self) -> #view),
        Accessor::GetMut => {
            let ty = view::BehindReference(ty);
            if field.is_optional {
                quote_spanned!(span=> (&mut self) -> __ns::Option<&mut #ty>)
            } else {
                quote_spanned!(span=> (&mut self) -> &mut #ty)
            }
        }
        Accessor::Setter | Accessor::With => {
            setter::signature(field, accessor, ty, &Ident::new("Self", span))
        }
        Accessor::Getter | Accessor::Opt => quote_spanned!(span=> (&self) -> __ns::Option<#view>),
        Accessor::Has => quote_spanned!(span=> (&self) -> __ns::bool),
        Accessor::Clear => quote_spanned!(span=> (&mut self) -> __ns::Option<#ty>),
        Accessor::TryGet => quote_spanned!(span=> (&self) -> __ns::Result<#view, __ns::Fault>),
        Accessor::Replace => {
            let option = as_option();
            quote_spanned!(span=> (&mut self, #value: #option) -> #option)
        }
    }
}

fn body(
    item: &Item<'_>,
    field: &Field<'_>,
    question: Option<&AskedType<'_>>,
    accessor: Accessor,
) -> Body {
    let ty = field.value_type();
    let place = &field.place;
    match accessor {
        Accessor::Getter if field.fallback.is_some() => fallback::getter(field),
        Accessor::Getter if !field.is_optional => {
            getter::body(item, field, question).needs_sure_default(field, question)
        }
        Accessor::GetMut if field.fallback.is_some() => fallback::get_mut(field),
        Accessor::GetMut if field.is_optional => Body::new(field.presence.value_mut(place)),
        Accessor::GetMut => get_mut(field).needs_sure_default(field, question),
        Accessor::With if item.unsized_tail().is_some() => {
            set(item, field).std_bound(&quote!(Self), quote!(__ns::Sized))
        }
        Accessor::Setter | Accessor::With => set(item, field),
        Accessor::Getter | Accessor::Opt => Body::new(view::optional(field)).needs_view(field),
        Accessor::Has if field.presence == Presence::Option => {
            Body::new(quote!(__ns::has(&#place)))
        }
        Accessor::Has => {
            let option = field.presence.value(place);
            Body::new(quote!(__ns::has(&#option)))
        }
        Accessor::Clear => Body::new(match field.presence {
            Presence::Double => quote!(__ns::Option::flatten(__ns::clear(&mut #place))),
            Presence::Cell => quote!(#place.take()),
            _ => quote!(__ns::clear(&mut #place)),
        }),
        Accessor::TryGet => try_get(field),
        Accessor::Replace => {
            let value = setter::parameter_name();
            Body::new(match field.presence {
                Presence::Cell => quote! {
                    let __held = #place.take();
                    __ns::set_from::<#ty, _>(&mut #place, #value);
                    __held
                },
                _ => quote!(__ns::mem::replace(&mut #place, #value)),
            })
        }
    }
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
    let ty = field.value_type();
    let target = match field.presence {
        Presence::Option | Presence::Double => setter::Destination::Option,
        Presence::Cell | Presence::Plain => setter::Destination::Other,
    };
    let body = Body::new(store_and_return(item, field, setter::store(field, target)));
    match item.unsized_tail() {
        Some(tail) if tail.number == field.number => body.std_bound(ty, quote!(__ns::Sized)),
        _ => body,
    }
}

/// Runs `store`, which tells whether it was given a value, and gives `self`.
pub fn store_and_return(item: &Item<'_>, field: &Field<'_>, mut store: TokenStream) -> TokenStream {
    let Some((hook, span)) = field.on_none else {
        store.append(Punct::new(';', Spacing::Alone));
        store.append(Ident::new("self", Span::call_site()));
        return store;
    };
    let owner = item.input.ident.unraw().to_string();
    let name = &field.name;
    let call = quote_spanned!(generated_at(span)=> __ns::on_none(#hook, #owner, #name));
    quote!(if !#store { #call; } self)
}

fn try_get(field: &Field<'_>) -> Body {
    let step = match &field.step {
        step @ (Step::Name(_) | Step::Flattened(_)) => step.to_token_stream(),
        Step::None | Step::Index(_) => Step::Name(field.name.clone()).into_token_stream(),
    };
    let view = view::optional(field);
    let wording = field.wording_if_absent();
    Body::new(quote!(__ns::or_absent(#view, #step, #wording)))
        .needs_view(field)
        .bound(quote!(__ns::Fault: __ns::FaultsAreEnabled))
}
