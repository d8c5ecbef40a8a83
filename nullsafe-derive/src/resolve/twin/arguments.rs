//! The inside of `partial(…)`.

use crate::errors::Errors;
use crate::options::{Key, Options, Site};
use crate::resolve::attributes::{add_entries, split, Entry};
use crate::resolve::serde::refuse_malformed;
use crate::types::last_name;
use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::quote;
use syn::spanned::Spanned;
use syn::{Expr, Meta};

#[derive(Default)]
pub struct Arguments {
    pub name: Option<Ident>,
    /// The last name of each derive, and its path.
    pub derives: Vec<(String, TokenStream)>,
    /// The entries of each `serde(…)`.
    pub serde: Vec<Entry>,
    /// Those of each `schemars(…)`, which is among the `others` too.
    pub schemars: Vec<Entry>,
    /// Those of each of clap's `arg(…)`, which is among the `others` too.
    pub clap: Vec<Entry>,
    /// Whether an attribute may tell schemars what it cannot be told twice, and we cannot see what.
    pub may_have_schema_rules: bool,
    pub may_have_schema_type: bool,
    /// Whether a `cfg_attr` derives `Debug`.
    pub may_derive_debug: bool,
    /// Each in its `#[…]`.
    pub others: TokenStream,
}

impl Arguments {
    pub fn read(options: &Options, site: Site, errors: &mut Errors) -> Self {
        let mut arguments = Arguments::default();
        for tokens in split(options.tokens(Key::Partial).cloned().unwrap_or_default()) {
            let tokens = TokenStream::from_iter(tokens);
            match syn::parse2(tokens.clone()) {
                Ok(meta) => arguments.add(meta, tokens, site, errors),
                Err(_) => errors.at(tokens.span(), "`partial` takes attributes for the twin between commas; write it like `partial(derive(Debug))`"),
            }
        }
        refuse_malformed(&arguments.serde, errors);
        arguments
    }

    pub fn derives_any(&self, names: &[&str]) -> bool {
        self.derives.iter().any(|(name, _)| names.contains(&name.as_str()))
    }

    fn add(&mut self, meta: Meta, tokens: TokenStream, site: Site, errors: &mut Errors) {
        let span = meta.path().span();
        let name = meta.path().get_ident().map(Ident::to_string).unwrap_or_default();
        match (name.as_str(), meta) {
            (_, Meta::Path(path)) if last_name(&path).starts_with(char::is_uppercase) => {
                errors.at(span, "this looks like a derive; write it like `partial(derive(Debug))`")
            }
            ("name" | "derive", _) if site == Site::Field => {
                errors.at(span, "this is for the twin as a whole; move it to the struct's `partial(...)`")
            }
            ("name", meta) => self.add_name(&meta, errors),
            ("derive", Meta::List(derives)) => {
                for path in split(derives.tokens) {
                    self.add_derive(path, errors);
                }
            }
            ("cfg_attr", _) if site == Site::Type && names(&tokens, &["Deserialize", "Serialize"]) => {
                errors.at(span, "the twin cannot see a serde derive inside `cfg_attr`; put the `cfg_attr` around the whole `nullsafe(partial(...))`, once for each case")
            }
            ("serde", Meta::List(list)) => add_entries(list.tokens, &mut self.serde),
            (name, meta) => {
                match (name, meta) {
                    ("schemars", Meta::List(list)) => add_entries(list.tokens, &mut self.schemars),
                    ("arg" | "clap", Meta::List(list)) => add_entries(list.tokens, &mut self.clap),
                    _ => {
                        self.may_have_schema_rules |= names(&tokens, &["schemars", "garde", "validate"]);
                        self.may_have_schema_type |= names(&tokens, &["schemars"]);
                        self.may_derive_debug |= name == "cfg_attr" && names(&tokens, &["Debug"]);
                    }
                }
                self.others.extend(quote!(#[#tokens]));
            }
        }
    }

    fn add_name(&mut self, meta: &Meta, errors: &mut Errors) {
        let name = match meta {
            Meta::NameValue(pair) => match crate::expressions::ungroup(&pair.value) {
                Expr::Path(path) => path
                    .path
                    .get_ident()
                    .filter(|it| !["Self", "self", "super", "crate"].iter().any(|word| it == word)),
                _ => None,
            },
            _ => None,
        };
        match (name, &self.name) {
            (_, Some(_)) => errors.at(meta.path().span(), "`name` is given twice; remove one"),
            (None, _) => errors.at(
                meta.path().span(),
                "`name` takes a name, with no quotes; write it like `name = UserPatch`",
            ),
            (name, None) => self.name = name.cloned(),
        }
    }

    fn add_derive(&mut self, path: Vec<TokenTree>, errors: &mut Errors) {
        let name = path[path.len() - 1].to_string();
        let path = TokenStream::from_iter(path);
        match name.as_str() {
            // Every twin is, and the user gets what they ask for.
            "Default" => {}
            "Merge" => {
                errors.at(path.span(), "a twin always implements `Merge`; remove it from this list")
            }
            "NullSafe" => errors.at(
                path.span(),
                "a twin has setters already, and `build` checks it; remove `NullSafe` from this list",
            ),
            _ => self.derives.push((name, path)),
        }
    }
}

/// Whether one of these `words` stands anywhere in `tokens`.
fn names(tokens: &TokenStream, words: &[&str]) -> bool {
    tokens.clone().into_iter().any(|token| match token {
        TokenTree::Group(group) => names(&group.stream(), words),
        token => words.contains(&token.to_string().as_str()),
    })
}
