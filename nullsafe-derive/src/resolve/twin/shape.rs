//! How a twin holds each field. It is decided from syntax, since it names the field's type.

use crate::errors::Errors;
use crate::model::{Field, MapShape, Shape, Strategy};
use crate::resolve::written::Written;
use crate::types::{Kind, Scope, Ty};
use proc_macro2::Span;
use std::ops::RangeFrom;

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
    maps: &mut RangeFrom<usize>,
    errors: &mut Errors,
) -> Shape<'a> {
    let mut reader = Reader { scope: &written.scope, is_nested: field.nested.is_some(), maps };
    let read = match (strategy, &field.ty.kind) {
        (Some((Strategy::Replace, _)), _) => return reader.leaf(&field.ty),
        (_, Kind::Option(inner)) => reader.read(inner).map(|shape| match shape {
            Shape::Leaf(_) => reader.leaf(&field.ty),
            shape => Shape::Nullable(Box::new(shape)),
        }),
        _ => reader.read(&field.ty),
    };
    let objection = match &read {
        Err(message) => Some((field.user_span, *message)),
        Ok(shape) if reader.is_nested && shape.section().is_none() => {
            Some((field.user_span, NO_SECTION))
        }
        Ok(shape) => strategy.and_then(|(strategy, span)| Some((span, misfit(strategy, shape)?))),
    };
    match (objection, read) {
        (None, Ok(shape)) => shape,
        (objection, _) => {
            objection.into_iter().for_each(|(span, message)| errors.at(span, message));
            reader.leaf(&field.ty)
        }
    }
}

fn misfit(strategy: &Strategy, shape: &Shape<'_>) -> Option<&'static str> {
    match (strategy, shape) {
        (_, Shape::Nullable(inner)) => misfit(strategy, inner),
        (Strategy::ByKey(values), Shape::Map(map)) => misfit(values.as_ref()?, &map.values),
        (Strategy::ByKey(_), _) => Some(NO_MAP),
        (_, Shape::Leaf(_)) => None,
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
    maps: &'r mut RangeFrom<usize>,
}

impl Reader<'_> {
    fn read<'a>(&mut self, ty: &Ty<'a>) -> Result<Shape<'a>, &'static str> {
        if let Some(map) = ty.as_map() {
            let values = self.scope.ty(map.arguments[1]);
            if matches!(values.kind, Kind::Option(_)) {
                return Err(MAP_OF_OPTIONS);
            }
            return Ok(Shape::Map(Box::new(MapShape {
                number: self.maps.next().unwrap_or_default(),
                path: map.path,
                key: self.scope.ty(map.arguments[0]),
                values: self.read(&values)?,
                is_hashed: map.is_hashed,
                hasher: map.arguments.get(2).map(|hasher| self.scope.ty(hasher)),
            })));
        }
        let section = match &ty.kind {
            Kind::Vec(item) => self.section(item).map(|item| Shape::List(Box::new(item))),
            _ => self.section(ty),
        };
        Ok(section.unwrap_or_else(|| self.leaf(ty)))
    }

    fn section<'a>(&self, ty: &Ty<'a>) -> Option<Shape<'a>> {
        match &ty.kind {
            _ if !self.is_nested || ty.as_map().is_some() => None,
            Kind::Unknown(_) | Kind::Param => Some(Shape::Section(self.scope.ty(ty.syntax))),
            Kind::Box(inner) => Some(Shape::Boxed(Box::new(self.section(inner)?))),
            _ => None,
        }
    }

    fn leaf<'a>(&self, ty: &Ty<'a>) -> Shape<'a> {
        Shape::Leaf(self.scope.ty(ty.syntax))
    }
}
