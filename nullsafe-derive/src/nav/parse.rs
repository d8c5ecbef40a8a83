//! Reading a chain, and refusing what is not one.
//!
//! `.(Enum::Variant)` is not Rust, so the steps are read here and not by syn's expression parser.
//! Arguments and indexes are passed on unread: rustc checks them, and an editor can complete them.

use super::chain::{Access, Assignment, Chain, ChainStep, Start, StepKind};
use crate::spans::generated_at;
use proc_macro2::{Delimiter, Ident, Literal, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned, ToTokens};
use syn::parse::{ParseStream, Parser};
use syn::spanned::Spanned;
use syn::{token, BinOp, Error, Expr, Result, Token};

const ONE_CHAIN: &str = "`nav!` takes one chain of fields, indexes and method calls, such as `nav!(pod.spec?.replicas)`, with `mut` or `insert` before it to write";

pub fn chain(input: ParseStream<'_>) -> Result<Chain> {
    let mode = mode(input)?;
    let (start, steps) = start_and_steps(input)?;
    refuse_fallback(input, &steps)?;
    let assignment = assignment(input)?;
    input.parse::<Option<Token![,]>>()?;
    if !input.is_empty() {
        return Err(input.error(ONE_CHAIN));
    }
    let chain = Chain { mode, start, steps, assignment };
    check(&chain)?;
    Ok(chain)
}

/// In other languages, `a ?? b` is `b` if `a` is null. Here `??` opens two `Option`s.
fn refuse_fallback(input: ParseStream<'_>, steps: &[ChainStep]) -> Result<()> {
    let [.., first, second] = steps else { return Ok(()) };
    let (StepKind::Question, StepKind::Question) = (&first.kind, &second.kind) else {
        return Ok(());
    };
    if input.is_empty() || input.peek(Token![,]) || input.peek(Token![=]) {
        return Ok(());
    }
    let message = "`??` takes no value in `nav!`; for a value in place of `None`, write `nav!(...).unwrap_or(value)`";
    Err(Error::new(first.span, message))
}

fn mode(input: ParseStream<'_>) -> Result<Access> {
    if input.parse::<Option<Token![mut]>>()?.is_some() {
        Ok(Access::Mut)
    } else if starts_with_insert(input) {
        input.parse::<Ident>()?;
        Ok(Access::Insert)
    } else {
        Ok(Access::Read)
    }
}

/// `insert` may also be a variable that the chain starts from.
fn starts_with_insert(input: ParseStream<'_>) -> bool {
    let Some((word, rest)) = input.cursor().ident() else { return false };
    word == "insert"
        && match rest.token_tree() {
            Some((TokenTree::Group(group), _)) => group.delimiter() != Delimiter::Bracket,
            Some((TokenTree::Punct(punct), _)) => !matches!(punct.as_char(), '.' | '?' | ',' | '!'),
            next => next.is_some(),
        }
}

fn start_and_steps(input: ParseStream<'_>) -> Result<(Start, Vec<ChainStep>)> {
    // An attribute on the chain has no expression of the expansion to go on.
    input.call(syn::Attribute::parse_outer)?;
    let (mut start, mut steps) = match first_expression(input)? {
        // A `$fragment` of `macro_rules!` may hold the chain's first steps as well.
        Expr::Group(group) => start_and_steps
            .parse2(group.expr.to_token_stream())
            .unwrap_or_else(|_| (in_parentheses(&group.expr), Vec::new())),
        expr => (start(&expr)?, Vec::new()),
    };
    loop {
        if let Some(mark) = input.parse::<Option<Token![?]>>()? {
            steps.push(ChainStep {
                kind: StepKind::Question,
                tokens: quote!(#mark),
                span: mark.span,
            });
        } else if input.peek(token::Bracket) {
            // The span of the brackets covers the names in them, so the step before lends its own.
            let span = steps.last().map_or_else(Span::call_site, |step| step.span);
            let tokens = input.parse::<TokenTree>()?.into();
            steps.push(ChainStep { kind: StepKind::FieldOrIndex, tokens, span });
        } else if input.peek(token::Paren) {
            // `handlers[0](event)` is a function call, so the chain starts only after it.
            for step in std::mem::take(&mut steps) {
                start.code.extend(step.tokens);
            }
            start.code.extend([input.parse::<TokenTree>()?]);
            start.is_place = false;
        } else if input.peek(Token![.]) {
            after_dot(input.parse()?, input, &mut steps)?;
        } else {
            return Ok((start, steps));
        }
    }
}

/// The fewest tokens that are an expression: `pod` of `pod.spec`, but all of `if a.b { c } else { d }`.
fn first_expression(input: ParseStream<'_>) -> Result<Expr> {
    let mut tokens = TokenStream::new();
    loop {
        let token = input.parse::<TokenTree>().map_err(|it| Error::new(it.span(), ONE_CHAIN))?;
        tokens.extend([token]);
        let may_end_here = match input.cursor().token_tree() {
            Some((TokenTree::Punct(punct), _)) => !matches!(punct.as_char(), ':' | '!'),
            Some(_) => input.peek(token::Bracket),
            None => true,
        };
        if may_end_here {
            match syn::parse2(tokens.clone()) {
                Ok(expr) => return Ok(expr),
                Err(error) if input.is_empty() => return Err(Error::new(error.span(), ONE_CHAIN)),
                Err(_) => {}
            }
        }
    }
}

fn start(expr: &Expr) -> Result<Start> {
    match expr {
        Expr::Path(_) | Expr::Call(_) | Expr::Macro(_) | Expr::Lit(_) => {
            Ok(Start { code: expr.to_token_stream(), is_place: is_place(expr) })
        }
        // The user's own parentheses could be reported as needless where they end up.
        Expr::Paren(paren) => Ok(in_parentheses(&paren.expr)),
        // A `?` under an operator would return from the enclosing function.
        Expr::Unary(_)
        | Expr::Reference(_)
        | Expr::Binary(_)
        | Expr::Assign(_)
        | Expr::Cast(_)
        | Expr::Range(_)
        | Expr::Closure(_)
        | Expr::Let(_)
        | Expr::Return(_)
        | Expr::Break(_)
        | Expr::RawAddr(_) => Err(operator_error(expr)),
        _ => Ok(in_parentheses(expr)),
    }
}

fn in_parentheses(expr: &Expr) -> Start {
    Start { code: quote_spanned!(generated_at(expr.span())=> (#expr)), is_place: is_place(expr) }
}

fn is_place(expr: &Expr) -> bool {
    match expr {
        Expr::Group(syn::ExprGroup { expr, .. }) | Expr::Paren(syn::ExprParen { expr, .. }) => {
            is_place(expr)
        }
        Expr::Path(_) | Expr::Field(_) | Expr::Index(_) => true,
        Expr::Unary(unary) => matches!(unary.op, syn::UnOp::Deref(_)),
        _ => false,
    }
}

fn after_dot(dot: Token![.], input: ParseStream<'_>, steps: &mut Vec<ChainStep>) -> Result<()> {
    let step = |kind, tokens| ChainStep { kind, tokens, span: dot.span };
    if input.peek(token::Paren) {
        variant(dot, input, steps)?;
    } else if let Some(word) = input.parse::<Option<Token![await]>>()? {
        steps.push(step(StepKind::Call, quote!(#dot #word)));
    } else if let Some(name) = input.parse::<Option<Ident>>()? {
        let mut turbofish = None;
        if input.peek(Token![::]) {
            turbofish = Some(syn::AngleBracketedGenericArguments::parse_turbofish(input)?);
        }
        if input.peek(token::Paren) {
            let arguments = input.parse::<TokenTree>()?;
            steps.push(step(StepKind::Call, quote!(#dot #name #turbofish #arguments)));
        } else {
            steps.push(step(StepKind::FieldOrIndex, quote!(#dot #name #turbofish)));
        }
    } else if input.peek(syn::LitInt) || input.peek(syn::LitFloat) {
        let mut number = input.parse::<Literal>()?;
        // In `pair.0.(Enum::Variant)`, the second dot is part of the number `0.`.
        let span = number.span();
        let before_dot = number.to_string().strip_suffix('.').and_then(|it| it.parse().ok());
        if let Some(index) = before_dot {
            number = Literal::usize_unsuffixed(index);
            number.set_span(span);
        }
        steps.push(step(StepKind::FieldOrIndex, quote!(#dot #number)));
        if before_dot.is_some() {
            after_dot(Token![.](span), input, steps)?;
        }
    } else {
        let message = "expected a field, a method call or `(Enum::Variant)` after this `.`";
        steps.push(step(StepKind::Unfinished(Error::new(dot.span, message)), quote!(#dot)));
    }
    Ok(())
}

fn variant(dot: Token![.], input: ParseStream<'_>, steps: &mut Vec<ChainStep>) -> Result<()> {
    let inside;
    let span = syn::parenthesized!(inside in input).span.join();
    let written = inside.parse::<TokenStream>()?;
    let is_path = |tokens: &TokenStream| syn::parse2::<syn::Path>(tokens.clone()).is_ok();
    // `Enum::` gets a name, so that an editor can complete it. rustc says there is no such variant.
    let is_half_typed = !is_path(&written);
    let mut path = written.clone();
    if is_half_typed {
        Ident::new("VariantName", generated_at(dot.span)).to_tokens(&mut path);
    }
    if written.is_empty() || !is_path(&path) {
        let message = "a variant step holds only the variant's path, as in `.(Enum::Variant)?`; go on to its field after the `?`, or use `if let` for a variant with named or several fields";
        return Err(Error::new(span, message));
    }
    let question = input.parse::<Option<Token![?]>>()?;
    let tokens = quote_spanned!(span=> #dot (#written) #question);
    steps.push(ChainStep { kind: StepKind::Variant(path), tokens, span: dot.span });
    if question.is_none() && !is_half_typed {
        let message = "this step ends the chain on any other variant, so it needs a `?` after it: `.(Enum::Variant)?`";
        let kind = StepKind::Unfinished(Error::new(span, message));
        steps.push(ChainStep { kind, tokens: quote!(#dot), span: dot.span });
    }
    Ok(())
}

fn assignment(input: ParseStream<'_>) -> Result<Option<Assignment>> {
    refuse_operator(input)?;
    if input.peek(Token![=>]) || !input.peek(Token![=]) {
        return Ok(None);
    }
    let equals = input.parse::<Token![=]>()?.span;
    if input.is_empty() {
        return Err(Error::new(equals, "expected a value after this `=`"));
    }
    // A value that is no expression yet is passed on, for rustc to report or an editor to complete.
    let is_whole = input.fork().parse::<Expr>().is_ok();
    let value =
        if is_whole { input.parse::<Expr>()?.into_token_stream() } else { input.parse()? };
    Ok(Some(Assignment { equals, value }))
}

/// Refuses an operator after the chain.
fn refuse_operator(input: ParseStream<'_>) -> Result<()> {
    if input.peek(Token![as]) {
        return Err(operator_error(input.parse::<TokenTree>()?));
    }
    let Ok(operator) = input.fork().parse::<BinOp>() else { return Ok(()) };
    let sign = operator.to_token_stream().to_string();
    if !sign.ends_with('=') || matches!(&*sign, "==" | "!=" | "<=" | ">=") {
        return Err(operator_error(operator));
    }
    let message = format!(
        "`nav!` assigns only with `=`; apply `{sign}` to its result, as in `*nav!(insert pod.spec?.replicas?) {sign} 1`"
    );
    Err(Error::new_spanned(operator, message))
}

fn operator_error(at: impl ToTokens) -> Error {
    Error::new_spanned(at, format!("{ONE_CHAIN}; apply any operator to its result"))
}

/// Refuses parts that cannot go together.
fn check(chain: &Chain) -> Result<()> {
    let variant = chain.steps.iter().find(|step| matches!(step.kind, StepKind::Variant(_)));
    if let (Access::Insert, Some(step)) = (chain.mode, variant) {
        let message = "`insert` cannot go into a variant, since it would have to overwrite any other; use `nav!(mut ...)`";
        return Err(Error::new_spanned(&step.tokens, message));
    }
    let Some(assignment) = &chain.assignment else { return Ok(()) };
    if chain.mode == Access::Read {
        let message = "an assignment needs `nav!(insert ...)`, which creates absent steps, or `nav!(mut ...)`, which stops at one";
        return Err(Error::new(assignment.equals, message));
    }

    let is_question = |step: &&ChainStep| matches!(step.kind, StepKind::Question);
    let call = match chain.steps.iter().rfind(|step| !is_question(step)) {
        Some(ChainStep { kind: StepKind::Call, tokens, .. }) => Some(tokens),
        None if !chain.start.is_place => Some(&chain.start.code),
        _ => None,
    };
    if let Some(call) = call {
        let message = "`nav!` assigns to a field or an index, not to the result of a call; end the chain in a field, or write through the reference that `nav!` gives";
        return Err(Error::new_spanned(call, message));
    }
    if let Some(question) = chain.steps.last().filter(is_question) {
        let message =
            "remove this `?`: an assignment sets the last field, whether or not it has a value";
        return Err(Error::new(question.span, message));
    }
    Ok(())
}
