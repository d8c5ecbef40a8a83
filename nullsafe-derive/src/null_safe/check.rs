//! The body of `check_fields`.

use super::body::Statements;
use super::Subject;
use crate::model::{Holder, Step, Variant};
use crate::options::Key;
use crate::spans::quiet;
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

pub fn field(subject: &Subject<'_>, place: &dyn Fn() -> TokenStream) -> Statements {
    Statements { own: rules(subject, place), nested: nested(subject, place) }
}

fn nested(subject: &Subject<'_>, place: &dyn Fn() -> TokenStream) -> Option<TokenStream> {
    let (field, step) = (subject.field, &subject.field.step);
    let value = || field.holder.value(&place());
    let mut route: TokenStream = subject.route(|| quote!(&))?;
    if let Some(nested) = field.options.get(Key::Nested).filter(|it| !it.faulty) {
        let ty = &subject.tokens;
        route = quote_spanned!(quiet(nested.span)=> {
            let __route = #route;
            __ns::must_enter::<#ty, _>(__route)
        });
    }
    let Some(default) = subject.marked_default() else {
        return Some(if let (Holder::Option, Step::Name(name)) = (field.holder, step) {
            let place: TokenStream = place();
            quote!(__ns::check_option(#route, &#place, __checker, #name);)
        } else {
            let value: TokenStream = value();
            quote!(__ns::walk(#route, #value, __checker, #step);)
        });
    };
    let (id, value): (TokenStream, TokenStream) = (subject.id(), value());
    Some(quote! {
        let __route = #route;
        match #value {
            __ns::None if __ns::Reach::enters(__route) => __checker.in_default(#id, |__checker| {
                __ns::walk(__route, __ns::Some(&#default), __checker, #step);
            }),
            __value => __ns::walk(__route, __value, __checker, #step),
        }
    })
}

/// The field's own fault: the first of `required`, `not_blank` and `check`.
fn rules(subject: &Subject<'_>, place: &dyn Fn() -> TokenStream) -> Option<TokenStream> {
    let (field, step) = (subject.field, &subject.field.step);
    let rule = |key: Key| field.options.get(key).filter(|setting| !setting.faulty);
    let required = rule(Key::Required).filter(|_| field.holder != Holder::Plain);
    let (not_blank, check) = (rule(Key::NotBlank), rule(Key::Check));
    required.or(not_blank).or(check)?;

    let message: TokenStream = field.options.message(&quote!(__ns));
    let absent = required.map(|_| quote!(__checker.absent(#step, #message);));
    let blank = not_blank.map(|setting| {
        let is_blank = quote_spanned!(quiet(setting.span)=> __ns::is_blank(__value));
        quote!(__ns::Some(__value) if #is_blank => __checker.blank(#step, #message),)
    });
    let invalid = check.and_then(|setting| {
        let (view, check) = (subject.view_of(quote!(__value)), setting.expr()?);
        Some(quote_spanned! {quiet(setting.span)=>
            if let __ns::Err(__error) = __ns::apply_check(#view, #check) {
                __checker.invalid(#step, #message, &__error);
            }
        })
    });
    let value: TokenStream = field.holder.value(&place());
    Some(quote! {
        match #value {
            __ns::None => { #absent }
            #blank
            __ns::Some(__value) => { #invalid }
        }
    })
}

/// Puts the faults that `checks` finds under the variant's name.
pub fn variant(variant: &Variant<'_>, checks: TokenStream) -> TokenStream {
    match &variant.step {
        Step::None => checks,
        step => quote! {
            let __since = __ns::Walker::faults(__checker);
            #checks
            __ns::put_under(__checker, __since, #step);
        },
    }
}
