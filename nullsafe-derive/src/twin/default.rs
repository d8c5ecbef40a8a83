//! The whole's `Default`, from the defaults that `build` uses.

use super::build::fallback;
use super::writer::Writer;
use crate::bounds::{tagged, Bounds};
use crate::model::{Absent, Field};
use crate::spans::generated_at;
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

pub fn write(writer: &Writer<'_>) -> TokenStream {
    let Some(span) = writer.twin.implements_default else { return TokenStream::new() };
    let item = writer.item;
    let mut bounds = Bounds::new(item);
    let mut members = TokenStream::new();
    for (field, twin) in writer.fields() {
        let Field { member, ty, .. } = field;
        let source = tagged(item, field, "InDefault");
        let value = match &twin.absent_alone {
            absent @ (Absent::OwnDefault | Absent::Function(_)) => fallback(writer, field, absent),
            _ => Some(quote_spanned!(field.span=> <#ty as #source>::make())),
        };
        members.extend(quote!(#member: #value,));
        bounds.defaulting(field, &twin.absent_alone);
    }
    let function = quote!(#[inline] fn default() -> Self { Self { #members } });
    item.implement(quote_spanned!(generated_at(span)=> __ns::Default), &bounds.list, function)
}
