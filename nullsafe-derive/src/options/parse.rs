//! Splitting a list of options, and going on after a bad one.

use super::keys::{Key, Place};
use super::suggest::nearest;
use super::value::{self, at_end, Setting, Value};
use crate::errors::{one_of, Errors};
use proc_macro2::{Ident, TokenStream, TokenTree};
use syn::ext::IdentExt;
use syn::parse::discouraged::Speculative;
use syn::parse::{ParseStream, Parser};
use syn::Token;

pub fn settings(tokens: TokenStream, place: Place, errors: &mut Errors) -> Vec<Setting> {
    let mut settings = Vec::new();
    let list = |input: ParseStream<'_>| -> syn::Result<()> {
        while !input.is_empty() {
            settings.extend(setting(input, place, errors));
            input.parse::<Option<Token![,]>>()?;
        }
        Ok(())
    };
    if let Err(error) = list.parse2(crate::fragments::parenthesize(flatten(tokens, place))) {
        errors.push(error);
    }
    settings
}

/// Opens the invisible group around a whole option, which `$option:meta` leaves.
fn flatten(tokens: TokenStream, place: Place) -> TokenStream {
    let mut flat = Vec::new();
    for token in tokens {
        let is_first = flat
            .last()
            .is_none_or(|last| matches!(last, TokenTree::Punct(p) if p.as_char() == ','));
        match token {
            TokenTree::Group(group)
                if is_first
                    && group.delimiter() == proc_macro2::Delimiter::None
                    && starts_with_key(group.stream(), place) =>
            {
                flat.extend(group.stream());
            }
            _ => flat.push(token),
        }
    }
    TokenStream::from_iter(flat)
}

fn starts_with_key(tokens: TokenStream, place: Place) -> bool {
    let first = tokens.into_iter().next();
    matches!(first, Some(TokenTree::Ident(name)) if known(&name, place).is_some())
}

fn known(name: &Ident, place: Place) -> Option<Key> {
    named(&name.unraw().to_string(), place)
}

fn named(name: &str, place: Place) -> Option<Key> {
    place.vocabulary().into_iter().find(|key| key.name() == name)
}

/// Reads one option, up to its comma.
fn setting(input: ParseStream<'_>, place: Place, errors: &mut Errors) -> Option<Setting> {
    let span = input.span();
    let Ok(name) = input.call(Ident::parse_any) else {
        errors.at(span, format!("expected an option: {}", one_of(names_for(place))));
        skip_value(input, place);
        return None;
    };

    let exact = known(&name, place);
    let Some(key) = exact.or_else(|| guess(&name, place, errors)) else {
        skip_value(input, place);
        return None;
    };
    if !key.places().contains(&place) {
        if exact.is_some() {
            errors.at(span, misplaced(key, place));
        }
        skip_value(input, place);
        return None;
    }

    // Nothing more is said of a misspelt option, and its expression is not compiled.
    let mut unheard = Errors::default();
    let errors = if exact.is_some() { errors } else { &mut unheard };
    let ahead = input.fork();
    let (value, faulty) = match value::parse(&ahead, key, place, span, errors) {
        Ok(Value::Expr(_)) if exact.is_none() => (Value::Broken, true),
        Ok(value) => (value, exact.is_none()),
        Err(error) => {
            errors.push(error);
            let value = value::salvage(&input.fork(), key);
            skip_value(input, place);
            return Some(Setting { key, span, value, faulty: true });
        }
    };
    input.advance_to(&ahead);
    if !at_end(input) {
        errors.at(input.span(), format!("expected `,` here, to end the option `{}`", key.name()));
        if !starts_option(input, place) {
            skip_value(input, place);
        }
    }
    Some(Setting { key, span, value, faulty })
}

/// Reports an unknown option, and gives the nearest known one.
fn guess(name: &Ident, place: Place, errors: &mut Errors) -> Option<Key> {
    // Of two equally near, the one that belongs here comes first.
    let mut names = names_for(place);
    for key in place.vocabulary() {
        names.push(key.name());
    }
    let key =
        nearest(&name.unraw().to_string(), &names).and_then(|index| named(names[index], place));
    let fix = match key {
        Some(key) if key.places().contains(&place) => format!("did you mean `{}`?", key.name()),
        Some(key) => format!("did you mean `{}`? it goes on {}", key.name(), homes(key, place)),
        None => format!("{} takes {}", place.noun(), one_of(names_for(place))),
    };
    errors.at(name.span(), format!("unknown option `{name}`; {fix}"));
    key
}

fn misplaced(key: Key, place: Place) -> String {
    let fix = match (key, place) {
        (Key::Merge, Place::Type) => "move it to a field, or use `merge_plain`".to_owned(),
        (Key::MergePlain, Place::Field) => "use `merge`, or move it to the struct".to_owned(),
        (Key::Required, Place::Items) => {
            "move it to the field, since an item that is `None` always passes".to_owned()
        }
        _ => format!("move it to {}", homes(key, place)),
    };
    let preposition = if place.is_list() { "in" } else { "on" };
    format!("`{}` does not go {preposition} {}; {fix}", key.name(), place.noun())
}

/// Where `key` goes, among the places that the same macro reads.
fn homes(key: Key, place: Place) -> String {
    let mut nouns = Vec::new();
    for home in key.places() {
        if home.shares_macro_with(place) && !home.is_list() {
            nouns.push(home.noun());
        }
    }
    nouns.join(" or ")
}

fn names_for(place: Place) -> Vec<&'static str> {
    let mut names = Vec::new();
    for key in place.vocabulary() {
        if key.places().contains(&place) {
            names.push(key.name());
        }
    }
    names
}

fn starts_option(input: ParseStream<'_>, place: Place) -> bool {
    input.cursor().ident().is_some_and(|(name, _)| known(&name, place).is_some())
}

/// Moves to the comma that ends a value of unknown form.
fn skip_value(input: ParseStream<'_>, place: Place) {
    let ahead = input.fork();
    if ahead.parse::<Token![=]>().is_ok() && ahead.parse::<syn::Expr>().is_ok() && at_end(&ahead) {
        return input.advance_to(&ahead);
    }
    // After a `<` or `|`, a comma may be inside the value: go on to one before a known option.
    let mut may_nest = false;
    while !input.is_empty() {
        let ahead = input.fork();
        if ahead.parse::<Token![,]>().is_ok() && (!may_nest || starts_option(&ahead, place)) {
            return;
        }
        let token = input.parse::<TokenTree>();
        may_nest |= matches!(token, Ok(TokenTree::Punct(p)) if matches!(p.as_char(), '<' | '|'));
    }
}
