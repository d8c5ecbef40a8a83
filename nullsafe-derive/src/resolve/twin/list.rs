//! The inside of `partial(…)`.

use crate::errors::Errors;
use crate::resolve::attributes::{entries_as_written, split, Entry};
use proc_macro2::{Ident, TokenStream, TokenTree};
use syn::spanned::Spanned;
use syn::{Expr, Meta};

#[derive(Default)]
pub struct List {
    pub name: Option<Ident>,
    /// The last name of each derive, and its path.
    pub derives: Vec<(String, TokenStream)>,
    /// The entries of each `serde(…)`.
    pub serde: Vec<(Entry, TokenStream)>,
    pub others: Vec<TokenStream>,
}

impl List {
    pub fn of_struct(tokens: Option<&TokenStream>, errors: &mut Errors) -> Self {
        let mut list = List::default();
        for (meta, tokens) in attributes(tokens, errors) {
            match meta {
                meta if meta.path().is_ident("name") => list.add_name(&meta, errors),
                Meta::List(derives) if derives.path.is_ident("derive") => {
                    split(derives.tokens)
                        .into_iter()
                        .for_each(|path| list.add_derive(path, errors));
                }
                Meta::List(inner)
                    if inner.path.is_ident("cfg_attr") && names_serde(inner.tokens.clone()) =>
                {
                    let message = "the twin cannot see a serde derive inside `cfg_attr`; put the `cfg_attr` around the whole `nullsafe(partial(...))`, once for each case";
                    errors.at(inner.path.span(), message);
                }
                meta => list.add_other(meta, tokens),
            }
        }
        list
    }

    pub fn of_field(tokens: Option<&TokenStream>, errors: &mut Errors) -> Self {
        let mut list = List::default();
        for (meta, tokens) in attributes(tokens, errors) {
            if meta.path().is_ident("name") || meta.path().is_ident("derive") {
                errors.at(
                    meta.path().span(),
                    "this is for the twin as a whole; move it to the struct's `partial(...)`",
                );
            } else {
                list.add_other(meta, tokens);
            }
        }
        list
    }

    pub fn derives_any(&self, names: &[&str]) -> bool {
        self.derives.iter().any(|(name, _)| names.contains(&name.as_str()))
    }

    pub fn has_serde(&self, keys: &[&str]) -> bool {
        self.serde.iter().any(|(entry, _)| keys.contains(&entry.key.as_str()))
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

    fn add_derive(&mut self, path: TokenStream, errors: &mut Errors) {
        match path.clone().into_iter().last().map(|name| name.to_string()).unwrap_or_default() {
            // Every twin is, and the user gets what they ask for.
            name if name == "Default" => {}
            name if name == "Merge" => {
                errors.at(path.span(), "a twin always implements `Merge`; remove it from this list")
            }
            name if name == "NullSafe" => errors.at(
                path.span(),
                "a twin has setters already, and `build` checks it; remove `NullSafe` from this list",
            ),
            name => self.derives.push((name, path)),
        }
    }

    fn add_other(&mut self, meta: Meta, tokens: TokenStream) {
        match meta {
            Meta::List(list) if list.path.is_ident("serde") => {
                self.serde.extend(entries_as_written(list.tokens))
            }
            _ => self.others.push(tokens),
        }
    }
}

fn attributes(list: Option<&TokenStream>, errors: &mut Errors) -> Vec<(Meta, TokenStream)> {
    let mut attributes = Vec::new();
    for tokens in list.cloned().map(split).unwrap_or_default() {
        match syn::parse2(tokens.clone()) {
            Ok(Meta::Path(path)) if path.segments.last().is_some_and(|it| it.ident.to_string().starts_with(char::is_uppercase)) => {
                errors.at(path.span(), "this looks like a derive; write it like `partial(derive(Debug))`")
            }
            Ok(meta) => attributes.push((meta, tokens)),
            Err(_) => errors.at(tokens.span(), "`partial` takes attributes for the twin between commas; write it like `partial(derive(Debug))`"),
        }
    }
    attributes
}

fn names_serde(tokens: TokenStream) -> bool {
    tokens.into_iter().any(|token| match token {
        TokenTree::Group(group) => names_serde(group.stream()),
        TokenTree::Ident(name) => name == "Deserialize" || name == "Serialize",
        _ => false,
    })
}
