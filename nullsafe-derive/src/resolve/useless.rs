//! Options that are well formed, but would do nothing on what they are written on.

use super::declared::Declared;
use super::switches::{is_eligible, is_on, suits_plain_field};
use crate::errors::{one_of, Errors};
use crate::model::{Accessor, Field, Item, Presence, RuleKind};
use crate::options::{nearest, Key, Setting, Value};
use crate::types::Kind;

const NO_ACCESSORS: &str =
    "does nothing here: only structs with named fields get accessors; remove it";

pub fn report(declared: &Declared<'_>, item: &Item<'_>, errors: &mut Errors) {
    for setting in &declared.options.settings {
        if setting.key.is_about_accessors() && !declared.has_named_fields() && !declared.is_refused
        {
            let name = setting.key.name();
            setting.refuse(errors, format!("`{name}` {NO_ACCESSORS}"));
        }
    }
    if let Some(copy) = declared.options.sound(Key::Copy).filter(|_| !declared.is_refused) {
        report_copy_list(declared, item, copy, errors);
    }
    for field in item.fields() {
        let options = &declared.fields[field.number];
        match options.bare {
            Some(span) if options.has(Key::Skip) => {
                errors.at(
                    span,
                    "a bare `#[nullsafe]` asks for accessors, which contradicts `skip`; remove one",
                );
            }
            Some(span) if !declared.has_named_fields() && field.presence != Presence::Cell => {
                errors.at(span, format!("a bare `#[nullsafe]` {NO_ACCESSORS}"));
            }
            _ => {}
        }
        for setting in &options.settings {
            if let Some(why) = objection(declared, field, setting) {
                setting.refuse(errors, format!("`{}` {why}", setting.key.name()));
            }
        }
    }
}

/// Each name in a struct's `copy(…)` must be that of a field's type.
fn report_copy_list(declared: &Declared<'_>, item: &Item<'_>, copy: &Setting, errors: &mut Errors) {
    let Value::Names(names) = &copy.value else { return };
    let mut types = Vec::new();
    let mut is_read = declared.has_named_fields();
    for field in item.fields() {
        types.push(field.value_type().last_name());
        is_read |= declared.fields[field.number].has(Key::Rule(RuleKind::Check));
    }
    if !is_read {
        return copy.refuse(errors, format!("`copy` {NO_ACCESSORS}"));
    }
    let types: Vec<&str> = types.iter().map(String::as_str).collect();
    for (index, name) in names.iter().enumerate() {
        let fix = match nearest(&name.to_string(), &types) {
            _ if names[..index].contains(name) => {
                errors.at(name.span(), format!("`{name}` is given twice; remove one"));
                continue;
            }
            Some(found) if name == types[found] => continue,
            Some(found) => format!("did you mean `{}`?", types[found]),
            None => "remove it from `copy(...)`".to_owned(),
        };
        errors.at(name.span(), format!("no field has a type named `{name}`; {fix}"));
    }
}

fn objection(declared: &Declared<'_>, field: &Field<'_>, setting: &Setting) -> Option<String> {
    let key = setting.key;
    let options = &declared.fields[field.number];
    let is_plain = field.presence == Presence::Plain && !options.has(Key::Option);
    let is_eligible = is_eligible(declared, field);
    let gets = |switch: Accessor| is_eligible && is_on(declared, field, switch);
    let shapes_accessors = key.is_about_accessors()
        || (matches!(key, Key::Copy | Key::ByRef) && !options.has(Key::Rule(RuleKind::Check)));
    let never_absent = |subject: &str| {
        let fix = match field.ty.kind {
            Kind::Once(_) => "mark the cell with a bare `#[nullsafe]` too",
            _ => "make it an `Option`, or add `option = T` if its type is an alias of `Option<T>`",
        };
        format!("{subject} a field that can be absent, and this one cannot; {fix}")
    };

    let is_in_twin = declared.has_twin() && !options.is_off(Key::Partial);
    let has_twin_setters = is_in_twin && declared.has_named_fields();
    let can_be_missing = is_in_twin && is_plain && matches!(field.member, syn::Member::Named(_));
    let is_off = |it| options.is_off(Key::Switch(it));
    let has_rule =
        || options.settings.iter().any(|it| matches!(it.key, Key::Required | Key::Rule(_)));

    let why = match (key, &setting.value) {
        // `twin::options` reports it.
        (Key::Partial, _) if !declared.options.has(Key::Partial) => return None,
        (Key::Partial, Value::On) => {
            "does nothing here: every field is in the twin; write `nested` to give a section in part, or `partial = false` to leave the field out"
        }
        // A twin has uses for these on any field.
        (Key::Default, _) if declared.options.has(Key::Partial) => return None,
        (Key::Default, _) if is_plain && declared.options.has(Key::Default) => return None,
        (Key::Into, Value::On) if field.presence == Presence::Double => {
            "does nothing here: the setter of an `Option<Option<T>>` takes exactly that type; remove it"
        }
        (Key::Into, _) if has_twin_setters && field.nested.is_none() => return None,
        (Key::Rename | Key::OnNone, _) if has_twin_setters => return None,
        (Key::Message | Key::Code, _) if can_be_missing => return None,
        (Key::Required, _) if is_plain && declared.options.has(Key::Partial) => {
            "does nothing here: `build` requires every plain field that has no default; remove it"
        }
        (Key::Default, _) if is_plain && declared.has_named_fields() && !matches!(field.ty.kind, Kind::Once(_)) => {
            &format!("{}; or put `#[nullsafe(default)]` on the struct, to write its `Default`, or `#[nullsafe(partial)]`, for a twin", never_absent("needs"))
        }
        (Key::Required | Key::Default | Key::Fallback | Key::Optional, Value::On | Value::Expr(_)) if is_plain => &never_absent("needs"),
        _ if shapes_accessors && !declared.has_named_fields() => NO_ACCESSORS,
        (Key::Switch(it), Value::On) if is_plain && !suits_plain_field(it) => {
            &never_absent("needs")
        }
        (_, Value::Switches(keys)) if is_plain => {
            let switch = keys.iter().find(|switch| !suits_plain_field(**switch))?;
            &never_absent(&format!("names `{}`, which needs", switch.spelling().0))
        }
        // What looks useless beside a mistake may be right once that is mended.
        _ if options.has_errors => return None,
        _ if shapes_accessors && !is_eligible => {
            "does nothing here: this field has no accessors; mark it with a bare `#[nullsafe]` \
             too, or remove the option"
        }
        (Key::Fallback | Key::Optional, Value::On | Value::Expr(_)) if !gets(Accessor::Getter) && !gets(Accessor::GetMut) => {
            "does nothing here: this field has no getter; turn on `getter` or `get_mut`, or remove it"
        }
        (Key::Prefix, _) if is_off(Accessor::Getter) => {
            "is for the getter alone, and contradicts `getter = false`; remove one"
        }
        (Key::Into, Value::On) if !gets(Accessor::Setter) && !gets(Accessor::With) => {
            "does nothing here: this field has no setter; turn on `setter` or `with`, or remove it"
        }
        (Key::OnNone, _) if is_off(Accessor::Setter) && !gets(Accessor::With) => {
            "is called by the setter, and contradicts `setter = false`; remove one"
        }
        (Key::Message | Key::Code, _) if !has_rule() && !gets(Accessor::TryGet) && !field.inner_rules.is_empty() => {
            "is for the field's own fault, and it has none; move it inside `each(...)` or `keys(...)`"
        }
        (Key::Message | Key::Code, _) if !has_rule() && !gets(Accessor::TryGet) => {
            let mut rules = vec!["required"];
            for kind in RuleKind::ALL {
                rules.push(kind.spec().name);
            }
            let rules = one_of(rules);
            &format!(
                "does nothing here: the field has no fault to describe; add {rules}, or remove it"
            )
        }
        _ => return None,
    };
    Some(why.to_owned())
}
