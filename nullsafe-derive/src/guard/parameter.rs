//! Reading and checking the guard of each parameter.

use super::Rule;
use crate::errors::{one_of, Errors};
use crate::options::{Key, Options, Place, POLICIES};
use crate::spans::quiet;
use crate::types::{Scope, Shape};
use proc_macro2::{Ident, Span, TokenStream};
use quote::ToTokens;
use syn::spanned::Spanned;
use syn::{Attribute, FnArg, Pat, PatType, ReturnType, Signature, Token};

pub struct Guarded {
    /// The binding that the body sees.
    pub name: Ident,
    /// The same name as the signature has it.
    pub argument: Ident,
    /// Moved from the parameter to the binding that the body sees.
    pub mutability: Option<Token![mut]>,
    /// Among all parameters but `self`, from 1.
    pub position: usize,
    /// The parameter's `cfg` and lint attributes, which its binding needs too.
    pub attrs: TokenStream,
    pub policy: Key,
    pub options: Options,
    /// An error was reported, and the body should only see the type that was meant.
    pub is_broken: bool,
    pub is_reference: bool,
    pub boxes_a_default: bool,
}

/// Takes the guards out of `signature`.
pub fn read_all(signature: &mut Signature, rule: &Rule, errors: &mut Errors) -> Vec<Guarded> {
    let scope = Scope::new(&signature.generics);
    let may_fail: bool = match &signature.output {
        ReturnType::Type(_, ty) => matches!(scope.shape(ty), Shape::Other | Shape::Param),
        ReturnType::Default => false,
    };
    let mut guarded: Vec<Guarded> = Vec::new();
    let mut position: usize = 0;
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
                guarded.extend(read(parameter, position, rule, &scope, errors));
            }
        }
    }
    for parameter in
        guarded.iter_mut().filter(|it| it.policy == Key::Required && !it.is_broken && !may_fail)
    {
        parameter.is_broken = true;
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
    rule: &Rule,
    scope: &Scope,
    errors: &mut Errors,
) -> Option<Guarded> {
    let reported: usize = errors.count();
    let options = Options::read(&parameter.attrs, "guard", Place::Parameter, errors);
    let mark: Option<Span> =
        parameter.attrs.iter().find(|attr| is_guard(attr)).map(|attr| attr.path().span());
    parameter.attrs.retain(|attr| !is_guard(attr));

    let Shape::Option(inner) = scope.shape(&parameter.ty) else {
        if mark.is_some() {
            let message = "a guard needs a parameter whose type is written `Option<T>`; change the type, or remove the guard";
            errors.push(syn::Error::new_spanned(&parameter.ty, message));
        }
        return None;
    };
    let own = options.settings.iter().find(|setting| POLICIES.contains(&setting.key));
    let policy: Option<(Key, bool)> = own.map(|it| (it.key, false)).or(rule.policy);
    if errors.count() == reported {
        check_details(&options, mark, policy.map(|(key, _)| key), errors);
    }
    let (policy, is_misspelt): (Key, bool) = match policy {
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
    let is_rebound: bool = policy != Key::AtLeastOne;
    let is_carried = |attr: &&Attribute| {
        ["cfg", "cfg_attr", "allow"].iter().any(|name| attr.path().is_ident(name))
            || (is_rebound && attr.path().is_ident("expect"))
    };
    let attrs: TokenStream =
        parameter.attrs.iter().filter(is_carried).map(ToTokens::to_token_stream).collect();
    // What was expected of the parameter now happens to its binding.
    parameter.attrs.retain(|attr| !is_rebound || !attr.path().is_ident("expect"));
    let name: Ident = pattern.ident.clone();
    if is_rebound && name.to_string().starts_with('_') {
        // The user does not use `_name`, and should not be told by a lint that the guard does.
        pattern.ident.set_span(quiet(name.span()));
    }
    Some(Guarded {
        name,
        argument: pattern.ident.clone(),
        mutability: pattern.mutability.take_if(|_| is_rebound),
        position,
        attrs,
        policy,
        options,
        is_broken: is_misspelt || errors.count() > reported,
        is_reference: matches!(scope.shape(inner), Shape::Ref { .. }),
        boxes_a_default: scope.boxes_a_default(scope.shape(inner)),
    })
}

/// `message` and `error` belong to certain policies, and a guard must say something.
fn check_details(options: &Options, mark: Option<Span>, policy: Option<Key>, errors: &mut Errors) {
    if let (Some(span), true) =
        (options.bare.or(mark), options.bare.is_some() || options.settings.is_empty())
    {
        let policies: String = one_of(POLICIES.iter().map(|key| key.name()));
        errors
            .at(span, format!("this guard names no policy; write `#[guard(...)]` with {policies}"));
    }
    for (key, policies) in
        [(Key::Message, &[Key::Required, Key::Panic][..]), (Key::Error, &[Key::Required])]
    {
        if let Some(setting) =
            options.get(key).filter(|_| policy.is_none_or(|it| !policies.contains(&it)))
        {
            let policies: String = one_of(policies.iter().map(|key| key.name()));
            let instead: String =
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
