//! Reading and checking the guard of each parameter.

use super::inherited::Inherited;
use super::model::{Guarded, Policy};
use crate::errors::{one_of, Errors};
use crate::expressions::convert_literal;
use crate::options::{Key, Options, Place, Setting, POLICIES};
use crate::spans::generated_at;
use crate::types::{Kind, Scope, Ty};
use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned, ToTokens};
use syn::spanned::Spanned;
use syn::{Attribute, FnArg, Pat, PatType, ReturnType, Signature};

/// Takes the guards out of `signature`.
pub fn read_all(
    signature: &mut Signature,
    inherited: &Inherited,
    errors: &mut Errors,
) -> Vec<Guarded> {
    let scope = Scope::new(&signature.generics);
    let may_fail = match &signature.output {
        ReturnType::Type(_, ty) => matches!(scope.ty(ty).kind, Kind::Unknown(_) | Kind::Param),
        ReturnType::Default => false,
    };
    let mut guarded = Vec::new();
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
                guarded.extend(read(parameter, position, inherited, &scope, errors));
            }
        }
    }
    for parameter in guarded
        .iter_mut()
        .filter(|it| !may_fail && matches!(it.policy, Policy::Fault(_) | Policy::Error(_)))
    {
        parameter.policy = stand_in();
        errors.at(parameter.name.span(), format!(
            "`{}` is `required`, but the function cannot return an error; make it return a `Result`, or use `or_return`, `default` or `panic`",
            parameter.name
        ));
    }
    guarded
}

fn is_guard(attr: &Attribute) -> bool {
    attr.path().is_ident("guard")
}

fn read(
    parameter: &mut PatType,
    position: usize,
    inherited: &Inherited,
    scope: &Scope,
    errors: &mut Errors,
) -> Option<Guarded> {
    let reported = errors.count();
    let options = Options::read(&parameter.attrs, "guard", Place::Parameter, errors);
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

    let pattern = match &mut *parameter.pat {
        Pat::Ident(pattern) if pattern.by_ref.is_none() && pattern.subpat.is_none() => pattern,
        pattern => {
            let message = "a guarded parameter must be a name; name it and take it apart in the body, or mark it `#[guard(optional)]`";
            errors.push(syn::Error::new_spanned(pattern, message));
            return None;
        }
    };
    // A parameter of `at_least_one` stays an `Option`, and gets no new binding.
    let is_rebound = policy != Key::AtLeastOne;
    let is_carried = |attr: &&Attribute| {
        ["cfg", "cfg_attr", "allow"].iter().any(|name| attr.path().is_ident(name))
            || (is_rebound && attr.path().is_ident("expect"))
    };
    let attrs: TokenStream =
        parameter.attrs.iter().filter(is_carried).map(ToTokens::to_token_stream).collect();
    // What was expected of the parameter now happens to its binding.
    parameter.attrs.retain(|attr| !is_rebound || !attr.path().is_ident("expect"));
    let name = pattern.ident.clone();
    if is_rebound && name.to_string().starts_with('_') {
        // The user does not use `_name`, and should not be told by a lint that the guard does.
        pattern.ident.set_span(generated_at(name.span()));
    }
    let is_sound = !is_misspelt && errors.count() == reported;
    let policy = match is_sound {
        true => resolve(policy, &options, &inner, generated_at(name.span())),
        false if is_rebound => stand_in(),
        false => return None,
    };
    let (argument, mutability) =
        (pattern.ident.clone(), pattern.mutability.take_if(|_| is_rebound));
    Some(Guarded { name, argument, mutability, position, attrs, policy })
}

fn resolve(policy: Key, options: &Options, ty: &Ty<'_>, span: Span) -> Policy {
    let given = |key: Key| options.get(key).and_then(Setting::expr);
    let message = options.text(Key::Message).map(str::to_owned);
    match (policy, given(policy), given(Key::Error)) {
        (Key::Required, _, Some(error)) => Policy::Error(error.to_token_stream()),
        (Key::Required, ..) => Policy::Fault(message),
        (Key::Panic, ..) => Policy::Panic(message),
        (Key::OrReturn, value, _) => Policy::Return(value.map(ToTokens::to_token_stream)),
        (Key::AtLeastOne, ..) => Policy::AtLeastOne,
        (_, Some(value), _) => {
            Policy::Default(convert_literal(value, matches!(ty.kind, Kind::Ref { .. })))
        }
        _ if ty.boxes_a_default() => {
            Policy::Default(quote_spanned!(span=> __ns::HasBoxedDefault::null_default()))
        }
        _ => Policy::Default(quote_spanned!(span=> __ns::HasDefault::null_default())),
    }
}

/// In place of a policy that was reported as wrong, so that the body sees the type that was meant.
fn stand_in() -> Policy {
    Policy::Default(quote!(__ns::stub()))
}

/// `message` and `error` belong to certain policies, and a guard must say something.
fn check_details(options: &Options, mark: Option<Span>, policy: Option<Key>, errors: &mut Errors) {
    if let (Some(span), true) =
        (options.bare.or(mark), options.bare.is_some() || options.settings.is_empty())
    {
        let policies = one_of(POLICIES.iter().map(|key| key.name()));
        errors
            .at(span, format!("this guard names no policy; write `#[guard(...)]` with {policies}"));
    }
    for (key, policies) in
        [(Key::Message, &[Key::Required, Key::Panic][..]), (Key::Error, &[Key::Required])]
    {
        if let Some(setting) =
            options.get(key).filter(|_| policy.is_none_or(|it| !policies.contains(&it)))
        {
            let policies = one_of(policies.iter().map(|key| key.name()));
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
