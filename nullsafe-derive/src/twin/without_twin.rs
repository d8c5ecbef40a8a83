//! Marking a type that has parts and no twin, which another type's twin must not replace unasked.

use crate::model::{Item, Presence};
use crate::types::{Kind, Ty};
use proc_macro2::TokenStream;
use quote::quote;
use syn::Member;

pub fn write(item: &Item<'_>) -> TokenStream {
    if item.is_enum() {
        return mark_enum(item);
    }
    let runtime = &item.runtime;
    for field in item.fields() {
        let is_option = matches!(field.presence, Presence::Option | Presence::Double);
        if is_option && matches!(field.member, Member::Named(_)) {
            return item.implement_hidden(
                quote!(#runtime::parts::HasOptionsAndNoTwin),
                &[],
                quote!(),
            );
        }
    }
    TokenStream::new()
}

fn mark_enum(item: &Item<'_>) -> TokenStream {
    let mut answers = TokenStream::new();
    for field in item.fields() {
        if matches!(field.member, Member::Named(_)) || field.nested.is_some() {
            answers = quote!(__ns::Refused);
            break;
        }
        ask_of_names(item, &field.ty, &mut answers);
    }
    // It is a struct, so that a private type does not show in a public impl.
    let answer = quote!(#[doc(hidden)] pub struct __IsOneValue(#answers););
    let marker = quote!(__ns::parts::EnumWithoutTwin);
    let marker = item.implement_hidden(
        marker,
        &[],
        quote!(
            type IsOneValue = __IsOneValue;
        ),
    );
    item.with_runtime(quote!(use __ns::parts::{Is as __Is, IsNot as _}; #answer #marker))
}

/// Asks whether each name in `ty` is one value. A constant cannot name a parameter, so a generic
/// type is taken to be.
fn ask_of_names(item: &Item<'_>, ty: &Ty<'_>, answers: &mut TokenStream) {
    if matches!(ty.kind, Kind::Unknown(_)) && item.scope.mentions(ty).is_nothing() {
        let is_section = quote!(__Is::<#ty>::WHOLE || __Is::<#ty>::STRUCT_OF_OPTIONS);
        let question = quote!(__ns::parts::IsOneValue<{ #is_section }, { __Is::<#ty>::ENUM }>);
        answers.extend(quote!(__ns::Throughout<#question, #ty>,));
    }
    for inner in ty.contents() {
        ask_of_names(item, inner, answers);
    }
}
