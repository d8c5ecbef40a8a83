//! How far a probe must look into a type, and which type parameters it would come to.

use super::shape::{bare, type_arguments};
use super::{Scope, Shape};
use syn::Type;

/// How many layers a name that is not std's may stand for.
const ALIAS_DEPTH: usize = 3;

pub struct Nesting {
    /// At most this many layers lie before a derived type or the tuple.
    pub layers: usize,
    /// The parts of a tuple that is written at the end of those layers.
    pub parts: Vec<Option<Nesting>>,
}

impl Nesting {
    /// For a type of which nothing is known.
    pub const UNKNOWN: Nesting = Nesting { layers: ALIAS_DEPTH, parts: Vec::new() };

    fn under(self, layers: usize) -> Self {
        Nesting { layers: self.layers + layers, ..self }
    }
}

impl<'a> Shape<'a> {
    /// What one of std's containers holds.
    pub fn content(self) -> Option<&'a Type> {
        match self {
            Shape::Option(inner)
            | Shape::Vec(inner)
            | Shape::Box(inner)
            | Shape::Cow(inner)
            | Shape::Holder(inner)
            | Shape::Slice(inner)
            | Shape::Ref { to: inner, .. }
            | Shape::Map { value: inner, .. } => Some(inner),
            _ => None,
        }
    }
}

impl Scope {
    /// `None` where there is visibly no derived type inside, so that no code is written.
    pub fn nesting(&self, ty: &Type) -> Option<Nesting> {
        match self.shape(ty) {
            Shape::Tuple(tuple) => {
                let parts: Vec<Option<Nesting>> =
                    tuple.elems.iter().map(|ty| self.nesting(ty)).collect();
                parts.iter().any(Option::is_some).then_some(Nesting { parts, ..Nesting::UNKNOWN })
            }
            Shape::Other => {
                let mut nesting = Nesting { layers: 0, parts: Vec::new() };
                for argument in contents(ty).into_iter().filter_map(|ty| self.nesting(ty)) {
                    nesting.layers = nesting.layers.max(argument.layers);
                    if !argument.parts.is_empty() {
                        nesting.parts = argument.parts;
                    }
                }
                Some(nesting.under(ALIAS_DEPTH))
            }
            Shape::Param | Shape::Dyn => Some(Nesting::UNKNOWN),
            shape => Some(self.nesting(shape.content()?)?.under(1)),
        }
    }

    /// The same count for merging, which must reach the end to know that it is a leaf.
    pub fn merge_layers(&self, ty: &Type) -> usize {
        match self.shape(ty) {
            Shape::Option(inner) | Shape::Box(inner) | Shape::Map { value: inner, .. } => {
                1 + self.merge_layers(inner)
            }
            _ => {
                ALIAS_DEPTH
                    + contents(ty).into_iter().map(|ty| self.merge_layers(ty)).max().unwrap_or(0)
            }
        }
    }

    /// The type parameters that checks would come to: not a map's keys or a set's hasher.
    pub fn checked_params<'a>(&self, ty: &'a Type) -> Vec<&'a Type> {
        let inside: Vec<&Type> = match self.shape(ty) {
            Shape::Param => return vec![ty],
            Shape::Tuple(tuple) => tuple.elems.iter().collect(),
            Shape::Other => contents(ty),
            shape => shape.content().into_iter().collect(),
        };
        inside.into_iter().flat_map(|ty| self.checked_params(ty)).collect()
    }

    /// The type parameters that merging would come to, each with whether it surely does. It may
    /// not inside another crate's type.
    pub fn merged_params<'a>(&self, ty: &'a Type) -> Vec<(&'a Type, bool)> {
        match self.shape(ty) {
            Shape::Param => vec![(ty, true)],
            Shape::Option(inner) | Shape::Box(inner) | Shape::Map { value: inner, .. } => {
                self.merged_params(inner)
            }
            Shape::Other if !is_named(ty, &["Vec", "Set", "List", "Deque"]) => {
                let params = contents(ty).into_iter().flat_map(|ty| self.merged_params(ty));
                params.map(|(param, _)| (param, false)).collect()
            }
            _ => Vec::new(),
        }
    }
}

/// The type of the values of a map of any kind, if it is written.
pub fn map_value(ty: &Type) -> Option<&Type> {
    contents(ty).last().copied()
}

/// The type arguments that another crate's type may hold as its values.
fn contents(ty: &Type) -> Vec<&Type> {
    let Type::Path(path) = bare(ty) else { return Vec::new() };
    let arguments: Vec<&Type> = type_arguments(&path.path);
    match arguments[..] {
        [_, value, ..] if is_named(ty, &["Map"]) => vec![value],
        [item, _, ..] if is_named(ty, &["Set", "Vec"]) => vec![item],
        _ => arguments,
    }
}

fn is_named(ty: &Type, endings: &[&str]) -> bool {
    let Type::Path(ty) = bare(ty) else { return false };
    let name: String = ty.path.segments.last().map(|it| it.ident.to_string()).unwrap_or_default();
    endings.iter().any(|ending| name.ends_with(ending))
}
