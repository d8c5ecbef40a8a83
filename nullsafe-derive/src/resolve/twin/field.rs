//! What the twin makes of one field of the whole.

use super::arguments::Arguments;
use super::field_wire::FieldWire;
use super::wire::TwinWire;
use super::{defaults, options, schema, shape};
use crate::errors::Errors;
use crate::model::{
    Field, Item, ItemKey, Presence, SchemaNeeds, Shape, Side, Strategy, TwinField, WireField,
};
use crate::options::{Key, Options, Site};
use crate::resolve::declared::Declared;
use crate::resolve::merging;
use crate::resolve::serde::{FieldAttrs, VariantAttrs};
use crate::types::Kind;
use quote::quote;
use syn::Member;

/// What a field stands in.
pub struct Surroundings<'s, 'a> {
    pub declared: &'a Declared<'a>,
    pub item: &'s Item<'a>,
    pub wire: &'s TwinWire<'s>,
    /// `None` in a struct.
    pub variant: Option<&'s VariantAttrs>,
    /// How many fields its struct or variant has.
    pub fields: usize,
}

/// `maps` counts the maps of all fields.
pub fn resolve<'a>(
    around: &Surroundings<'_, 'a>,
    field: &Field<'a>,
    maps: &mut usize,
    errors: &mut Errors,
) -> TwinField<'a> {
    let declared = around.declared;
    let options = &declared.fields[field.number];
    let mut own = Arguments::read(options, Site::Field, errors);
    let whole = &declared.serde_fields[field.number];
    let own_serde = FieldAttrs::read(std::mem::take(&mut own.serde));
    let wire =
        FieldWire { container: around.wire, variant: around.variant, field, whole, own: own_serde };
    let strategy = options.get(Key::Merge).and_then(merging::strategy);
    let is_named = matches!(field.member, Member::Named(_));

    let reported = errors.count();
    let mut shape = None;
    if !is_named || !options::is_left_out(options) {
        shape = Some(shape::resolve(declared, field, around.fields, strategy, maps, errors));
    }
    if !is_named {
        let is_given_in_part = matches!(&shape, Some(shape) if shape.is_absent_when_empty());
        options::refuse_on_unnamed(
            options,
            field.presence == Presence::Plain && !is_given_in_part,
            errors,
        );
    }
    // Beside a mistake there is no telling what was meant, so the field is left plain.
    let is_sound = !options.has_errors && errors.count() == reported;

    let (if_absent, lowest_layer) =
        defaults::resolve(declared, field, shape.as_ref(), is_sound, errors);
    let is_replaced = is_replaced(strategy.map(|(it, _)| it));
    let is_skipped = wire.is_skipped(Side::Read) || wire.is_skipped(Side::Write);
    let knows_keys = matches!(&shape, Some(it) if it.is_section() || !wire.is_skipped(Side::Read));
    let may_have_twin =
        matches!(shape.as_ref().and_then(Shape::single), Some(it) if it.may_hold_section());
    let mut twin = TwinField {
        is_named,
        if_absent,
        lowest_layer,
        item_key: match options.sound(Key::ItemKey) {
            Some(setting) if is_sound => shape::key(setting, shape.as_ref(), errors),
            _ => ItemKey::Unstated,
        },
        is_secret: options.has(Key::Secret),
        may_hold_secret: is_replaced && may_have_twin,
        is_create_only: is_sound && is_create_only(options, shape.as_ref(), errors),
        is_unsent: (shape.is_none() || is_skipped) && !matches!(field.ty.kind, Kind::Empty),
        env: env(options, &wire, errors),
        schema: SchemaNeeds::default(),
        strategy: strategy.filter(|_| is_sound),
        must_be_probed: is_sound
            && !is_replaced
            && shape.as_ref().and_then(Shape::single).is_some(),
        is_verified: false,
        stem: options.text(Key::Rename).unwrap_or(&field.name).to_owned(),
        attrs: own.others.clone(),
        names: wire.names(),
        keys: wire.keys(),
        read_only_key: wire.read_only_key(shape.is_some()),
        is_flattened: wire.is_flattened(),
        has_unknown_keys: whole.is_flattened && !whole.is_skipped[Side::Write] && !knows_keys,
        wire: [None, None],
        shape,
    };
    twin.is_verified = is_verified(around.item, &twin);
    if is_sound {
        add_wire(declared, &mut twin, &wire, &own, errors);
    }
    // An unnamed field must keep its position, even beside a mistake.
    if !is_named && twin.wire[Side::Read].is_none() {
        twin.wire = [quote!(|_|), quote!(|_, _|)].map(|parameters| {
            let with = Some(quote!((#parameters __ns::stub())));
            Some(WireField { with, is_as_declared: true, ..WireField::default() })
        });
    }
    if strategy.is_none() {
        merging::refuse_clap_default(&own.clap, field, errors);
    }
    twin
}

/// Whether the strategy says to replace the field, or the values of its maps.
fn is_replaced(strategy: Option<&Strategy>) -> bool {
    match strategy {
        Some(Strategy::Replace) => true,
        Some(Strategy::ByKey(values)) => is_replaced(values.as_deref()),
        _ => false,
    }
}

/// A constant cannot name a type parameter, and one on the whole itself would go round in a circle.
fn is_verified(item: &Item<'_>, twin: &TwinField<'_>) -> bool {
    let Some(shape) = &twin.shape else { return false };
    let ty = shape.innermost();
    let has_a_test = shape.section().is_some() || (twin.must_be_probed && ty.may_hold_section());
    has_a_test && !item.is_itself(ty) && item.scope.mentions(ty).is_nothing()
}

fn add_wire(
    declared: &Declared<'_>,
    twin: &mut TwinField<'_>,
    wire: &FieldWire<'_>,
    own: &Arguments,
    errors: &mut Errors,
) {
    let Some(shape) = &twin.shape else {
        twin.wire[Side::Read] = wire.dropped();
        return;
    };
    let FieldWire { container, field, whole, .. } = wire;
    let syntax = declared.syntax_of_fields[field.number];
    container.refuse(&whole.uncarried, errors);
    match wire.objection(shape, syntax) {
        _ if !container.is_derived() => {}
        Some(message) => errors.at(field.user_span, message),
        None => {
            twin.wire = [Side::Read, Side::Write].map(|it| wire.side(it, shape, &declared.scope))
        }
    }
    if container.shows_attrs {
        let attribute = wire.attribute(shape);
        twin.attrs.extend(quote!(#[#attribute]));
    }
    if container.json_schema.is_some() {
        schema::describe(declared, twin, wire, own, errors);
    }
}

fn is_create_only(options: &Options, shape: Option<&Shape<'_>>, errors: &mut Errors) -> bool {
    let (Some(setting), Some(shape)) = (options.sound(Key::CreateOnly), shape) else {
        return false;
    };
    let fix = match shape {
        Shape::Single(_) => return true,
        _ if shape.section().is_some() => {
            "put it on the section's own fields, or write `merge = replace` in place of `nested`"
        }
        _ => "add `merge = replace` to make it one",
    };
    setting.refuse(
        errors,
        format!("`create_only` needs a single value, and this field is given in part; {fix}"),
    );
    false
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
