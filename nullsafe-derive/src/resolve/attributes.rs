//! The attributes of the language and of other crates, as far as they matter here.

use crate::fragments::{mark_as_generated, punctuation};
use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use quote::{quote, ToTokens, TokenStreamExt};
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
#[derive(Clone)]
pub struct Entry {
    pub key: String,
    pub span: Span,
    pub text: Option<String>,
    pub list: Vec<Entry>,
    /// All of it, as it is written.
    pub tokens: Vec<TokenTree>,
}

/// The entries of every attribute called `name`. What is malformed is its owner's to report.
pub fn entries(attrs: &[Attribute], name: &str) -> Vec<Entry> {
    let mut entries = Vec::new();
    for attr in attrs {
        match &attr.meta {
            Meta::List(list) if list.path.is_ident(name) => {
                add_entries(list.tokens.clone(), &mut entries)
            }
            _ => {}
        }
    }
    entries
}

pub fn add_entries(list: TokenStream, entries: &mut Vec<Entry>) {
    for tokens in split(list) {
        let TokenTree::Ident(key) = &tokens[0] else { continue };
        let mut entry =
            Entry { key: key.to_string(), span: key.span(), text: None, list: Vec::new(), tokens };
        entry.read_value(entry.tokens.last().cloned());
        entries.push(entry);
    }
}

/// The parts of `list` between commas. None is empty.
pub fn split(list: TokenStream) -> Vec<Vec<TokenTree>> {
    let mut parts = Vec::new();
    let mut part = Vec::new();
    for token in list.into_iter().chain(quote!(,)) {
        match token {
            _ if punctuation(&token) == ',' && part.is_empty() => {}
            _ if punctuation(&token) == ',' => parts.push(std::mem::take(&mut part)),
            // The invisible group that `$attribute:meta` leaves.
            TokenTree::Group(group) if group.delimiter() == Delimiter::None && part.is_empty() => {
                part.extend(group.stream())
            }
            token => part.push(token),
        }
    }
    parts
}

impl Entry {
    fn read_value(&mut self, value: Option<TokenTree>) {
        match value {
            Some(TokenTree::Group(group)) if group.delimiter() == Delimiter::None => {
                self.read_value(group.stream().into_iter().next())
            }
            Some(TokenTree::Group(group)) => add_entries(group.stream(), &mut self.list),
            Some(TokenTree::Literal(literal)) => {
                if let Lit::Str(text) = Lit::new(literal) {
                    self.text = Some(text.value());
                }
            }
            _ => {}
        }
    }
}

impl ToTokens for Entry {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        tokens.append_all(&self.tokens);
    }
}
