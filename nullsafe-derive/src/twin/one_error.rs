//! The aliases by which a twin names its fields' types, so that a mistake in one is one error. The
//! runtime's module of this name says how they work.

use super::writer::Included;
use crate::model::MapShape;
use crate::spans::relocate;
use proc_macro2::TokenStream;
use quote::{format_ident, quote, ToTokens};
use syn::spanned::Spanned;

impl Included<'_> {
    /// Its section or single value, as the twin's impls name it.
    pub fn innermost(self) -> TokenStream {
        if !self.twin.is_verified {
            return self.shape.innermost().to_token_stream();
        }
        format_ident!("__Field{}", self.field.number, span = self.field.span).into_token_stream()
    }

    /// The same for the key of one of its maps.
    pub fn map_key(self, shape: &MapShape<'_>) -> TokenStream {
        if !shape.is_key_verified {
            return shape.map.key.to_token_stream();
        }
        format_ident!("__MapKey{}", shape.number, span = self.field.span).into_token_stream()
    }

    /// Its section, in a form that is one error if that has no twin. It needs no alias in scope.
    pub fn verified_section(self) -> Option<TokenStream> {
        let section = self.shape.section().filter(|_| self.twin.is_verified)?;
        let runtime = &self.writer.item.runtime;
        let constant =
            relocate(quote!(#runtime::twin::has_twin::<#section>()), section.syntax.span());
        Some(quote!(#runtime::twin::Verified<#section, { #constant }>))
    }
}

/// Declares a field's aliases. `probe` has the statements that fail to compile if its single value
/// has parts.
pub fn declare(
    included @ Included { writer, twin, shape, .. }: Included<'_>,
    probe: TokenStream,
) -> TokenStream {
    // For a type that it cannot find, rustc suggests a parameter after the alias's name, and repeats
    // the error for each place that it would suggest. So all have one place.
    let at_twin = |name: TokenStream| relocate(name, writer.twin.ident.span());
    let mut code = TokenStream::new();
    if twin.is_verified {
        let name = at_twin(included.innermost());
        let ty = shape.innermost();
        let verified = included
            .verified_section()
            .unwrap_or_else(|| quote!(__ns::twin::Verified<#ty, { let _ = || { #probe }; true }>));
        code.extend(quote!(type #name = #verified;));
    }
    for shape @ MapShape { map, .. } in shape.maps() {
        if shape.is_key_verified {
            let name = at_twin(included.map_key(shape));
            let key = &map.key;
            let test = if map.is_hashed { quote!(is_hashed_key) } else { quote!(is_sorted_key) };
            code.extend(
                quote!(type #name = __ns::twin::Verified<#key, { __ns::twin::#test::<#key>() }>;),
            );
        }
    }
    code
}
