//! Taking the fields out of a whole, which may implement `Drop`.

use super::writer::Case;
use crate::model::Field;
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote, quote_spanned};

/// Matches the whole `value` against `arms`.
pub fn taken_apart(value: TokenStream, arms: TokenStream) -> TokenStream {
    quote! {
        let __whole = __ns::ask::<Self>().taker();
        match __ns::ask::<Self>().hold(#value).open() { #arms }
    }
}

/// One of those arms. In its `code`, `take` gives each of these `fields`.
pub fn arm(case: Case<'_>, fields: &[&Field<'_>], code: TokenStream) -> TokenStream {
    let mut bindings = TokenStream::new();
    for field @ Field { member, .. } in fields {
        let local = local(field);
        bindings.extend(quote!(#member: #local,));
    }
    let path = case.path(&quote!(Self));
    quote!(#path { #bindings .. } => { #code })
}

pub fn take(field: &Field<'_>) -> TokenStream {
    let local = local(field);
    quote_spanned!(field.span=> __whole.take(#local))
}

/// The variable that holds a field's value.
pub fn local(field: &Field<'_>) -> Ident {
    format_ident!("__field{}", field.number, span = field.span)
}
