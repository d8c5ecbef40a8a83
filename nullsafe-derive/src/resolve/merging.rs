//! Which strategy a field has.

use super::attributes::{entries, Entry};
use super::declared::Declared;
use crate::errors::Errors;
use crate::model::{Field, Item, Merging, Presence, Strategy};
use crate::options::{Key, Options, Setting, Value};
use crate::types::{Kind, Scope, Ty};
use proc_macro2::Span;
use quote::ToTokens;

pub fn choose<'a>(
    declared: &'a Declared<'a>,
    options: &'a Options,
    mut ty: &Ty<'_>,
    presence: Presence,
    field_span: Span,
) -> Merging<'a> {
    // Beside a mistake there is no telling what was meant.
    if declared.is_refused || options.has_errors {
        return Merging::Nothing;
    }
    let is_nested = options.is_on(Key::Nested);
    match options.get(Key::Merge).and_then(strategy) {
        None | Some((Strategy::Deep | Strategy::ByKey(None), _))
            if is_nested && ends_in_json(presence.value_type(ty), &declared.scope) =>
        {
            return Merging::Json
        }
        Some((strategy, span)) => return Merging::Named(strategy, span),
        None => {}
    }
    while let Kind::Box(inner) = &ty.kind {
        ty = inner;
    }
    let merge_plain = declared.options.get(Key::MergePlain).filter(|_| presence == Presence::Plain);
    match (&ty.kind, merge_plain.map(strategy)) {
        (Kind::Empty, _) => Merging::Nothing,
        (Kind::Map { .. } | Kind::Option(_), _) | (_, None) => Merging::ByType(None),
        (Kind::Param, _) if is_nested => Merging::ByType(None),
        (_, Some(Some((strategy, _)))) if ty.may_be_derived() => Merging::ByType(Some(strategy)),
        // An error in `merge_plain` is shown at the field that it does not suit.
        (_, Some(Some((strategy, _)))) => Merging::Named(strategy, field_span),
        (_, Some(None)) => Merging::Nothing,
    }
}

/// Whether a `serde_json::Value` lies inside the `Option`s, `Box`es and maps of `ty`.
pub fn ends_in_json(ty: &Ty<'_>, scope: &Scope) -> bool {
    match (&ty.kind, ty.as_map(scope)) {
        (_, Some(map)) => ends_in_json(&map.value, scope),
        (Kind::Option(inner) | Kind::Box(inner), _) => ends_in_json(inner, scope),
        _ => ty.is_json(),
    }
}

pub fn strategy(setting: &Setting) -> Option<(&Strategy, Span)> {
    match &setting.value {
        Value::Strategy(strategy) if !setting.faulty => Some((strategy, setting.span)),
        _ => None,
    }
}

/// Reports each field that visibly cannot be merged as it is, and leaves it out.
pub fn refuse_unsuitable(declared: &Declared<'_>, item: &mut Item<'_>, errors: &mut Errors) {
    for field in item.variants.iter_mut().flat_map(|variant| &mut variant.fields) {
        if let Some((span, message)) = objection(field) {
            errors.at(span, message);
            field.merging = Merging::Nothing;
        } else if matches!(field.presence, Presence::Option | Presence::Double)
            && matches!(field.merging, Merging::ByType(_) | Merging::Json)
        {
            let attrs = &declared.syntax_of_fields[field.number].attrs;
            let mut clap = entries(attrs, "arg");
            clap.append(&mut entries(attrs, "clap"));
            refuse_serde_default(field, errors);
            refuse_clap_default(&clap, field, errors);
        }
    }
}

const GIVEN_BY_EVERY_LAYER: &str = "gives this field a value in every layer, which would beat a lower layer's real one; write `#[nullsafe(default = ...)]` in its place, or add a strategy such as `merge = replace` if that is meant";

fn refuse_serde_default(field: &Field<'_>, errors: &mut Errors) {
    let Some(function) = &field.serde_default else { return };
    // People write these to spare a type parameter serde's bound, and they give `None`.
    let name = function.to_string();
    if !name.ends_with("Default :: default") && !name.ends_with("Option :: default") {
        errors.at(field.user_span, format!("serde's `default = \"...\"` {GIVEN_BY_EVERY_LAYER}"));
    }
}

/// Reports the first of the `entries` of clap's `arg(…)` that gives a value for a missing flag.
pub fn refuse_clap_default(entries: &[Entry], field: &Field<'_>, errors: &mut Errors) {
    for Entry { key, tokens, .. } in entries {
        let action = tokens[tokens.len() - 1].to_string();
        let message = match (key.as_str(), action.as_str()) {
            ("action", "SetTrue" | "Count") => format!("clap's `{action}` {GIVEN_BY_EVERY_LAYER}; `merge = non_default` passes over its `false` or 0"),
            ("action", "SetFalse") => format!("clap's `{action}` {GIVEN_BY_EVERY_LAYER}"),
            _ if key.starts_with("default_value") => format!("clap's `{key}` {GIVEN_BY_EVERY_LAYER}"),
            _ => continue,
        };
        return errors.at(field.user_span, message);
    }
}

fn objection(field: &Field<'_>) -> Option<(Span, String)> {
    let entered = match field.merging {
        Merging::Named(strategy, span) => match entered_by(strategy, field.value_type()) {
            Ok(entered) => entered?,
            Err(message) => return Some((span, message.to_owned())),
        },
        Merging::ByType(_) => field.value_type(),
        Merging::Json | Merging::Nothing => return None,
    };
    let end = entered.merged_end();
    if !matches!(end.kind, Kind::Param) || field.nested.is_some() {
        return None;
    }
    let name = end.to_token_stream().to_string().replace(" :: ", "::");
    Some((field.user_span, format!(
        "`merge` cannot see whether the type parameter `{name}` has fields to keep; add `#[nullsafe(nested)]` to merge it as `{name}: Merge`, or a strategy such as `#[nullsafe(merge = replace)]`"
    )))
}

/// The type that `strategy` leaves to the compiler to merge, if any. It is an error if `by_key` is
/// on what is visibly no map, for which rustc would give several.
pub fn entered_by<'t, 'a>(
    strategy: &Strategy,
    ty: &'t Ty<'a>,
) -> Result<Option<&'t Ty<'a>>, &'static str> {
    match (strategy, &ty.kind) {
        (Strategy::ByKey(_), Kind::Option(inner)) => entered_by(strategy, inner),
        (Strategy::ByKey(None), Kind::Map { .. } | Kind::Unknown(_) | Kind::Param) => {
            Ok(ty.contents().last())
        }
        (Strategy::ByKey(Some(values)), Kind::Map { value, .. }) => entered_by(values, value),
        (Strategy::ByKey(Some(_)), Kind::Unknown(_) | Kind::Param) => Ok(None),
        (Strategy::ByKey(_), _) => Err(
            "`by_key` needs a map, and this field is none; use `append`, `replace` or `with(...)`",
        ),
        _ => Ok(None),
    }
}
