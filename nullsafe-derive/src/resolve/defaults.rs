//! The defaults that a field declares, and the options that say where a type's `Default` comes from.

use super::declared::Declared;
use crate::errors::Errors;
use crate::expressions::{calls_changing_function, convert_default};
use crate::model::{Accessor, DefaultExpr, DefaultImpl, Item, Presence, SerdeDefault};
use crate::options::{Key, Options};
use crate::types::Ty;
use proc_macro2::{Span, TokenStream};
use quote::{quote, ToTokens};
use syn::ext::IdentExt;
use syn::Data;

pub fn of_item(declared: &Declared<'_>) -> DefaultImpl {
    match declared.options.get(Key::Default) {
        Some(setting) if !declared.is_refused => DefaultImpl::Generated(setting.span),
        _ if declared.options.has(Key::OwnDefault) => DefaultImpl::Own,
        _ => DefaultImpl::Unstated,
    }
}

/// A field's `default = …`.
pub fn of_field<'a>(
    declared: &Declared<'_>,
    options: &'a Options,
    value: &Ty<'_>,
    name: &str,
) -> Option<DefaultExpr<'a>> {
    match options.get(Key::Default).map(|setting| (setting.expr(), setting.faulty)) {
        Some((Some(expr), _)) => {
            let name = format!("{}.{name}", declared.input.ident.unraw());
            Some(DefaultExpr { code: convert_default(expr, value, &name), written: Some(expr) })
        }
        Some((None, false)) => None,
        None if !options.overruled.contains(&Key::Default) => None,
        // An error says what is wrong with it, and the getter should not add that there is none.
        _ => Some(DefaultExpr { code: quote!(__ns::stub()), written: None }),
    }
}

/// The function in a field's `#[serde(default = "…")]`.
pub fn serde_function(declared: &Declared<'_>, number: usize) -> Option<TokenStream> {
    match &declared.serde_fields[number].default {
        Some(SerdeDefault::Function(function)) => Some(function.clone()),
        _ => None,
    }
}

/// Where a field asks for the default of its type. `span` is the field's own.
pub fn asks_type_default(
    declared: &Declared<'_>,
    number: usize,
    presence: Presence,
    span: Span,
) -> Option<Span> {
    if let Some(setting) = declared.fields[number].get(Key::Default) {
        return if setting.faulty || setting.expr().is_some() { None } else { Some(setting.span) };
    }
    let is_in_default = presence == Presence::Plain && declared.options.has(Key::Default);
    if is_in_default && serde_function(declared, number).is_none() {
        Some(span)
    } else {
        None
    }
}

/// Reports the defaults that cannot work. It runs once the accessors are named.
pub fn refuse_unsuitable(declared: &Declared<'_>, item: &mut Item<'_>, errors: &mut Errors) {
    if matches!(declared.input.data, Data::Enum(_)) && !declared.options.has(Key::Partial) {
        item.default_impl = DefaultImpl::Unstated;
        if let Some(setting) = declared.options.get(Key::Default) {
            setting.refuse(
                errors,
                "`default` on an enum needs `partial`; add that, or use `#[derive(Default)]`",
            );
        }
        if let Some(setting) = declared.options.get(Key::OwnDefault) {
            setting.refuse(errors, "`own_default` does nothing here: the `Default` of an enum without `partial` is always taken as it is; remove it");
        }
    }
    for field in item.fields() {
        // The getter of a cell stores its default, and that of a plain field never uses it.
        let (Presence::Option | Presence::Double, Some(default)) = (field.presence, &field.default)
        else {
            continue;
        };
        let has_getter = field.accessors.iter().any(|(it, _)| *it == Accessor::Getter);
        if has_getter && calls_changing_function(default.written.to_token_stream()) {
            errors.at(field.user_span, "this default changes from call to call, but a getter does not store it, so all values would share one or each read would get another; make the field a `OnceLock` marked `#[nullsafe]`, or write `getter = false` and store the default with the `_mut` method or `fill_defaults`");
        }
    }
}
