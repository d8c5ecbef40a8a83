//! Spans that point at the user's code without waking lints.
//!
//! Lints pass over tokens that come from a macro, so generated code needs no `allow`, which would
//! be an error under the user's `forbid`.

use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};

/// A span of the macro's that errors show at `span`.
pub fn quiet(span: Span) -> Span {
    Span::call_site().located_at(span)
}

/// Makes the user's tokens the macro's, so that repeating a deprecated or long-winded type does not
/// repeat its warnings. Attributes are left alone: the expressions in them are the user's own code.
pub fn quieten(tokens: TokenStream) -> TokenStream {
    let mut after_pound = false;
    let mut quietened: Vec<TokenTree> = Vec::new();
    for mut token in tokens {
        match &token {
            TokenTree::Group(group) if after_pound && group.delimiter() == Delimiter::Bracket => {}
            TokenTree::Group(group) => {
                let (inside, span) = (quieten(group.stream()), quiet(group.span()));
                token = Group::new(crate::precedence::delimiter(group), inside).into();
                token.set_span(span);
            }
            // Its span is what tells which crate it means.
            TokenTree::Ident(ident) if ident == "$crate" => {}
            _ => token.set_span(quiet(token.span())),
        }
        after_pound = matches!(&token, TokenTree::Punct(punct) if punct.as_char() == '#');
        quietened.push(token);
    }
    quietened.into_iter().collect()
}

/// Has errors in `tokens` shown at `span`.
pub fn relocate(tokens: TokenStream, span: Span) -> TokenStream {
    let relocate = |mut token: TokenTree| {
        let span: Span = token.span().located_at(span);
        if let TokenTree::Group(group) = &token {
            return regroup(group, relocate(group.stream(), span), span);
        }
        token.set_span(span);
        token
    };
    tokens.into_iter().map(relocate).collect()
}

/// A group with the delimiters of `like`.
pub fn regroup(like: &Group, tokens: TokenStream, span: Span) -> TokenTree {
    let mut group = Group::new(like.delimiter(), tokens);
    group.set_span(span);
    TokenTree::Group(group)
}
