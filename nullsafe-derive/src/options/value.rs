//! The value of one option.

use super::keys::{Key, Site, Takes};
use super::setting::{Options, Setting, Value};
use super::suggest::nearest;
use crate::errors::{one_of, Errors};
use crate::expressions::{literal, self_value};
use crate::fragments::mark_as_generated;
use crate::model::{Accessor, RuleKind};
use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use quote::ToTokens;
use syn::ext::IdentExt;
use syn::parse::{ParseStream, Parser};
use syn::{Error, Expr, LitBool, LitStr, Token};

/// Reads the options in a list such as `each(…)`, by the code that called this.
pub type ReadList = fn(TokenStream, Site, &mut Errors) -> Options;

/// Reads what follows `key`, which is at `span`.
pub fn parse(
    input: ParseStream<'_>,
    key: Key,
    site: Site,
    span: Span,
    read_list: ReadList,
    errors: &mut Errors,
) -> syn::Result<Value> {
    let name = key.name();
    let (takes, example) = key.takes_at(site);
    let expected = |span: Span, what: &str| {
        let equals = if example.starts_with('(') { "" } else { " = " };
        Error::new(span, format!("`{name}` takes {what}; write it like `{name}{equals}{example}`"))
    };
    let has_value = input.peek(Token![=]) || input.peek(syn::token::Paren);
    match takes {
        Takes::Nothing if has_value => {
            let message = format!("`{name}` takes no value; write `{name}` alone, or leave it out");
            return Err(Error::new(span, message));
        }
        Takes::Nothing | Takes::Bool | Takes::ExprOrNothing | Takes::Attributes if !has_value => {
            return Ok(Value::On)
        }
        Takes::Attributes if input.peek(syn::token::Paren) => {
            return Ok(Value::Tokens(parenthesized(input).unwrap_or_default()));
        }
        Takes::Switches => {
            let list = parenthesized(input).ok_or_else(|| expected(span, "a list of switches"))?;
            return Ok(Value::Switches(switches(list, errors)));
        }
        Takes::TypeNames => {
            let names = parenthesized(input).and_then(|list| type_names.parse2(list).ok());
            let what = "the names of types here, without their arguments";
            return names.map(Value::Names).ok_or_else(|| expected(span, what));
        }
        Takes::Rules(site) => {
            let options = read_list(parenthesized(input).unwrap_or_default(), site, errors);
            let is_rule = |setting: &Setting| !matches!(setting.key, Key::Message | Key::Code);
            if options.has_errors || options.settings.iter().any(is_rule) {
                return Ok(Value::Rules(options));
            }
            return Err(expected(span, "a list of at least one rule"));
        }
        _ => {}
    }
    if input.parse::<Token![=]>().is_err() || at_end(input) {
        return Err(expected(span, "a value after `=`"));
    }

    let at = input.span();
    let text = || input.parse::<LitStr>().ok().filter(|text| text.suffix().is_empty());
    match takes {
        Takes::Bool => match input.parse::<LitBool>() {
            Ok(on) => Ok(if on.value { Value::On } else { Value::Off }),
            Err(_) => Err(expected(at, "`true`, `false` or no value")),
        },
        Takes::Attributes => match input.parse::<LitBool>() {
            Ok(on) if !on.value => Ok(Value::Off),
            _ => Err(expected(at, "a list, or on a field `= false`")),
        },
        Takes::Text => {
            text().map(|text| Value::Text(text.value())).ok_or_else(|| expected(at, "a string"))
        }
        Takes::Prefix => (text().map(|text| text.value()))
            .filter(|prefix| is_identifier(&format!("{prefix}x_")))
            .map(Value::Text)
            .ok_or_else(|| expected(at, "a string that can start a method's name")),
        Takes::Visibility => text()
            .and_then(|text| visibility(&text))
            .ok_or_else(|| expected(at, "a visibility in a string")),
        Takes::Name => (input.call(Ident::parse_any).ok())
            .map(|name| name.unraw().to_string())
            .filter(|name| is_identifier(name))
            .map(Value::Text)
            .ok_or_else(|| expected(at, "a name that a method can have, with no quotes")),
        Takes::FieldName => match input.fork().parse::<LitBool>() {
            Ok(on) if !on.value => input.parse::<LitBool>().map(|_| Value::Off),
            _ => match input.parse::<Ident>() {
                Ok(name) if at_end(input) => Ok(Value::Tokens(name.into_token_stream())),
                _ => Err(expected(
                    at,
                    "the name of a field of the items, with no quotes, or `false`",
                )),
            },
        },
        Takes::Path => match input.parse::<syn::ExprPath>() {
            Ok(path) if key != Key::Crate || is_module_path(&path) => {
                Ok(Value::Tokens(path.into_token_stream()))
            }
            _ => Err(expected(at, "a path, with no quotes")),
        },
        Takes::Type => match input.parse::<syn::Type>() {
            Ok(ty) => syn::parse2(mark_as_generated(ty.into_token_stream())).map(Value::Type),
            Err(_) => Err(expected(at, "the type inside the `Option`, with no quotes")),
        },
        Takes::Strategy => super::strategy::parse(input, name).map(Value::Strategy),
        _ => match input.parse::<Box<Expr>>() {
            Ok(expr) if key == Key::Rule(RuleKind::Check) && literal(&expr).is_some() => {
                Err(expected(at, "a function or closure, with no quotes"))
            }
            Ok(expr) if key == Key::Rule(RuleKind::Range) && literal(&expr).is_some() => {
                Err(expected(at, "a range, with no quotes"))
            }
            Ok(expr) if key == Key::Default && site == Site::Field => {
                match self_value(expr.to_token_stream()) {
                    Some(this) => Err(Error::new(this.span(), "a `default` is the same for every value, so it cannot use `self`; write `fallback = ...`, which the getter computes on each read")),
                    None => Ok(Value::Expr(expr)),
                }
            }
            Ok(expr) => Ok(Value::Expr(expr)),
            Err(_) => Err(expected(at, "an expression")),
        },
    }
}

/// What a value in the wrong quotes meant, so that the methods that it names still exist.
pub fn salvage(input: ParseStream<'_>, key: Key) -> Value {
    let meant = || -> Option<Value> {
        input.parse::<Token![=]>().ok()?;
        let text = match input.parse::<LitStr>() {
            Ok(text) => text.value(),
            Err(_) => input.call(Ident::parse_any).ok()?.unraw().to_string(),
        };
        let is_path = text.trim_start_matches("::").split("::").all(is_word);
        match key.takes().0 {
            Takes::Name | Takes::Prefix if is_identifier(&text) => Some(Value::Text(text)),
            Takes::Path if key == Key::Crate && is_path => text.parse().ok().map(Value::Tokens),
            Takes::Type if is_path => syn::parse_str(&text).ok().map(Value::Type),
            _ => None,
        }
    };
    meant().unwrap_or(Value::Broken)
}

fn is_word(text: &str) -> bool {
    text.chars().all(|c| c == '_' || c.is_alphanumeric() || !c.is_ascii())
        && Ident::parse_any.parse_str(text).is_ok_and(|ident| ident == text)
}

/// Whether a method can be called `text`, or `r#text`.
fn is_identifier(text: &str) -> bool {
    is_word(text) && !matches!(text, "_" | "self" | "Self" | "super" | "crate")
}

fn is_module_path(path: &syn::ExprPath) -> bool {
    path.qself.is_none() && path.path.segments.iter().all(|segment| segment.arguments.is_none())
}

fn visibility(text: &LitStr) -> Option<Value> {
    let written = text.value();
    let is_plain = written.chars().all(|c| c.is_alphanumeric() || "_():# ".contains(c));
    if !is_plain {
        return None;
    }
    let visibility: syn::Visibility = text.parse().ok()?;
    Some(Value::Tokens(mark_as_generated(visibility.into_token_stream())))
}

fn parenthesized(input: ParseStream<'_>) -> Option<TokenStream> {
    match input.parse().ok()? {
        TokenTree::Group(group) if group.delimiter() == Delimiter::Parenthesis => {
            Some(group.stream())
        }
        _ => None,
    }
}

/// The inside of `copy(…)`: at least one path, of which the last name counts.
fn type_names(input: ParseStream<'_>) -> syn::Result<Vec<Ident>> {
    let mut names = Vec::new();
    while names.is_empty() || !input.is_empty() {
        let path = input.parse::<syn::Path>()?;
        match path.segments.last() {
            Some(last) if last.arguments.is_none() && at_end(input) => {
                names.push(last.ident.clone())
            }
            _ => return Err(input.error("expected a name")),
        }
        input.parse::<Option<Token![,]>>()?;
    }
    Ok(names)
}

/// The inside of `only(…)`.
fn switches(list: TokenStream, errors: &mut Errors) -> Vec<Accessor> {
    let names = Accessor::ALL.map(|it| it.spelling().0);
    let all = || one_of(names.iter().copied());
    let mut keys = Vec::new();
    let each = |input: ParseStream<'_>| -> syn::Result<()> {
        while !input.is_empty() {
            let span = input.span();
            let name = input.call(Ident::parse_any).ok().map(|it| it.to_string());
            let key = name.as_ref().and_then(|it| nearest(it, &names)).map(|i| Accessor::ALL[i]);
            match (name, key) {
                (Some(name), None) => {
                    errors.at(span, format!("unknown switch `{name}`; `only` takes {}", all()))
                }
                (Some(name), Some(key)) if name != key.spelling().0 => {
                    errors.at(
                        span,
                        format!("unknown switch `{name}`; did you mean `{}`?", key.spelling().0),
                    );
                }
                (Some(name), Some(key)) if at_end(input) => {
                    if keys.contains(&key) {
                        errors.at(span, format!("`{name}` is given twice; remove one"));
                    }
                }
                _ => {
                    errors.at(input.span(), format!("`only` takes names between commas: {}", all()))
                }
            }
            keys.extend(key);
            while !at_end(input) {
                input.parse::<TokenTree>()?;
            }
            input.parse::<Option<Token![,]>>()?;
        }
        Ok(())
    };
    if let Err(error) = each.parse2(list) {
        errors.push(error);
    }
    keys
}

pub(super) fn at_end(input: ParseStream<'_>) -> bool {
    input.is_empty() || input.peek(Token![,])
}
