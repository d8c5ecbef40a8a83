//! `#[derive(NullSafe)]`.

pub mod accessors;
mod body;
pub mod check;
pub mod default;
pub mod docs;
pub mod facts;
mod fallback;
mod fill;
mod getter;
mod rules;
pub mod setter;
mod view;
mod walk;

use crate::bounds::Bounds;
use crate::fragments::Repeated;
use crate::model::{receiver, Item};
use proc_macro2::TokenStream;
use quote::{quote, ToTokens};

pub fn expand(item: &Item<'_>) -> TokenStream {
    let mut parts = vec![quote!(
        use __ns::{NoFact as _, Shortcut as _, Undecided as _};
    )];
    let visibility = Repeated::from(item.input.vis.to_token_stream());
    let mut methods = Vec::new();
    for field in item.fields() {
        let question = facts::question(item, field);
        accessors::write(item, field, &visibility, question.as_ref(), &mut methods);
        if let Some(question) = question {
            parts.push(question.alias(item));
        }
    }
    for field in item.fields() {
        methods.extend(default::function(item, field));
        methods.extend(fallback::function(item, field));
    }
    if !methods.is_empty() {
        parts.push(item.inherent_impl(&[], TokenStream::from_iter(methods)));
    }
    checks_and_filling(item, &mut parts);
    parts.extend(default::implementation(item));
    parts.push(facts::answers(item));
    item.with_runtime(TokenStream::from_iter(parts))
}

/// The impl of `NullSafe`, and what goes with it.
fn checks_and_filling(item: &Item<'_>, parts: &mut Vec<TokenStream>) {
    let mut bounds = Bounds::new(item);
    bounds.checks();
    let bounds = bounds.list;
    if item.twin.is_some() {
        let mut functions = Vec::new();
        for field in item.fields() {
            functions.extend(check::function(item, field));
        }
        parts.push(item.inherent_impl(&bounds, TokenStream::from_iter(functions)));
    }

    let this = receiver();
    let allowed = &item.allowed;
    let checks = check::body(item);
    let doubts = facts::refuse_doubts(item);
    let fills = walk::each_field(item, fill::field, |_| None);
    let methods = quote! {
        #[inline]
        #allowed
        fn __nullsafe_check(&#this, __at: &__ns::Cursor<'_>) { #checks }

        #[inline]
        fn __nullsafe_fill(&mut #this, __at: &__ns::Cursor<'_>) { #doubts #fills }
    };
    parts.push(item.implement(quote!(__ns::NullSafe), &bounds, methods));
    if !bounds.is_empty() {
        parts.push(item.implement_hidden(quote!(__ns::NullSafeIfBounded), &[], quote!()));
    }
}
