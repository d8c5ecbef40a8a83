//! Options that are well formed, but would do nothing on what they are written on.

use super::switches::{is_eligible, is_on, suits_plain_field};
use crate::errors::Errors;
use crate::model::{Field, Holder, Item};
use crate::options::{Key, Setting, Value, SWITCHES};
use crate::types::Shape;

const NO_ACCESSORS: &str =
    "does nothing here: only structs with named fields get accessors; remove it";

pub fn check(item: &Item<'_>, errors: &mut Errors) {
    for setting in &item.options.settings {
        if setting.key.is_about_accessors() && !item.has_accessors() && !item.is_refused {
            let name: &str = setting.key.name();
            setting.refuse(errors, format!("`{name}` {NO_ACCESSORS}"));
        }
    }
    for field in item.fields() {
        let options = &field.options;
        match options.bare {
            Some(span) if options.has(Key::Skip) => {
                errors.at(
                    span,
                    "a bare `#[nullsafe]` asks for accessors, which contradicts `skip`; remove one",
                );
            }
            Some(span) if !item.has_accessors() && field.holder != Holder::Once => {
                errors.at(span, format!("a bare `#[nullsafe]` {NO_ACCESSORS}"));
            }
            _ => {}
        }
        for setting in &options.settings {
            if let Some(why) = objection(item, field, setting) {
                setting.refuse(errors, format!("`{}` {why}", setting.key.name()));
            }
        }
    }
}

fn objection(item: &Item<'_>, field: &Field<'_>, setting: &Setting) -> Option<String> {
    let (key, options) = (setting.key, &field.options);
    let is_plain: bool = field.holder == Holder::Plain && !options.has(Key::Option);
    let is_eligible: bool = is_eligible(item, field);
    let gets = |switch: Key| is_eligible && is_on(item, field, switch);
    let shapes_accessors: bool = key.is_about_accessors()
        || (matches!(key, Key::Copy | Key::ByRef) && !options.has(Key::Check));
    let never_absent = |subject: &str| {
        let fix: &str = match item.scope.shape(field.written) {
            Shape::Once(_) => "mark the cell with a bare `#[nullsafe]` too",
            _ => "make it an `Option`, or add `option = T` if its type is an alias of `Option<T>`",
        };
        format!("{subject} a field that can be absent, and this one cannot; {fix}")
    };

    let has_rule = || [Key::Required, Key::NotBlank, Key::Check].iter().any(|it| options.has(*it));

    let why: &str = match (key, &setting.value) {
        (Key::Required | Key::Default, _) if is_plain => &never_absent("needs"),
        _ if shapes_accessors && !item.has_accessors() => NO_ACCESSORS,
        (_, Value::On) if is_plain && SWITCHES.contains(&key) && !suits_plain_field(key) => {
            &never_absent("needs")
        }
        (_, Value::Switches(keys)) if is_plain => {
            let switch = keys.iter().find(|switch| !suits_plain_field(**switch))?;
            &never_absent(&format!("names `{}`, which needs", switch.name()))
        }
        // What looks useless beside a mistake may be right once that is mended.
        _ if options.has_errors => return None,
        _ if shapes_accessors && !is_eligible => {
            "does nothing here: this field has no accessors; mark it with a bare `#[nullsafe]` \
             too, or remove the option"
        }
        (Key::Prefix, _) if !options.is_on(Key::Getter) && options.has(Key::Getter) => {
            "is for the getter alone, and contradicts `getter = false`; remove one"
        }
        (Key::OnNone, _) if options.has(Key::Setter) && !gets(Key::Setter) && !gets(Key::With) => {
            "is called by the setter, and contradicts `setter = false`; remove one"
        }
        (Key::Message, _) if !has_rule() && !gets(Key::TryGet) => {
            "does nothing here: the field has no fault to describe; add `required`, `not_blank` \
             or `check`, or remove it"
        }
        _ => return None,
    };
    Some(why.to_owned())
}
