//! `#[serde(…)]`, read once into typed structs.

use super::attributes::Entry;
use crate::errors::Errors;
use crate::model::Side;
use proc_macro2::TokenStream;
use quote::quote;

/// Those of a struct, an enum or a variant.
#[derive(Default)]
pub struct ContainerAttrs {
    pub rename: Sided,
    pub rename_all: Sided,
    pub rename_all_fields: Sided,
    pub bound: Sided,
    pub default: Option<Entry>,
    pub deny_unknown_fields: Option<Entry>,
    pub expecting: Option<Entry>,
    pub crate_path: Option<Entry>,
    pub content: Option<String>,
    pub is_tagged: bool,
    pub is_untagged: bool,
    pub is_transparent: bool,
    pub is_remote: bool,
    /// `from`, `try_from` and `into`.
    pub conversions: Vec<Entry>,
    /// What cannot carry over from a whole to its twin.
    pub uncarried: Vec<Entry>,
}

#[derive(Default)]
pub struct FieldAttrs {
    pub rename: Sided,
    pub bound: Sided,
    pub aliases: Vec<String>,
    pub is_flattened: bool,
    /// By `Side`.
    pub is_skipped: [bool; 2],
    /// `deserialize_with` and `serialize_with`, or `with` for both.
    pub function: [Option<Entry>; 2],
    pub default: Option<Entry>,
    pub skip_if: Option<Entry>,
    pub borrow: Option<Entry>,
    pub uncarried: Vec<Entry>,
}

/// The texts of `key = "…"` or `key(deserialize = "…", serialize = "…")`, by `Side`. A field may
/// be read by several names.
#[derive(Default)]
pub struct Sided(pub [Vec<String>; 2]);

impl ContainerAttrs {
    pub fn read(entries: Vec<Entry>) -> Self {
        let mut attrs = ContainerAttrs::default();
        for entry in entries {
            match entry.key.as_str() {
                "rename" => attrs.rename.add(&entry),
                "rename_all" => attrs.rename_all.add(&entry),
                "bound" => attrs.bound.add(&entry),
                "default" => attrs.default = Some(entry),
                "deny_unknown_fields" => attrs.deny_unknown_fields = Some(entry),
                "expecting" => attrs.expecting = Some(entry),
                "crate" => attrs.crate_path = Some(entry),
                "from" | "try_from" | "into" => attrs.conversions.push(entry),
                key => {
                    match key {
                        "rename_all_fields" => attrs.rename_all_fields.add(&entry),
                        "content" => attrs.content.clone_from(&entry.text),
                        "tag" => attrs.is_tagged = true,
                        "untagged" => attrs.is_untagged = true,
                        "transparent" => attrs.is_transparent = true,
                        "remote" => attrs.is_remote = true,
                        _ => {}
                    }
                    attrs.uncarried.push(entry);
                }
            }
        }
        attrs
    }
}

impl FieldAttrs {
    pub fn read(entries: Vec<Entry>) -> Self {
        let mut attrs = FieldAttrs::default();
        for entry in entries {
            match entry.key.as_str() {
                "rename" => attrs.rename.add(&entry),
                "bound" => attrs.bound.add(&entry),
                "alias" => attrs.aliases.extend(entry.text),
                "flatten" => attrs.is_flattened = true,
                "skip" => attrs.is_skipped = [true; 2],
                "skip_deserializing" => attrs.is_skipped[Side::Read] = true,
                "skip_serializing" => attrs.is_skipped[Side::Written] = true,
                "with" => attrs.function = [Some(entry.clone()), Some(entry)],
                "deserialize_with" => attrs.function[Side::Read] = Some(entry),
                "serialize_with" => attrs.function[Side::Written] = Some(entry),
                "default" => attrs.default = Some(entry),
                "skip_serializing_if" => attrs.skip_if = Some(entry),
                "borrow" => attrs.borrow = Some(entry),
                _ => attrs.uncarried.push(entry),
            }
        }
        attrs
    }
}

impl Sided {
    fn add(&mut self, entry: &Entry) {
        for side in [Side::Read, Side::Written] {
            self.0[side].extend(entry.text.clone());
            for inner in &entry.list {
                self.0[side].extend(inner.text.clone().filter(|_| inner.key == side.verb()));
            }
        }
    }

    pub fn get(&self, side: Side) -> Option<&str> {
        self.0[side].first().map(String::as_str)
    }

    /// These, unless nothing is given for either side.
    pub fn or<'s>(&'s self, other: &'s Sided) -> &'s Sided {
        if self.0.iter().all(Vec::is_empty) {
            other
        } else {
            self
        }
    }

    /// Writes them again under `key`, with a comma.
    pub fn write(&self, key: TokenStream) -> TokenStream {
        match &self.0 {
            [read, written] if read == written => quote!(#(#key = #read,)*),
            [read, written] => quote!(#key(#(deserialize = #read,)* #(serialize = #written,)*),),
        }
    }
}

/// A whole need not derive serde, and then nobody else refuses a malformed entry.
pub fn refuse_malformed(entries: &[Entry], errors: &mut Errors) {
    for entry @ Entry { key, text, list, .. } in entries {
        let each_side = |is_sound: fn(&str) -> bool| {
            let is_side = |it: &Entry| matches!(it.key.as_str(), "serialize" | "deserialize");
            let has_text = |it: &Entry| it.text.as_deref().is_some_and(is_sound);
            has_text(entry)
                || (!list.is_empty() && list.iter().all(|it| is_side(it) && has_text(it)))
        };
        let (is_sound, example) = match key.as_str() {
            "with" => (text.is_some(), "module"),
            "serialize_with" | "deserialize_with" => (text.is_some(), "function"),
            "default" => (entry.tokens.len() == 1 || text.is_some(), "function"),
            "borrow" => (entry.tokens.len() == 1 || text.is_some(), "'a"),
            "alias" => (text.is_some(), "name"),
            "rename" => (each_side(|_| true), "name"),
            "rename_all" => (each_side(|_| true), "camelCase"),
            "bound" => (each_side(|text| text.parse::<TokenStream>().is_ok()), "T: Trait"),
            _ => continue,
        };
        if !is_sound {
            let fix = format!("write it as `{key} = \"{example}\"`");
            errors.at(entry.span, format!("serde cannot read this `{key}`; {fix}"));
        }
    }
}
