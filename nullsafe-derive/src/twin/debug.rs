//! The `Debug` of a twin that has a secret.

use super::writer::{Included, Writer};
use crate::bounds::Bounds;
use crate::model::{receiver, Field};
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::ext::IdentExt;

pub fn write(writer: &Writer<'_>) -> TokenStream {
    if !writer.twin.hides_secrets {
        return TokenStream::new();
    }
    let this = receiver();
    let debug = quote!(__ns::twin::fmt::Debug);
    let mut bounds = Bounds::new(writer.item);
    let mut fields = TokenStream::new();
    for included @ Included { field, twin, shape, .. } in writer.included() {
        let Field { name, member, .. } = field;
        let mut value = quote_spanned!(field.span=> &#this.#member);
        if twin.is_secret && !shape.is_absent_when_empty() {
            value = quote!(__ns::twin::hidden(__ns::has(#value), &__ns::None::<()>));
        } else {
            bounds.holding(shape, &included.innermost(), &debug);
            if twin.is_secret {
                let ty = included.shape_type();
                value = quote!(__ns::twin::hidden(!__ns::twin::is_empty::<#ty>(#value), #value));
            }
        }
        fields.extend(quote_spanned!(field.span=> __fields.field(#name, #value);));
    }
    let name = writer.twin.ident.unraw().to_string();
    let function = quote! {
        fn fmt(&#this, formatter: &mut __ns::twin::fmt::Formatter<'_>) -> __ns::twin::fmt::Result {
            let mut __fields = formatter.debug_struct(#name);
            #fields
            __fields.finish()
        }
    };
    writer.implement(debug, &writer.twin_type, &bounds.list, function)
}
