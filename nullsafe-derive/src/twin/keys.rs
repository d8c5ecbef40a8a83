//! Code that tells whether a `__key` on the wire is one that the whole uses.

use super::writer::{Case, Included, Writer};
use crate::model::Tagging;
use proc_macro2::TokenStream;
use quote::quote;

/// For an enum, those of any variant.
pub fn of_whole(writer: &Writer<'_>) -> TokenStream {
    of_cases(writer, &writer.cases())
}

pub fn of_variant(case: Case<'_>) -> TokenStream {
    of_cases(case.writer, &[case])
}

fn of_cases(writer: &Writer<'_>, cases: &[Case<'_>]) -> TokenStream {
    let mut keys = Vec::new();
    if let Some(Tagging::Internal { tag }) = &writer.twin.tagging {
        keys.push(tag);
    }
    let mut sections = Vec::new();
    for case in cases {
        for (_, twin) in case.fields() {
            keys.extend(&twin.keys);
        }
        for included @ Included { twin, shape, .. } in case.included() {
            // The keys of these stand beside the others. A section of its own type adds none.
            let is_beside = twin.is_flattened
                || (!twin.is_named
                    && matches!(writer.twin.tagging, Some(Tagging::Internal { .. })));
            if is_beside && shape.is_section() && !writer.item.is_itself(shape.innermost()) {
                sections.push(included.innermost());
            }
        }
    }
    quote!(__ns::twin::is_among(__key, &[#(#keys),*]) #(|| <#sections as __ns::Whole>::__nullsafe_has_key(__key))*)
}
