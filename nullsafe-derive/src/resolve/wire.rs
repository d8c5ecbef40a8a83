//! The names that fields and variants have on the wire, by serde's rules for deserializing.

use super::attributes::{entries, Entry};
use crate::model::{Step, WireNames};
use crate::options::{Key, Options};
use syn::ext::IdentExt;
use syn::{Attribute, Fields, Variant};

/// A `label` wins over all of them.
pub fn label(options: &Options) -> Option<Step> {
    options.text(Key::Label).map(|label| Step::Name(label.to_owned()))
}

/// The `#[serde(…)]` of one type, variant or field.
pub struct Serde(Vec<Entry>);

impl Serde {
    pub fn read(attrs: &[Attribute]) -> Self {
        Serde(entries(attrs, "serde"))
    }

    fn has(&self, key: &str) -> bool {
        self.0.iter().any(|entry| entry.key == key)
    }

    fn text(&self, key: &str) -> Option<&str> {
        self.text_for(key, "deserialize")
    }

    fn text_for(&self, key: &str, side: &str) -> Option<&str> {
        self.0.iter().filter(|entry| entry.key == key).find_map(|entry| entry.text_for(side))
    }

    pub fn wire_names(&self) -> WireNames {
        let name = |side: &str| self.text_for("rename", side).map(str::to_owned);
        WireNames { read: name("deserialize"), written: name("serialize") }
    }

    pub fn variant_step(&self, variant: &Variant) -> Step {
        let own = Serde::read(&variant.attrs);
        if self.has("untagged") || own.has("untagged") {
            return Step::None;
        }
        if self.has("tag") {
            return self
                .text("content")
                .map_or(Step::None, |content| Step::Name(content.to_owned()));
        }
        let name = variant.ident.unraw().to_string();
        Step::Name(
            own.text("rename")
                .map_or_else(|| rename_variant(name, self.text("rename_all")), str::to_owned),
        )
    }

    /// One step for each of the `fields` of this struct, or of this enum's `variant`.
    pub fn field_steps(
        &self,
        fields: &Fields,
        variant: Option<&Variant>,
    ) -> Vec<(Step, WireNames)> {
        let variant = variant.map(|variant| Serde::read(&variant.attrs));
        let rule = match &variant {
            Some(variant) => variant.text("rename_all").or(self.text("rename_all_fields")),
            None => self.text("rename_all"),
        };
        let is_transparent = self.has("transparent");
        let mut position = 0;
        let step = |field: &syn::Field| {
            let own = Serde::read(&field.attrs);
            let is_skipped = own.has("skip") || own.has("skip_deserializing");
            let step = match (&field.ident, own.text("rename")) {
                (Some(ident), _) if own.has("flatten") => {
                    Step::Flattened(ident.unraw().to_string())
                }
                _ if own.has("flatten") || (is_transparent && !is_skipped) => Step::None,
                (Some(_), Some(name)) => Step::Name(name.to_owned()),
                (Some(ident), None) => Step::Name(rename_field(ident.unraw().to_string(), rule)),
                (None, _) if fields.len() == 1 => Step::None,
                (None, _) => {
                    let step = Step::Index(position);
                    position += usize::from(!is_skipped);
                    step
                }
            };
            (step, own.wire_names())
        };
        fields.iter().map(step).collect()
    }
}

/// A field is taken to be in snake case.
fn rename_field(name: String, rule: Option<&str>) -> String {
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
