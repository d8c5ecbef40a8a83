//! Which of a field's defaults `build` takes, and whether that lies under what is given.

use crate::errors::Errors;
use crate::model::{Field, IfAbsent, LowestLayer, Presence, SerdeDefault, Shape, Side};
use crate::options::Key;
use crate::resolve::declared::Declared;
use crate::types::Kind;
use syn::Member;

/// `is_sound` tells whether its options are free of mistakes.
pub fn resolve(
    declared: &Declared<'_>,
    field: &Field<'_>,
    shape: Option<&Shape<'_>>,
    is_sound: bool,
    errors: &mut Errors,
) -> (IfAbsent, LowestLayer) {
    let is_section = matches!(shape, Some(shape) if shape.is_section());
    let own = declared.fields[field.number].get(Key::Default).filter(|_| is_sound);
    match own {
        Some(setting) if is_section && setting.expr().is_none() => {
            setting.refuse(errors, "a section needs no `default`, and a bare one would cancel the defaults and required fields inside it; remove it, or name the value that you mean, as in `default = Type::default()`");
            (IfAbsent::Empty, LowestLayer::Nothing)
        }
        Some(_) => match shape.map(Shape::non_null) {
            None | Some(Shape::Single(_) | Shape::List(_)) => {
                (IfAbsent::OwnDefault, LowestLayer::Nothing)
            }
            Some(_) => (IfAbsent::OwnDefault, LowestLayer::Default),
        },
        None if matches!(field.member, Member::Unnamed(_)) => {
            (IfAbsent::Empty, LowestLayer::Nothing)
        }
        None => by_serde(declared, field, shape),
    }
}

fn by_serde(
    declared: &Declared<'_>,
    field: &Field<'_>,
    shape: Option<&Shape<'_>>,
) -> (IfAbsent, LowestLayer) {
    let serde = &declared.serde_fields[field.number];
    let (if_absent, under_a_section) = match (&serde.default, &declared.serde.default) {
        (Some(SerdeDefault::Function(function)), _) => {
            (IfAbsent::Function(function.clone()), LowestLayer::Default)
        }
        // The default of an `Option` is `None`, which has nothing to lie under a section.
        (Some(SerdeDefault::OfType), _) if field.presence != Presence::Plain => {
            (IfAbsent::TypeDefault, LowestLayer::Nothing)
        }
        (Some(SerdeDefault::OfType), _) => {
            (IfAbsent::TypeDefault, LowestLayer::DefaultUnlessLacking)
        }
        (None, Some(SerdeDefault::Function(_))) => (IfAbsent::StructDefault, LowestLayer::Default),
        (None, Some(SerdeDefault::OfType)) => {
            (IfAbsent::StructDefault, LowestLayer::DefaultUnlessLacking)
        }
        (None, None) => {
            (without_default(field, shape, serde.is_skipped[Side::Read]), LowestLayer::Nothing)
        }
    };
    match shape {
        Some(shape) if shape.non_null().is_section() => (if_absent, under_a_section),
        // A map that is given takes nothing from serde's default, as in serde.
        _ => (if_absent, LowestLayer::Nothing),
    }
}

fn without_default(field: &Field<'_>, shape: Option<&Shape<'_>>, is_never_read: bool) -> IfAbsent {
    match (field.presence, shape) {
        (Presence::Option | Presence::Double, _) | (_, Some(Shape::Map(_))) => IfAbsent::Empty,
        (Presence::Cell, _) | (_, None | Some(Shape::Json(_))) => IfAbsent::TypeDefault,
        _ if is_never_read || matches!(field.ty.kind, Kind::Empty) => IfAbsent::TypeDefault,
        (_, Some(shape)) if shape.is_section() => IfAbsent::Empty,
        _ => IfAbsent::Required,
    }
}
