//! The whole's `Default`, from the defaults that `build` uses.

use super::if_absent;
use super::writer::Writer;
use crate::bounds::{tagged, Bounds};
use crate::model::{DefaultImpl, Field, IfAbsent};
use crate::spans::generated_at;
use crate::types::Kind;
use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};

pub fn write(writer: &Writer<'_>) -> TokenStream {
    let item = writer.item;
    let DefaultImpl::Generated(span) = item.default_impl else { return TokenStream::new() };
    let mut bounds = Bounds::new(item);
    // An enum that has no default variant has an error already.
    let mut body = quote!(__ns::stub());
    for case in writer.cases() {
        if !case.twin.is_default && item.is_enum() {
            continue;
        }
        let mut members = TokenStream::new();
        for (field @ Field { member, ty, .. }, twin) in case.fields() {
            let value = match &twin.if_absent {
                declared @ (IfAbsent::OwnDefault | IfAbsent::Function(_)) => {
                    if matches!(declared, IfAbsent::OwnDefault) && field.default.is_none() {
                        let source = field.value_type().default_trait(Span::call_site());
                        bounds.add(field.value_type(), quote!(__ns::#source));
                    }
                    if_absent::value(writer, field, declared)
                }
                _ if matches!(ty.kind, Kind::Option(_)) => Some(quote!(__ns::None)),
                _ => {
                    let source = tagged(item, field, "InDefault");
                    bounds.add(ty, source.clone());
                    Some(quote_spanned!(field.span=> <#ty as #source>::make()))
                }
            };
            members.extend(quote!(#member: #value,));
        }
        let path = case.path(&quote!(Self));
        body = quote!(#path { #members });
    }
    let function = quote!(#[inline] fn default() -> Self { #body });
    item.implement(quote_spanned!(generated_at(span)=> __ns::Default), &bounds.list, function)
}
