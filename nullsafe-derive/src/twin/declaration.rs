//! The twin's `struct`.

use super::types::Naming;
use super::writer::{Included, Writer};
use crate::model::Field;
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
    let stand_in =
        format!(" The twin of `{}`, in which every field may be absent.", item.input.ident.unraw());
    let doc = own_doc(writer, &stand_in, twin.schema_docs.as_deref().unwrap_or_default());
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

fn field(included @ Included { writer, field, twin, .. }: Included<'_>) -> TokenStream {
    let Field { docs, status, member, .. } = field;
    let attrs = &twin.attrs;
    let schema = schema_attrs(included);
    // The examples in them have run once already.
    let docs = match docs.is_empty() {
        true => {
            own_doc(writer, &format!(" The `{}` of the whole, if it is given.", field.name), &[])
        }
        false => quote!(#[cfg_attr(not(doctest), #(#docs),*)]),
    };
    let visibility = relocate(writer.item.input.vis.to_token_stream(), field.span);
    let declare = |innermost: TokenStream| {
        let ty = included.field_type(Naming::InDeclaration(&innermost));
        quote_spanned!(field.span=> #docs #status #attrs #schema #visibility #member: #ty,)
    };
    let shown = declare(included.shape.innermost().to_token_stream());
    let Some(has_twin) = included.has_twin() else { return shown };
    let runtime = &writer.item.runtime;
    let section = included.shape.innermost();
    let checked = declare(quote!(#runtime::twin::Checked<#section, { #has_twin }>));
    quote!(#[cfg(doc)] #shown #[cfg(not(doc))] #checked)
}

/// What schemars must be told of the field's type.
fn schema_attrs(
    included @ Included { writer, twin, shape, .. }: Included<'_>,
) -> Option<TokenStream> {
    if !twin.schema_needs_type && twin.schema_bound.is_none() {
        return None;
    }
    let innermost = shape.innermost().to_token_stream();
    let ty = included.partial_type(shape, Naming::InDeclaration(&innermost));
    let ty = writer.without_self(ty).to_string();
    // That cannot stand in a string. `required` refuses a null too, but gives no `$ref`.
    if ty.contains("$crate") {
        return twin.schema_needs_type.then(|| quote!(#[schemars(required)]));
    }
    let bound = twin.schema_bound.as_ref().map(|of| format!("{ty}: {of}")).into_iter();
    let with = twin.schema_needs_type.then(|| quote!(with = #ty));
    Some(quote!(#[schemars(#(bound = #bound,)* #with)]))
}

/// A `stand_in` for docs that the user did not write. A schema sees those `for_schema` instead.
fn own_doc(writer: &Writer<'_>, stand_in: &str, for_schema: &[TokenStream]) -> TokenStream {
    // clap would print docs in `--help`, but reads only literals.
    let doc = |text: TokenStream| match writer.twin.is_for_clap {
        true => quote!(doc = ::core::concat!(#text)),
        false => quote!(doc = #text),
    };
    let stand_in = doc(quote!(#stand_in));
    if writer.twin.schema_docs.is_none() {
        return quote!(#[#stand_in]);
    }
    let mut docs = Vec::new();
    for entry in for_schema {
        docs.push(doc(entry.clone().into_iter().skip(2).collect()));
    }
    // Empty docs keep the lint `missing_docs` silent.
    if docs.is_empty() {
        docs.push(quote!(doc = ""));
    }
    quote!(#[cfg_attr(doc, #stand_in)] #[cfg_attr(not(any(doc, doctest)), #(#docs),*)])
}
