//! The twin of a struct with the option `partial`.
//!
//! `Self` always means the whole here, even in the twin's own impls, since the user's types and
//! expressions may name it. It is written out at the end.

mod apply;
mod build;
mod cover;
mod declaration;
mod diff;
mod layers;
mod methods;
mod naming;
mod needs;
mod parts_probe;
mod serde;
mod shape;
mod whole;
mod writer;

use self::writer::Writer;
use crate::model::Item;
use proc_macro2::TokenStream;
use quote::quote;

pub fn expand(item: &Item<'_>) -> Option<TokenStream> {
    let writer = Writer::new(item, item.twin.as_ref()?);
    let parts = [
        naming::aliases,
        methods::write,
        layers::write,
        whole::write,
        build::write,
        apply::write,
        diff::write,
        shape::map_kinds,
        serde::write,
    ];
    let impls = item.with_runtime(parts.iter().map(|write| write(&writer)).collect());
    let runtime = &item.runtime;
    let declaration = declaration::write(&writer);
    let code = writer.without_self(quote!(#declaration #impls));
    Some(quote!(#runtime::if_alloc! { #code }))
}
