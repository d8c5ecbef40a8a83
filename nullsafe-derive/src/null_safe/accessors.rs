//! The nine methods of a field.

use super::names::Names;
use super::view::View;
use super::{docs, getter, Subject};
use crate::model::{Holder, Step};
use crate::options::Key;
use crate::spans::{quiet, relocate};
use crate::types::Shape;
use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned, ToTokens};
use syn::ext::IdentExt;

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
        self.bounds.push(quote!(for<'__call> #ty: #traits));
        self
    }

    /// Adds what the field's view needs, where the written name is no proof of it.
    pub fn needs_view(self, subject: &Subject<'_>) -> Self {
        let ty = &subject.tokens;
        match &subject.view {
            View::Value | View::Whole => self,
            View::Copied => self.bound(ty, quote!(__ns::Copied)),
            View::Lent(target) => self.bound(ty, quote!(__ns::Lends<#target>)),
            View::Object(_) => self.std_bound(ty, quote!(__ns::Deref)),
        }
    }

    /// Adds what a fresh default needs, unless the type is known to have one.
    pub fn needs_default(self, subject: &Subject<'_>) -> Self {
        if subject.default.is_the_types() && !matches!(subject.shape, Shape::Primitive) {
            self.bound(&subject.tokens, subject.default_trait())
        } else {
            self
        }
    }

    pub fn map(self, change: impl FnOnce(TokenStream) -> TokenStream) -> Self {
        Body { code: change(self.code), ..self }
    }
}

pub fn write(subject: &Subject<'_>, names: &Names, methods: &mut Vec<TokenStream>) {
    if names.is_empty() {
        return;
    }
    let (item, field, ty) = (subject.item, subject.field, &subject.tokens);
    let (span, member) = (field.span, &field.member);
    let status: Option<&TokenStream> = Some(&field.carried.status).filter(|it| !it.is_empty());
    let place: TokenStream = quote_spanned!(span=> self.#member);
    let visibility: TokenStream = visibility(subject);
    let whole = || match field.holder {
        Holder::Double => quote_spanned!(span=> __ns::Option<__ns::Option<#ty>>),
        _ => quote_spanned!(span=> __ns::Option<#ty>),
    };
    let argument = || match field.holder {
        Holder::Double => whole(),
        _ => quote_spanned!(span=> impl __ns::SetValue<#ty>),
    };

    for (switch, name) in names {
        let mut attributes: Option<TokenStream> = None;
        let (signature, body): (TokenStream, Body) = match switch {
            Key::Getter => {
                attributes = docs::of_field(subject);
                let view: TokenStream = subject.view_type();
                (quote_spanned!(span=> (&self) -> #view), getter::body(subject, &place))
            }
            Key::GetMut => {
                let ty: TokenStream = subject.behind_reference();
                (quote_spanned!(span=> (&mut self) -> &mut #ty), get_mut(subject, &place))
            }
            Key::Setter => {
                let argument: TokenStream = argument();
                (
                    quote_spanned!(span=> (&mut self, __value: #argument) -> &mut Self),
                    set(subject, &place),
                )
            }
            Key::With => {
                attributes = Some(quote!(#[must_use = "this returns the changed value"]));
                let (argument, body) = (argument(), set(subject, &place));
                let body = if item.unsized_tail().is_some() {
                    body.std_bound(&quote!(Self), quote!(__ns::Sized))
                } else {
                    body
                };
                (quote_spanned!(span=> (mut self, __value: #argument) -> Self), body)
            }
            Key::Opt => {
                let (view, code) = (subject.view_type(), subject.optional_view_of(&place));
                (
                    quote_spanned!(span=> (&self) -> __ns::Option<#view>),
                    Body::new(code).needs_view(subject),
                )
            }
            Key::Has => {
                (quote_spanned!(span=> (&self) -> __ns::bool), Body::new(has(field.holder, &place)))
            }
            Key::Clear => (
                quote_spanned!(span=> (&mut self) -> __ns::Option<#ty>),
                Body::new(clear(field.holder, &place)),
            ),
            Key::TryGet => {
                let view: TokenStream = subject.view_type();
                (
                    quote_spanned!(span=> (&self) -> __ns::Result<#view, __ns::Fault>),
                    try_get(subject, &place),
                )
            }
            _ => {
                let whole: TokenStream = whole();
                (
                    quote_spanned!(span=> (&mut self, __value: #whole) -> #whole),
                    Body::new(replace(subject, &place)),
                )
            }
        };
        let summary: String = docs::summary(subject, *switch);
        let Body { code, bounds } = if item.is_refused {
            Body::new(quote!(__ns::stub()))
        } else {
            body.map(|code| field.trusting_alias(code))
        };
        let clause: Option<TokenStream> =
            (!bounds.is_empty()).then(|| quote_spanned!(span=> where #(#bounds,)*));
        methods.push(quote_spanned! {span=>
            #[doc = #summary]
            #[inline]
            #attributes
            #status
            #visibility fn #name #signature #clause { #code }
        });
    }
}

/// Located at the field, like the rest of the method, so that a clash is shown there.
fn visibility(subject: &Subject<'_>) -> TokenStream {
    let (item, field) = (subject.item, subject.field);
    let chosen: Option<&TokenStream> =
        field.options.tokens(Key::Vis).or(item.options.tokens(Key::Vis));
    let tokens: TokenStream =
        chosen.map_or_else(|| item.input.vis.to_token_stream(), TokenStream::clone);
    relocate(tokens, field.span)
}

fn get_mut(subject: &Subject<'_>, place: &TokenStream) -> Body {
    let make = || subject.make_default();
    let code: TokenStream = match subject.field.holder {
        Holder::Plain => return Body::new(quote!(&mut #place)),
        Holder::Option if subject.default.is_the_types() && !subject.boxes_a_default() => {
            quote!(__ns::insert_default(&mut #place))
        }
        Holder::Option => {
            let make: TokenStream = make();
            quote!(__ns::Option::get_or_insert_with(&mut #place, #make))
        }
        Holder::Double => {
            let make: TokenStream = make();
            quote!(__ns::insert_non_null(&mut #place, #make))
        }
        Holder::Once => {
            let make: TokenStream = make();
            quote! {
                #place.get_or_init(#make);
                __ns::Option::expect(#place.get_mut(), "the cell was just filled")
            }
        }
    };
    Body::new(code).needs_default(subject)
}

/// The body of `set_x` and of `with_x`.
fn set(subject: &Subject<'_>, place: &TokenStream) -> Body {
    let (item, field, ty) = (subject.item, subject.field, &subject.tokens);
    let store: TokenStream = match field.holder {
        Holder::Option | Holder::Double => quote!(__ns::set(&mut #place, __value)),
        Holder::Once | Holder::Plain => quote!(__ns::set_whole::<#ty, _>(&mut #place, __value)),
    };
    let hook = [&field.options, &item.options]
        .into_iter()
        .find_map(|it| it.get(Key::OnNone).zip(it.tokens(Key::OnNone)));
    let body = Body::new(match hook {
        None => quote!(#store; self),
        Some((setting, hook)) => {
            let (owner, name): (String, &str) = (item.input.ident.unraw().to_string(), &field.name);
            let span: Span = quiet(setting.span);
            let call = quote_spanned!(span=> __ns::on_none(#hook, #owner, #name));
            quote!(if !#store { #call; } self)
        }
    });
    let is_tail: bool = item.unsized_tail().is_some_and(|tail| tail.number == field.number);
    if is_tail {
        body.std_bound(ty, quote!(__ns::Sized))
    } else {
        body
    }
}

fn has(holder: Holder, place: &TokenStream) -> TokenStream {
    let option: TokenStream =
        if holder == Holder::Option { place.clone() } else { holder.value(place) };
    quote!(__ns::has(&#option))
}

fn clear(holder: Holder, place: &TokenStream) -> TokenStream {
    match holder {
        Holder::Double => quote!(__ns::Option::flatten(__ns::clear(&mut #place))),
        Holder::Once => quote!(#place.take()),
        _ => quote!(__ns::clear(&mut #place)),
    }
}

fn replace(subject: &Subject<'_>, place: &TokenStream) -> TokenStream {
    let ty = &subject.tokens;
    match subject.field.holder {
        Holder::Once => quote! {
            let __held = #place.take();
            __ns::set_whole::<#ty, _>(&mut #place, __value);
            __held
        },
        _ => quote!(__ns::mem::replace(&mut #place, __value)),
    }
}

fn try_get(subject: &Subject<'_>, place: &TokenStream) -> Body {
    let (field, options) = (subject.field, &subject.field.options);
    let name: &str = match &field.step {
        Step::Name(name) => name,
        _ => &field.name,
    };
    // Without `required`, a message beside another rule describes that rule.
    let is_about_absence: bool =
        options.has(Key::Required) || !(options.has(Key::NotBlank) || options.has(Key::Check));
    let message: TokenStream =
        if is_about_absence { options.message(&quote!(__ns)) } else { quote!(__ns::None) };
    let view: TokenStream = subject.optional_view_of(place);
    Body::new(quote!(__ns::or_absent(#view, #name, #message)))
        .needs_view(subject)
        .bound(&quote!(__ns::Fault), quote!(__ns::Absent))
}
