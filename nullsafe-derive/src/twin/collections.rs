//! What the runtime needs to go into a field's maps, keyed list or JSON.

use super::writer::Included;
use crate::model::{ItemKey, MapShape, Shape};
use crate::spans::{generated_at, relocate};
use proc_macro2::{Ident, TokenStream};
use quote::{quote, quote_spanned};

pub fn write(included @ Included { field, twin, shape, .. }: Included<'_>) -> TokenStream {
    let mut code = map_kinds(included);
    if let ItemKey::Field(name) = &twin.item_key {
        code.extend(key(included, name));
    }
    if let Shape::Json(_) = shape.end() {
        code.extend(quote_spanned!(field.span=> __ns::twin::require_json!();));
    }
    code
}

/// Declares the runtime's `MapKind` for each map of a field.
fn map_kinds(included @ Included { writer, field, shape, .. }: Included<'_>) -> TokenStream {
    let mut kinds = TokenStream::new();
    for shape @ MapShape { map, number, .. } in shape.maps() {
        let key = included.map_key(shape);
        let of = map.of(&key, &quote!(__V));
        let items = quote!(type Key = #key; type Of<__V> = #of; __ns::twin::map_methods!(););
        kinds.extend(writer.helper_struct(&format!("__Map{number}")));
        kinds.extend(writer.implement(
            quote!(__ns::twin::MapKind),
            &included.map_kind(shape),
            &[],
            items,
        ));
    }
    relocate(kinds, field.span)
}

/// Declares its `ListKey`.
fn key(included @ Included { writer, .. }: Included<'_>, name: &Ident) -> TokenStream {
    let span = generated_at(name.span());
    let item = included.innermost();
    let read =
        quote_spanned!(span=> __item.key(|__whole| &(*__whole).#name, |__twin| &(*__twin).#name));
    let items = quote_spanned! {span=>
        type Item = #item;

        #[inline]
        fn key(__item: __ns::twin::WholeOrTwin<'_, #item>) -> __ns::Option<impl __ns::Ord> {
            __ns::Option::filter(#read, |__key| !__ns::ask_of(&**__key).is_none(__key))
        }

        #[inline]
        fn copy_key(__item: __ns::twin::WholeOrTwin<'_, #item>, __twin: &mut __ns::Partial<#item>) {
            (*__twin).#name = __ns::Option::map(#read, __ns::twin::KeyRef::to_key);
        }
    };
    let mut code = writer.helper_struct(&format!("__Key{}", included.field.number));
    code.extend(writer.implement(quote!(__ns::twin::ListKey), &included.list_key(), &[], items));
    code
}
