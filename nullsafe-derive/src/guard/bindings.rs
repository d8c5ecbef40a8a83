//! The `let`s that come before a guarded function's body.
//!
//! Locals are dropped before parameters, and a closure drops what it took in an order of its own. So
//! that values are still dropped last to first, whatever follows one that was moved is moved too:
//! `fn f(#[guard(default)] a: Option<A>, b: B)` starts with `let a = match a { … }; let b = b;`.

use super::model::{Parameter, Policy};
use crate::model::Wording;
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
    let mut steps = Vec::new();
    for guarded in parameters {
        if guarded.is_unwrapped() {
            steps.push(Step { parameter: guarded, is_unwrapped: true });
            if guarded.may_drop {
                add_moves(&mut steps, parameters, guarded.position);
            }
        }
    }
    let guards = steps.len();
    if has_closure {
        add_moves(&mut steps, parameters, 0);
    }

    let mut before = TokenStream::new();
    let mut in_closure = TokenStream::new();
    for (index, step) in steps.iter().enumerate() {
        let statements = if index < guards { &mut before } else { &mut in_closure };
        statements.extend(statement(step, &steps[index + 1..], &signature.ident));
    }
    let has_last_name = |it: &Parameter| {
        step_of(&steps[..guards], it.position).is_some() && !has_closure
            || step_of(&steps, it.position).is_none()
    };
    before.extend(at_least_one(parameters, has_last_name));

    let mut position = 0;
    for input in &mut signature.inputs {
        let FnArg::Typed(typed) = input else { continue };
        position += 1;
        if let (Some(step), Pat::Ident(pattern)) = (step_of(&steps, position), &mut *typed.pat) {
            (pattern.mutability, pattern.ident) = interim(step.parameter);
            typed.attrs.retain(|attr| !attr.path().is_ident("expect"));
        }
    }
    Bindings { before, in_closure }
}

/// One `let`.
#[derive(Clone, Copy)]
struct Step<'p> {
    parameter: &'p Parameter,
    /// If not, it is only moved.
    is_unwrapped: bool,
}

fn step_of<'p>(steps: &[Step<'p>], position: usize) -> Option<Step<'p>> {
    steps.iter().find(|step| step.parameter.position == position).copied()
}

/// Moves each parameter that comes `after` that position, if dropping it may do anything.
fn add_moves<'p>(steps: &mut Vec<Step<'p>>, parameters: &'p [Parameter], after: usize) {
    for parameter in parameters {
        if parameter.may_drop && parameter.position > after {
            steps.push(Step { parameter, is_unwrapped: false });
        }
    }
}

fn statement(step: &Step<'_>, later: &[Step<'_>], function: &Ident) -> TokenStream {
    let Parameter { name, mutability, attrs, expects, position, policy, .. } = step.parameter;
    let (interim_mut, interim) = interim(step.parameter);
    let binding = match step_of(later, *position) {
        Some(_) => quote!(let #interim_mut #interim),
        None => quote!(#expects let #mutability #name),
    };
    let span = generated_at(name.span());
    let (Some(policy), true) = (policy, step.is_unwrapped) else {
        return quote_spanned!(span=> #attrs #binding = #interim;);
    };
    let otherwise = if_none(step.parameter, policy, function);
    quote_spanned! {span=>
        #attrs
        #binding = match #interim {
            __ns::Some(__value) => __value,
            __ns::None => #otherwise,
        };
    }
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
        Policy::Fault { message, code } => {
            let wording = Wording { message: message.as_deref(), code: code.as_deref() };
            let fault = quote_spanned!(span=> __ns::FaultsAreEnabled::absent(__ns::Step::Name(#text), #wording));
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
