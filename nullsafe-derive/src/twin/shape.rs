//! The types that a shape stands for: in the twin, and in the runtime.

use super::naming;
use super::writer::{Part, Writer};
use crate::model::{MapShape, Shape};
use crate::spans::relocate;
use crate::types::{Kind, Ty};
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote, quote_spanned, ToTokens};
use syn::spanned::Spanned;

/// Writes the types of a section and of a single value.
#[derive(Clone, Copy)]
pub struct Naming {
    pub section: fn(&Writer<'_>, &Ty<'_>) -> TokenStream,
    pub leaf: fn(&Writer<'_>, &Ty<'_>) -> TokenStream,
}

pub const IN_IMPL: Naming = Naming { section: naming::alias, leaf: naming::alias };

/// The type of a twin's field.
pub fn field_type(writer: &Writer<'_>, part: Part<'_>, naming: Naming) -> TokenStream {
    let ty = partial_form(writer, part.shape, naming);
    if part.shape.is_absent_when_empty() {
        return ty;
    }
    let option = option(writer);
    quote_spanned!(part.field.span=> #option<#ty>)
}

/// The partial form of a type, in an impl.
pub fn partial_type(writer: &Writer<'_>, shape: &Shape<'_>) -> TokenStream {
    partial_form(writer, shape, IN_IMPL)
}

fn partial_form(writer: &Writer<'_>, shape: &Shape<'_>, naming: Naming) -> TokenStream {
    let runtime = &writer.item.runtime;
    let inner = shape.inner().map(|it| partial_form(writer, it, naming));
    let option = || option(writer);
    match shape {
        Shape::Leaf(ty) => (naming.leaf)(writer, ty),
        // In this form std's derives give it a bound.
        Shape::Section(ty)
            if matches!(ty.kind, Kind::Param) && ty.to_token_stream().into_iter().count() == 1 =>
        {
            quote!(#ty::Partial)
        }
        Shape::Section(ty) if writer.item.is_itself(ty) => writer.twin_type.clone(),
        Shape::Section(ty) => {
            let section = (naming.section)(writer, ty);
            relocate(quote!(#runtime::Partial<#section>), ty.syntax.span())
        }
        Shape::Boxed(_) => quote!(#runtime::twin::Box<#inner>),
        Shape::List(_) => quote!(#runtime::twin::Vec<#inner>),
        Shape::Nullable(_) => {
            let option = option();
            quote!(#option<#inner>)
        }
        Shape::Map(map) => {
            let option = option();
            map_of(map, &quote!(#option<#inner>))
        }
    }
}

fn option(writer: &Writer<'_>) -> TokenStream {
    match writer.twin.is_for_clap {
        true => quote!(Option),
        false => quote!(::core::option::Option),
    }
}

fn map_of(MapShape { path, key, hasher, .. }: &MapShape<'_>, values: &TokenStream) -> TokenStream {
    let hasher = hasher.iter();
    quote!(#path<#key, #values #(, #hasher)*>)
}

/// The runtime's type for the shape of a field.
pub fn runtime_type(writer: &Writer<'_>, part: Part<'_>) -> TokenStream {
    let ty =
        part.shape.layers().collect::<Vec<_>>().into_iter().rev().fold(quote!(), |inner, shape| {
            match shape {
                Shape::Leaf(ty) => quote!(__ns::twin::Leaf<#ty>),
                Shape::Section(ty) => {
                    let ty = naming::alias(writer, ty);
                    quote!(__ns::twin::Section<#ty>)
                }
                Shape::Boxed(_) => quote!(__ns::twin::Boxed<#inner>),
                Shape::List(_) => quote!(__ns::twin::List<#inner>),
                Shape::Nullable(_) => quote!(__ns::twin::Nullable<#inner>),
                Shape::Map(map) => {
                    let kind = kind_name(map);
                    let arguments = &writer.arguments;
                    quote!(__ns::twin::Map<#kind #arguments, #inner>)
                }
            }
        });
    relocate(ty, part.field.span)
}

fn kind_name(map: &MapShape<'_>) -> Ident {
    format_ident!("__Map{}", map.number)
}

/// The runtime's `MapKind`, for each map.
pub fn map_kinds(writer: &Writer<'_>) -> TokenStream {
    let Writer { item, declared, arguments, .. } = writer;
    let params = &item.params;
    let marker = writer.marker_type();
    let kind = &|map: &MapShape<'_>| {
        let name = kind_name(map);
        let key = &map.key;
        let of = map_of(map, &quote!(__V));
        let items = quote! {
            type Key = #key;
            type Of<__V> = #of;
            __ns::twin::map_methods!();
        };
        let code =
            writer.implement(quote!(__ns::twin::MapKind), &quote!(#name #arguments), &[], items);
        quote!(struct #name #params (#marker) where #declared; #code)
    };
    writer
        .parts()
        .flat_map(|part| part.shape.maps().map(move |map| relocate(kind(map), part.field.span)))
        .collect()
}
