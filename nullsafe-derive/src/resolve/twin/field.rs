//! What the twin makes of one field of the whole.

use super::arguments::Arguments;
use super::field_wire::FieldWire;
use super::wire::{self, StructWire};
use super::{schema, shape};
use crate::errors::Errors;
use crate::model::{Absent, Checked, Field, Presence, Shape, Side, Strategy, TwinField, Warning};
use crate::options::{Key, Options, Place, Setting};
use crate::resolve::attributes::Entry;
use crate::resolve::merging;
use crate::resolve::serde::FieldAttrs;
use crate::resolve::written::Written;
use crate::types::Kind;
use quote::quote;

pub fn resolve<'a>(
    written: &'a Written<'a>,
    field: &Field<'a>,
    syntax: &syn::Field,
    container: &StructWire<'_>,
    maps: &mut usize,
    errors: &mut Errors,
) -> TwinField<'a> {
    let options = &written.fields[field.number];
    let mut own = Arguments::read(options, Place::Field, errors);
    let whole = &written.serde_fields[field.number];
    let wire = FieldWire {
        container,
        field,
        whole,
        own: FieldAttrs::read(std::mem::take(&mut own.serde)),
    };
    let strategy = options.get(Key::Merge).and_then(merging::strategy);
    let is_included =
        !options.has(Key::Skip) && options.get(Key::Partial).is_none_or(Setting::is_on);
    let reported = errors.count();
    let shape = is_included.then(|| shape::resolve(written, field, strategy, maps, errors));
    let is_sound = !options.has_errors && errors.count() == reported;

    let serde_default = wire::default(&whole.default, errors);
    let has_default = options.has(Key::Default) && is_sound;
    let takes_struct_default =
        !has_default && serde_default.is_none() && written.serde.default.is_some();
    let absent_alone = match serde_default {
        _ if has_default => Absent::OwnDefault,
        Some(default) => default,
        None => absent(field, shape.as_ref(), whole.is_skipped[Side::Read]),
    };
    let is_replaced = match strategy {
        Some((Strategy::ByKey(Some(values)), _)) => matches!(**values, Strategy::Replace),
        strategy => matches!(strategy, Some((Strategy::Replace, _))),
    };
    let is_known = shape.as_ref().is_some_and(|it| it.is_section() || !wire.is_skipped(Side::Read));
    let mut twin = TwinField {
        absent: if takes_struct_default { Absent::StructDefault } else { absent_alone.clone() },
        absent_alone,
        key: options
            .sound(Key::ItemKey)
            .filter(|_| is_sound)
            .and_then(|it| shape::key(it, shape.as_ref(), errors)),
        is_secret: options.has(Key::Secret),
        env: env(options, &wire, errors),
        warnings: Vec::new(),
        schema_needs_type: false,
        schema_bound: None,
        strategy: strategy.filter(|_| is_sound),
        must_be_probed: is_sound && !is_replaced,
        checked: Checked::No,
        stem: options.text(Key::Rename).unwrap_or(&field.name).to_owned(),
        attrs: own.others.clone(),
        names: wire.names(),
        keys: wire.keys(),
        is_flattened: wire.is_flattened(),
        has_unknown_keys: whole.is_flattened && !whole.is_skipped[Side::Written] && !is_known,
        wire: [None, None],
        shape,
    };
    if !is_sound {
        return twin;
    }
    let Some(shape) = &twin.shape else {
        twin.wire[Side::Read] = wire.dropped();
        return twin;
    };

    container.refuse(&whole.uncarried, errors);
    match wire.objection(shape, syntax) {
        _ if !container.is_derived() => {}
        Some(message) => errors.at(field.user_span, message),
        None => {
            twin.wire =
                [Side::Read, Side::Written].map(|it| wire.side(it, shape, &written.scope, errors))
        }
    }
    if container.is_looked_at {
        let attribute = wire.attribute(shape);
        twin.attrs.extend(quote!(#[#attribute]));
    }
    if shape.items().is_some() && !options.has(Key::ItemKey) {
        twin.warnings.push(Warning::ListWithoutKey);
    }
    if takes_type_default(written, field, &twin, shape) {
        twin.warnings.push(Warning::SectionByDefault);
    }
    if container.json_schema.is_some() {
        schema::describe(written, &mut twin, &wire, &own, syntax);
    }
    twin
}

/// What an absent field with no default of any kind takes.
fn absent(field: &Field<'_>, shape: Option<&Shape<'_>>, is_never_read: bool) -> Absent {
    match (field.presence, shape) {
        (Presence::Option | Presence::Double, _) | (_, Some(Shape::Map(_))) => Absent::Empty,
        (Presence::Cell, _) | (_, None | Some(Shape::Json(_))) => Absent::TypeDefault,
        _ if is_never_read || matches!(field.ty.kind, Kind::Empty) => Absent::TypeDefault,
        (_, Some(shape)) if shape.is_section() => Absent::Empty,
        _ => Absent::Required,
    }
}

/// Whether the field is a section that takes its type's `Default` without naming it.
fn takes_type_default(
    written: &Written<'_>,
    field: &Field<'_>,
    twin: &TwinField<'_>,
    shape: &Shape<'_>,
) -> bool {
    let is_bare = |default: &Option<Entry>| default.as_ref().is_some_and(|it| it.text.is_none());
    match twin.absent_alone {
        Absent::OwnDefault => field.default.is_none() && shape.non_null().is_section(),
        Absent::Function(_) => false,
        _ => {
            shape.is_section()
                && (is_bare(&written.serde_fields[field.number].default)
                    || is_bare(&written.serde.default)
                    || written.options.has(Key::Default))
        }
    }
}

fn env(options: &Options, wire: &FieldWire<'_>, errors: &mut Errors) -> Option<String> {
    let setting = options.sound(Key::Env)?;
    let name = options.text(Key::Env)?;
    if name.is_empty() || name.contains(|it: char| it == '=' || it.is_control()) {
        setting.refuse(errors, "`env` takes the name of a variable, which has no `=` and no control character; write it like `env = \"DATABASE_URL\"`");
    } else if wire.is_skipped(Side::Read) {
        setting.refuse(
            errors,
            "`env` does nothing here: serde never reads this field; remove one of the two",
        );
    }
    Some(name.to_owned())
}
