//! Refusing a single value that has parts after all, which only the compiler can tell.

use super::writer::Part;
use crate::model::{Field, Shape};
use crate::types::{Kind, Ty};
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

/// Statements that fail to compile if the twin would replace something with parts.
pub fn write(Part { field, twin, shape }: Part<'_>) -> TokenStream {
    let mut code = TokenStream::new();
    let leaf = if matches!(shape, Shape::Leaf(_)) { Some(&field.ty) } else { shape.leaf() };
    if let Some(leaf) = leaf.filter(|_| twin.must_be_probed) {
        refuse_parts(field, leaf, false, &mut code);
    }
    code
}

/// Asks the compiler whether each name in `ty` has parts: see the runtime's `leaf_probe`.
fn refuse_parts(field: &Field<'_>, ty: &Ty<'_>, is_in_list: bool, code: &mut TokenStream) {
    let span = field.user_span;
    if ty.may_be_derived() || (matches!(ty.kind, Kind::Map { .. }) && !is_in_list) {
        let answer = if is_in_list { quote!(Yes) } else { quote!(No) };
        let peels = std::iter::repeat_n(quote_spanned!(span=> .peel()), ty.check_steps());
        return code.extend(
            quote_spanned!(span=> __ns::twin::leaf::<&#ty, __ns::#answer>() #(#peels)* .allow();),
        );
    }
    let is_list =
        matches!(ty.kind, Kind::Vec(_) | Kind::Collection(_) | Kind::Slice(_) | Kind::Tuple(_));
    ty.contents().iter().for_each(|inner| refuse_parts(field, inner, is_in_list || is_list, code));
}
