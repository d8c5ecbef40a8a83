//! `nav!`: `parse` reads the tokens into a `Chain`, and `expand` writes its code.

mod chain;
mod expand;
mod parse;

use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::parse::Parser;

/// The first token of `input` is the path of the `nullsafe` crate, and the rest are the user's.
pub fn expand(input: TokenStream) -> TokenStream {
    let mut input = input.into_iter();
    let root = input.next().into_token_stream();
    match parse::chain.parse2(crate::fragments::parenthesize(input.collect())) {
        Ok(chain) => expand::chain(&chain, &root),
        Err(error) => error.into_compile_error(),
    }
}
