//! Reading and checking the guard of each parameter.

use super::inherited::Inherited;
use super::model::{Parameter, Policy};
use crate::errors::{one_of, Errors};
use crate::expressions::{can_be_named, convert_default};
use crate::null_safe::facts::refuse_doubt;
use crate::options::{Key, Options, Setting, Site, POLICIES};
use crate::spans::generated_at;
use crate::types::{Kind, Scope, Ty};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned, ToTokens};
use syn::ext::IdentExt;
use syn::spanned::Spanned;
use syn::{Attribute, FnArg, Pat, PatIdent, PatType, ReturnType, Signature};

/// Takes the guards out of `signature`, and gives each parameter that is a plain name.
pub fn read_all(
    signature: &mut Signature,
    inherited: &Inherited,
    errors: &mut Errors,
) -> Vec<Parameter> {
    let scope = Scope::new(&signature.generics);
    let may_fail = match &signature.output {
        ReturnType::Type(_, ty) => matches!(scope.ty(ty).kind, Kind::Unknown(_) | Kind::Param),
        ReturnType::Default => false,
    };
    let mut parameters = Vec::new();
    let mut position = 0;
    for input in &mut signature.inputs {
        match input {
            FnArg::Receiver(receiver) => {
                for attr in receiver.attrs.iter().filter(|attr| is_guard(attr)) {
                    errors.at(attr.path().span(), "`self` is not an `Option`; remove this guard");
                }
                receiver.attrs.retain(|attr| !is_guard(attr));
            }
            FnArg::Typed(parameter) => {
                position += 1;
                let policy = policy(parameter, inherited, &scope, errors);
                parameters.extend(read(parameter, position, policy, &scope));
            }
        }
    }
    if let ReturnType::Type(_, ty) = &signature.output {
        for Parameter { name, policy, .. } in &mut parameters {
            if let Some(Policy::Return(value @ None)) = policy {
                let span = generated_at(name.span());
                let make = quote_spanned!(span=> __ns::guard::EarlyReturn::early_return());
                *value = Some(unless_in_doubt(&scope.ty(ty), span, make));
            }
        }
    }
    for parameter in parameters.iter_mut().filter(|it| {
        !may_fail && matches!(it.policy, Some(Policy::Fault { .. } | Policy::Error(_)))
    }) {
        parameter.policy = Some(stand_in());
        errors.at(parameter.name.span(), format!(
            "`{}` is `required`, but the function cannot return an error; make it return a `Result`, or use `or_return`, `default` or `panic`",
            parameter.name
        ));
    }
    parameters
}

fn is_guard(attr: &Attribute) -> bool {
    attr.path().is_ident("guard")
}

pub fn attributes_named(attrs: &[Attribute], names: &[&str]) -> TokenStream {
    let mut named = TokenStream::new();
    for attr in attrs {
        if names.iter().any(|name| attr.path().is_ident(name)) {
            attr.to_tokens(&mut named);
        }
    }
    named
}

fn plain_name(pattern: &Pat) -> Option<&PatIdent> {
    match pattern {
        Pat::Ident(pattern) if pattern.by_ref.is_none() && pattern.subpat.is_none() => {
            Some(pattern)
        }
        _ => None,
    }
}

fn read(
    parameter: &PatType,
    position: usize,
    policy: Option<Policy>,
    scope: &Scope,
) -> Option<Parameter> {
    let pattern = plain_name(&parameter.pat)?;
    Some(Parameter {
        name: pattern.ident.clone(),
        mutability: pattern.mutability.as_ref().map(|it| syn::Token![mut](it.span)),
        position,
        attrs: attributes_named(&parameter.attrs, &["cfg", "cfg_attr", "allow"]),
        expects: attributes_named(&parameter.attrs, &["expect"]),
        may_drop: scope.ty(&parameter.ty).may_drop(),
        policy,
    })
}

fn policy(
    parameter: &mut PatType,
    inherited: &Inherited,
    scope: &Scope,
    errors: &mut Errors,
) -> Option<Policy> {
    let reported = errors.count();
    let options = Options::read(&parameter.attrs, "guard", Site::Parameter, errors);
    let mark = parameter.attrs.iter().find(|attr| is_guard(attr)).map(|attr| attr.path().span());
    parameter.attrs.retain(|attr| !is_guard(attr));

    let Kind::Option(inner) = scope.ty(&parameter.ty).kind else {
        if mark.is_some() {
            let message = "a guard needs a parameter whose type is written `Option<T>`; change the type, or remove the guard";
            errors.push(syn::Error::new_spanned(&parameter.ty, message));
        }
        return None;
    };
    let own = options.settings.iter().find(|setting| POLICIES.contains(&setting.key));
    let policy = own.map(|it| (it.key, false)).or(inherited.policy);
    if errors.count() == reported {
        check_details(&options, mark, policy.map(|(key, _)| key), errors);
    }
    let (policy, is_misspelt) = match policy {
        Some(policy) => policy,
        // Most policies give the body a `T`, so an unreadable one is taken to.
        None if errors.count() > reported => (Key::Default, true),
        None => return None,
    };
    if policy == Key::Optional {
        return None;
    }

    let Some(pattern) = plain_name(&parameter.pat) else {
        let message = "a guarded parameter must be a name; name it and take it apart in the body, or mark it `#[guard(optional)]`";
        errors.push(syn::Error::new_spanned(&parameter.pat, message));
        return None;
    };
    if is_misspelt || errors.count() > reported {
        return if policy == Key::AtLeastOne { None } else { Some(stand_in()) };
    }
    Some(resolve(policy, &options, &inner, &pattern.ident))
}

fn resolve(policy: Key, options: &Options, ty: &Ty<'_>, name: &Ident) -> Policy {
    let span = generated_at(name.span());
    let given = |key: Key| options.get(key).and_then(Setting::expr);
    let message = options.text(Key::Message).map(str::to_owned);
    match (policy, given(policy), given(Key::Error)) {
        (Key::Required, _, Some(error)) => Policy::Error(error.to_token_stream()),
        (Key::Required, ..) => {
            Policy::Fault { message, code: options.text(Key::Code).map(str::to_owned) }
        }
        (Key::Panic, ..) => Policy::Panic(message),
        (Key::OrReturn, value, _) => Policy::Return(value.map(ToTokens::to_token_stream)),
        (Key::AtLeastOne, ..) => Policy::AtLeastOne,
        (_, Some(value), _) => {
            Policy::Default(convert_default(value, ty, &name.unraw().to_string()))
        }
        _ => {
            let source = ty.default_trait(span);
            Policy::Default(unless_in_doubt(
                ty,
                span,
                quote_spanned!(span=> __ns::#source::null_default()),
            ))
        }
    }
}

/// The code to `make` the default of `ty`, which fails to compile if that is in doubt.
fn unless_in_doubt(ty: &Ty<'_>, span: Span, make: TokenStream) -> TokenStream {
    let refusal = refuse_doubt(ty, span);
    if refusal.is_empty() || !can_be_named(&refusal) {
        return make;
    }
    quote_spanned!(span=> { #refusal #make })
}

/// In place of a policy that was reported as wrong, so that the body sees the type that was meant.
fn stand_in() -> Policy {
    Policy::Default(quote!(__ns::stub()))
}

fn one_of_keys(keys: &[Key]) -> String {
    one_of(keys.iter().map(|key| key.name()))
}

/// `message`, `code` and `error` belong to certain policies, and a guard must say something.
fn check_details(options: &Options, mark: Option<Span>, policy: Option<Key>, errors: &mut Errors) {
    if let (Some(span), true) =
        (options.bare.or(mark), options.bare.is_some() || options.settings.is_empty())
    {
        let policies = one_of_keys(POLICIES);
        errors
            .at(span, format!("this guard names no policy; write `#[guard(...)]` with {policies}"));
    }
    for (key, policies) in [
        (Key::Message, &[Key::Required, Key::Panic][..]),
        (Key::Code, &[Key::Required]),
        (Key::Error, &[Key::Required]),
    ] {
        if let Some(setting) =
            options.get(key).filter(|_| !matches!(policy, Some(it) if policies.contains(&it)))
        {
            let policies = one_of_keys(policies);
            let instead =
                policy.map(|it| format!(", not with `{}`", it.name())).unwrap_or_default();
            setting.refuse(
                errors,
                format!(
                    "`{}` goes with {policies}{instead}; use that policy, or remove it",
                    key.name()
                ),
            );
        }
    }
}
