//! `set_x`, `with_x` and `null_x` on a twin.

use super::writer::Included;
use crate::model::{Accessor, Field, Presence};
use crate::null_safe::accessors::store_and_return;
use crate::null_safe::setter::{self, Destination};
use crate::spans::relocate;
use proc_macro2::TokenStream;
use quote::{format_ident, quote_spanned, ToTokens};

pub fn write(Included { writer, field, twin, shape }: Included<'_>) -> TokenStream {
    let span = field.span;
    let Field { name, status, place, .. } = field;
    let this = &writer.twin_type;
    let visibility = relocate(writer.item.input.vis.to_token_stream(), span);
    let named = |prefix: &str| format_ident!("{prefix}_{}", twin.stem, span = span);
    let mut methods = TokenStream::new();
    if shape.is_own_type() {
        let (ty, target) = match field.presence {
            Presence::Plain | Presence::Cell => (shape.innermost(), Destination::Option),
            Presence::Option | Presence::Double => (field.value_type(), Destination::Nullable),
        };
        let body = store_and_return(writer.item, field, setter::store(field, target));
        let set = named("set");
        let set_signature = setter::signature(field, Accessor::Setter, ty, this);
        let set_doc = format!(" Gives `{name}` a value; `None` is ignored.");
        let with = named("with");
        let with_signature = setter::signature(field, Accessor::With, ty, this);
        let with_doc = format!(" Returns `self` with a value for `{name}`; `None` is ignored.");
        methods.extend(quote_spanned! {span=>
            #[doc = #set_doc]
            #[inline]
            #status
            #visibility fn #set #set_signature { #body }

            #[doc = #with_doc]
            #[inline]
            #[must_use = "this returns the changed value"]
            #status
            #visibility fn #with #with_signature { #body }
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
