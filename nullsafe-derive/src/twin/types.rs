//! The types that a shape stands for: in the twin, and in the runtime.
//!
//! A field's section or single value is named through the runtime's `Checked`, so that a mistake in
//! it is one error, and not one for each use. That needs a constant, so a generic type is named as
//! it is.

use super::writer::Writer;
use crate::model::{Included, MapShape, Shape};
use crate::spans::relocate;
use crate::types::{Kind, MapType, Ty};
use proc_macro2::TokenStream;
use quote::{format_ident, quote, quote_spanned, ToTokens};
use syn::spanned::Spanned;

/// Whether the field's innermost type may be a mistake that `Checked` can catch.
pub fn is_checked(writer: &Writer<'_>, Included { twin, shape, .. }: Included<'_>) -> bool {
    let ty = shape.innermost();
    shape.single().is_none_or(|single| twin.must_be_probed && single.may_hold_section())
        && writer.item.scope.mentions(ty).is_nothing()
        && !writer.item.is_itself(ty)
}

pub fn checked_section(writer: &Writer<'_>, ty: &Ty<'_>) -> TokenStream {
    let runtime = &writer.item.runtime;
    let checked = quote!(#runtime::twin::Checked<#ty, { #runtime::twin::has_twin::<#ty>() }>);
    relocate(checked, ty.syntax.span())
}

/// The field's innermost type, for the twin's impls, which have `refusals::alias` in scope.
pub fn in_impl(
    writer: &Writer<'_>,
    included @ Included { field, shape, .. }: Included<'_>,
) -> TokenStream {
    match is_checked(writer, included) {
        true => format_ident!("__Type{}", field.number, span = field.span).into_token_stream(),
        false => shape.innermost().to_token_stream(),
    }
}

/// The type of a twin's field, whose innermost type is written `innermost`.
pub fn field_type(
    writer: &Writer<'_>,
    Included { field, shape, .. }: Included<'_>,
    innermost: &TokenStream,
) -> TokenStream {
    let ty = partial_type(writer, shape, innermost);
    if shape.is_absent_when_empty() {
        return ty;
    }
    let option = option(writer);
    quote_spanned!(field.span=> #option<#ty>)
}

/// The twin's form of a value of this shape.
pub fn partial_type(
    writer: &Writer<'_>,
    shape: &Shape<'_>,
    innermost: &TokenStream,
) -> TokenStream {
    let runtime = &writer.item.runtime;
    let around = |outer: TokenStream, inner: &Shape<'_>| {
        let inner = partial_type(writer, inner, innermost);
        quote!(#outer<#inner>)
    };
    match shape {
        Shape::Single(_) => innermost.clone(),
        // In this form std's derives give it a bound.
        Shape::Section(ty)
            if matches!(ty.kind, Kind::Param) && ty.to_token_stream().into_iter().count() == 1 =>
        {
            quote!(#ty::Partial)
        }
        Shape::Section(ty) if writer.item.is_itself(ty) => writer.twin_type.clone(),
        Shape::Section(ty) => relocate(quote!(#runtime::Partial<#innermost>), ty.syntax.span()),
        Shape::Boxed(inner) => around(quote!(#runtime::twin::Box), inner),
        Shape::List(inner) => around(quote!(#runtime::twin::Vec), inner),
        Shape::Nullable(inner) => around(option(writer), inner),
        Shape::Map(shape) => map_of(&shape.map, &around(option(writer), &shape.values)),
    }
}

fn option(writer: &Writer<'_>) -> TokenStream {
    match writer.twin.is_for_clap {
        true => quote!(Option),
        false => quote!(::core::option::Option),
    }
}

fn map_of(MapType { path, key, hasher, .. }: &MapType<'_>, values: &TokenStream) -> TokenStream {
    let hasher = hasher.iter();
    quote!(#path<#key, #values #(, #hasher)*>)
}

/// The runtime's type for the shape of a field.
pub fn shape_type(writer: &Writer<'_>, included: Included<'_>) -> TokenStream {
    relocate(runtime_type(writer, included, included.shape), included.field.span)
}

fn runtime_type(writer: &Writer<'_>, included: Included<'_>, shape: &Shape<'_>) -> TokenStream {
    let inside = |shape: &Shape<'_>| runtime_type(writer, included, shape);
    let (name, arguments) = match shape {
        Shape::Single(ty) => (quote!(Single), ty.to_token_stream()),
        Shape::Section(_) => (quote!(Section), in_impl(writer, included)),
        Shape::Boxed(inner) => (quote!(Boxed), inside(inner)),
        Shape::List(inner) => (quote!(List), inside(inner)),
        Shape::Nullable(inner) => (quote!(Nullable), inside(inner)),
        Shape::Map(map) => {
            let arguments = [map_kind(writer, map), inside(&map.values)];
            (quote!(Map), quote!(#(#arguments),*))
        }
    };
    quote!(__ns::twin::#name<#arguments>)
}

pub fn map_kind(writer: &Writer<'_>, map: &MapShape<'_>) -> TokenStream {
    let name = format_ident!("__Map{}", map.number);
    let arguments = &writer.arguments;
    quote!(#name #arguments)
}

/// Declares the runtime's `MapKind` for each map of a field.
pub fn map_kinds(writer: &Writer<'_>, Included { field, shape, .. }: Included<'_>) -> TokenStream {
    let mut kinds = TokenStream::new();
    for shape @ MapShape { map, number, .. } in shape.maps() {
        let key = &map.key;
        let of = map_of(map, &quote!(__V));
        let items = quote!(type Key = #key; type Of<__V> = #of; __ns::twin::map_methods!(););
        kinds.extend(writer.helper_struct(&format!("__Map{number}"), quote!()));
        kinds.extend(writer.implement(
            quote!(__ns::twin::MapKind),
            &map_kind(writer, shape),
            &[],
            items,
        ));
    }
    relocate(kinds, field.span)
}
