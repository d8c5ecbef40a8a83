//! The statements that come before a guarded function's body.

use super::model::{Guarded, Policy};
use crate::expressions::optional_text;
use crate::fragments::mark_as_generated;
use crate::spans::{generated_at, regroup};
use proc_macro2::{Group, Ident, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned, ToTokens};
use syn::ext::IdentExt;
use syn::parse::{ParseStream, Parser};
use syn::{Attribute, FnArg, Pat, ReturnType, Signature};

/// Where the user's block runs.
#[derive(PartialEq)]
pub enum Frame {
    Shared,
    /// In a closure, because the function is made `#[track_caller]`: that would also move the
    /// block's own panics to the caller's line.
    Own,
}

pub fn write(
    signature: &Signature,
    guarded: &[Guarded],
    block: &Group,
    frame: Frame,
    runtime: &TokenStream,
) -> TokenTree {
    let split = |input: ParseStream<'_>| Ok((input.call(Attribute::parse_inner)?, input.parse()?));
    let (inner_attrs, statements): (Vec<Attribute>, TokenStream) =
        split.parse2(block.stream()).unwrap_or_else(|_| (Vec::new(), block.stream()));
    // The block itself is kept where it can be: rustc then sees its very tokens.
    let own_block: TokenTree = if inner_attrs.is_empty() {
        block.clone().into()
    } else {
        regroup(block, crate::fragments::parenthesize(statements), block.span())
    };

    let bindings = guarded.iter().filter_map(|parameter| binding(parameter, &signature.ident));
    let group = at_least_one(guarded);
    // As an arm or a closure, the block drops its temporaries before the new bindings, just as it
    // would before parameters.
    let body = match captures(signature).filter(|_| frame == Frame::Own) {
        Some(captures) => {
            let output = closure_output(&signature.output);
            quote!(__ns::in_own_frame(move || #output { #captures match () { () => #own_block } }))
        }
        None => quote!(match () { () => #own_block }),
    };
    let code = quote! {
        #(#inner_attrs)*
        use #runtime as __ns;
        #(#bindings)*
        #group
        #body
    };
    regroup(block, code, block.span())
}

/// Binds the parameter's name to its value, or does what its policy says.
fn binding(parameter: &Guarded, function: &Ident) -> Option<TokenStream> {
    let Guarded { name, argument, mutability, position, attrs, policy } = parameter;
    let (span, text) = (generated_at(name.span()), name.unraw().to_string());
    let otherwise = match policy {
        Policy::AtLeastOne => return None,
        Policy::Error(error) => quote_spanned!(span=> return __ns::Err(#error)),
        Policy::Fault(message) => {
            let message = optional_text(message.as_deref());
            let fault = quote_spanned!(span=> __ns::FaultsAreEnabled::absent(#text, #message));
            quote_spanned!(span=> return __ns::guard::FromFault::from_fault(#fault))
        }
        Policy::Panic(message) => {
            let (function, more) = (function.unraw(), message.as_ref().map(|it| format!(": {it}")));
            let message =
                format!("`{function}` was given `None` for `{text}`, its parameter {position}");
            let message = message + &more.unwrap_or_default();
            quote_spanned!(span=> __ns::guard::panic(#message))
        }
        Policy::Return(Some(value)) => quote_spanned!(span=> return #value),
        Policy::Return(None) => early_return(span),
        Policy::Default(value) => value.clone(),
    };
    Some(quote_spanned! {span=>
        #attrs
        let #mutability #name = match #argument {
            __ns::Some(__value) => __value,
            __ns::None => #otherwise,
        };
    })
}

fn at_least_one(guarded: &[Guarded]) -> Option<TokenStream> {
    let group: Vec<_> =
        guarded.iter().filter(|it| matches!(it.policy, Policy::AtLeastOne)).collect();
    let first = group.first()?;
    let tests = group.iter().map(|Guarded { name, attrs, .. }| {
        quote!(#attrs let __given = __given || __ns::Option::is_some(&#name);)
    });
    let leave = early_return(generated_at(first.name.span()));
    Some(quote! {
        let __given = false;
        #(#tests)*
        if !__given { #leave; }
    })
}

fn early_return(span: Span) -> TokenStream {
    quote_spanned!(span=> return __ns::guard::EarlyReturn::early_return())
}

/// Statements that make a closure take each parameter whole, but for the unused `_name`. Otherwise
/// a `move` closure would write to its own copy of a `Copy` field. `None` if a parameter is a
/// pattern, whose names are not known.
fn captures(signature: &Signature) -> Option<TokenStream> {
    let capture = |input: &FnArg| -> Option<TokenStream> {
        let (attrs, name): (&[Attribute], &dyn ToTokens) = match input {
            FnArg::Receiver(receiver) => (&receiver.attrs, &receiver.self_token),
            FnArg::Typed(parameter) => match &*parameter.pat {
                Pat::Ident(pattern) if pattern.ident.to_string().starts_with('_') => {
                    return Some(TokenStream::new())
                }
                Pat::Ident(pattern) if pattern.subpat.is_none() => {
                    (&parameter.attrs, &pattern.ident)
                }
                Pat::Wild(_) => return Some(TokenStream::new()),
                _ => return None,
            },
        };
        let cfgs = attrs.iter().filter(|attr| attr.path().is_ident("cfg"));
        Some(quote!(#(#cfgs)* let _ = &#name;))
    };
    signature.inputs.iter().map(capture).collect()
}

/// The return type, for `?` and coercions in the closure, unless it cannot be written there.
fn closure_output(output: &ReturnType) -> Option<TokenStream> {
    fn is_opaque(tokens: TokenStream) -> bool {
        tokens.into_iter().any(|token| match token {
            TokenTree::Group(group) => is_opaque(group.stream()),
            TokenTree::Ident(word) => word == "impl",
            _ => false,
        })
    }
    Some(mark_as_generated(output.to_token_stream())).filter(|tokens| !is_opaque(tokens.clone()))
}
