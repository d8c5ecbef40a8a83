//! `#[derive(NullSafe)]`.

pub mod accessors;
mod body;
pub mod check;
pub mod default;
pub mod docs;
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
    for field in item.fields() {
        accessors::write(item, field, &mut methods);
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
    let mut bounds = crate::bounds::Bounds::new(item);
    bounds.checks();
    let bounds = bounds.list;
    let methods = quote! {
        #[inline]
        #allowed
        fn __nullsafe_check(&#this, __at: &__ns::Cursor<'_>) { #checks }

        #[inline]
        fn __nullsafe_fill(&mut #this, __at: &__ns::Cursor<'_>) { #fills }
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
    // A whole that is in doubt is refused at its name, so its users need no second error.
    let mut doubt = None;
    if item.twin.is_none() && item.default_is_in_doubt() {
        doubt = Some(item.implement_hidden(quote!(__ns::defaults::InDoubt), &[], quote!()));
    }
    item.with_runtime(
        quote!(use __ns::{Gate as _, NotDerived as _, NotSync as _}; #inherent #field_checks #null_safe #marker #default #doubt),
    )
}
