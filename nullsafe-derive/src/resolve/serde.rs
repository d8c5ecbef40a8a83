//! `#[serde(…)]`, read once into typed structs.

use super::attributes::Entry;
use crate::errors::Errors;
use crate::model::{SerdeDefault, Side, Tagging};
use crate::spans::generated_at;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, ToTokens};
use syn::{ExprPath, LitStr};

/// Those of a struct or an enum.
#[derive(Default)]
pub struct ContainerAttrs {
    pub rename: Sided,
    pub rename_all: Sided,
    pub rename_all_fields: Sided,
    pub bound: Sided,
    pub default: Option<SerdeDefault>,
    pub deny_unknown_fields: Option<Entry>,
    pub expecting: Option<Entry>,
    pub crate_path: Option<Entry>,
    pub tag: Option<String>,
    pub content: Option<String>,
    pub untagged: Option<Span>,
    pub is_transparent: bool,
    pub is_remote: bool,
    /// `from`, `try_from` and `into`.
    pub conversions: Vec<Entry>,
    /// What carries over only from an enum to its twin.
    pub of_enums: Vec<Entry>,
    /// What cannot carry over at all.
    pub uncarried: Vec<Entry>,
}

#[derive(Default)]
pub struct VariantAttrs {
    pub rename: Sided,
    pub rename_all: Sided,
    pub aliases: Vec<String>,
    /// By `Side`.
    pub is_skipped: [bool; 2],
    pub is_other: bool,
    pub untagged: Option<Span>,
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
    /// By `Side`: `deserialize_with` and `serialize_with`, or the two functions of `with`.
    pub function: [Option<SerdeFunction>; 2],
    pub default: Option<SerdeDefault>,
    pub skip_if: Option<SerdeFunction>,
    pub borrow: Option<Entry>,
    pub uncarried: Vec<Entry>,
}

/// A function that an entry names.
pub struct SerdeFunction {
    pub path: TokenStream,
    /// Whether the entry is `with`, which names its module.
    pub is_in_module: bool,
    pub entry: Entry,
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
                "default" => attrs.default = Some(default(&entry)),
                "deny_unknown_fields" => attrs.deny_unknown_fields = Some(entry),
                "expecting" => attrs.expecting = Some(entry),
                "crate" => attrs.crate_path = Some(entry),
                "from" | "try_from" | "into" => attrs.conversions.push(entry),
                "untagged" => attrs.untagged = Some(entry.span),
                key @ ("tag" | "content" | "rename_all_fields") => {
                    match key {
                        "tag" => attrs.tag.clone_from(&entry.text),
                        "content" => attrs.content.clone_from(&entry.text),
                        _ => attrs.rename_all_fields.add(&entry),
                    }
                    attrs.of_enums.push(entry);
                }
                key => {
                    attrs.is_transparent |= key == "transparent";
                    attrs.is_remote |= key == "remote";
                    attrs.uncarried.push(entry);
                }
            }
        }
        attrs
    }

    pub fn tagging(&self) -> Tagging {
        match (self.tag.clone(), self.content.clone()) {
            (Some(tag), Some(content)) => Tagging::Adjacent { tag, content },
            (Some(tag), None) => Tagging::Internal { tag },
            (None, _) => Tagging::External,
        }
    }
}

impl VariantAttrs {
    pub fn read(entries: Vec<Entry>) -> Self {
        let mut attrs = VariantAttrs::default();
        for entry in entries {
            match entry.key.as_str() {
                "rename" => attrs.rename.add(&entry),
                "rename_all" => attrs.rename_all.add(&entry),
                "alias" => attrs.aliases.extend(entry.text),
                "other" => attrs.is_other = true,
                "untagged" => attrs.untagged = Some(entry.span),
                key if add_skip(key, &mut attrs.is_skipped) => {}
                _ => attrs.uncarried.push(entry),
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
                "with" => {
                    attrs.function = [in_module(&entry, Side::Read), in_module(&entry, Side::Write)]
                }
                "deserialize_with" => attrs.function[Side::Read] = function(&entry),
                "serialize_with" => attrs.function[Side::Write] = function(&entry),
                "default" => attrs.default = Some(default(&entry)),
                "skip_serializing_if" => attrs.skip_if = function(&entry),
                "borrow" => attrs.borrow = Some(entry),
                key if add_skip(key, &mut attrs.is_skipped) => {}
                _ => attrs.uncarried.push(entry),
            }
        }
        attrs
    }
}

/// Notes the sides that `key` skips, and tells whether it is such a key.
fn add_skip(key: &str, is_skipped: &mut [bool; 2]) -> bool {
    match key {
        "skip" => *is_skipped = [true; 2],
        "skip_deserializing" => is_skipped[Side::Read] = true,
        "skip_serializing" => is_skipped[Side::Write] = true,
        _ => return false,
    }
    true
}

/// The entry that skips these sides, with its comma.
pub fn write_skip(is_skipped: [bool; 2]) -> TokenStream {
    match is_skipped {
        [true, true] => quote!(skip,),
        [true, false] => quote!(skip_deserializing,),
        [false, true] => quote!(skip_serializing,),
        [false, false] => quote!(),
    }
}

/// The entry for a `default` that names a function, with its comma.
pub fn write_default_function(default: &Option<SerdeDefault>) -> TokenStream {
    let Some(SerdeDefault::Function(function)) = default else { return TokenStream::new() };
    let path = function.to_string();
    quote!(default = #path,)
}

/// The path in `key = "path"`.
fn path(entry: &Entry) -> Option<TokenStream> {
    let path: ExprPath =
        LitStr::new(entry.text.as_ref()?, generated_at(entry.span)).parse().ok()?;
    Some(path.into_token_stream())
}

fn default(entry: &Entry) -> SerdeDefault {
    path(entry).map_or(SerdeDefault::OfType, SerdeDefault::Function)
}

fn function(entry: &Entry) -> Option<SerdeFunction> {
    Some(SerdeFunction { path: path(entry)?, is_in_module: false, entry: entry.clone() })
}

fn in_module(entry: &Entry, side: Side) -> Option<SerdeFunction> {
    let module = path(entry)?;
    let name = Ident::new(side.verb(), generated_at(entry.span));
    Some(SerdeFunction { path: quote!(#module::#name), is_in_module: true, entry: entry.clone() })
}

impl Sided {
    fn add(&mut self, entry: &Entry) {
        for side in [Side::Read, Side::Write] {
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
            let has_text = |it: &Entry| matches!(&it.text, Some(text) if is_sound(text));
            has_text(entry)
                || (!list.is_empty() && list.iter().all(|it| is_side(it) && has_text(it)))
        };
        let (is_sound, example) = match key.as_str() {
            "with" => (path(entry).is_some(), "path::to::module"),
            "default" if entry.tokens.len() == 1 => continue,
            "default" | "serialize_with" | "deserialize_with" | "skip_serializing_if" => {
                (path(entry).is_some(), "path::to::function")
            }
            "borrow" => (entry.tokens.len() == 1 || text.is_some(), "'a"),
            "alias" | "tag" | "content" => (text.is_some(), "name"),
            "rename" => (each_side(|_| true), "name"),
            "rename_all" | "rename_all_fields" => (each_side(|_| true), "camelCase"),
            "bound" => (each_side(|text| text.parse::<TokenStream>().is_ok()), "T: Trait"),
            _ => continue,
        };
        if !is_sound {
            let fix = format!("write it as `{key} = \"{example}\"`");
            errors.at(entry.span, format!("serde cannot read this `{key}`; {fix}"));
        }
    }
}
