//! Which strategy a field has.

use super::written::Written;
use crate::errors::Errors;
use crate::model::{Field, Item, Merging, Presence, Strategy};
use crate::options::{Key, Options, Setting, Value};
use crate::types::{Kind, Ty};
use proc_macro2::Span;
use quote::ToTokens;

pub fn choose<'a>(
    written: &'a Written<'a>,
    options: &'a Options,
    mut ty: &Ty<'_>,
    presence: Presence,
    field_span: Span,
) -> Merging<'a> {
    // Beside a mistake there is no telling what was meant.
    if written.is_refused || options.has_errors {
        return Merging::Nothing;
    }
    if let Some((strategy, span)) = options.get(Key::Merge).and_then(strategy) {
        return Merging::Named(strategy, span);
    }
    while let Kind::Box(inner) = &ty.kind {
        ty = inner;
    }
    let merge_plain = written.options.get(Key::MergePlain).filter(|_| presence == Presence::Plain);
    match (&ty.kind, merge_plain.map(strategy)) {
        (Kind::Empty, _) => Merging::Nothing,
        (Kind::Map { .. } | Kind::Option(_), _) | (_, None) => Merging::ByType(None),
        (Kind::Param, _) if options.get(Key::Nested).is_some_and(Setting::is_on) => {
            Merging::ByType(None)
        }
        (_, Some(Some((strategy, _)))) if ty.may_be_derived() => Merging::ByType(Some(strategy)),
        // An error in `merge_plain` is shown at the field that it does not suit.
        (_, Some(Some((strategy, _)))) => Merging::Named(strategy, field_span),
        (_, Some(None)) => Merging::Nothing,
    }
}

pub fn strategy(setting: &Setting) -> Option<(&Strategy, Span)> {
    match &setting.value {
        Value::Strategy(strategy) if !setting.faulty => Some((strategy, setting.span)),
        _ => None,
    }
}

/// Reports each field that visibly cannot be merged as it is, and leaves it out.
pub fn refuse_unsuitable(item: &mut Item<'_>, errors: &mut Errors) {
    for field in item.variants.iter_mut().flat_map(|variant| &mut variant.fields) {
        if let Some((span, message)) = objection(field) {
            errors.at(span, message);
            field.merging = Merging::Nothing;
        }
    }
}

fn objection(field: &Field<'_>) -> Option<(Span, String)> {
    let entered = match field.merging {
        Merging::Named(strategy, span) => match entered_by(strategy, field.value_type()) {
            Ok(entered) => entered?,
            Err(message) => return Some((span, message.to_owned())),
        },
        Merging::ByType(_) => field.value_type(),
        Merging::Nothing => return None,
    };
    let end = entered.merged_end();
    (matches!(end.kind, Kind::Param) && field.nested.is_none()).then(|| {
        let name = end.to_token_stream().to_string().replace(" :: ", "::");
        (field.user_span, format!(
            "`merge` cannot see whether the type parameter `{name}` has fields to keep; add `#[nullsafe(nested)]` to merge it as `{name}: Merge`, or a strategy such as `#[nullsafe(merge = replace)]`"
        ))
    })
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
