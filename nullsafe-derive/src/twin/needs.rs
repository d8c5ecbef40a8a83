//! What `build`, `apply_to` and `diff` each ask of a whole's types. The runtime's `twin::section` says
//! how that fails the call, and not the derive.

use super::writer::Writer;
use crate::bounds::{Bounds, Job};
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

/// The impl of `job`, whose one `function` is given.
pub fn implement(writer: &Writer<'_>, job: Job, function: TokenStream) -> TokenStream {
    let item = writer.item;
    // A struct that contains itself may call its own other impl, and then needs what that does.
    let mut jobs = vec![job];
    let mut sections = Vec::new();
    for included in writer.included() {
        match included.shape.section() {
            Some(section) if item.is_itself(section) => {
                for inner in job.on_section(included.twin, included.shape) {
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
        bounds.job(job, writer.twin);
        for &included in &sections {
            let section = included.innermost();
            for [_, marker] in
                job.on_section(included.twin, included.shape).iter().map(|it| it.names())
            {
                markers
                    .extend(quote_spanned!(included.field.span=> __ns::twin::#marker<#section>,));
            }
        }
    }

    let [of, marker] = job.names();
    let mut code = TokenStream::new();
    let needs = writer.holder(&format!("__{marker}"), markers, &mut code);
    let items = quote!(type Needs = #needs; #[inline] #function);
    let implementation =
        writer.implement(quote!(__ns::twin::#of), &item.self_type, &bounds.list, items);
    quote!(#code #[doc(hidden)] #implementation)
}
