//! Collecting every mistake of an item, to report them in one compile.

use proc_macro2::{Span, TokenStream};
use quote::quote;
use std::fmt::Display;

#[derive(Default)]
pub struct Errors(Vec<syn::Error>);

impl Errors {
    pub fn at(&mut self, span: Span, message: impl Display) {
        self.0.push(syn::Error::new(span, message));
    }

    pub fn push(&mut self, error: syn::Error) {
        self.0.push(error);
    }

    pub fn count(&self) -> usize {
        self.0.len()
    }

    /// The errors, followed by `code`.
    pub fn before(self, code: TokenStream) -> TokenStream {
        let mut errors = Vec::new();
        for error in self.0 {
            errors.push(error.into_compile_error());
        }
        quote!(#(#errors)* #code)
    }
}

/// Joins names for a message: "`a`, `b` or `c`".
pub fn one_of<'a>(names: impl IntoIterator<Item = &'a str>) -> String {
    let mut quoted = Vec::new();
    for name in names {
        quoted.push(format!("`{name}`"));
    }
    let last = quoted.pop().unwrap_or_default();
    if quoted.is_empty() {
        last
    } else {
        format!("{} or {last}", quoted.join(", "))
    }
}
