//! Preparing the user's tokens to be repeated in generated code.
//!
//! A fragment of `macro_rules!` comes in an invisible group, and rustc ignores those in our output: with `1 + 1` for
//! `$n`, `$n * 2` would become 3, and `&$object` would not parse. So parentheses take their place.

use crate::spans::{generated_at, relocate_token};
use proc_macro2::{Delimiter, Group, Ident, Literal, Punct, Spacing, Span, TokenStream, TokenTree};
use quote::{quote, ToTokens, TokenStreamExt};
use syn::{Expr, Member, Type};

/// Makes each invisible group in `tokens` visible where that matters.
pub fn parenthesize(tokens: TokenStream) -> TokenStream {
    let mut visible = Vec::new();
    for mut token in tokens {
        if let TokenTree::Group(group) = &token {
            let needed = delimiter(group);
            let span =
                if needed == group.delimiter() { group.span() } else { generated_at(group.span()) };
            token = Group::new(needed, parenthesize(group.stream())).into();
            token.set_span(span);
        }
        visible.push(token);
    }
    TokenStream::from_iter(visible)
}

/// The delimiter that `group` needs.
fn delimiter(group: &Group) -> Delimiter {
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

/// Makes the user's tokens the macro's, so that repeating a deprecated or long-winded type does not
/// repeat its warnings. Attributes are left alone: the expressions in them are the user's own code.
pub fn mark_as_generated(tokens: TokenStream) -> TokenStream {
    let mut after_pound = false;
    let mut marked = Vec::new();
    for mut token in tokens {
        match &token {
            TokenTree::Group(group) if after_pound && group.delimiter() == Delimiter::Bracket => {}
            TokenTree::Group(group) => {
                let inside = mark_as_generated(group.stream());
                let span = generated_at(group.span());
                token = Group::new(delimiter(group), inside).into();
                token.set_span(span);
            }
            // Its span is what tells which crate it means.
            TokenTree::Ident(ident) if ident == "$crate" => {}
            _ => token.set_span(generated_at(token.span())),
        }
        after_pound = punctuation(&token) == '#';
        marked.push(token);
    }
    TokenStream::from_iter(marked)
}

/// The character of a punctuation mark, or a space for any other token.
pub fn punctuation(token: &TokenTree) -> char {
    match token {
        TokenTree::Punct(punct) => punct.as_char(),
        _ => ' ',
    }
}

/// Tokens that are repeated often. Each `TokenStream` in a `quote!` costs several calls to the
/// compiler, and single tokens cost none.
#[derive(Clone)]
pub struct Repeated(Vec<TokenTree>);

impl Repeated {
    /// `self.member`, for a method of the struct.
    pub fn field_of_self(member: &Member, span: Span) -> Self {
        let mut dot = Punct::new('.', Spacing::Alone);
        dot.set_span(span);
        let member = match member {
            Member::Named(name) => TokenTree::Ident(name.clone()),
            Member::Unnamed(position) => Literal::u32_unsuffixed(position.index).into(),
        };
        Repeated(vec![Ident::new("self", span).into(), dot.into(), member])
    }

    /// Has errors in these tokens shown at `span`.
    pub fn located_at(mut self, span: Span) -> Self {
        for token in &mut self.0 {
            *token = relocate_token(token.clone(), span);
        }
        self
    }
}

impl From<TokenStream> for Repeated {
    fn from(tokens: TokenStream) -> Self {
        Repeated(tokens.into_iter().collect())
    }
}

impl ToTokens for Repeated {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        for token in &self.0 {
            tokens.append(token.clone());
        }
    }
}

/// A `list` of parameters or arguments in `<…>`, between two more. `first` has its own comma.
pub fn extended(first: TokenStream, list: &TokenStream, last: TokenStream) -> TokenStream {
    let mut inside: Vec<_> = list.clone().into_iter().skip(1).collect();
    inside.pop();
    match inside.last() {
        Some(token) if !last.is_empty() && token.to_string() != "," => {
            quote!(<#first #(#inside)*, #last>)
        }
        _ => quote!(<#first #(#inside)* #last>),
    }
}
