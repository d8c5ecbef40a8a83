//! How a twin holds a type. The runtime's `twin` has a type for each shape.

use crate::types::{MapType, Ty};

pub enum Shape<'a> {
    /// One value, which is replaced.
    Single(Ty<'a>),
    Section(Ty<'a>),
    /// A `serde_json::Value` that is given in part.
    Json(Ty<'a>),
    /// A `Box` of a section.
    Boxed(Box<Shape<'a>>),
    /// A `Vec` with sections somewhere in it.
    List(Box<Shape<'a>>),
    Map(Box<MapShape<'a>>),
    /// An `Option` of any but a single value.
    Nullable(Box<Shape<'a>>),
}

pub struct MapShape<'a> {
    pub map: MapType<'a>,
    pub values: Shape<'a>,
    /// Counts through the struct's maps.
    pub number: usize,
    /// Whether impls name its key through the runtime's `Checked`, so that a bad one is one error.
    pub is_key_checked: bool,
}

impl<'a> Shape<'a> {
    /// Whether the twin's field is not in an `Option`, and is absent when it is empty.
    pub fn is_absent_when_empty(&self) -> bool {
        matches!(self, Shape::Section(_) | Shape::Boxed(_) | Shape::Map(_))
    }

    /// What is inside its `Option`, if it is one.
    pub fn non_null(&self) -> &Shape<'a> {
        if let Shape::Nullable(inner) = self {
            inner
        } else {
            self
        }
    }

    /// Whether the twin holds the field's own type, so that it can have a setter.
    pub fn is_own_type(&self) -> bool {
        matches!(self.non_null(), Shape::Single(_) | Shape::Json(_))
    }

    /// Whether it is one section, bare or boxed.
    pub fn is_section(&self) -> bool {
        matches!(self, Shape::Section(_) | Shape::Boxed(_))
    }

    /// The shape inside this one, or the type that it ends at.
    fn inside(&self) -> Result<&Shape<'a>, &Ty<'a>> {
        match self {
            Shape::Single(ty) | Shape::Section(ty) | Shape::Json(ty) => Err(ty),
            Shape::Boxed(inner) | Shape::List(inner) | Shape::Nullable(inner) => Ok(inner),
            Shape::Map(map) => Ok(&map.values),
        }
    }

    /// Whether this shape, or one inside it, `is` so.
    pub fn has(&self, is: fn(&Shape<'_>) -> bool) -> bool {
        is(self) || self.inside().is_ok_and(|inner| inner.has(is))
    }

    /// From the inside outwards.
    pub fn maps(&self) -> Vec<&MapShape<'a>> {
        let mut maps = self.inside().map_or(Vec::new(), Shape::maps);
        if let Shape::Map(map) = self {
            maps.push(map);
        }
        maps
    }

    /// The items of its outermost list.
    pub fn items(&self) -> Option<&Shape<'a>> {
        if let Shape::List(items) = self {
            Some(items)
        } else {
            self.inside().ok()?.items()
        }
    }

    /// The keys of its maps, and its single value.
    pub fn keys_and_values(&self) -> Vec<&Ty<'a>> {
        self.maps().into_iter().map(|it| &it.map.key).chain(self.single()).collect()
    }

    /// Its section, or its single value.
    pub fn innermost(&self) -> &Ty<'a> {
        self.inside().map_or_else(|ty| ty, Shape::innermost)
    }

    pub fn section(&self) -> Option<&Ty<'a>> {
        self.has(|it| matches!(it, Shape::Section(_))).then(|| self.innermost())
    }

    pub fn single(&self) -> Option<&Ty<'a>> {
        self.has(|it| matches!(it, Shape::Single(_))).then(|| self.innermost())
    }
}
