//! The twin of a struct with the option `partial`.
//!
//! `Self` always means the whole here, even in the twin's own impls, since the user's types and
//! expressions may name it. It is written out at the end.

mod apply;
mod build;
mod declaration;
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
mod whole;
mod writer;

use self::writer::Writer;
use crate::model::Item;
use proc_macro2::TokenStream;
use quote::quote;

pub fn expand(item: &Item<'_>) -> Option<TokenStream> {
    let writer = Writer::new(item, item.twin.as_ref()?);
    let mut code = writer.each(refusals::alias);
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
    ] {
        code.extend(write(&writer));
    }
    code.extend(writer.each(types::map_kinds));
    let impls = item.with_runtime(code);
    let runtime = &item.runtime;
    let declaration = declaration::write(&writer);
    let code = writer.without_self(quote!(#declaration #impls));
    Some(quote!(#runtime::if_alloc! { #code }))
}
