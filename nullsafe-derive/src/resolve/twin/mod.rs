//! The twin of a struct or enum with the option `partial`.

mod arguments;
mod defaults;
mod field;
mod field_wire;
mod options;
mod schema;
mod shape;
mod variant;
mod wire;

use self::arguments::Arguments;
use self::field::Surroundings;
use self::wire::TwinWire;
use super::attributes::docs_and_status;
use super::declared::Declared;
use crate::errors::Errors;
use crate::model::{DefaultExpr, Field, Item, Shape, Side, Strategy, Twin, TwinField, TwinVariant};
use crate::options::{Key, Site};
use crate::spans::generated_at;
use quote::{format_ident, quote, ToTokens};
use syn::{Data, GenericParam};

/// Gives `item` its twin, if it asks for one.
pub fn resolve<'a>(declared: &'a Declared<'a>, item: &mut Item<'a>, errors: &mut Errors) {
    options::refuse_useless(declared, item, errors);
    let Some(setting) = declared.options.get(Key::Partial).filter(|_| !declared.is_refused) else {
        return;
    };
    if !declared.has_twin() {
        return setting.refuse(errors, "`partial` needs a struct with named fields, or an enum with a variant; name the fields, or remove it");
    }
    if !setting.is_on() {
        return setting.refuse(
            errors,
            "`partial = false` goes on a field; a type without `partial` has no twin, so remove it",
        );
    }
    let twin = twin(declared, item, errors);
    for (variant, twin) in item.variants.iter_mut().zip(&twin.variants) {
        for (field, twin) in variant.fields.iter_mut().zip(&twin.fields) {
            adapt(field, twin);
        }
    }
    // Its twin would have two variants of that name, and an error for each use of them.
    if !item.variants.iter().any(|variant| matches!(variant.ident, Some(it) if it == "Absent")) {
        item.twin = Some(twin);
    }
}

/// What the twin's shape changes in the whole's own code.
fn adapt(field: &mut Field<'_>, twin: &TwinField<'_>) {
    let Some(shape) = &twin.shape else { return };
    field.is_section = twin.is_verified && matches!(shape.non_null(), Shape::Section(_));
    // A `nested` that was refused is not to be refused again by the checks.
    if shape.section().is_none() && !matches!(twin.strategy, Some((Strategy::Replace, _))) {
        field.nested = None;
    }
    // It is the lowest layer, and no layer leaves a null member.
    if let (Shape::Json(_), Some(DefaultExpr { code, .. })) = (shape.non_null(), &mut field.default)
    {
        *code = quote!(__ns::twin::without_nulls(#code));
    }
}

fn twin<'a>(declared: &'a Declared<'a>, item: &Item<'a>, errors: &mut Errors) -> Twin<'a> {
    let mut arguments = Arguments::read(&declared.options, Site::Type, errors);
    let wire = TwinWire::take(&declared.serde, &mut arguments, item.is_enum(), errors);
    let variants = variants(declared, item, &wire, errors);
    let hides_secrets = take_debug(declared, &mut arguments, &variants, errors);

    let whole = &declared.input.ident;
    let mut ident = arguments.name.clone().unwrap_or_else(|| format_ident!("Partial{}", whole));
    ident.set_span(generated_at(arguments.name.as_ref().unwrap_or(whole).span()));
    let is_for_clap = arguments.derives_any(&["Args", "Parser"]);
    let derives = arguments.derives.iter().map(|(_, path)| path);
    let mut attrs = quote!(#[derive(#(#derives),*)]);
    let mut skip_attrs =
        if is_for_clap && !item.is_enum() { quote!(#[arg(skip)]) } else { quote!() };
    if wire.shows_attrs {
        let entries = [wire.attrs(), wire.own.bound.write(quote!(bound))];
        let runtime = &item.runtime;
        attrs.extend(quote!(#[derive(#runtime::AcceptsSerde)] #[serde(#(#entries)*)]));
        skip_attrs.extend(quote!(#[serde(skip)]));
    }
    let mut schema_docs = None;
    if arguments.derives_any(&["JsonSchema", "ToSchema"]) {
        schema_docs = Some(docs_and_status(&declared.input.attrs).0);
    }
    attrs.extend(arguments.others);
    Twin {
        ident,
        attrs,
        is_for_clap,
        names_self: declared.scope.mentions(declared.input).self_type,
        needs_marker: has_unused_parameter(item, &variants),
        skip_attrs,
        struct_default: declared.serde.default.clone(),
        hides_secrets,
        schema_docs,
        denies_unknown_fields: wire.denies_unknown_fields(),
        tagging: if item.is_enum() { Some(wire.tagged().tagging()) } else { None },
        wire: [wire.side(Side::Read, whole), wire.side(Side::Write, whole)],
        variants,
    }
}

fn variants<'a>(
    declared: &'a Declared<'a>,
    item: &Item<'a>,
    wire: &TwinWire<'_>,
    errors: &mut Errors,
) -> Vec<TwinVariant<'a>> {
    let mut variants = Vec::new();
    let mut maps = 0;
    for (index, variant) in item.variants.iter().enumerate() {
        let serde = declared.serde_variants.get(index);
        let around =
            Surroundings { declared, item, wire, variant: serde, fields: variant.fields.len() };
        let mut fields = Vec::new();
        for field in &variant.fields {
            fields.push(field::resolve(&around, field, &mut maps, errors));
        }
        variants.push(match (&declared.input.data, serde) {
            (Data::Enum(data), Some(serde)) => {
                variant::of_enum(&data.variants[index], serde, wire, fields, errors)
            }
            _ => variant::of_struct(fields),
        });
    }
    if item.is_enum() {
        variant::refuse_untagged(wire.own.untagged.or(wire.whole.untagged), errors);
        variant::choose_default(declared, &mut variants, errors);
    }
    variants
}

/// Takes `Debug` out of the twin's derives if it has something to hide, and tells whether it did.
fn take_debug(
    declared: &Declared<'_>,
    arguments: &mut Arguments,
    variants: &[TwinVariant<'_>],
    errors: &mut Errors,
) -> bool {
    for options in &declared.fields {
        if let (Some(secret), true) = (options.get(Key::Secret), arguments.may_derive_debug) {
            secret.refuse(errors, "`secret` cannot hide this field from a `Debug` inside `cfg_attr`; put the `cfg_attr` around the whole `nullsafe(partial(...))`, once for each case");
        }
    }
    let mut fields = variants.iter().flat_map(|variant| &variant.fields);
    if !arguments.derives_any(&["Debug"]) || !fields.any(|it| it.is_secret || it.may_hold_secret) {
        return false;
    }
    arguments.derives.retain(|(name, _)| name != "Debug");
    true
}

fn has_unused_parameter(item: &Item<'_>, variants: &[TwinVariant<'_>]) -> bool {
    if !item.is_generic() {
        return false;
    }
    let mut types = quote!();
    for (field, twin) in item.fields().zip(variants.iter().flat_map(|variant| &variant.fields)) {
        match twin.shape.as_ref().map(Shape::section) {
            None => {}
            // A section that is the whole itself uses its parameters only to pass them on.
            Some(Some(section)) if item.is_itself(section) => {}
            Some(_) => field.ty.to_tokens(&mut types),
        }
    }
    let used = item.scope.mentions(&types);
    item.input.generics.params.iter().any(|param| match param {
        GenericParam::Lifetime(param) => !used.lifetimes.contains(&param.lifetime.ident),
        GenericParam::Type(param) => !used.types.contains(&param.ident),
        GenericParam::Const(_) => false,
    })
}
