//! `set_x`, `with_x` and `null_x` on a twin.

use super::writer::Writer;
use crate::model::{Included, Presence, Shape};
use crate::null_safe::accessors::{parameter_name, store_and_return};
use crate::spans::relocate;
use proc_macro2::TokenStream;
use quote::{format_ident, quote, quote_spanned, ToTokens};

pub fn write(writer: &Writer<'_>, Included { field, twin, shape }: Included<'_>) -> TokenStream {
    let span = field.span;
    let name = &field.name;
    let status = &field.status;
    let place = &field.place;
    let this = &writer.twin_type;
    let visibility = relocate(writer.item.input.vis.to_token_stream(), span);
    let named = |prefix: &str| format_ident!("{prefix}_{}", twin.stem, span = span);
    let mut methods = TokenStream::new();
    if let Shape::Single(whole) = shape {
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
