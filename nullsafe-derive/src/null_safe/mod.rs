//! `#[derive(NullSafe)]`.

pub mod accessors;
mod body;
pub mod check;
pub mod default;
pub mod docs;
mod facts;
mod fallback;
mod fill;
mod getter;
mod rules;
pub mod setter;
mod view;
mod walk;

use crate::model::{receiver, Item};
use proc_macro2::TokenStream;
use quote::quote;

pub fn expand(item: &Item<'_>) -> TokenStream {
    let mut methods = Vec::new();
    let mut aliases = TokenStream::new();
    for field in item.fields() {
        let question = facts::question(item, field);
        accessors::write(item, field, question.as_ref(), &mut methods);
        if let Some(question) = question {
            aliases.extend(question.alias(item));
        }
    }
    for field in item.fields() {
        methods.extend(default::function(item, field));
        methods.extend(fallback::function(item, field));
    }
    let inherent =
        (!methods.is_empty()).then(|| item.inherent_impl(&[], methods.into_iter().collect()));

    let this = receiver();
    let allowed = &item.allowed;
    let checks = check::body(item);
    let fills = walk::each_field(item, fill::field, |_| None);
    let doubts = facts::refuse_doubts(item);
    let mut bounds = crate::bounds::Bounds::new(item);
    bounds.checks();
    let bounds = bounds.list;
    let methods = quote! {
        #[inline]
        #allowed
        fn __nullsafe_check(&#this, __at: &__ns::Cursor<'_>) { #checks }

        #[inline]
        fn __nullsafe_fill(&mut #this, __at: &__ns::Cursor<'_>) { #doubts #fills }
    };
    let field_checks = item.twin.is_some().then(|| {
        let mut functions = Vec::new();
        for field in item.fields() {
            functions.extend(check::function(item, field));
        }
        item.inherent_impl(&bounds, functions.into_iter().collect())
    });
    let null_safe = item.implement(quote!(__ns::NullSafe), &bounds, methods);
    let marker = (!bounds.is_empty())
        .then(|| item.implement_hidden(quote!(__ns::NullSafeIfBounded), &[], quote!()));
    let default = default::implementation(item);
    let answers = facts::answers(item);
    item.with_runtime(
        quote!(use __ns::{Shortcut as _, Undecided as _, NoFact as _}; #aliases #inherent #field_checks #null_safe #marker #default #answers),
    )
}
