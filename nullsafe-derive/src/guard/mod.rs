//! `#[guard]`: finding the functions in an item, and the policy that each inherits.

mod bindings;
mod body;
mod function;
mod inherited;
mod model;
mod parameter;

use self::function::Function;
use self::inherited::Inherited;
use crate::errors::Errors;
use crate::options::{Options, Site};
use crate::spans::regroup;
use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use quote::{quote, ToTokens};
use syn::parse::discouraged::Speculative;
use syn::parse::{ParseStream, Parser};
use syn::spanned::Spanned;
use syn::{Attribute, Token};

pub fn expand(arguments: TokenStream, item: TokenStream) -> TokenStream {
    let mut errors = Errors::default();
    let mut options = Options::default();
    options.add_list(arguments, Site::Function, &mut errors);
    let inherited = Inherited::new(&options, None);

    let code: TokenStream = if let Ok(mut function) = syn::parse2::<Function>(item.clone()) {
        refuse_repeats(&inherited.take_own(&mut function.attrs), &mut errors);
        function.guard(&inherited, &mut errors)
    } else if let Ok(code) =
        (|input: ParseStream<'_>| impl_block(input, &inherited, &mut errors)).parse2(item.clone())
    {
        code
    } else {
        errors.at(
            Span::call_site(),
            "`guard` goes on a function, a method or an `impl` block; move it to one",
        );
        without_guards(item)
    };
    errors.before(code)
}

fn refuse_repeats(attrs: &[Attribute], errors: &mut Errors) {
    for attr in attrs {
        errors.at(attr.path().span(), "`guard` is given twice; remove one");
    }
}

fn impl_block(
    input: ParseStream<'_>,
    inherited: &Inherited,
    errors: &mut Errors,
) -> syn::Result<TokenStream> {
    let mut attrs = input.call(Attribute::parse_outer)?;
    let unsafety: Option<Token![unsafe]> = input.parse()?;
    let keyword: Token![impl] = input.parse()?;
    let mut header: Vec<TokenTree> = input.parse::<TokenStream>()?.into_iter().collect();
    let Some(TokenTree::Group(block)) = header.pop() else {
        return Err(input.error("expected the items of the `impl` block"));
    };
    refuse_repeats(&inherited.take_own(&mut attrs), errors);
    let items: TokenStream =
        (|input: ParseStream<'_>| impl_items(input, inherited, errors)).parse2(block.stream())?;
    let block = regroup(&block, items, block.span());
    Ok(quote!(#(#attrs)* #unsafety #keyword #(#header)* #block))
}

/// Guards each method, and copies everything else token by token.
fn impl_items(
    input: ParseStream<'_>,
    outer: &Inherited,
    errors: &mut Errors,
) -> syn::Result<TokenStream> {
    let mut items = TokenStream::new();
    while !input.is_empty() {
        let ahead = input.fork();
        let Ok(mut function) = ahead.parse::<Function>() else {
            input.parse::<TokenTree>()?.to_tokens(&mut items);
            continue;
        };
        input.advance_to(&ahead);

        // A method's own attribute is read here: left in place, it would guard the method again.
        let mut options = Options::default();
        if let Some((attr, repeats)) = outer.take_own(&mut function.attrs).split_first() {
            options.add_attribute(attr, "guard", Site::Function, errors);
            refuse_repeats(repeats, errors);
        }
        items.extend(function.guard(&Inherited::new(&options, Some(outer)), errors));
    }
    Ok(items)
}

/// An item that cannot be guarded, less each `#[guard(…)]` that rustc would not know.
fn without_guards(item: TokenStream) -> TokenStream {
    let mut kept = Vec::new();
    for token in item {
        let TokenTree::Group(group) = &token else {
            kept.push(token);
            continue;
        };
        let is_attribute = group.delimiter() == Delimiter::Bracket
            && matches!(kept.last(), Some(TokenTree::Punct(punct)) if punct.as_char() == '#');
        let first = group.stream().into_iter().next();
        if is_attribute && matches!(first, Some(TokenTree::Ident(name)) if name == "guard") {
            kept.pop();
        } else {
            kept.push(regroup(group, without_guards(group.stream()), group.span()));
        }
    }
    kept.into_iter().collect()
}
