//! What `build`, `apply_to` and `diff` each ask of a whole's types. The runtime's `twin::section` says
//! how that fails the call, and not the derive.

use super::answers::Answer;
use super::writer::Writer;
use crate::bounds::{Bounds, Job};
use proc_macro2::TokenStream;
use quote::quote;

/// The impl of `job`, whose one `function` is given.
pub fn implement(writer: &Writer<'_>, job: Job, function: TokenStream) -> TokenStream {
    let item = writer.item;
    // The impl may call the whole's other impls, and then needs what those do: an enum builds a
    // variant that it does not hold, and a whole may contain itself.
    let mut jobs = vec![job];
    if item.is_enum() && job == Job::Apply {
        jobs.push(Job::Build);
    }
    let mut bounds = Bounds::new(item);
    let mut answer = Answer::default();
    let mut done = 0;
    while let Some(&job) = jobs.get(done) {
        done += 1;
        bounds.job(job, writer.twin);
        for included in writer.included() {
            let Some(section) = included.shape.section() else { continue };
            for inner in job.on_section(included.twin, included.shape) {
                if !item.is_itself(section) {
                    let (_, question) = inner.names();
                    answer.ask(question, included);
                } else if !jobs.contains(inner) {
                    jobs.push(*inner);
                }
            }
        }
    }

    let (of, _) = job.names();
    let needs = answer.into_type(writer);
    let items = quote!(type Needs = #needs; #[inline] #function);
    let implementation =
        writer.implement(quote!(__ns::twin::#of), &item.self_type, &bounds.list, items);
    quote!(#[doc(hidden)] #implementation)
}
