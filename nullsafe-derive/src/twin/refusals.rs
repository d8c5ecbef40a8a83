//! Refusing a single value that has parts after all, which only the compiler can tell.

use super::types::{checked_section, in_impl, is_checked};
use super::writer::Writer;
use crate::model::{Field, Included, Shape};
use crate::types::{Kind, Ty};
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

/// The alias by which impls name the field's innermost type, which is refused where it is declared.
pub fn alias(writer: &Writer<'_>, included: Included<'_>) -> TokenStream {
    if !is_checked(writer, included) {
        return TokenStream::new();
    }
    let ty = included.shape.innermost();
    let alias = in_impl(writer, included);
    let probe = probe(included);
    let checked = match included.shape.single() {
        Some(_) => quote!(__ns::twin::Checked<#ty, { let _ = || { #probe }; true }>),
        None => checked_section(writer, ty),
    };
    quote!(type #alias = #checked;)
}

/// The same refusal as statements, for a type that has no alias.
pub fn statements(writer: &Writer<'_>, included: Included<'_>) -> TokenStream {
    if is_checked(writer, included) {
        TokenStream::new()
    } else {
        probe(included)
    }
}

/// Statements that fail to compile if the twin would replace something with parts.
fn probe(Included { field, twin, shape }: Included<'_>) -> TokenStream {
    let mut code = TokenStream::new();
    let single = if let Shape::Single(_) = shape { Some(&field.ty) } else { shape.single() };
    if let Some(single) = single.filter(|_| twin.must_be_probed) {
        refuse_parts(field, single, false, &mut code);
    }
    code
}

/// Asks the compiler whether each name in `ty` has parts: see the runtime's `single_probe`.
fn refuse_parts(field: &Field<'_>, ty: &Ty<'_>, is_in_list: bool, code: &mut TokenStream) {
    let span = field.user_span;
    if ty.may_be_derived() || (matches!(ty.kind, Kind::Map { .. }) && !is_in_list) {
        let answer = if is_in_list { quote!(Yes) } else { quote!(No) };
        let peels = std::iter::repeat_n(quote_spanned!(span=> .peel()), ty.check_steps());
        return code.extend(
            quote_spanned!(span=> __ns::twin::single::<&#ty, __ns::#answer>() #(#peels)* .allow();),
        );
    }
    let is_list =
        matches!(ty.kind, Kind::Vec(_) | Kind::Collection(_) | Kind::Slice(_) | Kind::Tuple(_));
    ty.contents().iter().for_each(|inner| refuse_parts(field, inner, is_in_list || is_list, code));
}
