//! Naming a section's type so that, if it has no twin, there is one error and not one for each use.
//!
//! The runtime's `Checked` says how. It needs a constant, so a generic section is named as it is.

use super::writer::Writer;
use crate::spans::relocate;
use crate::types::Ty;
use proc_macro2::TokenStream;
use quote::{format_ident, quote, ToTokens};
use syn::spanned::Spanned;

pub fn is_checked(writer: &Writer<'_>, ty: &Ty<'_>) -> bool {
    writer.item.scope.mentions(ty).is_nothing() && !writer.item.is_itself(ty)
}

pub fn as_written(_: &Writer<'_>, ty: &Ty<'_>) -> TokenStream {
    ty.to_token_stream()
}

/// For the twin's declaration.
pub fn checked(writer: &Writer<'_>, ty: &Ty<'_>) -> TokenStream {
    if !is_checked(writer, ty) {
        return ty.to_token_stream();
    }
    let runtime = &writer.item.runtime;
    relocate(
        quote!(#runtime::twin::Checked<#ty, { #runtime::twin::has_twin::<#ty>() }>),
        ty.syntax.span(),
    )
}

/// For its impls, which have the `aliases` in scope.
pub fn alias(writer: &Writer<'_>, ty: &Ty<'_>) -> TokenStream {
    match writer
        .sections()
        .find(|(_, section)| std::ptr::eq(section.syntax, ty.syntax) && is_checked(writer, ty))
    {
        Some((part, _)) => format_ident!("__Section{}", part.field.number, span = part.field.span)
            .into_token_stream(),
        None => ty.to_token_stream(),
    }
}

pub fn aliases(writer: &Writer<'_>) -> TokenStream {
    let declare = |ty: &Ty<'_>| {
        let (alias, checked) = (alias(writer, ty), checked(writer, ty));
        quote!(type #alias = #checked;)
    };
    writer.sections().filter(|(_, ty)| is_checked(writer, ty)).map(|(_, ty)| declare(ty)).collect()
}
