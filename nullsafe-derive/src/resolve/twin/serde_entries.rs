//! Reading the entries of `#[serde(…)]` that a twin acts on.

use crate::errors::Errors;
use crate::resolve::attributes::{entries_as_written, Entry};
use crate::spans::generated_at;
use proc_macro2::TokenStream;
use quote::{quote, ToTokens};
use syn::{Attribute, ExprPath, LitStr, Meta};

pub type Entries = Vec<(Entry, TokenStream)>;

/// The whole need not derive serde, and then nobody else refuses a malformed entry.
pub fn entries_of(attrs: &[Attribute], errors: &mut Errors) -> Entries {
    let mut entries = Vec::new();
    for attr in attrs.iter().filter(|attr| attr.path().is_ident("serde")) {
        if let Meta::List(list) = &attr.meta {
            entries.extend(entries_as_written(list.tokens.clone()));
        }
    }
    for (entry @ Entry { key, span, .. }, tokens) in &entries {
        if let Some(example) = mended(entry, tokens.clone().into_iter().count() == 1) {
            errors.at(
                *span,
                format!("serde cannot read this `{key}`; write it as `{key} = \"{example}\"`"),
            );
        }
    }
    entries
}

/// An example of the text that `entry` takes, if what it has is wrong.
fn mended(entry: &Entry, is_bare: bool) -> Option<&'static str> {
    let each_side = |is_sound: fn(&str) -> bool| {
        let is_side = |it: &Entry| matches!(it.key.as_str(), "serialize" | "deserialize");
        let has_text = |it: &Entry| it.text.as_deref().is_some_and(is_sound);
        has_text(entry)
            || (!entry.list.is_empty() && entry.list.iter().all(|it| is_side(it) && has_text(it)))
    };
    let (is_sound, example) = match entry.key.as_str() {
        "with" => (entry.text.is_some(), "module"),
        "serialize_with" | "deserialize_with" => (entry.text.is_some(), "function"),
        "default" => (is_bare || entry.text.is_some(), "function"),
        "borrow" => (is_bare || entry.text.is_some(), "'a"),
        "rename" => (each_side(|_| true), "name"),
        "bound" => (each_side(is_balanced), "T: Trait"),
        _ => return None,
    };
    (!is_sound).then_some(example)
}

fn is_balanced(text: &str) -> bool {
    text.parse::<TokenStream>().is_ok()
}

pub fn find<'e>(entries: &'e Entries, key: &str) -> Option<&'e Entry> {
    entries.iter().map(|(entry, _)| entry).find(|entry| entry.key == key)
}

/// The path in `key = "path"`.
pub fn function(entry: &Entry, errors: &mut Errors) -> Option<TokenStream> {
    let path = LitStr::new(entry.text.as_ref()?, generated_at(entry.span)).parse::<ExprPath>();
    if path.is_err() {
        errors.at(
            entry.span,
            format!("serde's `{}` takes the path of a function or module; correct it", entry.key),
        );
    }
    path.ok().map(ToTokens::into_token_stream)
}

/// The predicates of `bound = "…"`, each with its comma.
pub fn bound(entries: &Entries, side: &str) -> Option<TokenStream> {
    let mut bounds = entries.iter().filter(|(entry, _)| entry.key == "bound");
    let text = bounds.find_map(|(entry, _)| entry.text_for(side))?.trim().trim_end_matches(',');
    let predicates: TokenStream = text.parse().ok()?;
    Some(if predicates.is_empty() { predicates } else { quote!(#predicates,) })
}
