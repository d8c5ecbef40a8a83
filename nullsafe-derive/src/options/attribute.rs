//! Reading attributes into `Options`, and refusing an option that contradicts an earlier one.

use super::keys::{Key, Site};
use super::parse;
use super::setting::{Options, Setting, Value};
use crate::errors::Errors;
use proc_macro2::TokenStream;
use syn::spanned::Spanned;
use syn::{Attribute, Meta};

impl Options {
    /// Reads every attribute called `name`.
    pub fn read(attrs: &[Attribute], name: &str, site: Site, errors: &mut Errors) -> Self {
        let mut options = Options::default();
        for attr in attrs.iter().filter(|attr| attr.path().is_ident(name)) {
            options.add_attribute(attr, name, site, errors);
        }
        options
    }

    pub fn add_attribute(&mut self, attr: &Attribute, name: &str, site: Site, errors: &mut Errors) {
        match &attr.meta {
            Meta::List(list) => self.add_list(list.tokens.clone(), site, errors),
            Meta::Path(path) if self.bare.is_some() => {
                errors.at(path.span(), format!("`#[{name}]` is given twice; remove one"));
            }
            Meta::Path(path) => self.bare = Some(path.span()),
            Meta::NameValue(pair) => errors.at(
                pair.eq_token.span,
                format!("options go in parentheses: `#[{name}(default = ...)]`"),
            ),
        }
    }

    /// Reads `a, b = 1, c(d)`.
    pub fn add_list(&mut self, tokens: TokenStream, site: Site, errors: &mut Errors) {
        let reported = errors.count();
        for setting in parse::settings(tokens, site, read_list, errors) {
            match self.objection(&setting, site) {
                Some(objection) => {
                    setting.refuse(errors, objection);
                    self.overruled.push(setting.key);
                }
                None => self.settings.push(setting),
            }
        }
        self.has_errors |= errors.count() > reported;
    }

    fn objection(&self, new: &Setting, site: Site) -> Option<String> {
        self.settings.iter().find_map(|old| {
            let first = old.key.name();
            let second = new.key.name();
            if old.key == new.key {
                return Some(format!("`{second}` is given twice; remove one"));
            }
            let in_only = |only: &Setting, switch: &Setting| match (&only.value, switch.key) {
                (Value::Switches(listed), Key::Switch(accessor)) => listed.contains(&accessor),
                _ => false,
            };
            if let Some((_, switch)) = [(old, new), (new, old)].iter().find(|(a, b)| in_only(a, b))
            {
                let name = switch.key.name();
                return Some(format!("`{name}` is given both in `only` and beside it; remove one"));
            }
            // `optional = false` only undoes the struct's option.
            if [old, new].iter().any(|it| it.key == Key::Optional && !it.is_on()) {
                return None;
            }
            let reason = old.key.conflict(new.key, site).filter(|_| !old.faulty)?;
            Some(format!("`{second}` contradicts `{first}`: {reason}; remove one"))
        })
    }
}

fn read_list(tokens: TokenStream, site: Site, errors: &mut Errors) -> Options {
    let mut options = Options::default();
    options.add_list(tokens, site, errors);
    options
}
