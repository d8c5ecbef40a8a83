//! The twin of a struct with the option `partial`.

mod arguments;
mod field;
mod field_wire;
mod schema;
mod shape;
mod wire;

use self::arguments::Arguments;
use self::wire::StructWire;
use super::attributes::docs_and_status;
use super::written::Written;
use crate::errors::Errors;
use crate::model::{
    Absent, Checked, DefaultExpr, Field, Item, Shape, Side, Strategy, Twin, TwinField,
};
use crate::options::{Key, Place};
use crate::spans::generated_at;
use crate::types::{Kind, StandIns};
use quote::{format_ident, quote, ToTokens};
use syn::{Data, GenericParam};

const ON_ENUM: &str = "`partial` needs a struct: an enum is one value, which a twin replaces whole; remove it, and leave `nested` off the fields of this type";
const OFF_ON_STRUCT: &str =
    "`partial = false` goes on a field; a struct without `partial` has no twin, so remove it";

/// Gives `item` its twin, if it asks for one.
pub fn resolve<'a>(written: &'a Written<'a>, item: &mut Item<'a>, errors: &mut Errors) {
    refuse_options_without_twin(written, errors);
    let Some(setting) = written.options.get(Key::Partial).filter(|_| !written.is_refused) else {
        return;
    };
    let objection = match &written.input.data {
        Data::Enum(_) => ON_ENUM,
        Data::Struct(data) if written.has_twin() && setting.is_on() => {
            let twin = twin(written, item, &data.fields, errors);
            for (field, twin) in item.variants[0].fields.iter_mut().zip(&twin.fields) {
                adapt(field, twin);
            }
            item.twin = Some(twin);
            return;
        }
        _ if written.has_twin() => OFF_ON_STRUCT,
        _ => "`partial` needs a struct with named fields; name the fields, or remove it",
    };
    setting.refuse(errors, objection);
}

/// What the twin's shape changes in the whole's own code.
fn adapt(field: &mut Field<'_>, twin: &TwinField<'_>) {
    let Some(shape) = &twin.shape else { return };
    // Checks find nothing in JSON, and a `nested` that was refused is not to be refused again.
    if shape.section().is_none() && !matches!(twin.strategy, Some((Strategy::Replace, _))) {
        field.nested = None;
    }
    // It is the lowest layer, and no layer leaves a null member.
    if let (Shape::Json(_), Some(DefaultExpr { code, .. })) = (shape.non_null(), &mut field.default)
    {
        *code = quote!(__ns::twin::without_nulls(#code));
    }
}

fn refuse_options_without_twin(written: &Written<'_>, errors: &mut Errors) {
    let has_twin = written.options.has(Key::Partial);
    for options in &written.fields {
        for setting in &options.settings {
            let fix = match setting.key {
                Key::ItemKey | Key::Secret | Key::Env | Key::CreateOnly if !has_twin => {
                    "the struct has no twin; add `#[nullsafe(partial)]` to the struct, or remove it"
                }
                Key::Secret | Key::Env
                    if options.get(Key::Partial).is_some_and(|it| !it.is_on()) =>
                {
                    "the twin lacks this field; remove it, or `partial = false`"
                }
                _ => continue,
            };
            setting.refuse(errors, format!("`{}` does nothing here: {fix}", setting.key.name()));
        }
    }
}

fn twin<'a>(
    written: &'a Written<'a>,
    item: &Item<'a>,
    syntax: &syn::Fields,
    errors: &mut Errors,
) -> Twin<'a> {
    let mut arguments = Arguments::read(&written.options, Place::Type, errors);
    let wire = StructWire::take(&written.serde, &mut arguments, errors);
    let mut fields = Vec::new();
    let mut maps = 0;
    let mut has_own_defaults = written.serde.default.as_ref().is_some_and(|it| it.text.is_some());
    for (field, syntax) in item.fields().zip(syntax) {
        let twin = field::resolve(written, field, syntax, &wire, &mut maps, errors);
        has_own_defaults |= field.default.is_some()
            || matches!(twin.absent, Absent::Function(_))
            || twin.shape.as_ref().is_some_and(|it| it.non_null().is_section());
        if let Some(secret) =
            written.fields[field.number].get(Key::Secret).filter(|_| arguments.may_derive_debug)
        {
            secret.refuse(errors, "`secret` cannot hide this field from a `Debug` inside `cfg_attr`; put the `cfg_attr` around the whole `nullsafe(partial(...))`, once for each case");
        }
        fields.push(twin);
    }
    choose_checked(item, &mut fields);
    let hides_secrets = arguments.derives_any(&["Debug"]) && fields.iter().any(|it| it.is_secret);
    arguments.derives.retain(|(name, _)| !hides_secrets || name != "Debug");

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
    let implements_default = written.options.get(Key::Default).map(|it| it.span);
    let derives_schema = arguments.derives_any(&["JsonSchema", "ToSchema"]);
    attrs.extend(arguments.others);
    Twin {
        implements_default,
        has_own_defaults: has_own_defaults && implements_default.is_none(),
        hides_secrets,
        schema_docs: derives_schema.then(|| docs_and_status(&written.input.attrs).0),
        denies_unknown_fields: wire.denies_unknown_fields(),
        ident,
        attrs,
        is_for_clap,
        names_self: written.scope.mentions(written.input).self_type,
        needs_marker: has_unused_parameter(item, &fields),
        marker_attrs,
        struct_default: wire::default(&written.serde.default, errors),
        wire: [wire.side(Side::Read, whole), wire.side(Side::Written, whole)],
        fields,
    }
}

/// Settles how each field's section or single value is checked, which for a generic section turns
/// on the other fields: a parameter that is `nested` in one has the bound `Whole` in all.
fn choose_checked(item: &Item<'_>, fields: &mut [TwinField<'_>]) {
    let Item { scope, input, runtime, .. } = item;
    let mut wholes = Vec::new();
    for twin in &*fields {
        let param = twin
            .shape
            .as_ref()
            .and_then(Shape::section)
            .filter(|it| matches!(it.kind, Kind::Param));
        wholes.append(&mut scope.mentions(&param).types);
    }
    let stand_ins = StandIns::new(scope, &input.generics, &wholes, runtime);
    for twin in fields {
        let Some(shape) = &twin.shape else { continue };
        let ty = shape.innermost();
        let is_probed = twin.must_be_probed && shape.single().is_some() && ty.may_hold_section();
        twin.checked = match shape.section() {
            None if !is_probed => Checked::No,
            _ if item.is_itself(ty) || matches!(ty.kind, Kind::Param) => Checked::No,
            _ if scope.mentions(ty).is_nothing() => Checked::AsItIs,
            None => Checked::No,
            Some(_) => stand_ins.put_in(scope, ty).map_or(Checked::No, Checked::As),
        };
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
