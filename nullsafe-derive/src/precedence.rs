//! Keeping the fragments of `macro_rules!` whole.
//!
//! A fragment comes in an invisible group, and rustc ignores those in our output: with `1 + 1` for
//! `$n`, `$n * 2` would become 3, and `&$object` would not parse. So parentheses take their place.

use crate::spans::{quiet, regroup};
use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use syn::{Expr, Type};

/// Makes each invisible group in `tokens` visible where that matters.
pub fn keep(tokens: TokenStream) -> TokenStream {
    let keep_tree = |token: TokenTree| match &token {
        TokenTree::Group(group) if delimiter(group) != group.delimiter() => {
            let mut parentheses = Group::new(Delimiter::Parenthesis, keep(group.stream()));
            parentheses.set_span(quiet(group.span()));
            parentheses.into()
        }
        TokenTree::Group(group) => regroup(group, keep(group.stream()), group.span()),
        _ => token,
    };
    tokens.into_iter().map(keep_tree).collect()
}

/// The delimiter that `group` needs.
pub fn delimiter(group: &Group) -> Delimiter {
    let has_operator = || {
        matches!(
            syn::parse2(group.stream()),
            Ok(Expr::Binary(_)
                | Expr::Cast(_)
                | Expr::Closure(_)
                | Expr::Range(_)
                | Expr::Reference(_)
                | Expr::Unary(_))
        ) || matches!(syn::parse2(group.stream()), Ok(Type::TraitObject(object)) if object.bounds.len() > 1)
    };
    match group.delimiter() {
        Delimiter::None if has_operator() => Delimiter::Parenthesis,
        written => written,
    }
}
