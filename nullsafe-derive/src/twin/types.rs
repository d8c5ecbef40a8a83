//! The types that a shape stands for: in the twin, and in the runtime.

use super::writer::Writer;
use crate::model::{Checked, Field, Included, MapShape, Shape};
use crate::spans::relocate;
use crate::types::{Kind, MapType};
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote, quote_spanned, ToTokens};
use syn::spanned::Spanned;

/// A constant that does not compile unless the field's section has a twin.
pub fn has_twin(
    writer: &Writer<'_>,
    Included { twin, shape, .. }: Included<'_>,
) -> Option<TokenStream> {
    let runtime = &writer.item.runtime;
    let ty = shape.section()?;
    let constant = match &twin.checked {
        Checked::No => return None,
        Checked::AsItIs => quote!(#runtime::twin::has_twin::<#ty>()),
        Checked::As(stand_in) => quote!(#runtime::twin::is_whole::<#stand_in>()),
    };
    Some(relocate(constant, ty.syntax.span()))
}

/// The name that `refusals::declare` gives to a checked type, or for a generic one to its constant.
pub fn checked_name(field: &Field<'_>) -> Ident {
    format_ident!("__CHECKED{}", field.number, span = field.span)
}

/// The field's innermost type, for the twin's impls.
pub fn in_impl(Included { field, twin, shape }: Included<'_>) -> TokenStream {
    let ty = shape.innermost();
    let name = checked_name(field);
    match twin.checked {
        Checked::No => ty.to_token_stream(),
        Checked::AsItIs => name.into_token_stream(),
        Checked::As(_) => quote_spanned!(field.span=> __ns::twin::Checked<#ty, #name>),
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
        Shape::Single(_) | Shape::Json(_) => innermost.clone(),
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

pub fn map_of(
    MapType { path, key, hasher, .. }: &MapType<'_>,
    values: &TokenStream,
) -> TokenStream {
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
        Shape::Section(_) => (quote!(Section), in_impl(included)),
        Shape::Boxed(inner) => (quote!(Boxed), inside(inner)),
        Shape::Json(ty) => (quote!(Json), ty.to_token_stream()),
        Shape::List(inner) if included.twin.key.is_none() => (quote!(List), inside(inner)),
        Shape::List(inner) => {
            let arguments = [list_key(writer, included), inside(inner)];
            (quote!(Keyed), quote!(#(#arguments),*))
        }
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

pub fn list_key(writer: &Writer<'_>, included: Included<'_>) -> TokenStream {
    let name = format_ident!("__Key{}", included.field.number);
    let arguments = &writer.arguments;
    quote!(#name #arguments)
}
