//! What can be told of an expression from how it is written.

use crate::fragments::punctuation;
use crate::spans::generated_at;
use crate::types::{last_name, Kind, Ty};
use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::{quote, quote_spanned, ToTokens};
use syn::parse::{ParseStream, Parser};
use syn::spanned::Spanned;
use syn::token::Paren;
use syn::{Expr, ExprClosure, Lit, Token};

/// Looks through parentheses, and the invisible group that `$value:expr` leaves.
pub fn ungroup(mut expr: &Expr) -> &Expr {
    loop {
        expr = match expr {
            Expr::Group(group) => &group.expr,
            Expr::Paren(paren) => &paren.expr,
            _ => return expr,
        };
    }
}

/// The literal that `expr` is, or is the negative of.
pub fn literal(expr: &Expr) -> Option<&Lit> {
    match ungroup(expr) {
        Expr::Lit(expr) => Some(&expr.lit),
        Expr::Unary(expr) if matches!(expr.op, syn::UnOp::Neg(_)) => {
            literal(&expr.expr).filter(|lit| matches!(lit, Lit::Int(_) | Lit::Float(_)))
        }
        _ => None,
    }
}

/// Whether `expr` is a path, or a call of one of std's macros that give a `&'static str`.
pub fn may_be_constant_text(expr: &Expr) -> bool {
    match ungroup(expr) {
        Expr::Path(_) => true,
        Expr::Macro(call) => {
            matches!(last_name(&call.mac.path).as_str(), "env" | "concat" | "include_str")
        }
        _ => false,
    }
}

/// Whether the `types` may be written in a function's body, which an `impl Trait` may not.
pub fn can_be_named(types: &dyn ToTokens) -> bool {
    let text = types.to_token_stream().to_string();
    !text.split(|it: char| !it.is_alphanumeric() && it != '_').any(|word| word == "impl")
}

/// A `default = …` as code that gives a `ty`. `name` is that of its field or parameter.
///
/// Any expression but these few stays as it is, so that it is still inferred and coerced.
pub fn convert_default(expr: &Expr, ty: &Ty<'_>, name: &str) -> TokenStream {
    let span = generated_at(expr.span());
    let bare = ungroup(expr);
    let is_reference = matches!(ty.kind, Kind::Ref { .. });
    if let (Expr::Array(array), Some(item_type)) = (bare, ty.collected_item()) {
        let mut items = TokenStream::new();
        for item in &array.elems {
            let item = convert_default(item, item_type, name);
            items.extend(quote_spanned!(span=> #item,));
        }
        let count = array.elems.len();
        let types =
            if can_be_named(ty) { quote_spanned!(span=> ::<#ty, #count>) } else { quote!() };
        return quote_spanned!(span=> __ns::defaults::collect #types([#items]));
    }
    match literal(expr) {
        Some(Lit::Str(_)) if !is_reference && !ty.owns_text() && can_be_named(ty) => {
            let way = quote_spanned!(span=> __ns::ask::<#ty>().way_from_text());
            quote_spanned!(span=> __ns::MakesFromText::<#ty>::make(#way, #bare, #name))
        }
        // These are coerced to a slice.
        Some(Lit::ByteStr(_) | Lit::CStr(_)) if is_reference => expr.to_token_stream(),
        Some(Lit::Str(_) | Lit::ByteStr(_) | Lit::CStr(_)) => {
            quote_spanned!(span=> __ns::Into::into(#bare))
        }
        None if ty.owns_text() && may_be_constant_text(expr) => {
            quote_spanned!(span=> match #bare {
                __constant => __ns::ConvertsToText::<#ty>::into_text(
                    __ns::defaults::ask_of_constant::<#ty, _>(&__constant).infer(__constant),
                ),
            })
        }
        _ => convert_number(expr, ty),
    }
}

/// A `range = …` as code whose ends can be compared with a `ty`, if that needs a conversion.
pub fn convert_range(expr: &Expr, ty: &Ty<'_>) -> Option<TokenStream> {
    match ungroup(expr) {
        Expr::Range(syn::ExprRange { start, limits, end, .. }) if ty.is_non_zero() => {
            let start = start.as_ref().map(|start| convert_number(start, ty));
            let end = end.as_ref().map(|end| convert_number(end, ty));
            Some(quote!(#start #limits #end))
        }
        _ => None,
    }
}

/// Makes a `NonZero` of an integer literal. It is constant code, since a guard may be a `const fn`.
fn convert_number(expr: &Expr, ty: &Ty<'_>) -> TokenStream {
    match literal(expr) {
        Some(Lit::Int(number)) if ty.is_non_zero() => {
            if number.base10_digits() == "0" {
                let message = format!("a `{}` cannot be 0; write another number", ty.last_name());
                return syn::Error::new(expr.span(), message).into_compile_error();
            }
            let number = ungroup(expr);
            quote_spanned!(generated_at(expr.span())=> const { __ns::defaults::non_zero(<#ty>::new(#number)) })
        }
        _ => expr.to_token_stream(),
    }
}

/// Whether `tokens` call, outside a closure, a function whose name says that its result changes.
pub fn calls_changing_function(tokens: TokenStream) -> bool {
    const NAMES: [&str; 6] = ["now", "now_utc", "now_local", "now_v7", "new_v4", "random"];
    let scan = |input: ParseStream<'_>| -> syn::Result<bool> {
        let mut calls = false;
        // After an operand, a `|` is an operator.
        let mut may_start_closure = true;
        while !input.is_empty() {
            if may_start_closure && input.fork().parse::<ExprClosure>().is_ok() {
                input.parse::<ExprClosure>()?;
                continue;
            }
            let token = input.parse::<TokenTree>()?;
            let is_call = input.peek(Paren) || (input.peek(Token![::]) && input.peek3(Token![<]));
            may_start_closure = !matches!(punctuation(&token), ' ' | '?' | '|');
            calls |= match token {
                TokenTree::Ident(name) => is_call && NAMES.contains(&name.to_string().as_str()),
                TokenTree::Group(group) => calls_changing_function(group.stream()),
                _ => false,
            };
        }
        Ok(calls)
    };
    scan.parse2(tokens).unwrap_or(false)
}

/// The first `self` in `tokens` that is a value, and not the start of a path.
pub fn self_value(tokens: TokenStream) -> Option<Ident> {
    let mut tokens = tokens.into_iter().peekable();
    while let Some(token) = tokens.next() {
        let starts_path = matches!(tokens.peek(), Some(next) if punctuation(next) == ':');
        match token {
            // An item inside the expression has a `self` of its own.
            TokenTree::Ident(word) if word == "impl" || word == "trait" || word == "use" => break,
            TokenTree::Ident(word) if word == "self" && !starts_path => return Some(word),
            TokenTree::Group(group) => match self_value(group.stream()) {
                None => {}
                found => return found,
            },
            _ => {}
        }
    }
    None
}
