//! Keeping a default's keys out of a value that is given in full.
//!
//! `From` and `diff` give all of a map, but `build` lays that over the field's default. So to give
//! `{b: 2}` where the default is `{a: 1}`, the twin must say `{a: null, b: 2}`.

use super::ownership::{take, taken_apart};
use super::writer::{Included, Writer};
use crate::model::{receiver, Absent, Shape};
use crate::null_safe::default;
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned, ToTokens};

/// A statement that makes `__given` remove the other keys of the field's own default.
pub fn own_default(included @ Included { writer, .. }: Included<'_>) -> Option<TokenStream> {
    let Included { field, twin, shape, .. } = Some(included)
        .filter(|it| may_hold_keys(*it) && !matches!(it.shape.non_null(), Shape::List(_)))?;
    let ty = included.shape_type();
    let remove = |default: TokenStream| quote_spanned!(field.span=> <#ty as __ns::twin::Shape>::remove_default_keys(&mut __given, #default););
    if matches!(twin.absent, Absent::OwnDefault) {
        let wrap = matches!(shape, Shape::Nullable(_)).then(|| quote!(__ns::Some));
        return Some(match field.default {
            Some(_) => {
                let make = default::maker(field);
                remove(quote!(#wrap (#make())))
            }
            None => with_default_of(field.value_type(), remove(quote!(#wrap (__default)))),
        });
    }
    // serde's default is taken only where nothing is given, which is what an empty map looks like.
    let of_struct = |default| taken_apart(default, &[field], remove(take(field)));
    let code = match (&twin.absent, &writer.twin.struct_default) {
        _ if !shape.is_absent_when_empty() => return None,
        (Absent::Function(function), _) => remove(quote!(#function())),
        (Absent::TypeDefault, _) => with_default_of(&field.ty, remove(quote!(__default))),
        (Absent::StructDefault, Some(Absent::Function(function))) => of_struct(quote!(#function())),
        (Absent::StructDefault, _) => with_default_of(&quote!(Self), of_struct(quote!(__default))),
        _ => return None,
    };
    Some(quote!(if __ns::twin::is_empty::<#ty>(&__given) { #code }))
}

/// The method that does so field by field, for a whole that is the default of a section.
pub fn method(writer: &Writer<'_>) -> Option<TokenStream> {
    let mut fields = Vec::new();
    let mut code = TokenStream::new();
    for included @ Included { field, shape, .. } in writer.included() {
        if !may_hold_keys(included) {
            continue;
        }
        fields.push(field);
        let ty = included.shape_type();
        let member = &field.member;
        let default = take(field);
        let remove = quote_spanned!(field.span=> <#ty as __ns::twin::Shape>::remove_default_keys);
        code.extend(match shape.is_absent_when_empty() {
            true => quote_spanned!(field.span=> #remove(&mut __twin.#member, #default);),
            false => quote_spanned! {field.span=>
                if let __ns::Some(__given) = &mut __twin.#member { #remove(__given, #default); }
            },
        });
    }
    let this = receiver();
    let twin = &writer.twin_type;
    let code = taken_apart(quote!(#this), &fields, code);
    (!fields.is_empty()).then(
        || quote!(#[inline] fn __nullsafe_remove_default_keys(#this, __twin: &mut #twin) { #code }),
    )
}

/// Whether a map or an object may be reached in it. A list without a key is built anew, with
/// nothing under it.
fn may_hold_keys(Included { twin, shape, .. }: Included<'_>) -> bool {
    match shape.non_null() {
        Shape::Single(_) => false,
        Shape::List(_) => twin.key.is_some(),
        _ => true,
    }
}

/// Runs `code` on the `__default` of `ty`. Where there is none, `build` cannot be called either.
fn with_default_of(ty: &impl ToTokens, code: TokenStream) -> TokenStream {
    quote!(if let __ns::Some(__default) = __ns::ask::<#ty>().default_if_any() { #code })
}
