//! Keeping a default's keys out of a value that is given in full.
//!
//! `From` and `diff` give all of a map, but `build` lays that over the field's default. So to give
//! `{b: 2}` where the default is `{a: 1}`, the twin must say `{a: null, b: 2}`.

use super::shape::runtime_type;
use super::whole::{take, taken_apart};
use super::writer::{Part, Writer};
use crate::model::{receiver, Absent, Shape};
use crate::null_safe::default;
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned, ToTokens};

/// A statement that covers the field's own default with `__given`.
pub fn own_default(writer: &Writer<'_>, part: Part<'_>) -> Option<TokenStream> {
    let Part { field, twin, shape } = Some(part).filter(|part| may_hold_map(part.shape))?;
    let ty = runtime_type(writer, part);
    let cover = |default: TokenStream| quote_spanned!(field.span=> <#ty as __ns::twin::Shape>::cover(&mut __given, #default););
    if matches!(twin.absent, Absent::OwnDefault) {
        let wrap = (!shape.is_absent_when_empty()).then(|| quote!(__ns::Some));
        return Some(match field.default {
            Some(_) => {
                let make = default::maker(field);
                cover(quote!(#wrap (#make())))
            }
            None => with_default_of(field.value_type(), cover(quote!(#wrap (__default)))),
        });
    }
    // serde's default is taken only where nothing is given, which is what an empty map looks like.
    let of_struct = |default| taken_apart(default, [field].into_iter(), cover(take(field)));
    let code = match (&twin.absent, &writer.twin.struct_default) {
        _ if !shape.is_absent_when_empty() => return None,
        (Absent::Function(function), _) => cover(quote!(#function())),
        (Absent::TypeDefault, _) => with_default_of(&field.ty, cover(quote!(__default))),
        (Absent::StructDefault, Some(Absent::Function(function))) => of_struct(quote!(#function())),
        (Absent::StructDefault, _) => with_default_of(&quote!(Self), of_struct(quote!(__default))),
        _ => return None,
    };
    Some(quote!(if __ns::twin::is_empty::<#ty>(&__given) { #code }))
}

/// The method by which a whole, as the default of a section, is covered field by field.
pub fn method(writer: &Writer<'_>) -> Option<TokenStream> {
    let parts: Vec<_> = writer.parts().filter(|part| may_hold_map(part.shape)).collect();
    let each = parts.iter().map(|&part @ Part { field, shape, .. }| {
        let ty = runtime_type(writer, part);
        let member = &field.member;
        let default = take(field);
        let cover = quote_spanned!(field.span=> <#ty as __ns::twin::Shape>::cover);
        match shape.is_absent_when_empty() {
            true => quote_spanned!(field.span=> #cover(&mut __twin.#member, #default);),
            false => quote_spanned! {field.span=>
                if let __ns::Some(__given) = &mut __twin.#member { #cover(__given, #default); }
            },
        }
    });
    let this = receiver();
    let twin = &writer.twin_type;
    let code = taken_apart(quote!(#this), parts.iter().map(|part| part.field), each.collect());
    (!parts.is_empty())
        .then(|| quote!(#[inline] fn __nullsafe_cover(#this, __twin: &mut #twin) { #code }))
}

/// Whether a map may be reached in it. A list is built anew, with nothing under it.
fn may_hold_map(shape: &Shape<'_>) -> bool {
    match shape {
        Shape::Map(_) | Shape::Section(_) => true,
        Shape::Boxed(inner) | Shape::Nullable(inner) => may_hold_map(inner),
        Shape::Leaf(_) | Shape::List(_) => false,
    }
}

/// Runs `code` on the `__default` of `ty`. Where there is none, `build` cannot be called either.
fn with_default_of(ty: &impl ToTokens, code: TokenStream) -> TokenStream {
    quote!(if let __ns::Some(__default) = __ns::ask::<#ty>().default_if_any() { #code })
}
