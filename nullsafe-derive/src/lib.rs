//! The macros behind `nullsafe`. Depend on that crate, not on this one.
//!
//! Data moves one way: `options` and `types` read syntax, `resolve` decides what it means and
//! reports every mistake, `model` holds the result, and the generators expand it. Expansion cannot fail.

#![forbid(unsafe_code)]

mod bounds;
mod errors;
mod expressions;
mod fragments;
mod guard;
mod merge;
mod model;
mod nav;
mod null_safe;
mod options;
mod resolve;
#[cfg(test)]
mod snapshots;
mod spans;
mod twin;
mod types;

use self::resolve::Derive;
use proc_macro::TokenStream;

// The macros are documented where `nullsafe` re-exports them, so that their examples can run.
// Whatever was written here would be added to those pages.

#[proc_macro_derive(NullSafe, attributes(nullsafe, schemars, serde))]
pub fn derive_null_safe(input: TokenStream) -> TokenStream {
    resolve::run(input.into(), Derive::NullSafe, expand_null_safe).into()
}

/// The derive's own code, and that of the twin if there is one.
fn expand_null_safe(item: &model::Item<'_>) -> proc_macro2::TokenStream {
    let mut code = null_safe::expand(item);
    code.extend(twin::expand(item));
    code
}

#[proc_macro_derive(Merge, attributes(nullsafe))]
pub fn derive_merge(input: TokenStream) -> TokenStream {
    resolve::run(input.into(), Derive::Merge, merge::expand).into()
}

#[proc_macro_attribute]
pub fn guard(options: TokenStream, item: TokenStream) -> TokenStream {
    guard::expand(options.into(), item.into()).into()
}

/// `nullsafe::nav!` calls this, with the path of its own crate first.
#[doc(hidden)]
#[proc_macro]
pub fn expand_nav(input: TokenStream) -> TokenStream {
    nav::expand(input.into()).into()
}

/// Lets `#[serde(…)]` stand on a twin for a schema's derive to read, and writes nothing.
#[doc(hidden)]
#[proc_macro_derive(AcceptsSerde, attributes(serde))]
pub fn accept_serde(_: TokenStream) -> TokenStream {
    TokenStream::new()
}
