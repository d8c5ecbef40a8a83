//! The twin's public methods and conversions.

use super::writer::Writer;
use crate::null_safe::setter::parameter_name;
use proc_macro2::TokenStream;
use quote::{format_ident, quote};

pub fn write(writer: &Writer<'_>) -> TokenStream {
    let Writer { item, twin_type: twin, predicates, .. } = writer;
    let visibility = &item.input.vis;
    let params = &item.params;
    let whole = &item.self_type;
    let value = parameter_name();
    let setters = if item.is_enum() { quote!() } else { writer.each(super::setters::write) };
    let builds = quote!(#whole: __ns::CanBuild<#twin>);
    let from = quote! {
        #[inline]
        fn from(#value: #whole) -> #twin { __ns::Whole::__nullsafe_into_twin(#value) }
    };
    let try_from = quote! {
        type Error = __ns::Report;

        #[inline]
        fn try_from(#value: #twin) -> __ns::Result<#whole, __ns::Report> { #value.build() }
    };
    let from = writer.implement(quote!(__ns::From<#whole>), twin, &[], from);
    let try_from = writer.implement(
        quote!(__ns::TryFrom<#twin>),
        whole,
        std::slice::from_ref(&builds),
        try_from,
    );
    let [finish, target, old, new] = ["finish_whole", "patch_target", "old_whole", "new_whole"]
        .map(|it| format_ident!("{it}", span = value.span()));
    quote! {
        impl #params #twin where #predicates {
            /// Makes the whole, with a default for each field that is not given.
            ///
            /// # Errors
            ///
            /// Every missing field and every broken rule, in field order.
            #[inline]
            #visibility fn build(self) -> __ns::Result<#whole, __ns::Report> where #builds {
                __ns::CanBuild::build(self)
            }

            /// Builds the whole, and lets a function change it before it is checked, as to set an id.
            ///
            /// # Errors
            ///
            /// Those of `build`. The function is not called if a required field is missing.
            #[inline]
            #visibility fn build_with(self, #finish: impl ::core::ops::FnOnce(&mut #whole)) -> __ns::Result<#whole, __ns::Report> where #builds {
                __ns::CanBuild::build_with(self, #finish)
            }

            /// Changes what is given, and nothing else.
            ///
            /// # Errors
            ///
            /// Every fault of the result. The target is then unchanged.
            #[inline]
            #visibility fn apply_to(self, #target: &mut #whole) -> __ns::Result<(), __ns::Report>
            where
                #whole: __ns::CanApply<#twin>,
            {
                __ns::CanApply::apply(self, #target)
            }

            /// The least twin that turns the old value into the new one.
            #[inline]
            #[must_use]
            #visibility fn diff(#old: &#whole, #new: &#whole) -> #twin where #whole: __ns::CanDiff<#twin> {
                __ns::CanDiff::diff(#old, #new)
            }

            /// The path of each value, list and null that is given, in field order.
            #[inline]
            #[must_use]
            #visibility fn paths(&self) -> __ns::twin::Vec<__ns::twin::String> {
                __ns::twin::paths(self)
            }

            /// Tells whether nothing is given.
            #[inline]
            #[must_use]
            #visibility fn is_empty(&self) -> __ns::bool {
                __ns::twin::is_empty::<__ns::twin::Section<#whole>>(self)
            }

            #setters
        }

        #from
        #try_from
    }
}
