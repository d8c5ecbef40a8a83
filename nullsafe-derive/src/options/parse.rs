//! Splitting a list of options, and going on after a bad one.

use super::keys::{Key, Site};
use super::setting::{Setting, Value};
use super::suggest::nearest;
use super::value::{self, at_end, ReadList};
use crate::errors::{one_of, Errors};
use proc_macro2::{Ident, TokenStream, TokenTree};
use syn::ext::IdentExt;
use syn::parse::discouraged::Speculative;
use syn::parse::{ParseStream, Parser};
use syn::Token;

pub fn settings(
    tokens: TokenStream,
    site: Site,
    read_list: ReadList,
    errors: &mut Errors,
) -> Vec<Setting> {
    let mut settings = Vec::new();
    let list = |input: ParseStream<'_>| -> syn::Result<()> {
        while !input.is_empty() {
            settings.extend(setting(input, site, read_list, errors));
            input.parse::<Option<Token![,]>>()?;
        }
        Ok(())
    };
    if let Err(error) = list.parse2(crate::fragments::parenthesize(flatten(tokens, site))) {
        errors.push(error);
    }
    settings
}

/// Opens the invisible group around a whole option, which `$option:meta` leaves.
fn flatten(tokens: TokenStream, site: Site) -> TokenStream {
    let mut flat = Vec::new();
    for token in tokens {
        let is_first = flat.last().map_or(',', crate::fragments::punctuation) == ',';
        match token {
            TokenTree::Group(group)
                if is_first
                    && group.delimiter() == proc_macro2::Delimiter::None
                    && starts_with_key(group.stream(), site) =>
            {
                flat.extend(group.stream());
            }
            _ => flat.push(token),
        }
    }
    TokenStream::from_iter(flat)
}

fn starts_with_key(tokens: TokenStream, site: Site) -> bool {
    let first = tokens.into_iter().next();
    matches!(first, Some(TokenTree::Ident(name)) if known(&name, site).is_some())
}

fn known(name: &Ident, site: Site) -> Option<Key> {
    named(&name.unraw().to_string(), site)
}

fn named(name: &str, site: Site) -> Option<Key> {
    site.vocabulary().into_iter().find(|key| key.name() == name)
}

/// Reads one option, up to its comma.
fn setting(
    input: ParseStream<'_>,
    site: Site,
    read_list: ReadList,
    errors: &mut Errors,
) -> Option<Setting> {
    let span = input.span();
    let Ok(name) = input.call(Ident::parse_any) else {
        errors.at(span, format!("expected an option: {}", one_of(names_for(site))));
        skip_value(input, site);
        return None;
    };

    let exact = known(&name, site);
    let Some(key) = exact.or_else(|| guess(&name, site, errors)) else {
        skip_value(input, site);
        return None;
    };
    if !key.sites().contains(&site) {
        if exact.is_some() {
            errors.at(span, misplaced(key, site));
        }
        skip_value(input, site);
        return None;
    }

    // Nothing more is said of a misspelt option, and its expression is not compiled.
    let mut unheard = Errors::default();
    let errors = if exact.is_some() { errors } else { &mut unheard };
    let ahead = input.fork();
    let (value, faulty) = match value::parse(&ahead, key, site, span, read_list, errors) {
        Ok(Value::Expr(_)) if exact.is_none() => (Value::Broken, true),
        Ok(value) => (value, exact.is_none()),
        Err(error) => {
            errors.push(error);
            let value = value::salvage(&input.fork(), key);
            skip_value(input, site);
            return Some(Setting { key, span, value, faulty: true });
        }
    };
    input.advance_to(&ahead);
    if !at_end(input) {
        errors.at(input.span(), format!("expected `,` here, to end the option `{}`", key.name()));
        if !starts_option(input, site) {
            skip_value(input, site);
        }
    }
    Some(Setting { key, span, value, faulty })
}

/// Reports an unknown option, and gives the nearest known one.
fn guess(name: &Ident, site: Site, errors: &mut Errors) -> Option<Key> {
    // Of two equally near, the one that belongs here comes first.
    let mut names = names_for(site);
    for key in site.vocabulary() {
        names.push(key.name());
    }
    let key =
        nearest(&name.unraw().to_string(), &names).and_then(|index| named(names[index], site));
    let fix = match key {
        Some(key) if key.sites().contains(&site) => format!("did you mean `{}`?", key.name()),
        Some(key) => format!("did you mean `{}`? it goes on {}", key.name(), homes(key, site)),
        None => format!("{} takes {}", site.noun(), one_of(names_for(site))),
    };
    errors.at(name.span(), format!("unknown option `{name}`; {fix}"));
    key
}

fn misplaced(key: Key, site: Site) -> String {
    let fix = match (key, site) {
        (Key::Merge, Site::Type) => "move it to a field, or use `merge_plain`".to_owned(),
        (Key::MergePlain, Site::Field) => "use `merge`, or move it to the struct".to_owned(),
        (Key::Required, Site::Items) => {
            "move it to the field, since an item that is `None` always passes".to_owned()
        }
        _ => format!("move it to {}", homes(key, site)),
    };
    let preposition = if site.is_list() { "in" } else { "on" };
    format!("`{}` does not go {preposition} {}; {fix}", key.name(), site.noun())
}

/// Where `key` goes, among the sites that the same macro reads.
fn homes(key: Key, site: Site) -> String {
    let mut nouns = Vec::new();
    for home in key.sites() {
        if home.shares_macro_with(site) && !home.is_list() {
            nouns.push(home.noun());
        }
    }
    nouns.join(" or ")
}

fn names_for(site: Site) -> Vec<&'static str> {
    let mut names = Vec::new();
    for key in site.vocabulary() {
        if key.sites().contains(&site) {
            names.push(key.name());
        }
    }
    names
}

fn starts_option(input: ParseStream<'_>, site: Site) -> bool {
    matches!(input.cursor().ident(), Some((name, _)) if known(&name, site).is_some())
}

/// Moves to the comma that ends a value of unknown form.
fn skip_value(input: ParseStream<'_>, site: Site) {
    let ahead = input.fork();
    if ahead.parse::<Token![=]>().is_ok() && ahead.parse::<syn::Expr>().is_ok() && at_end(&ahead) {
        return input.advance_to(&ahead);
    }
    // After a `<` or `|`, a comma may be inside the value: go on to one before a known option.
    let mut may_nest = false;
    while !input.is_empty() {
        let ahead = input.fork();
        if ahead.parse::<Token![,]>().is_ok() && (!may_nest || starts_option(&ahead, site)) {
            return;
        }
        let token = input.parse::<TokenTree>();
        may_nest |= matches!(token, Ok(TokenTree::Punct(p)) if matches!(p.as_char(), '<' | '|'));
    }
}
