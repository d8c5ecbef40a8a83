//! Asking for the errors of the runtime's `merge::audit`, on generic and `nested` fields.

use super::strategy::{values_of, verdict};
use crate::model::{Field, Item, Merging, Presence, Strategy};
use crate::types::Kind;
use proc_macro2::TokenStream;
use quote::{format_ident, quote, quote_spanned, ToTokens};

/// A function for each such field, which never runs. `bounds` are those of the `Merge` impl.
pub fn write(item: &Item<'_>, bounds: &[TokenStream]) -> TokenStream {
    let mut functions = TokenStream::new();
    for field in item.fields() {
        let Some(question) = question(item, field) else { continue };
        let name = format_ident!("__nullsafe_audit{}", field.number);
        let mut declared = Vec::new();
        for param in item.input.generics.type_params() {
            declared.push(&param.ident);
        }
        let written = field.ty.written_params();
        functions.extend(quote! {
            #[doc(hidden)]
            fn #name() where #(#declared: __ns::Unpin,)* #(#written: __ns::Unpin,)* #(#bounds,)* {
                #question
            }
        });
    }
    if functions.is_empty() {
        return functions;
    }
    item.inherent_impl(&[], functions)
}

fn question(item: &Item<'_>, field: &Field<'_>) -> Option<TokenStream> {
    let span = field.user_span;
    let ty = field.value_type();
    let (whole, like) = match field.merging {
        Merging::ByType(_) if field.presence == Presence::Plain => (ty.to_token_stream(), ty),
        Merging::ByType(_) => (quote!(__ns::Option<#ty>), ty),
        Merging::Named(Strategy::ByKey(None), _) => {
            (quote!(__ns::Option<<#ty as __ns::merge::Entries>::Value>), values_of(ty))
        }
        _ => return None,
    };
    let end = like.merged_end();
    let verdict =
        |whole| verdict(quote_spanned!(span=> probe::<#whole>()), like, Presence::Option, span);
    if field.nested.is_some() {
        let verdict = match end.pointee().kind {
            // A list behind a pointer is a list too.
            Kind::Vec(_) | Kind::Slice(_) => verdict(quote!(__ns::Option<[(); 0]>)),
            _ => verdict(whole),
        };
        let owner = quote!(__ns::PhantomData::<Self>);
        return Some(
            quote_spanned!(span=> __ns::ask_of(&(#verdict, #owner)).refuse_if_replaced();),
        );
    }
    if !matches!(end.kind, Kind::Unknown(_)) || item.scope.mentions(end).types.is_empty() {
        return None;
    }
    let verdict = verdict(whole);
    Some(quote_spanned!(span=> __ns::ask_of(&#verdict).refuse_if_generic();))
}
