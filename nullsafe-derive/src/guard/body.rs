//! A guarded function's block: the guards, and then the user's statements.

use super::bindings::{self, Bindings};
use super::model::Parameter;
use super::parameter::attributes_named;
use crate::fragments::{mark_as_generated, parenthesize, punctuation};
use crate::spans::regroup;
use proc_macro2::{Group, Ident, TokenStream, TokenTree};
use quote::{quote, ToTokens};
use syn::parse::{ParseStream, Parser};
use syn::{Attribute, FnArg, Pat, Signature};

/// A function that `is_made_track_caller` runs its block in a closure where it can, since the
/// attribute would also move the block's own panics to the caller's line.
pub fn write(
    signature: &mut Signature,
    parameters: &[Parameter],
    block: &Group,
    is_made_track_caller: bool,
    runtime: &TokenStream,
) -> TokenTree {
    let split = |input: ParseStream<'_>| Ok((input.call(Attribute::parse_inner)?, input.parse()?));
    let (inner_attrs, statements) =
        split.parse2(block.stream()).unwrap_or_else(|_| (Vec::new(), block.stream()));
    // The block itself is kept where it can be: rustc then sees its very tokens.
    let own_block = if inner_attrs.is_empty() {
        block.clone().into()
    } else {
        regroup(block, parenthesize(statements), block.span())
    };

    let mut opaque = Vec::new();
    let output =
        without_opaque_types(mark_as_generated(signature.output.to_token_stream()), &mut opaque);
    // In a closure, `impl Fn(String)` would no longer tell the body's `|s| …` what `s` is.
    let infers =
        ["Fn", "FnMut", "FnOnce", "AsyncFn", "AsyncFnMut", "AsyncFnOnce", "Future", "IntoFuture"];
    let may_enclose = signature.constness.is_none()
        && !opaque.iter().any(|name| infers.iter().any(|it| name == it));
    let captures = captures(signature).filter(|_| is_made_track_caller && may_enclose);
    let Bindings { before, in_closure } =
        bindings::write(signature, parameters, captures.is_some());

    // As an arm or a statement, the block drops its temporaries before the new bindings, just as it
    // would before parameters.
    let arm = quote!(match () { () => #own_block });
    let body = match captures {
        Some(captures) => {
            quote!(__ns::in_own_frame(move || #output { #captures #in_closure #arm }))
        }
        None if opaque.is_empty() => arm,
        // An arm is not told what an `impl Trait` expects, and `return` is. The `break` keeps that
        // `return` from being reported as unreachable.
        None => quote!(return ('__body: { if false { break '__body __ns::stub(); } #own_block });),
    };
    regroup(block, quote!(#(#inner_attrs)* use #runtime as __ns; #before #body), block.span())
}

/// Statements that make a closure take each parameter whole, but for the unused `_name`. Otherwise
/// a `move` closure would write to its own copy of a `Copy` field. `None` if a parameter is a
/// pattern, whose names are not known.
fn captures(signature: &Signature) -> Option<TokenStream> {
    let mut captures = TokenStream::new();
    for input in &signature.inputs {
        let (attrs, name): (&[Attribute], &dyn ToTokens) = match input {
            FnArg::Receiver(receiver) => (&receiver.attrs, &receiver.self_token),
            FnArg::Typed(parameter) => match &*parameter.pat {
                Pat::Ident(pattern) if pattern.ident.to_string().starts_with('_') => continue,
                Pat::Ident(pattern) if pattern.subpat.is_none() => {
                    (&parameter.attrs, &pattern.ident)
                }
                Pat::Wild(_) => continue,
                _ => return None,
            },
        };
        captures.extend(attributes_named(attrs, &["cfg"]));
        captures.extend(quote!(let _ = &#name;));
    }
    Some(captures)
}

/// A return type as a closure can have it, with `_` for each `impl Trait`. The names in those go to
/// `opaque`.
fn without_opaque_types(tokens: TokenStream, opaque: &mut Vec<Ident>) -> TokenStream {
    let mut kept = TokenStream::new();
    // How many `<` are open in the `impl Trait` that is being passed over.
    let mut depth = None::<usize>;
    let mut is_after_minus = false;
    for token in tokens {
        let symbol = punctuation(&token);
        depth = match (depth, symbol) {
            (Some(open), '<') => Some(open + 1),
            (Some(open), '>') if !is_after_minus => open.checked_sub(1),
            (Some(0), ',' | ';') => None,
            _ => depth,
        };
        is_after_minus = symbol == '-';
        match (token, depth) {
            (TokenTree::Ident(name), Some(_)) => opaque.push(name),
            (_, Some(_)) => {}
            (TokenTree::Ident(word), None) if word == "impl" => {
                depth = Some(0);
                kept.extend(quote!(_));
            }
            (TokenTree::Group(group), None) => {
                kept.extend([regroup(
                    &group,
                    without_opaque_types(group.stream(), opaque),
                    group.span(),
                )]);
            }
            (token, None) => kept.extend([token]),
        }
    }
    kept
}
