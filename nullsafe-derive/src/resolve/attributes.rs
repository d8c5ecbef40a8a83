//! The attributes of the language and of other crates, as far as they matter here.

use crate::fragments::mark_as_generated;
use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use quote::{quote, ToTokens};
use syn::{Attribute, Lit, Meta};

/// Each `doc = …` of a field, and its `deprecated` and `doc(hidden)`.
pub fn docs_and_status(attrs: &[Attribute]) -> (Vec<TokenStream>, TokenStream) {
    let mut docs = Vec::new();
    let mut status = TokenStream::new();
    for attr in attrs {
        let meta = || mark_as_generated(attr.meta.to_token_stream());
        if attr.path().is_ident("doc") && matches!(attr.meta, Meta::NameValue(_)) {
            docs.push(meta());
        } else if attr.path().is_ident("deprecated") {
            let meta = meta();
            status.extend(quote!(#[#meta]));
        }
    }
    if entries(attrs, "doc").iter().any(|entry| entry.key == "hidden") {
        status.extend(quote!(#[doc(hidden)]));
    }
    (docs, status)
}

pub fn allowed(attrs: &[Attribute]) -> TokenStream {
    let allows = attrs.iter().filter(|attr| attr.path().is_ident("allow"));
    allows
        .map(|attr| mark_as_generated(attr.meta.to_token_stream()))
        .map(|meta| quote!(#[#meta]))
        .collect()
}

/// Where `repr(packed)` is written.
pub fn packed(attrs: &[Attribute]) -> Option<Span> {
    entries(attrs, "repr").iter().find(|entry| entry.key == "packed").map(|entry| entry.span)
}

/// `key`, `key = "text"` or `key(list)`.
pub struct Entry {
    pub key: String,
    pub span: Span,
    pub text: Option<String>,
    pub list: Vec<Entry>,
}

/// The entries of every attribute called `name`. What is malformed is its owner's to report.
pub fn entries(attrs: &[Attribute], name: &str) -> Vec<Entry> {
    let mut entries = Vec::new();
    for attr in attrs {
        if let Meta::List(list) = &attr.meta {
            if list.path.is_ident(name) {
                read_entries(list.tokens.clone(), &mut true, &mut entries);
            }
        }
    }
    entries
}

/// The parts of `list` between commas.
pub fn split(list: TokenStream) -> Vec<TokenStream> {
    let mut parts = vec![TokenStream::new()];
    for token in list {
        match (token, parts.last_mut()) {
            (TokenTree::Punct(punct), _) if punct.as_char() == ',' => {
                parts.push(TokenStream::new())
            }
            // The invisible group that `$attribute:meta` leaves.
            (TokenTree::Group(group), Some(part))
                if group.delimiter() == Delimiter::None && part.is_empty() =>
            {
                part.extend(group.stream())
            }
            (token, part) => part.into_iter().for_each(|part| part.extend([token.clone()])),
        }
    }
    parts.retain(|part| !part.is_empty());
    parts
}

/// The entries of `list`, each with its tokens.
pub fn entries_as_written(list: TokenStream) -> Vec<(Entry, TokenStream)> {
    let read = |tokens: TokenStream| {
        let mut entries = Vec::new();
        read_entries(tokens.clone(), &mut true, &mut entries);
        Some((entries.into_iter().next()?, tokens))
    };
    split(list).into_iter().filter_map(read).collect()
}

impl Entry {
    /// The text of `key = "…"`, or of `key(side = "…")`.
    pub fn text_for(&self, side: &str) -> Option<&str> {
        self.list.iter().find(|it| it.key == side).unwrap_or(self).text.as_deref()
    }
}

fn read_entries(tokens: TokenStream, expects_key: &mut bool, entries: &mut Vec<Entry>) {
    for token in tokens {
        match (token, entries.last_mut()) {
            (TokenTree::Punct(punct), _) => *expects_key = punct.as_char() == ',',
            (TokenTree::Ident(key), _) if *expects_key => {
                entries.push(Entry {
                    key: key.to_string(),
                    span: key.span(),
                    text: None,
                    list: Vec::new(),
                });
                *expects_key = false;
            }
            (TokenTree::Group(group), _) if group.delimiter() == Delimiter::None => {
                read_entries(group.stream(), expects_key, entries);
            }
            (TokenTree::Group(group), Some(entry)) => {
                read_entries(group.stream(), &mut true, &mut entry.list)
            }
            (TokenTree::Literal(literal), Some(entry)) => {
                if let Lit::Str(text) = Lit::new(literal) {
                    entry.text = Some(text.value());
                }
            }
            _ => {}
        }
    }
}
