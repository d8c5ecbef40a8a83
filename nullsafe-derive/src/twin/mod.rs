//! The twin of a struct with the option `partial`.
//!
//! `Self` always means the whole here, even in the twin's own impls, since the user's types and
//! expressions may name it. It is written out at the end.

mod apply;
mod build;
mod collections;
mod debug;
mod declaration;
mod default;
mod default_keys;
#[cfg(any(feature = "config", test))]
mod description;
mod diff;
mod layers;
mod methods;
mod needs;
mod ownership;
mod refusals;
mod serde;
mod setters;
mod types;
mod warnings;
mod whole;
mod writer;

use self::writer::Writer;
use crate::model::{Item, Presence};
use proc_macro2::TokenStream;
use quote::quote;
use syn::Member;

pub fn expand(item: &Item<'_>) -> TokenStream {
    let Some(twin) = &item.twin else { return without_twin(item) };
    let writer = Writer::new(item, twin);
    let mut code = writer.each(refusals::declare);
    for write in [
        methods::write,
        layers::write,
        whole::write,
        build::write,
        apply::write,
        diff::write,
        serde::write,
        #[cfg(any(feature = "config", test))]
        description::write,
        debug::write,
        default::write,
        warnings::answers,
    ] {
        code.extend(write(&writer));
    }
    code.extend(writer.each(collections::write));
    let impls = item.with_runtime(code);
    let runtime = &item.runtime;
    let declaration = declaration::write(&writer);
    let code = writer.without_self(quote!(#declaration #impls));
    quote!(#runtime::if_alloc! { #code })
}

/// Marks a struct of `Option`s, which another struct's twin must not replace without a word.
fn without_twin(item: &Item<'_>) -> TokenStream {
    let runtime = &item.runtime;
    for field in item.fields() {
        let is_option = matches!(field.presence, Presence::Option | Presence::Double);
        if is_option && matches!(field.member, Member::Named(_)) && !item.is_enum() {
            return item.implement_hidden(quote!(#runtime::HasOptionsAndNoTwin), &[], quote!());
        }
    }
    TokenStream::new()
}
