//! What the twin makes of one variant of an enum, leaving aside its fields.

use super::wire::TwinWire;
use crate::errors::Errors;
use crate::model::{Side, TwinField, TwinVariant, VariantForm, WireNames};
use crate::options::Key;
use crate::resolve::attributes::docs_and_status;
use crate::resolve::declared::Declared;
use crate::resolve::serde::{write_skip, VariantAttrs};
use crate::resolve::steps::variant_name;
use proc_macro2::{Span, TokenStream};
use quote::quote;
use syn::Fields;

/// The one variant of a struct.
pub fn of_struct(fields: Vec<TwinField<'_>>) -> TwinVariant<'_> {
    TwinVariant {
        form: VariantForm::Named,
        fields,
        is_default: false,
        docs: Vec::new(),
        attrs: TokenStream::new(),
        names: WireNames::default(),
        is_other: false,
        is_skipped: [false; 2],
        wire_attrs: TokenStream::new(),
    }
}

pub fn of_enum<'a>(
    syntax: &syn::Variant,
    serde: &VariantAttrs,
    wire: &TwinWire<'_>,
    fields: Vec<TwinField<'a>>,
    errors: &mut Errors,
) -> TwinVariant<'a> {
    if syntax.ident == "Absent" {
        errors.at(syntax.ident.span(), "the twin of an enum has its own variant `Absent`, which gives nothing; rename this one, and keep its name on the wire with `#[serde(rename = \"...\")]`");
    }
    refuse_untagged(serde.untagged, errors);
    wire.refuse(&serde.uncarried, errors);

    let VariantAttrs { rename, rename_all, aliases, is_skipped, is_other, .. } = serde;
    let entries = [
        rename.write(quote!(rename)),
        rename_all.write(quote!(rename_all)),
        write_skip(*is_skipped),
    ];
    let wire_attrs = quote!(#(#entries)* #(alias = #aliases,)*);
    let (docs, mut attrs) = docs_and_status(&syntax.attrs);
    if wire.shows_attrs {
        let other = if *is_other { quote!(other) } else { quote!() };
        attrs.extend(quote!(#[serde(#wire_attrs #other)]));
    }
    let rule = wire.own.rename_all.or(&wire.whole.rename_all);
    let name = |side| variant_name(&syntax.ident, rename, rule, side);
    TwinVariant {
        form: match syntax.fields {
            Fields::Named(_) => VariantForm::Named,
            Fields::Unnamed(_) => VariantForm::Unnamed,
            Fields::Unit => VariantForm::Unit,
        },
        fields,
        is_default: false,
        docs,
        attrs,
        names: WireNames {
            read: name(Side::Read),
            written: name(Side::Write),
            aliases: aliases.clone(),
        },
        is_other: *is_other,
        is_skipped: *is_skipped,
        wire_attrs,
    }
}

pub fn refuse_untagged(untagged: Option<Span>, errors: &mut Errors) {
    if let Some(span) = untagged {
        errors.at(span, "an `untagged` value cannot be given in part, since a part does not tell its variant; give the enum a tag, or remove its `partial` and write `merge = replace` on the fields that hold it");
    }
}

/// Marks the variant that has the option `default`.
pub fn choose_default(
    declared: &Declared<'_>,
    variants: &mut [TwinVariant<'_>],
    errors: &mut Errors,
) {
    let mut is_chosen = false;
    for (options, variant) in declared.variants.iter().zip(variants) {
        let Some(setting) = options.get(Key::Default) else { continue };
        let has_no_empty_twin = |field: &TwinField<'_>| {
            !field.is_named && !matches!(&field.shape, Some(shape) if shape.is_absent_when_empty())
        };
        if is_chosen {
            setting.refuse(errors, "another variant is the `default` already; remove one");
        } else if variant.fields.iter().any(has_no_empty_twin) {
            setting.refuse(errors, "the `default` variant is built with nothing given, but unnamed values are always given; name its fields, or put `default = ...` on the field that holds the enum");
        } else {
            variant.is_default = true;
        }
        is_chosen = true;
    }
    if let (Some(setting), false) = (declared.options.get(Key::Default), is_chosen) {
        setting.refuse(errors, "`default` on an enum implements `Default` as its default variant; mark one with `#[nullsafe(default)]`");
    }
}
