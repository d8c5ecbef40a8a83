//! The twin of a struct with the option `partial`.

mod list;
mod serde;
mod serde_entries;
mod shape;

use self::list::List;
use self::serde::Serde;
use super::merging;
use super::written::Written;
use crate::errors::Errors;
use crate::model::{Absent, Field, Item, Presence, Shape, Strategy, Twin, TwinField};
use crate::options::{Key, Setting};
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
    let list = List::of_struct(written.options.tokens(Key::Partial), errors);
    let serde = Serde::read(written.input, &list, errors);

    let mut fields = Vec::new();
    let mut maps = 0..;
    for (field, syntax) in item.fields().zip(&data.fields) {
        let options = &written.fields[field.number];
        let own_list = List::of_field(options.tokens(Key::Partial), errors);
        let strategy = options.get(Key::Merge).and_then(merging::strategy);
        let is_left_out =
            options.has(Key::Skip) || !options.get(Key::Partial).is_none_or(Setting::is_on);
        let reported = errors.count();
        let shape =
            (!is_left_out).then(|| shape::resolve(written, field, strategy, &mut maps, errors));
        let is_sound = !options.has_errors && errors.count() == reported;
        let wire = serde.field(
            &written.scope,
            field,
            syntax,
            shape.as_ref().filter(|_| is_sound),
            &own_list,
            errors,
        );
        let absent = match wire.default {
            _ if options.has(Key::Default) && is_sound => Absent::OwnDefault,
            Some(default) => default,
            None if serde.struct_default.is_some() => Absent::StructDefault,
            None => absent(field, shape.as_ref(), wire.is_never_read),
        };
        let is_replaced = match strategy {
            Some((Strategy::ByKey(Some(values)), _)) => matches!(**values, Strategy::Replace),
            strategy => matches!(strategy, Some((Strategy::Replace, _))),
        };
        fields.push(TwinField {
            shape,
            absent,
            strategy: strategy.filter(|_| is_sound),
            must_be_probed: is_sound && !is_replaced,
            stem: options.text(Key::Rename).unwrap_or(&field.name).to_owned(),
            attrs: own_list.others.into_iter().chain(wire.attrs).collect(),
            read: wire.read.filter(|_| is_sound),
            written: wire.written,
        });
    }

    let whole = &written.input.ident;
    let mut ident = list.name.clone().unwrap_or_else(|| format_ident!("Partial{}", whole));
    ident.set_span(generated_at(list.name.as_ref().unwrap_or(whole).span()));
    let is_for_clap = list.derives_any(&["Args", "Parser"]);
    let (attrs, marker_attrs) = serde.attrs_of_twin(&item.runtime);
    Some(Twin {
        ident,
        is_for_clap,
        names_self: written.scope.mentions(written.input).self_type,
        needs_marker: has_unused_parameter(item, &fields),
        marker_attrs: marker_attrs
            .into_iter()
            .chain(is_for_clap.then(|| quote!(arg(skip))))
            .collect(),
        attrs: attrs.into_iter().chain(list.others.iter().cloned()).collect(),
        struct_default: serde.struct_default.clone(),
        serde: serde.wires(whole),
        fields,
    })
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
    if item.input.generics.params.is_empty() {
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
