//! The values that `build` takes for the fields that are not given.

use super::ownership::{arm, take, taken_apart};
use super::writer::{Case, Included, Writer};
use crate::bounds::tagged;
use crate::model::{Field, IfAbsent, LowestLayer, SerdeDefault};
use crate::null_safe::default;
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote, quote_spanned};

/// Code for the value of a field that is not given, unless it must be. That of the struct's default
/// is in a variable that `struct_default` fills.
pub fn value(writer: &Writer<'_>, field: &Field<'_>, if_absent: &IfAbsent) -> Option<TokenStream> {
    let span = field.span;
    Some(match if_absent {
        IfAbsent::OwnDefault => {
            let make = default::maker(field);
            let ty = field.value_type();
            field.presence.holding(&match field.default {
                Some(_) => quote!(#make()),
                None => quote_spanned!(span=> __ns::identity::<#ty>(#make())),
            })
        }
        IfAbsent::Function(function) => quote_spanned!(span=> #function()),
        IfAbsent::StructDefault => {
            let variable = variable(field);
            quote!(__ns::Option::unwrap_or_else(#variable, __ns::stub))
        }
        IfAbsent::TypeDefault => {
            let ty = &field.ty;
            let source = tagged(writer.item, field, "Defaulted");
            quote_spanned!(span=> <#ty as #source>::make())
        }
        IfAbsent::Empty => quote!(__ns::None),
        IfAbsent::Required => return None,
    })
}

/// Fills a variable for each field that may take the struct's own default, if any of them needs it.
pub fn struct_default(case @ Case { writer, .. }: Case<'_>) -> TokenStream {
    let mut fields = Vec::new();
    let mut variables = Vec::new();
    let mut needs = Vec::new();
    let mut code = TokenStream::new();
    for (field, twin) in case.fields() {
        if !matches!(twin.if_absent, IfAbsent::StructDefault) {
            continue;
        }
        needs.push(match &twin.shape {
            Some(shape) if twin.lowest_layer == LowestLayer::Nothing => {
                let member = &field.member;
                let is_given =
                    Included { writer, field, twin, shape }.is_given(&quote!(__twin.#member));
                quote!(!#is_given)
            }
            _ => quote!(true),
        });
        let variable = variable(field);
        let value = take(field);
        code.extend(quote!(#variable = __ns::Some(#value);));
        variables.push(variable);
        fields.push(field);
    }
    if fields.is_empty() {
        return code;
    }
    let default = match &writer.twin.struct_default {
        Some(SerdeDefault::Function(function)) => quote!(#function()),
        _ => quote!(<Self as __ns::twin::Defaulted>::make()),
    };
    let code = taken_apart(default, arm(case, &fields, code));
    quote!(#(let mut #variables = __ns::None;)* if #(#needs)||* { #code })
}

fn variable(field: &Field<'_>) -> Ident {
    format_ident!("__default{}", field.number)
}
