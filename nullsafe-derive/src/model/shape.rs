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
    /// Whether impls name its key by an alias: see the runtime's `one_error`.
    pub is_key_verified: bool,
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

    /// The shape inside this one.
    fn inside(&self) -> Option<&Shape<'a>> {
        match self {
            Shape::Single(_) | Shape::Section(_) | Shape::Json(_) => None,
            Shape::Boxed(inner) | Shape::List(inner) | Shape::Nullable(inner) => Some(inner),
            Shape::Map(map) => Some(&map.values),
        }
    }

    /// The `Single`, `Section` or `Json` inside all the others.
    pub fn end(&self) -> &Shape<'a> {
        self.inside().map_or(self, Shape::end)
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
            self.inside()?.items()
        }
    }

    /// The keys of its maps, and its single value.
    pub fn keys_and_values(&self) -> Vec<&Ty<'a>> {
        self.maps().into_iter().map(|it| &it.map.key).chain(self.single()).collect()
    }

    /// The type of its `end`.
    pub fn innermost(&self) -> &Ty<'a> {
        match self {
            Shape::Single(ty) | Shape::Section(ty) | Shape::Json(ty) => ty,
            _ => self.end().innermost(),
        }
    }

    pub fn section(&self) -> Option<&Ty<'a>> {
        match self.end() {
            Shape::Section(ty) => Some(ty),
            _ => None,
        }
    }

    pub fn single(&self) -> Option<&Ty<'a>> {
        match self.end() {
            Shape::Single(ty) => Some(ty),
            _ => None,
        }
    }
}
