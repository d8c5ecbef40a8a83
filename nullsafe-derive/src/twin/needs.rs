//! What `build`, `apply_to` and `diff` each ask of a whole's types. The runtime's `twin::section` says
//! how that fails the call, and not the derive.

use super::types::in_impl;
use super::writer::Writer;
use crate::bounds::{Bounds, Job};
use proc_macro2::TokenStream;
use quote::{format_ident, quote, quote_spanned};

/// The impl of `job`, whose one `function` is given.
pub fn implement(writer: &Writer<'_>, job: Job, function: TokenStream) -> TokenStream {
    let Writer { item, arguments, .. } = writer;
    // A struct that contains itself may call its own other impl, and then needs what that does.
    let mut jobs = vec![job];
    let mut sections = Vec::new();
    for &included in &writer.included {
        match included.shape.section() {
            Some(section) if item.is_itself(section) => {
                for inner in job.on_section(included) {
                    jobs.extend((!jobs.contains(inner)).then_some(inner));
                }
            }
            Some(_) => sections.push(included),
            None => {}
        }
    }
    let mut bounds = Bounds::new(item);
    let mut markers = TokenStream::new();
    for job in jobs {
        bounds.job(job, writer.twin, &writer.included);
        for &included in &sections {
            let section = in_impl(included);
            for [_, marker] in job.on_section(included).iter().map(|it| it.names()) {
                markers
                    .extend(quote_spanned!(included.field.span=> __ns::twin::#marker<#section>,));
            }
        }
    }

    let [of, marker] = job.names();
    let name = format_ident!("__{marker}");
    // Its fields are private, so that a private section does not show in a public impl.
    let declaration = writer.helper_struct(&name.to_string(), markers);
    let declaration = (!sections.is_empty()).then(|| quote!(#[doc(hidden)] pub #declaration));
    let needs = if sections.is_empty() { quote!(()) } else { quote!(#name #arguments) };
    let items = quote!(type Needs = #needs; #[inline] #function);
    let code = writer.implement(quote!(__ns::twin::#of), &item.self_type, &bounds.list, items);
    quote!(#declaration #[doc(hidden)] #code)
}
