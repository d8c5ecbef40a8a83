//! The types that a field's shape stands for: in the twin, and in the runtime.

use super::writer::Included;
use crate::model::{ItemKey, MapShape, Shape};
use crate::spans::relocate;
use crate::types::Kind;
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned, ToTokens};
use syn::spanned::Spanned;

/// Where a type is written, which decides the names of the types inside it.
#[derive(Clone, Copy)]
pub enum Position<'p> {
    /// Beside the aliases of `one_error`.
    InImpls,
    /// Where users see it, with this name for the innermost type.
    InDeclaration(&'p TokenStream),
}

impl Included<'_> {
    /// The type of the twin's field.
    pub fn field_type(self, position: Position<'_>) -> TokenStream {
        let ty = self.partial_type(self.shape, position);
        if !self.is_optional() {
            return ty;
        }
        let option = self.option();
        quote_spanned!(self.field.span=> #option<#ty>)
    }

    /// The twin's form of a value of this shape.
    pub fn partial_type(self, shape: &Shape<'_>, position: Position<'_>) -> TokenStream {
        let runtime = &self.writer.item.runtime;
        let innermost = || match position {
            Position::InImpls => self.innermost(),
            Position::InDeclaration(innermost) => innermost.clone(),
        };
        let around = |outer: TokenStream, inner: &Shape<'_>| {
            let inner = self.partial_type(inner, position);
            quote!(#outer<#inner>)
        };
        match shape {
            Shape::Single(_) | Shape::Json(_) => innermost(),
            // In this form std's derives give it a bound.
            Shape::Section(ty)
                if matches!(ty.kind, Kind::Param) && innermost().into_iter().count() == 1 =>
            {
                quote!(#ty::Partial)
            }
            Shape::Section(ty) if self.writer.item.is_itself(ty) => self.writer.twin_type.clone(),
            Shape::Section(ty) => {
                let section = innermost();
                relocate(quote!(#runtime::Partial<#section>), ty.syntax.span())
            }
            Shape::Boxed(inner) => around(quote!(#runtime::twin::Box), inner),
            Shape::List(inner) => around(quote!(#runtime::twin::Vec), inner),
            Shape::Nullable(inner) => around(self.option(), inner),
            Shape::Map(shape) => {
                let key = match position {
                    Position::InImpls => self.map_key(shape),
                    Position::InDeclaration(_) => shape.map.key.to_token_stream(),
                };
                shape.map.of(&key, &around(self.option(), &shape.values))
            }
        }
    }

    fn option(self) -> TokenStream {
        if self.writer.twin.is_for_clap {
            quote!(Option)
        } else {
            quote!(::core::option::Option)
        }
    }

    /// Code that tells whether the twin's field at `place` is given.
    pub fn is_given(self, place: &TokenStream) -> TokenStream {
        if !self.twin.is_named {
            return quote!(true);
        }
        if self.is_optional() {
            return quote!(__ns::has(&#place));
        }
        let ty = self.shape_type();
        quote!((!__ns::twin::is_empty::<#ty>(&#place)))
    }

    /// Code for the twin's form of the whole's `value`.
    pub fn to_twin(self, value: TokenStream) -> TokenStream {
        if let Shape::Single(_) = self.shape {
            return value;
        }
        let ty = self.shape_type();
        quote_spanned!(self.field.span=> <#ty as __ns::twin::Shape>::into_twin(#value))
    }

    /// The runtime's type for its shape.
    pub fn shape_type(self) -> TokenStream {
        relocate(self.runtime_type(self.shape), self.field.span)
    }

    fn runtime_type(self, shape: &Shape<'_>) -> TokenStream {
        let inside = |shape: &Shape<'_>| self.runtime_type(shape);
        let has_key = matches!(self.twin.item_key, ItemKey::Field(_));
        let (name, arguments) = match shape {
            Shape::Single(_) => (quote!(Single), vec![self.innermost()]),
            Shape::Json(ty) => (quote!(Json), vec![ty.to_token_stream()]),
            Shape::Section(_) => (quote!(Section), vec![self.innermost()]),
            Shape::Boxed(inner) => (quote!(Boxed), vec![inside(inner)]),
            Shape::List(inner) if has_key => (quote!(Keyed), vec![self.list_key(), inside(inner)]),
            Shape::List(inner) => (quote!(List), vec![inside(inner)]),
            Shape::Nullable(inner) => (quote!(Nullable), vec![inside(inner)]),
            Shape::Map(map) => (quote!(Map), vec![self.map_kind(map), inside(&map.values)]),
        };
        quote!(__ns::twin::#name<#(#arguments),*>)
    }

    pub fn map_kind(self, map: &MapShape<'_>) -> TokenStream {
        self.writer.helper_type(&format!("__Map{}", map.number))
    }

    pub fn list_key(self) -> TokenStream {
        self.writer.helper_type(&format!("__Key{}", self.field.number))
    }
}
