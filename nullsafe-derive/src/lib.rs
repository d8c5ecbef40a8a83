//! The macros behind `nullsafe`. Depend on that crate, not on this one.
//!
//! Data moves one way: `options` and `types` read syntax, `model` holds what was read, and each
//! macro checks the model and then expands it. Expansion cannot fail: what was wrong is replaced
//! by its nearest right form, so that one mistake gives one message.

#![forbid(unsafe_code)]
#![warn(missing_docs)]

mod errors;
mod guard;
mod merge;
mod model;
mod nav;
mod null_safe;
mod options;
mod precedence;
#[cfg(test)]
mod snapshots;
mod spans;
mod types;

use proc_macro::TokenStream;

// The macros are documented where `nullsafe` re-exports them, so that their examples can run.

/// Import this derive from `nullsafe`.
#[proc_macro_derive(NullSafe, attributes(nullsafe))]
pub fn derive_null_safe(input: TokenStream) -> TokenStream {
    model::derive(input.into(), null_safe::expand).into()
}

/// Import this derive from `nullsafe`.
#[proc_macro_derive(Merge, attributes(nullsafe))]
pub fn derive_merge(input: TokenStream) -> TokenStream {
    model::derive(input.into(), merge::expand).into()
}

/// Import this attribute from `nullsafe`.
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
