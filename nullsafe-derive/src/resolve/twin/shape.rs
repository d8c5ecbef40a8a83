//! How a twin holds each field. It is decided from syntax, since it names the field's type.

use crate::errors::Errors;
use crate::model::{Field, MapShape, Shape, Strategy};
use crate::options::{Key, Setting, Value};
use crate::resolve::written::Written;
use crate::types::{Kind, Scope, Ty};
use proc_macro2::{Ident, Span};

const NO_SECTION: &str = "`nested` reaches no section here: a twin goes through `Option`, `Box`, `Vec`, `HashMap`, `BTreeMap` and `IndexMap`, written out; add `merge = replace` to replace the field whole";
const MAP_OF_OPTIONS: &str = "in a twin, a map's `None` removes the key, so its values cannot be `Option`s; change the type, or add `merge = replace` to replace the map whole";
const NO_MAP: &str = "`by_key` needs a map that the twin goes into; write the type as `HashMap`, `BTreeMap` or `IndexMap`, or use `merge = replace`";
const APPEND_TO_SECTION: &str = "this is merged field by field, as a section is, and has nothing to append to; remove this strategy, or use `merge = keep` or `merge = replace`";

const NO_KEY: &str = "`key` needs a list whose items are sections, bare or in one `Box`, and these are not; remove it, or write `key = false`";

/// A field that is refused becomes one value.
pub fn resolve<'a>(
    written: &Written<'a>,
    field: &Field<'a>,
    strategy: Option<(&Strategy, Span)>,
    maps: &mut usize,
    errors: &mut Errors,
) -> Shape<'a> {
    let is_nested = written.fields[field.number].sound(Key::Nested).is_some_and(Setting::is_on);
    let mut reader = Reader { scope: &written.scope, is_nested, maps };
    if let Some((Strategy::Replace, _)) = strategy {
        return reader.single(&field.ty);
    }
    let read = reader.read(&field.ty);
    let objection = match &read {
        Err(message) => Some((field.user_span, *message)),
        Ok(shape) if reader.is_nested && shape.single().is_some() => {
            Some((field.user_span, NO_SECTION))
        }
        Ok(shape) => strategy.and_then(|(strategy, span)| Some((span, misfit(strategy, shape)?))),
    };
    if let Some((span, message)) = objection {
        errors.at(span, message);
    }
    read.ok().filter(|_| objection.is_none()).unwrap_or_else(|| reader.single(&field.ty))
}

/// The field that `key = …` names, if that suits the shape.
pub fn key(setting: &Setting, shape: Option<&Shape<'_>>, errors: &mut Errors) -> Option<Ident> {
    let objection = match (shape.and_then(Shape::items), &setting.value) {
        (None, _) => "`key` needs a `Vec` of sections that the twin goes into; mark such a field `nested`, or remove `key`",
        (Some(Shape::Boxed(inner)), Value::Tokens(_)) if !matches!(**inner, Shape::Section(_)) => NO_KEY,
        (Some(items), Value::Tokens(name)) if items.is_section() => return syn::parse2(name.clone()).ok(),
        (Some(_), Value::Tokens(_)) => NO_KEY,
        _ => return None,
    };
    setting.refuse(errors, objection);
    None
}

fn misfit(strategy: &Strategy, shape: &Shape<'_>) -> Option<&'static str> {
    match (strategy, shape) {
        (_, Shape::Nullable(inner)) => misfit(strategy, inner),
        (Strategy::ByKey(values), Shape::Map(map)) => misfit(values.as_ref()?, &map.values),
        (Strategy::ByKey(_), _) => Some(NO_MAP),
        (_, Shape::Single(_)) => None,

        (
            Strategy::Append | Strategy::Prepend,
            Shape::Section(_) | Shape::Boxed(_) | Shape::Json(_),
        ) => Some(APPEND_TO_SECTION),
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
            let is_key_checked = !matches!(map.key.kind, Kind::Text(_))
                && self.scope.mentions(&map.key).is_nothing();
            let shape = MapShape { map, values, number: *self.maps, is_key_checked };
            return Ok(Shape::Map(Box::new(shape)));
        }
        let inner = match &ty.kind {
            _ if self.is_nested && ty.is_json() => {
                return Ok(Shape::Json(self.scope.ty(ty.syntax)))
            }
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
            (_, inner) if inner.is_section() => Shape::Boxed(Box::new(inner)),
            _ => self.single(ty),
        })
    }

    fn single<'a>(&self, ty: &Ty<'a>) -> Shape<'a> {
        Shape::Single(self.scope.ty(ty.syntax))
    }
}
