//! The types of a collection's items and keys, where those are written.

use super::tree::{Kind, Ty};
use syn::Type;

impl<'a> Ty<'a> {
    /// What the rules of `each` are given: an item or a map's value, without its `Option`s.
    pub fn item_type(&self) -> Option<&Ty<'a>> {
        let collection = self.pointee();
        let item = collection.contents().first()?;
        let is_item = match &collection.kind {
            Kind::Vec(_) | Kind::Collection(_) | Kind::Slice(_) | Kind::Map { .. } => true,
            // The argument of a `SmallVec<[T; 4]>` is not its item.
            Kind::Unknown(arguments) if arguments.is_probably_list => {
                !matches!(item.syntax, Type::Array(_))
            }
            _ => self.key_type().is_some(),
        };
        if is_item {
            Some(item.without_options())
        } else {
            None
        }
    }

    /// What the rules of `keys` are given.
    pub fn key_type(&self) -> Option<&Ty<'a>> {
        match &self.pointee().kind {
            Kind::Map { key, .. } => Some(key.without_options()),
            Kind::Unknown(arguments) if arguments.values.start == 1 => {
                Some(arguments.all[0].without_options())
            }
            _ => None,
        }
    }

    fn without_options(&self) -> &Ty<'a> {
        match &self.kind {
            Kind::Option(inner) => inner.without_options(),
            _ => self,
        }
    }
}
