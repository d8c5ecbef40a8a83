//! What fields and variants add to a path: their names on the wire, as serde reads them.

use super::serde::{ContainerAttrs, FieldAttrs, Sided, VariantAttrs};
use crate::model::{Side, Step, Tagging};
use crate::options::{Key, Options};
use syn::ext::IdentExt;
use syn::{Fields, Ident};

/// A `label` wins over all of them.
pub fn label(options: &Options) -> Option<Step> {
    options.text(Key::Label).map(|label| Step::Name(label.to_owned()))
}

/// The step of the variant called `ident`.
pub fn of_variant(container: &ContainerAttrs, own: &VariantAttrs, ident: &Ident) -> Step {
    if container.untagged.is_some() || own.untagged.is_some() {
        return Step::None;
    }
    match container.tagging() {
        Tagging::External => {
            Step::Name(variant_name(ident, &own.rename, &container.rename_all, Side::Read))
        }
        Tagging::Internal { .. } => Step::None,
        Tagging::Adjacent { content, .. } => Step::Name(content),
    }
}

pub fn variant_name(ident: &Ident, rename: &Sided, rule: &Sided, side: Side) -> String {
    match rename.get(side) {
        Some(name) => name.to_owned(),
        None => rename_variant(ident.unraw().to_string(), rule.get(side)),
    }
}

/// One step for each of the `fields`, whose `attrs` come in the same order.
pub fn of_fields(
    container: &ContainerAttrs,
    rule: Option<&str>,
    fields: &Fields,
    attrs: &[FieldAttrs],
) -> Vec<Step> {
    let mut steps = Vec::new();
    let mut position = 0;
    for (field, own) in fields.iter().zip(attrs) {
        let is_skipped = own.is_skipped[Side::Read];
        steps.push(match (&field.ident, own.rename.get(Side::Read)) {
            (Some(ident), _) if own.is_flattened => Step::Flattened(ident.unraw().to_string()),
            _ if own.is_flattened || (container.is_transparent && !is_skipped) => Step::None,
            (Some(_), Some(name)) => Step::Name(name.to_owned()),
            (Some(ident), None) => Step::Name(rename_field(ident.unraw().to_string(), rule)),
            (None, _) if fields.len() == 1 => Step::None,
            (None, _) => Step::Index(position),
        });
        position += usize::from(!is_skipped && !own.is_flattened);
    }
    steps
}

/// A field is taken to be in snake case.
pub fn rename_field(name: String, rule: Option<&str>) -> String {
    let pascal = || -> String {
        name.split('_').map(|word| with_first(word, str::make_ascii_uppercase)).collect()
    };
    match rule {
        Some("PascalCase") => pascal(),
        Some("camelCase") => with_first(&pascal(), str::make_ascii_lowercase),
        Some("UPPERCASE" | "SCREAMING_SNAKE_CASE") => name.to_ascii_uppercase(),
        Some("kebab-case") => name.replace('_', "-"),
        Some("SCREAMING-KEBAB-CASE") => name.replace('_', "-").to_ascii_uppercase(),
        _ => name,
    }
}

/// A variant is taken to be in Pascal case.
fn rename_variant(name: String, rule: Option<&str>) -> String {
    match rule {
        Some("lowercase") => name.to_ascii_lowercase(),
        Some("UPPERCASE") => name.to_ascii_uppercase(),
        Some("camelCase") => with_first(&name, str::make_ascii_lowercase),
        Some("PascalCase") | None => name,
        Some(_) => {
            let mut snake = String::new();
            for letter in name.chars() {
                if letter.is_uppercase() && !snake.is_empty() {
                    snake.push('_');
                }
                snake.push(letter.to_ascii_lowercase());
            }
            rename_field(snake, rule)
        }
    }
}

fn with_first(word: &str, change: fn(&mut str)) -> String {
    let mut word = word.to_owned();
    if let Some(first) = word.get_mut(..1) {
        change(first);
    }
    word
}
