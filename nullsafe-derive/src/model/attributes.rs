//! The attributes of the language and of other crates, as far as they matter here.

use crate::spans::quieten;
use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use quote::{quote, ToTokens};
use syn::{Attribute, Lit, Meta};

/// What a field's attributes pass on to generated code.
#[derive(Default)]
pub struct Carried {
    /// Each `doc = …`, for the getter.
    pub docs: Vec<TokenStream>,
    /// `deprecated` and `doc(hidden)`, for every method.
    pub status: TokenStream,
    pub allowed: TokenStream,
}

impl Carried {
    pub fn read(attrs: &[Attribute]) -> Self {
        let mut carried = Carried { allowed: allowed(attrs), ..Carried::default() };
        for attr in attrs {
            let is_doc: bool = attr.path().is_ident("doc");
            if is_doc && matches!(attr.meta, Meta::NameValue(_)) {
                carried.docs.push(quieten(attr.meta.to_token_stream()));
            } else if attr.path().is_ident("deprecated") {
                let meta = quieten(attr.meta.to_token_stream());
                carried.status.extend(quote!(#[#meta]));
            } else if is_doc
                && entries(std::slice::from_ref(attr), "doc").iter().any(|it| it.key == "hidden")
            {
                carried.status.extend(quote!(#[doc(hidden)]));
            }
        }
        carried
    }
}

pub fn allowed(attrs: &[Attribute]) -> TokenStream {
    let allows = attrs.iter().filter(|attr| attr.path().is_ident("allow"));
    allows.map(|attr| quieten(attr.meta.to_token_stream())).map(|meta| quote!(#[#meta])).collect()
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
    let mut entries: Vec<Entry> = Vec::new();
    for attr in attrs {
        if let Meta::List(list) = &attr.meta {
            if list.path.is_ident(name) {
                read_entries(list.tokens.clone(), &mut true, &mut entries);
            }
        }
    }
    entries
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
