//! The twin of a struct with the option `partial`.

mod arguments;
mod field_wire;
mod shape;
mod wire;

use self::arguments::Arguments;
use self::field_wire::FieldWire;
use self::wire::StructWire;
use super::merging;
use super::serde::FieldAttrs;
use super::written::Written;
use crate::errors::Errors;
use crate::model::{Absent, Field, Item, Presence, Shape, Side, Strategy, Twin, TwinField};
use crate::options::{Key, Place, Setting};
use crate::spans::generated_at;
use crate::types::Kind;
use quote::{format_ident, quote, ToTokens};
use syn::{Data, GenericParam};

pub fn resolve<'a>(
    written: &'a Written<'a>,
    item: &Item<'a>,
    errors: &mut Errors,
) -> Option<Twin<'a>> {
    let setting = written.options.get(Key::Partial).filter(|_| !written.is_refused)?;
    let (Data::Struct(data), true) = (&written.input.data, written.has_twin()) else {
        setting.refuse(
            errors,
            "`partial` needs a struct with named fields; name the fields, or remove it",
        );
        return None;
    };
    if !setting.is_on() {
        setting.refuse(errors, "`partial = false` goes on a field; a struct without `partial` has no twin, so remove it");
        return None;
    }
    let mut arguments = Arguments::read(&written.options, Place::Type, errors);
    let wire = StructWire::take(&written.serde, &mut arguments, errors);
    let mut fields = Vec::new();
    let mut maps = 0;
    for (field, syntax) in item.fields().zip(&data.fields) {
        fields.push(twin_field(written, field, syntax, &wire, &mut maps, errors));
    }

    let whole = &written.input.ident;
    let mut ident = arguments.name.clone().unwrap_or_else(|| format_ident!("Partial{}", whole));
    ident.set_span(generated_at(arguments.name.as_ref().unwrap_or(whole).span()));
    let is_for_clap = arguments.derives_any(&["Args", "Parser"]);
    let derives = arguments.derives.iter().map(|(_, path)| path);
    let mut attrs = quote!(#[derive(#(#derives),*)]);
    let mut marker_attrs = if is_for_clap { quote!(#[arg(skip)]) } else { quote!() };
    if wire.is_looked_at {
        let entries = [wire.attrs(), wire.own.bound.write(quote!(bound))];
        let runtime = &item.runtime;
        attrs.extend(quote!(#[derive(#runtime::AcceptsSerde)] #[serde(#(#entries)*)]));
        marker_attrs.extend(quote!(#[serde(skip)]));
    }
    attrs.extend(arguments.others);
    Some(Twin {
        ident,
        attrs,
        is_for_clap,
        names_self: written.scope.mentions(written.input).self_type,
        needs_marker: has_unused_parameter(item, &fields),
        marker_attrs,
        struct_default: wire::default(&written.serde.default, errors),
        wire: [wire.side(Side::Read, whole), wire.side(Side::Written, whole)],
        denies_unknown_fields: wire.denies_unknown_fields(),
        fields,
    })
}

fn twin_field<'a>(
    written: &'a Written<'a>,
    field: &Field<'a>,
    syntax: &syn::Field,
    container: &StructWire<'_>,
    maps: &mut usize,
    errors: &mut Errors,
) -> TwinField<'a> {
    let options = &written.fields[field.number];
    let Arguments { serde, others: mut attrs, .. } = Arguments::read(options, Place::Field, errors);
    let whole = &written.serde_fields[field.number];
    let wire = FieldWire { container, field, whole, own: FieldAttrs::read(serde) };
    let strategy = options.get(Key::Merge).and_then(merging::strategy);
    let is_included =
        !options.has(Key::Skip) && options.get(Key::Partial).is_none_or(Setting::is_on);
    let reported = errors.count();
    let shape = is_included.then(|| shape::resolve(written, field, strategy, maps, errors));
    let is_sound = !options.has_errors && errors.count() == reported;

    let mut sides = [None, None];
    match &shape {
        Some(shape) if is_sound => {
            if container.is_looked_at {
                let attribute = wire.attribute(shape);
                attrs.extend(quote!(#[#attribute]));
            }
            container.refuse(&whole.uncarried, errors);
            match wire.objection(shape, syntax) {
                _ if !container.is_derived() => {}
                Some(message) => errors.at(field.user_span, message),
                None => {
                    sides = [Side::Read, Side::Written]
                        .map(|it| wire.side(it, shape, &written.scope, errors))
                }
            }
        }
        None if is_sound => sides[Side::Read] = wire.dropped(),
        _ => {}
    }
    let absent = match wire::default(&whole.default, errors) {
        _ if options.has(Key::Default) && is_sound => Absent::OwnDefault,
        Some(default) => default,
        None if written.serde.default.is_some() => Absent::StructDefault,
        None => absent(field, shape.as_ref(), whole.is_skipped[Side::Read]),
    };
    let is_replaced = match strategy {
        Some((Strategy::ByKey(Some(values)), _)) => matches!(**values, Strategy::Replace),
        strategy => matches!(strategy, Some((Strategy::Replace, _))),
    };
    TwinField {
        shape,
        absent,
        strategy: strategy.filter(|_| is_sound),
        must_be_probed: is_sound && !is_replaced,
        stem: options.text(Key::Rename).unwrap_or(&field.name).to_owned(),
        attrs,
        names: wire.names(),
        is_flattened: wire.is_flattened(),
        is_secret: options.has(Key::Secret),
        env: options.text(Key::Env),
        wire: sides,
    }
}

/// What an absent field with no default of any kind takes.
fn absent(field: &Field<'_>, shape: Option<&Shape<'_>>, is_never_read: bool) -> Absent {
    match (field.presence, shape) {
        (Presence::Option | Presence::Double, _) | (_, Some(Shape::Map(_))) => Absent::Empty,
        (Presence::Cell, _) | (_, None) => Absent::TypeDefault,
        _ if is_never_read || matches!(field.ty.kind, Kind::Empty) => Absent::TypeDefault,
        (_, Some(shape)) if shape.is_absent_when_empty() => Absent::Empty,
        _ => Absent::Required,
    }
}

fn has_unused_parameter(item: &Item<'_>, fields: &[TwinField<'_>]) -> bool {
    if !item.is_generic() {
        return false;
    }
    let mut types = quote!();
    for (field, twin) in item.fields().zip(fields) {
        // A section that is the struct itself uses its parameters only to pass them on.
        let is_itself = |shape: &Shape<'_>| shape.section().is_some_and(|it| item.is_itself(it));
        if twin.shape.as_ref().is_some_and(|shape| !is_itself(shape)) {
            field.ty.to_tokens(&mut types);
        }
    }
    let used = item.scope.mentions(&types);
    item.input.generics.params.iter().any(|param| match param {
        GenericParam::Lifetime(param) => !used.lifetimes.contains(&param.lifetime.ident),
        GenericParam::Type(param) => !used.types.contains(&param.ident),
        GenericParam::Const(_) => false,
    })
}
