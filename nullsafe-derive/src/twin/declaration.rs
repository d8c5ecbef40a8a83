//! The twin's `struct`.

use super::types::{checked_section, field_type, is_checked};
use super::writer::Writer;
use crate::model::Included;
use crate::spans::relocate;
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned, ToTokens};
use syn::ext::IdentExt;

pub fn write(writer: &Writer<'_>) -> TokenStream {
    let Writer { item, twin, declared, .. } = writer;
    let visibility = &item.input.vis;
    let name = &twin.ident;
    let attrs = &twin.attrs;
    let generics = &item.input.generics;
    let doc = own_doc(
        writer,
        &format!(
            " The twin of `{}`, in which every field may be absent.",
            item.input.ident.unraw()
        ),
    );
    let fields = writer.each(field);
    let marker_attrs = &twin.marker_attrs;
    let marker_type = writer.marker_type();
    let marker = twin
        .needs_marker
        .then(|| quote!(#[doc(hidden)] #marker_attrs #visibility __marker: #marker_type,));
    let allowed = &item.allowed;
    quote! {
        #doc
        #allowed
        #attrs
        #visibility struct #name #generics where #declared { #fields #marker }
    }
}

fn field(
    writer: &Writer<'_>,
    included @ Included { field, twin, .. }: Included<'_>,
) -> TokenStream {
    let docs = &field.docs;
    let status = &field.status;
    let member = &field.member;
    let attrs = &twin.attrs;
    // The examples in them have run once already.
    let docs = match docs.is_empty() {
        true => own_doc(writer, &format!(" The `{}` of the whole, if it is given.", field.name)),
        false => quote!(#[cfg_attr(not(doctest), #(#docs),*)]),
    };
    let visibility = relocate(writer.item.input.vis.to_token_stream(), field.span);
    let declare = |innermost: TokenStream| {
        let ty = field_type(writer, included, &innermost);
        quote_spanned!(field.span=> #docs #status #attrs #visibility #member: #ty,)
    };
    let shown = declare(included.shape.innermost().to_token_stream());
    let Some(section) = included.shape.section().filter(|_| is_checked(writer, included)) else {
        return shown;
    };
    let checked = declare(checked_section(writer, section));
    quote!(#[cfg(doc)] #shown #[cfg(not(doc))] #checked)
}

/// Docs that the user did not write. clap would print them in `--help`, but reads only literals.
fn own_doc(writer: &Writer<'_>, text: &str) -> TokenStream {
    match writer.twin.is_for_clap {
        true => quote!(#[doc = ::core::concat!(#text)]),
        false => quote!(#[doc = #text]),
    }
}
