//! The types whose values may be written as a literal of another type.

use super::names::last_name;
use super::tree::{Kind, Ty};
use syn::Type;

impl Ty<'_> {
    /// The `Duration` of `std::time::Duration`, or nothing for a type that is no path.
    pub fn last_name(&self) -> String {
        match self.syntax {
            Type::Path(ty) => last_name(&ty.path),
            _ => String::new(),
        }
    }

    /// Whether it is one word, and not `Self`.
    pub fn is_bare_name(&self) -> bool {
        let Type::Path(syn::TypePath { qself: None, path, .. }) = self.syntax else { return false };
        matches!(path.get_ident(), Some(name) if name != "Self")
    }

    /// Whether it is one of std's owners of text.
    pub fn owns_text(&self) -> bool {
        match &self.kind {
            Kind::Box(inner) | Kind::Cow(inner) | Kind::Shared(inner) => {
                matches!(inner.kind, Kind::Str)
            }
            kind => matches!(kind, Kind::Text(_)),
        }
    }

    /// The item of one of std's lists or sets, which an array can be collected into.
    pub fn collected_item(&self) -> Option<&Self> {
        match (&self.kind, self.syntax) {
            (Kind::Vec(item) | Kind::Collection(item), Type::Path(_)) => Some(item),
            _ => None,
        }
    }
}
