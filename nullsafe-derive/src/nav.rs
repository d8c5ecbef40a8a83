//! `nav!`.
//!
//! A chain becomes nested `match`es and no closure, so that arguments may use `.await`, `?` and
//! `return`, temporaries live as they would anywhere, and futures stay `Send`.

use crate::spans::generated_at;
use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned, ToTokens};
use syn::parse::{ParseStream, Parser};
use syn::spanned::Spanned;
use syn::{Error, Expr, Token};

const FORM: &str = "`nav!` takes one chain of fields, indexes and method calls, such as `nav!(pod.spec?.replicas)`, with `mut` or `insert` before it to write";

#[derive(Clone, Copy, PartialEq)]
enum Mode {
    Read,
    Mut,
    Insert,
}

enum Step {
    /// A field or an index.
    Place(TokenStream),
    /// A method call, or `.await`.
    Call(TokenStream),
    Question(Span),
}

/// The chain so far.
struct Head {
    code: TokenStream,
    /// A place is borrowed where it lies; anything else is a value of the chain's own.
    is_place: bool,
    /// Where errors in what follows are shown: at the last step.
    span: Span,
}

pub fn expand(input: TokenStream) -> TokenStream {
    let mut input = input.into_iter();
    let root: Option<TokenTree> = input.next();
    let (mode, head, steps) = match parse.parse2(crate::fragments::parenthesize(input.collect())) {
        Ok(chain) => chain,
        Err(error) => return error.into_compile_error(),
    };
    let (span, code): (Span, TokenStream) = (head.span, follow(mode, head, &steps));
    quote_spanned!(span=> {
        use #root::__private::nav::{self as __nav, Look as _, Reborrow as _};
        #code
    })
}

fn parse(input: ParseStream<'_>) -> syn::Result<(Mode, Head, Vec<Step>)> {
    let mode: Mode = if input.parse::<Option<Token![mut]>>()?.is_some() {
        Mode::Mut
    } else if starts_with_insert(input) {
        input.parse::<Ident>()?;
        Mode::Insert
    } else {
        Mode::Read
    };
    let chain: Expr = input.parse().map_err(|error| Error::new(error.span(), FORM))?;
    input.parse::<Option<Token![,]>>()?;
    if !input.is_empty() {
        return Err(input.error(FORM));
    }
    let mut steps: Vec<Step> = Vec::new();
    let head: Head = unwind(&chain, false, &mut steps)?;
    Ok((mode, head, steps))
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

/// Collects the steps of `expr` in order, and gives what they start from.
fn unwind(expr: &Expr, is_enclosed: bool, steps: &mut Vec<Step>) -> syn::Result<Head> {
    let (before, step): (&Expr, Step) = match expr {
        Expr::Group(group) => return unwind(&group.expr, true, steps),
        Expr::Try(it) => (&it.expr, Step::Question(it.question_token.span)),
        Expr::Field(syn::ExprField { base, dot_token, member, .. }) => {
            (base, Step::Place(quote!(#dot_token #member)))
        }
        Expr::Index(it) => {
            let index = &it.index;
            (&it.expr, Step::Place(quote_spanned!(it.bracket_token.span.join()=> [#index])))
        }
        Expr::MethodCall(syn::ExprMethodCall {
            receiver,
            dot_token,
            method,
            turbofish,
            paren_token,
            args,
            ..
        }) => {
            let arguments = quote_spanned!(paren_token.span.join()=> (#args));
            (receiver, Step::Call(quote!(#dot_token #method #turbofish #arguments)))
        }
        Expr::Await(syn::ExprAwait { base, dot_token, await_token, .. }) => {
            (base, Step::Call(quote!(#dot_token #await_token)))
        }
        Expr::Path(_) | Expr::Call(_) | Expr::Macro(_) | Expr::Lit(_) => {
            return Ok(Head {
                code: expr.to_token_stream(),
                is_place: is_place(expr),
                span: generated_at(expr.span()),
            });
        }
        // The user's own parentheses could be reported as needless where they end up.
        Expr::Paren(it) => return Ok(enclosed(&it.expr)),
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
        | Expr::RawAddr(_)
            if !is_enclosed =>
        {
            return Err(Error::new_spanned(
                expr,
                format!("{FORM}; apply any operator to its result"),
            ));
        }
        _ => return Ok(enclosed(expr)),
    };
    let head: Head = unwind(before, false, steps)?;
    steps.push(step);
    Ok(head)
}

fn enclosed(expr: &Expr) -> Head {
    let span: Span = generated_at(expr.span());
    Head { code: quote_spanned!(span=> (#expr)), is_place: is_place(expr), span }
}

fn is_place(expr: &Expr) -> bool {
    match crate::expressions::ungroup(expr) {
        Expr::Path(_) | Expr::Field(_) | Expr::Index(_) => true,
        Expr::Unary(unary) => matches!(unary.op, syn::UnOp::Deref(_)),
        _ => false,
    }
}

/// Code for the `steps` after `head`.
fn follow(mode: Mode, mut head: Head, steps: &[Step]) -> TokenStream {
    for (index, step) in steps.iter().enumerate() {
        match step {
            Step::Place(tokens) | Step::Call(tokens) => {
                head.code.extend(tokens.clone());
                head.span = tokens
                    .clone()
                    .into_iter()
                    .last()
                    .map_or(head.span, |it| generated_at(it.span()));
                head.is_place = matches!(step, Step::Place(_));
            }
            Step::Question(span) => return question(mode, head, *span, &steps[index + 1..]),
        }
    }
    end(mode, head, 0)
}

fn question(mode: Mode, head: Head, mark: Span, rest: &[Step]) -> TokenStream {
    // A call's result that is only looked into stays a temporary, which lives as long as it would
    // anywhere. Bound to a name, it would end with the chain.
    let next_call = rest.iter().find(|step| !matches!(step, Step::Place(_)));
    let is_only_read: bool = mode == Mode::Read
        && matches!(rest.first(), Some(Step::Place(_)))
        && !matches!(next_call, Some(Step::Call(_)));
    let (code, is_place): (TokenStream, bool) = (head.code, head.is_place || is_only_read);
    let span: Span = generated_at(mark);
    let option: TokenStream = match (is_place, mode) {
        (false, _) => code,
        (true, Mode::Read) => quote_spanned!(span=> &#code),
        (true, _) => quote_spanned!(span=> #code.__nullsafe_mut()),
    };
    let value = Ident::new("__step", Span::mixed_site().located_at(mark));
    let is_place: bool = is_place || mode == Mode::Insert;
    let inner = Head {
        code: if is_place { quote_spanned!(span=> (*#value)) } else { value.to_token_stream() },
        is_place,
        span,
    };
    let rest: TokenStream =
        if rest.is_empty() { end(mode, inner, 1) } else { follow(mode, inner, rest) };

    // The operand is bound first, so that a wrong type is reported at the `?` alone.
    let held = Ident::new("__option", Span::mixed_site().located_at(mark));
    if mode == Mode::Insert {
        quote_spanned! {span=>
            match #option {
                #held => match __nav::vacancy(#held) {
                    #held => match __nav::inserter(#held).insert(#held) { #value => #rest },
                },
            }
        }
    } else {
        quote_spanned! {span=>
            match #option {
                #held => match __nav::open(#held) {
                    __nav::Some(mut #value) => #rest,
                    __nav::None => __nav::None,
                },
            }
        }
    }
}

/// Code for the result, where a last `?` has `opened` an `Option` or not.
///
/// A field is looked into twice in all, so that a null reads as no value; a call's result once.
fn end(mode: Mode, Head { code, is_place, span }: Head, opened: usize) -> TokenStream {
    let last: TokenStream = match (mode, is_place) {
        (_, false) => code,
        (Mode::Read, true) => quote_spanned!(span=> &#code),
        (_, true) => quote_spanned!(span=> &mut #code),
    };
    if mode == Mode::Insert {
        return last;
    }
    let looks = (opened..1 + usize::from(is_place)).map(|_| quote_spanned!(span=> .look()));
    let found = quote_spanned!(span=> __nav::End(__nav::Some(#last)) #(#looks)* .get());
    if mode == Mode::Mut || !is_place {
        return found;
    }
    quote_spanned! {span=>
        match #found {
            __nav::Some(__last) => __nav::Some(__nav::viewer(__last).view(__last)),
            __nav::None => __nav::None,
        }
    }
}
