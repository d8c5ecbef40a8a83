//! The options that need a twin, where there is none or they cannot act on it.

use crate::errors::Errors;
use crate::model::Item;
use crate::options::{Key, Options, Setting};
use crate::resolve::declared::Declared;

pub fn refuse_useless(declared: &Declared<'_>, item: &Item<'_>, errors: &mut Errors) {
    let has_twin = declared.options.has(Key::Partial);
    let noun = if item.is_enum() { "enum" } else { "struct" };
    let no_twin =
        format!("the {noun} has no twin; add `#[nullsafe(partial)]` to the {noun}, or remove it");
    let mut refuse = |setting: &Setting, why: &str| {
        setting.refuse(errors, format!("`{}` does nothing here: {why}", setting.key.name()));
    };
    for options in &declared.fields {
        for setting in &options.settings {
            match setting.key {
                Key::Partial | Key::ItemKey | Key::Secret | Key::Env | Key::CreateOnly
                    if !has_twin =>
                {
                    refuse(setting, &no_twin)
                }
                Key::Secret | Key::Env | Key::CreateOnly if is_left_out(options) => {
                    refuse(setting, "the twin lacks this field; remove it, or `partial = false`")
                }
                _ => {}
            }
        }
    }
    for options in &declared.variants {
        if let (Some(setting), false) = (options.get(Key::Default), has_twin) {
            refuse(setting, &no_twin);
        }
    }
    if let (Some(setting), true) =
        (declared.options.get(Key::OwnDefault), has_twin && item.is_enum())
    {
        refuse(setting, "the `Default` of an enum is always taken as it is; remove it");
    }
}

pub fn is_left_out(options: &Options) -> bool {
    options.has(Key::Skip) || options.is_off(Key::Partial)
}

/// Refuses the options that are about a field's being absent or having a name. `is_value` tells
/// whether it is one plain value, and not a section or an `Option`.
pub fn refuse_on_unnamed(options: &Options, is_value: bool, errors: &mut Errors) {
    for setting in &options.settings {
        let is_useless = match setting.key {
            Key::Skip | Key::Env | Key::CreateOnly => true,
            Key::Partial => !setting.is_on(),
            Key::Default => is_value,
            _ => false,
        };
        if is_useless {
            let name = setting.key.name();
            setting.refuse(errors, format!("`{name}` does not work on an unnamed field, since a twin gives those together with their variant; name the variant's fields, or remove it"));
        }
    }
}
