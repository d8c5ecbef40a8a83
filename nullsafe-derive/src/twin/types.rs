//! The types that a field's shape stands for: in the twin, and in the runtime.

use super::writer::Included;
use crate::model::{Checked, MapShape, Shape};
use crate::spans::relocate;
use crate::types::Kind;
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote, quote_spanned, ToTokens};
use syn::spanned::Spanned;

/// Where a type is written, which decides the names of the types inside it.
#[derive(Clone, Copy)]
pub enum Naming<'n> {
    /// Beside the aliases of what is checked.
    InImpls,
    /// Where users see it, with this name for the `innermost` type.
    InDeclaration(&'n TokenStream),
}

impl Included<'_> {
    /// A constant that does not compile unless the field's section has a twin.
    pub fn has_twin(self) -> Option<TokenStream> {
        let runtime = &self.writer.item.runtime;
        let ty = self.shape.section()?;
        let constant = match &self.twin.checked {
            Checked::No => return None,
            Checked::AsItIs => quote!(#runtime::twin::has_twin::<#ty>()),
            Checked::As(stand_in) => quote!(#runtime::twin::is_whole::<#stand_in>()),
        };
        Some(relocate(constant, ty.syntax.span()))
    }

    /// What `refusals::declare` calls a checked type, or for a generic one its constant.
    pub fn checked_name(self) -> Ident {
        format_ident!("__CHECKED{}", self.field.number, span = self.field.span)
    }

    /// Its section or single value, as the twin's impls name it.
    pub fn innermost(self) -> TokenStream {
        let ty = self.shape.innermost();
        let name = self.checked_name();
        match self.twin.checked {
            Checked::No => ty.to_token_stream(),
            Checked::AsItIs => name.into_token_stream(),
            Checked::As(_) => quote_spanned!(self.field.span=> __ns::twin::Checked<#ty, #name>),
        }
    }

    pub fn map_key(self, shape: &MapShape<'_>, naming: Naming<'_>) -> TokenStream {
        if !shape.is_key_checked || matches!(naming, Naming::InDeclaration(_)) {
            return shape.map.key.to_token_stream();
        }
        format_ident!("__MapKey{}", shape.number, span = self.field.span).into_token_stream()
    }

    /// The type of the twin's field.
    pub fn field_type(self, naming: Naming<'_>) -> TokenStream {
        let ty = self.partial_type(self.shape, naming);
        if self.shape.is_absent_when_empty() {
            return ty;
        }
        let option = self.option();
        quote_spanned!(self.field.span=> #option<#ty>)
    }

    /// The twin's form of a value of this shape.
    pub fn partial_type(self, shape: &Shape<'_>, naming: Naming<'_>) -> TokenStream {
        let runtime = &self.writer.item.runtime;
        let innermost = match naming {
            Naming::InImpls => self.innermost(),
            Naming::InDeclaration(innermost) => innermost.clone(),
        };
        let around = |outer: TokenStream, inner: &Shape<'_>| {
            let inner = self.partial_type(inner, naming);
            quote!(#outer<#inner>)
        };
        let is_one_name = || innermost.clone().into_iter().count() == 1;
        match shape {
            Shape::Single(_) | Shape::Json(_) => innermost,
            // In this form std's derives give it a bound.
            Shape::Section(ty) if matches!(ty.kind, Kind::Param) && is_one_name() => {
                quote!(#ty::Partial)
            }
            Shape::Section(ty) if self.writer.item.is_itself(ty) => self.writer.twin_type.clone(),
            Shape::Section(ty) => relocate(quote!(#runtime::Partial<#innermost>), ty.syntax.span()),
            Shape::Boxed(inner) => around(quote!(#runtime::twin::Box), inner),
            Shape::List(inner) => around(quote!(#runtime::twin::Vec), inner),
            Shape::Nullable(inner) => around(self.option(), inner),
            Shape::Map(shape) => {
                shape.map.of(&self.map_key(shape, naming), &around(self.option(), &shape.values))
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

    /// The runtime's type for its shape.
    pub fn shape_type(self) -> TokenStream {
        relocate(self.runtime_type(self.shape), self.field.span)
    }

    fn runtime_type(self, shape: &Shape<'_>) -> TokenStream {
        let inside = |shape: &Shape<'_>| self.runtime_type(shape);
        let (name, arguments) = match shape {
            Shape::Single(_) => (quote!(Single), vec![self.innermost()]),
            Shape::Json(ty) => (quote!(Json), vec![ty.to_token_stream()]),
            Shape::Section(_) => (quote!(Section), vec![self.innermost()]),
            Shape::Boxed(inner) => (quote!(Boxed), vec![inside(inner)]),
            Shape::List(inner) if self.twin.key.is_none() => (quote!(List), vec![inside(inner)]),
            Shape::List(inner) => (quote!(Keyed), vec![self.list_key(), inside(inner)]),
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
