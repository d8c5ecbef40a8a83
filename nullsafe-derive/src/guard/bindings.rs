//! The `let`s that come before a guarded function's body.
//!
//! Locals are dropped before parameters, and a closure drops what it took in an order of its own. So
//! that values are still dropped last to first, whatever follows one that was moved is moved too:
//! `fn f(#[guard(default)] a: Option<A>, b: B)` starts with `let a = match a { … }; let b = b;`.

use super::model::{Parameter, Policy};
use crate::expressions::optional_text;
use crate::spans::generated_at;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::ext::IdentExt;
use syn::{FnArg, Pat, Signature, Token};

pub struct Bindings {
    /// The guards.
    pub before: TokenStream,
    /// The first statements of the closure, if the body runs in one.
    pub in_closure: TokenStream,
}

/// Also changes `signature`, where a parameter is no longer the binding that the body sees.
pub fn write(signature: &mut Signature, parameters: &[Parameter], has_closure: bool) -> Bindings {
    // Each is a parameter, and whether it is unwrapped there or only moved.
    let mut steps = Vec::new();
    let moves =
        |after: usize| parameters.iter().filter(move |it| it.may_drop && it.position > after);
    for guarded in parameters.iter().filter(|it| it.is_unwrapped()) {
        steps.push((guarded, true));
        steps.extend(moves(guarded.position).filter(|_| guarded.may_drop).map(|it| (it, false)));
    }
    let guards = steps.len();
    steps.extend(moves(0).filter(|_| has_closure).map(|it| (it, false)));
    let is_bound_in = |steps: &[(&Parameter, bool)], parameter: &Parameter| {
        steps.iter().any(|(it, _)| it.position == parameter.position)
    };

    let mut statements = steps.iter().enumerate().map(|(index, &(parameter, is_unwrapped))| {
        let Parameter { name, mutability, attrs, expects, .. } = parameter;
        let (interim_mut, interim) = interim(parameter);
        let binding = match is_bound_in(&steps[index + 1..], parameter) {
            true => quote!(let #interim_mut #interim),
            false => quote!(#expects let #mutability #name),
        };
        let span = generated_at(name.span());
        match parameter.policy.as_ref().filter(|_| is_unwrapped) {
            None => quote_spanned!(span=> #attrs #binding = #interim;),
            Some(policy) => {
                let otherwise = if_none(parameter, policy, &signature.ident);
                quote_spanned! {span=>
                    #attrs
                    #binding = match #interim {
                        __ns::Some(__value) => __value,
                        __ns::None => #otherwise,
                    };
                }
            }
        }
    });
    let mut before: TokenStream = statements.by_ref().take(guards).collect();
    let in_closure = statements.collect();
    let has_last_name = |it: &Parameter| {
        is_bound_in(&steps[..guards], it) && !has_closure || !is_bound_in(&steps, it)
    };
    before.extend(at_least_one(parameters, has_last_name));

    let typed = signature.inputs.iter_mut().filter_map(|input| match input {
        FnArg::Typed(typed) => Some(typed),
        FnArg::Receiver(_) => None,
    });
    for (typed, position) in typed.zip(1..) {
        let bound = steps.iter().find(|(it, _)| it.position == position);
        if let (Some((parameter, _)), Pat::Ident(pattern)) = (bound, &mut *typed.pat) {
            (pattern.mutability, pattern.ident) = interim(parameter);
            typed.attrs.retain(|attr| !attr.path().is_ident("expect"));
        }
    }
    Bindings { before, in_closure }
}

/// A binding before the one that the body sees. No lint should say that its `mut` is not needed, or
/// that a `_name` is used.
fn interim(Parameter { name, mutability, .. }: &Parameter) -> (Option<Token![mut]>, Ident) {
    let mut name = name.clone();
    if name.to_string().starts_with('_') {
        name.set_span(generated_at(name.span()));
    }
    (mutability.as_ref().map(|it| Token![mut](generated_at(it.span))), name)
}

fn if_none(
    Parameter { name, position, .. }: &Parameter,
    policy: &Policy,
    function: &Ident,
) -> TokenStream {
    let span = generated_at(name.span());
    let text = name.unraw().to_string();
    match policy {
        Policy::Error(error) => quote_spanned!(span=> return __ns::Err(#error)),
        Policy::Fault(message) => {
            let message = optional_text(message.as_deref());
            let fault = quote_spanned!(span=> __ns::FaultsAreEnabled::absent(__ns::Step::Name(#text), #message));
            quote_spanned!(span=> return __ns::guard::FromFault::from_fault(#fault))
        }
        Policy::Panic(message) => {
            let function = function.unraw();
            let more = message.as_ref().map(|it| format!(": {it}"));
            let message =
                format!("`{function}` was given `None` for `{text}`, its parameter {position}");
            let message = message + &more.unwrap_or_default();
            quote_spanned!(span=> __ns::guard::panic(#message))
        }
        Policy::Return(Some(value)) => quote_spanned!(span=> return #value),
        Policy::Return(None) | Policy::AtLeastOne => early_return(span),
        Policy::Default(value) => value.clone(),
    }
}

fn at_least_one(
    parameters: &[Parameter],
    has_last_name: impl Fn(&Parameter) -> bool,
) -> Option<TokenStream> {
    let group = || parameters.iter().filter(|it| matches!(it.policy, Some(Policy::AtLeastOne)));
    let leave = early_return(generated_at(group().next()?.name.span()));
    let tests = group().map(|parameter| {
        let name =
            if has_last_name(parameter) { parameter.name.clone() } else { interim(parameter).1 };
        let attrs = &parameter.attrs;
        quote!(#attrs let __given = __given || __ns::Option::is_some(&#name);)
    });
    Some(quote! {
        let __given = false;
        #(#tests)*
        if !__given { #leave; }
    })
}

fn early_return(span: Span) -> TokenStream {
    quote_spanned!(span=> return __ns::guard::EarlyReturn::early_return())
}
