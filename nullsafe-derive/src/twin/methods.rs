//! The twin's public methods and conversions.

use super::writer::{Part, Writer};
use crate::model::{Presence, Shape};
use crate::null_safe::accessors::{parameter_name, store_and_return};
use crate::spans::relocate;
use proc_macro2::TokenStream;
use quote::{format_ident, quote, quote_spanned, ToTokens};

pub fn write(writer: &Writer<'_>) -> TokenStream {
    let Writer { item, twin_type: twin, predicates, .. } = writer;
    let visibility = &item.input.vis;
    let params = &item.params;
    let whole = &item.self_type;
    let value = parameter_name();
    let setters = writer.parts().map(|part| setters(writer, part));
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
    let [target, old, new] = ["patch_target", "old_whole", "new_whole"]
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
                __ns::twin::paths::<__ns::twin::Section<#whole>>(self)
            }

            /// Tells whether nothing is given.
            #[inline]
            #[must_use]
            #visibility fn is_empty(&self) -> __ns::bool {
                __ns::twin::is_empty::<__ns::twin::Section<#whole>>(self)
            }

            #(#setters)*
        }

        #from
        #try_from
    }
}

fn setters(writer: &Writer<'_>, Part { field, twin, shape }: Part<'_>) -> TokenStream {
    let span = field.span;
    let name = &field.name;
    let status = &field.status;
    let place = &field.place;
    let this = &writer.twin_type;
    let visibility = relocate(writer.item.input.vis.to_token_stream(), span);
    let named = |prefix: &str| format_ident!("{prefix}_{}", twin.stem, span = span);
    let mut methods = TokenStream::new();
    if let Shape::Leaf(whole) = shape {
        let value = parameter_name();
        let ty = field.value_type();
        let (argument, set) = match field.presence {
            Presence::Plain | Presence::Cell => {
                (quote!(impl __ns::SetterValue<#whole>), quote!(set))
            }
            Presence::Option => (quote!(impl __ns::SetterValue<#ty>), quote!(twin::set_nullable)),
            Presence::Double => (whole.to_token_stream(), quote!(twin::set_nullable)),
        };
        let body = store_and_return(
            writer.item,
            field,
            quote_spanned!(span=> __ns::#set(&mut #place, #value)),
        );
        let set = named("set");
        let set_doc = format!(" Gives `{name}` a value; `None` is ignored.");
        let with = named("with");
        let with_doc = format!(" Returns `self` with a value for `{name}`; `None` is ignored.");
        methods.extend(quote_spanned! {span=>
            #[doc = #set_doc]
            #[inline]
            #status
            #visibility fn #set(&mut self, #value: #argument) -> &mut #this { #body }

            #[doc = #with_doc]
            #[inline]
            #[must_use = "this returns the changed value"]
            #status
            #visibility fn #with(mut self, #value: #argument) -> #this { #body }
        });
    }
    if matches!(field.presence, Presence::Option | Presence::Double) {
        let null = named("null");
        let doc = format!(" Gives `{name}` a null, which empties it in the whole.");
        methods.extend(quote_spanned! {span=>
            #[doc = #doc]
            #[inline]
            #status
            #visibility fn #null(&mut self) -> &mut #this {
                #place = __ns::Some(__ns::None);
                self
            }
        });
    }
    methods
}
