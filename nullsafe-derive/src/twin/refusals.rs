//! Refusing what would lose a value, where only the compiler can tell.

use super::writer::{Included, Writer};
use super::{one_error, questions};
use crate::model::{Shape, Side, Strategy};
use crate::types::{Kind, Ty};
use proc_macro2::{Ident, TokenStream};
use quote::{quote, quote_spanned};

/// The aliases of the fields' types, and a function that never runs for the other refusals.
pub fn write(writer: &Writer<'_>) -> TokenStream {
    let mut code = TokenStream::new();
    let mut statements = TokenStream::new();
    for included @ Included { field, twin, shape, .. } in writer.included() {
        let probe = probe(included);
        if twin.is_verified {
            code.extend(one_error::declare(included, probe));
        } else {
            code.extend(one_error::declare(included, TokenStream::new()));
            statements.extend(probe);
        }
        if twin.is_flattened && shape.is_section() && writer.twin.wire.iter().any(Option::is_some) {
            let section = included.innermost();
            statements.extend(
                quote_spanned!(field.user_span=> __ns::ask::<#section>().flattened_section();),
            );
        }
    }
    if writer.twin.wire[Side::Read].is_some() {
        for case in writer.cases() {
            statements.extend(questions::refuse_unknown_keys(case));
        }
    }
    let Writer { item, predicates, .. } = writer;
    let (params, whole) = (&item.params, &item.self_type);
    let mut functions = default_in_doubt(writer);
    if !statements.is_empty() {
        functions.extend(quote!(#[doc(hidden)] fn __nullsafe_refusals() { #statements }));
    }
    if !functions.is_empty() {
        code.extend(quote!(impl #params #whole where #predicates { #functions }));
    }
    code
}

/// A function that fails to compile if the whole has a `Default`, and does not say which.
fn default_in_doubt(Writer { item, .. }: &Writer<'_>) -> TokenStream {
    if !item.default_is_in_doubt() {
        return TokenStream::new();
    }
    // A derived `Default` asks that of each parameter.
    let params = item.input.generics.type_params().map(|param| &param.ident);
    let question =
        quote_spanned!(item.input.ident.span()=> __ns::ask::<Self>().default_in_doubt(););
    quote!(#[doc(hidden)] fn __nullsafe_default_in_doubt() where #(#params: __ns::Default,)* { #question })
}

/// Statements that fail to compile if the twin would replace something with parts.
fn probe(Included { writer, field, twin, shape }: Included<'_>) -> TokenStream {
    let mut code = TokenStream::new();
    if !twin.must_be_probed {
        return code;
    }
    let single = if let Shape::Single(_) = shape { &field.ty } else { shape.innermost() };
    // A bare `by_key` says what becomes of a map's keys, and nothing of its values.
    let end = match twin.strategy {
        None | Some((Strategy::ByKey(None) | Strategy::Deep, _)) => "allow",
        Some(_) => "allow_by_strategy",
    };
    // A map in an unnamed field is replaced, just as a list is.
    let is_list = !twin.is_named && single.pointee().as_map(&writer.item.scope).is_some();
    refuse_parts(&Ident::new(end, field.user_span), single, is_list, &mut code);
    code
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
    for inner in ty.contents() {
        refuse_parts(end, inner, is_in_list || is_list, code);
    }
}
