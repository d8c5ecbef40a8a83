//! The twin of a struct or enum with the option `partial`.
//!
//! Each part is written once, for the fields of a variant, of which a struct has one: see `operands`.
//!
//! `Self` always means the whole here, even in the twin's own impls, since the user's types and
//! expressions may name it. It is written out at the end.

mod adjust;
mod answers;
mod apply;
mod build;
mod collections;
mod declaration;
mod default;
#[cfg(any(feature = "read", test))]
mod description;
mod diff;
mod if_absent;
mod keys;
mod layers;
mod methods;
mod needs;
mod one_error;
mod operands;
mod ownership;
mod questions;
mod refusals;
mod secrets;
mod serde;
mod setters;
mod types;
mod whole;
mod without_twin;
mod writer;

use self::writer::Writer;
use crate::model::Item;
use proc_macro2::TokenStream;
use quote::quote;

pub fn expand(item: &Item<'_>) -> TokenStream {
    let Some(twin) = &item.twin else { return without_twin::write(item) };
    let writer = Writer::new(item, twin);
    let mut code = TokenStream::new();
    for write in [
        refusals::write,
        methods::write,
        layers::write,
        whole::write,
        build::write,
        apply::write,
        diff::write,
        serde::write,
        #[cfg(any(feature = "read", test))]
        description::write,
        secrets::debug,
        default::write,
        questions::answers,
        answers::structs,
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
