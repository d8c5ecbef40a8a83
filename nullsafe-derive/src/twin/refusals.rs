//! Refusing a single value that has parts after all, which only the compiler can tell.

use super::writer::Included;
use crate::model::{Checked, Shape};
use crate::types::{Kind, Ty};
use proc_macro2::{Ident, TokenStream};
use quote::{quote, quote_spanned, ToTokens};

/// Declares what impls name the field's innermost type by. A mistake in it is reported here.
pub fn declare(included @ Included { writer, twin, shape, .. }: Included<'_>) -> TokenStream {
    let ty = shape.innermost();
    let name = writer.at_twin_name(included.checked_name().into_token_stream());
    let allowed = &writer.item.own_allowed;
    match (&twin.checked, included.has_twin()) {
        (Checked::No, _) => TokenStream::new(),
        (Checked::As(_), constant) => quote!(const #name: __ns::bool = #constant;),
        (Checked::AsItIs, Some(constant)) => {
            quote!(type #name = __ns::twin::Checked<#ty, { #constant }>;)
        }
        (Checked::AsItIs, None) => {
            let probe = probe(included);
            quote!(#allowed type #name = __ns::twin::Checked<#ty, { let _ = || { #probe }; true }>;)
        }
    }
}

/// The same refusal as statements, for a type that is not checked so.
pub fn statements(included: Included<'_>) -> TokenStream {
    if matches!(included.twin.checked, Checked::No) {
        probe(included)
    } else {
        TokenStream::new()
    }
}

/// Statements that fail to compile if the twin would replace something with parts.
fn probe(Included { field, twin, shape, .. }: Included<'_>) -> TokenStream {
    let mut code = TokenStream::new();
    let single = if let Shape::Single(_) = shape { Some(&field.ty) } else { shape.single() };
    if let Some(single) = single.filter(|_| twin.must_be_probed) {
        let end = if twin.strategy.is_some() { "allow_by_strategy" } else { "allow" };
        refuse_parts(&Ident::new(end, field.user_span), single, false, &mut code);
    }
    if code.is_empty() {
        code
    } else {
        field.allowing(code)
    }
}

/// Asks the compiler whether each name in `ty` has parts: see the runtime's `single_probe`.
fn refuse_parts(end: &Ident, ty: &Ty<'_>, is_in_list: bool, code: &mut TokenStream) {
    let span = end.span();
    if ty.may_be_derived() || (matches!(ty.kind, Kind::Map { .. }) && !is_in_list) {
        let answer = if is_in_list { quote!(Yes) } else { quote!(No) };
        let peels = std::iter::repeat_n(quote_spanned!(span=> .peel()), ty.check_steps());
        return code.extend(
            quote_spanned!(span=> __ns::twin::single::<&#ty, __ns::#answer>() #(#peels)* .#end();),
        );
    }
    let is_list =
        matches!(ty.kind, Kind::Vec(_) | Kind::Collection(_) | Kind::Slice(_) | Kind::Tuple(_));
    ty.contents().iter().for_each(|inner| refuse_parts(end, inner, is_in_list || is_list, code));
}
