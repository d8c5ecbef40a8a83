//! How a twin holds each field. It is decided from syntax, since it names the field's type.

use crate::errors::Errors;
use crate::model::{Field, ItemKey, MapShape, Shape, Strategy};
use crate::options::{Key, Setting, Value};
use crate::resolve::declared::Declared;
use crate::types::{Kind, Scope, Ty};
use proc_macro2::Span;
use syn::Member;

const NO_SECTION: &str = "`nested` reaches no section here: a twin goes through `Option`, `Box`, `Vec`, `HashMap`, `BTreeMap` and `IndexMap`, written out; add `merge = replace` to replace the field whole";
const MAP_OF_OPTIONS: &str = "in a twin, a map's `None` removes the key, so its values cannot be `Option`s; change the type, or add `merge = replace` to replace the map whole";
const NO_MAP: &str = "`by_key` needs a map that the twin goes into; write the type as `HashMap`, `BTreeMap` or `IndexMap`, or use `merge = replace`";
const APPEND_TO_SECTION: &str = "this is merged field by field, as a section is, and has nothing to append to; remove this strategy, or use `merge = keep` or `merge = replace`";

const NO_KEY: &str = "`key` needs a list whose items are sections, bare or in one `Box`, and these are not; remove it, or write `key = false`";

const NOT_ALONE: &str = "a twin gives an unnamed field in part only if it is its variant's only one; name the fields, or add `merge = replace` to replace them together";

/// A field that is refused becomes one value. Its struct or variant has so many `fields`.
pub fn resolve<'a>(
    declared: &Declared<'a>,
    field: &Field<'a>,
    fields: usize,
    strategy: Option<(&Strategy, Span)>,
    maps: &mut usize,
    errors: &mut Errors,
) -> Shape<'a> {
    let is_nested =
        matches!(declared.fields[field.number].sound(Key::Nested), Some(it) if it.is_on());
    let is_unnamed = matches!(field.member, Member::Unnamed(_));
    let mut finder = ShapeFinder { scope: &declared.scope, is_nested, maps };
    if matches!(strategy, Some((Strategy::Replace, _))) || (is_unnamed && !is_nested) {
        return finder.single(&field.ty);
    }
    let (span, message) = match finder.find(&field.ty) {
        _ if is_unnamed && fields > 1 => (field.user_span, NOT_ALONE),
        Err(message) => (field.user_span, message),
        Ok(shape) if is_nested && shape.single().is_some() => (field.user_span, NO_SECTION),
        Ok(shape) => match strategy.and_then(|(it, span)| Some((span, misfit(it, &shape)?))) {
            Some(objection) => objection,
            None => return shape,
        },
    };
    errors.at(span, message);
    finder.single(&field.ty)
}

/// What `key = …` says, if that suits the shape.
pub fn key(setting: &Setting, shape: Option<&Shape<'_>>, errors: &mut Errors) -> ItemKey {
    let objection = match (shape.and_then(Shape::items), &setting.value) {
        (None, _) => "`key` needs a `Vec` of sections that the twin goes into; mark such a field `nested`, or remove `key`",
        (Some(Shape::Boxed(inner)), Value::Tokens(_)) if !matches!(**inner, Shape::Section(_)) => NO_KEY,
        (Some(items), Value::Tokens(name)) if items.is_section() => {
            return syn::parse2(name.clone()).map_or(ItemKey::Off, ItemKey::Field)
        }
        (Some(_), Value::Tokens(_)) => NO_KEY,
        _ => return ItemKey::Off,
    };
    setting.refuse(errors, objection);
    ItemKey::Off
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

struct ShapeFinder<'r> {
    scope: &'r Scope,
    is_nested: bool,
    maps: &'r mut usize,
}

impl ShapeFinder<'_> {
    fn find<'a>(&mut self, ty: &Ty<'a>) -> Result<Shape<'a>, &'static str> {
        if let Some(map) = ty.as_map(self.scope) {
            if matches!(map.value.kind, Kind::Option(_)) {
                return Err(MAP_OF_OPTIONS);
            }
            let values = self.find(&map.value)?;
            *self.maps += 1;
            let is_key_verified = !matches!(map.key.kind, Kind::Text(_))
                && self.scope.mentions(&map.key).is_nothing();
            let shape = MapShape { map, values, number: *self.maps, is_key_verified };
            return Ok(Shape::Map(Box::new(shape)));
        }
        let inner = match &ty.kind {
            _ if self.is_nested && ty.is_json() => {
                return Ok(Shape::Json(self.scope.ty(ty.syntax)))
            }
            Kind::Unknown(_) | Kind::Param if self.is_nested => {
                return Ok(Shape::Section(self.scope.ty(ty.syntax)))
            }
            Kind::Option(inner) => self.find(inner)?,
            Kind::Vec(inner) | Kind::Box(inner) if self.is_nested => self.find(inner)?,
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
