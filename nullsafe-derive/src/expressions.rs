//! What can be told of an expression from how it is written.

use crate::spans::generated_at;
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned, ToTokens};
use syn::spanned::Spanned;
use syn::{Expr, Lit};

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

/// A `default = …` as code: a string literal converts by `Into`.
///
/// A byte string does too, except into a reference, where it is coerced to a slice instead.
pub fn convert_literal(expr: &Expr, is_reference: bool) -> TokenStream {
    match literal(expr) {
        Some(Lit::ByteStr(_) | Lit::CStr(_)) if is_reference => expr.to_token_stream(),
        Some(text @ (Lit::Str(_) | Lit::ByteStr(_) | Lit::CStr(_))) => {
            quote_spanned!(generated_at(expr.span())=> __ns::Into::into(#text))
        }
        _ => expr.to_token_stream(),
    }
}

/// Code for an `Option<&'static str>`.
pub fn optional_text(text: Option<&str>) -> TokenStream {
    match text {
        Some(text) => quote!(__ns::Some(#text)),
        None => quote!(__ns::None),
    }
}
