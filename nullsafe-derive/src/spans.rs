//! Spans that point at the user's code without waking lints.
//!
//! Lints pass over tokens that come from a macro, so generated code needs no `allow`, which would
//! be an error under the user's `forbid`.

use proc_macro2::{Group, Span, TokenStream, TokenTree};

/// A span of the macro's that errors show at `span`.
pub fn generated_at(span: Span) -> Span {
    Span::call_site().located_at(span)
}

/// Has errors in `tokens` shown at `span`.
pub fn relocate(tokens: TokenStream, span: Span) -> TokenStream {
    let mut relocated = Vec::new();
    for token in tokens {
        relocated.push(relocate_token(token, span));
    }
    TokenStream::from_iter(relocated)
}

pub fn relocate_token(mut token: TokenTree, span: Span) -> TokenTree {
    let span = token.span().located_at(span);
    if let TokenTree::Group(group) = &token {
        return regroup(group, relocate(group.stream(), span), span);
    }
    token.set_span(span);
    token
}

/// A group with the delimiters of `like`.
pub fn regroup(like: &Group, tokens: TokenStream, span: Span) -> TokenTree {
    let mut group = Group::new(like.delimiter(), tokens);
    group.set_span(span);
    TokenTree::Group(group)
}
