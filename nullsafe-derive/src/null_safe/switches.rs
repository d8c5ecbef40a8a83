//! Which accessors a field gets.

use crate::model::{Field, Holder, Item};
use crate::options::{Key, Value};

/// Whether the field gets accessors at all.
pub fn is_eligible(item: &Item<'_>, field: &Field<'_>) -> bool {
    let needs_mark: bool = field.holder == Holder::Plain || item.options.has(Key::OptIn);
    // With an unreadable `option = …` there is no telling what the field holds.
    let is_unknown: bool = matches!(field.options.value(Key::Option), Some(Value::Broken));
    item.has_accessors() && (field.is_marked() || !needs_mark) && !is_unknown
}

/// A plain field is never absent, so the methods about absence make no sense for it.
pub fn suits_plain_field(switch: Key) -> bool {
    matches!(switch, Key::Getter | Key::GetMut | Key::Setter | Key::With)
}

/// Whether an eligible field gets the method of `switch`.
pub fn is_on(item: &Item<'_>, field: &Field<'_>, switch: Key) -> bool {
    if field.holder == Holder::Plain && !suits_plain_field(switch) {
        return false;
    }
    let options = &field.options;
    options.switch(switch).or_else(|| item.options.switch(switch)).unwrap_or_else(|| {
        // After `required, default` has been reported, the methods of both exist.
        let has = |key: Key| options.has(key) || options.overruled.contains(&key);
        match switch {
            Key::Getter | Key::GetMut => {
                !has(Key::Required) || has(Key::Default) || field.holder == Holder::Plain
            }
            Key::TryGet => has(Key::Required),
            Key::With | Key::Replace => false,
            _ => true,
        }
    })
}
