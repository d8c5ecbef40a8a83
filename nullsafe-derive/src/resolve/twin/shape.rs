//! How a twin holds each field. It is decided from syntax, since it names the field's type.

use crate::errors::Errors;
use crate::model::{Field, MapShape, Shape, Strategy};
use crate::resolve::written::Written;
use crate::types::{Kind, Scope, Ty};
use proc_macro2::Span;

const NO_SECTION: &str = "`nested` reaches no section here: a twin goes through `Option`, `Box`, `Vec`, `HashMap`, `BTreeMap` and `IndexMap`, written out; add `merge = replace` to replace the field whole";
const MAP_OF_OPTIONS: &str = "in a twin, a map's `None` removes the key, so its values cannot be `Option`s; change the type, or add `merge = replace` to replace the map whole";
const WITH_ON_PARTS: &str = "`with` is a function of the field's type, but the twin gives this field in part, as another type; remove it, or use `merge = replace`";
const NO_MAP: &str = "`by_key` needs a map that the twin goes into; write the type as `HashMap`, `BTreeMap` or `IndexMap`, or use `merge = replace`";
const APPEND_TO_SECTION: &str = "a section is merged field by field, and has nothing to append to; remove this strategy, or use `merge = keep` or `merge = replace`";

/// A field that is refused becomes one value.
pub fn resolve<'a>(
    written: &Written<'a>,
    field: &Field<'a>,
    strategy: Option<(&Strategy, Span)>,
    maps: &mut usize,
    errors: &mut Errors,
) -> Shape<'a> {
    let mut reader = Reader { scope: &written.scope, is_nested: field.nested.is_some(), maps };
    if let Some((Strategy::Replace, _)) = strategy {
        return reader.single(&field.ty);
    }
    let read = reader.read(&field.ty);
    let objection = match &read {
        Err(message) => Some((field.user_span, *message)),
        Ok(shape) if reader.is_nested && shape.section().is_none() => {
            Some((field.user_span, NO_SECTION))
        }
        Ok(shape) => strategy.and_then(|(strategy, span)| Some((span, misfit(strategy, shape)?))),
    };
    if let Some((span, message)) = objection {
        errors.at(span, message);
    }
    read.ok().filter(|_| objection.is_none()).unwrap_or_else(|| reader.single(&field.ty))
}

fn misfit(strategy: &Strategy, shape: &Shape<'_>) -> Option<&'static str> {
    match (strategy, shape) {
        (_, Shape::Nullable(inner)) => misfit(strategy, inner),
        (Strategy::ByKey(values), Shape::Map(map)) => misfit(values.as_ref()?, &map.values),
        (Strategy::ByKey(_), _) => Some(NO_MAP),
        (_, Shape::Single(_)) => None,
        (Strategy::With(_), _) => Some(WITH_ON_PARTS),
        (Strategy::Append | Strategy::Prepend, Shape::Section(_) | Shape::Boxed(_)) => {
            Some(APPEND_TO_SECTION)
        }
        _ => None,
    }
}

struct Reader<'r> {
    scope: &'r Scope,
    is_nested: bool,
    maps: &'r mut usize,
}

impl Reader<'_> {
    fn read<'a>(&mut self, ty: &Ty<'a>) -> Result<Shape<'a>, &'static str> {
        if let Some(map) = ty.as_map(self.scope) {
            if matches!(map.value.kind, Kind::Option(_)) {
                return Err(MAP_OF_OPTIONS);
            }
            let values = self.read(&map.value)?;
            *self.maps += 1;
            return Ok(Shape::Map(Box::new(MapShape { map, values, number: *self.maps })));
        }
        let inner = match &ty.kind {
            Kind::Unknown(_) | Kind::Param if self.is_nested => {
                return Ok(Shape::Section(self.scope.ty(ty.syntax)))
            }
            Kind::Option(inner) => self.read(inner)?,
            Kind::Vec(inner) | Kind::Box(inner) if self.is_nested => self.read(inner)?,
            _ => return Ok(self.single(ty)),
        };
        Ok(match (&ty.kind, inner) {
            (Kind::Option(_), Shape::Single(_) | Shape::Nullable(_)) => self.single(ty),
            (Kind::Option(_), inner) => Shape::Nullable(Box::new(inner)),
            (Kind::Vec(_), items) if items.section().is_some() => Shape::List(Box::new(items)),
            (_, inner @ (Shape::Section(_) | Shape::Boxed(_))) => Shape::Boxed(Box::new(inner)),
            _ => self.single(ty),
        })
    }

    fn single<'a>(&self, ty: &Ty<'a>) -> Shape<'a> {
        Shape::Single(self.scope.ty(ty.syntax))
    }
}
