//! Which accessors a field gets.

use super::declared::Declared;
use crate::model::{Accessor, Field, Presence};
use crate::options::{Key, Options, Value};

/// Whether the field asks for accessors.
pub fn is_marked(options: &Options) -> bool {
    let mut keys = options.settings.iter().map(|setting| setting.key);
    options.bare.is_some() || keys.any(|key| matches!(key, Key::Only | Key::Switch(_)))
}

/// Whether the field gets accessors at all.
pub fn is_eligible(declared: &Declared<'_>, field: &Field<'_>) -> bool {
    let options = &declared.fields[field.number];
    let needs_mark = field.presence == Presence::Plain || declared.options.has(Key::OptIn);
    // With an unreadable `option = …` there is no telling what the field holds.
    let is_unknown = matches!(options.value(Key::Option), Some(Value::Broken));
    declared.has_named_fields() && (is_marked(options) || !needs_mark) && !is_unknown
}

/// A plain field is never absent, so the methods about absence make no sense for it.
pub fn suits_plain_field(accessor: Accessor) -> bool {
    matches!(accessor, Accessor::Getter | Accessor::GetMut | Accessor::Setter | Accessor::With)
}

/// Whether an eligible field gets `accessor`.
pub fn is_on(declared: &Declared<'_>, field: &Field<'_>, accessor: Accessor) -> bool {
    let options = &declared.fields[field.number];
    let is_plain = field.presence == Presence::Plain;
    if is_plain && !suits_plain_field(accessor) {
        return false;
    }
    options.switch(accessor).or_else(|| declared.options.switch(accessor)).unwrap_or_else(|| {
        // After `required, default` has been reported, the methods of both exist.
        let has = |key: Key| options.has(key) || options.overruled.contains(&key);
        match accessor {
            Accessor::Getter | Accessor::GetMut => {
                !has(Key::Required) || has(Key::Default) || has(Key::Fallback) || is_plain
            }
            Accessor::TryGet => has(Key::Required),
            Accessor::Setter | Accessor::Opt | Accessor::Has | Accessor::Clear => true,
            Accessor::With | Accessor::Replace => false,
        }
    })
}
