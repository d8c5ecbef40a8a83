//! Naming a field's type so that a mistake in it is one error, and not one for each use.
//!
//! The runtime's `Checked` says how. It needs a constant, so a generic type is named as it is.

use super::parts_probe;
use super::writer::{Part, Writer};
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

/// A section, for the twin's declaration.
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

/// A section or a single value, for the twin's impls, which have the `aliases` in scope.
pub fn alias(writer: &Writer<'_>, ty: &Ty<'_>) -> TokenStream {
    let is_it = |part: &Part<'_>| std::ptr::eq(part.shape.innermost().syntax, ty.syntax);
    match writer.parts().find(is_it).filter(|part| has_alias(writer, *part)) {
        Some(Part { field, .. }) => {
            format_ident!("__Type{}", field.number, span = field.span).into_token_stream()
        }
        None => ty.to_token_stream(),
    }
}

pub fn has_alias(writer: &Writer<'_>, Part { twin, shape, .. }: Part<'_>) -> bool {
    let may_be_wrong =
        shape.leaf().is_none_or(|leaf| twin.must_be_probed && leaf.may_hold_section());
    may_be_wrong && is_checked(writer, shape.innermost())
}

pub fn aliases(writer: &Writer<'_>) -> TokenStream {
    let mut aliases = TokenStream::new();
    for part in writer.parts().filter(|part| has_alias(writer, *part)) {
        let ty = part.shape.innermost();
        let probe = parts_probe::write(part);
        let (alias, checked) = match part.shape.leaf() {
            Some(_) => (
                alias(writer, ty),
                quote!(__ns::twin::Checked<#ty, { let _ = || { #probe }; true }>),
            ),
            None => (alias(writer, ty), checked(writer, ty)),
        };
        aliases.extend(quote!(type #alias = #checked;));
    }
    aliases
}
