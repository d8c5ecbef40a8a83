//! The twin's `struct` or `enum`.

use super::types::Position;
use super::writer::{Case, Included, Writer};
use crate::model::{Field, SchemaNeeds, VariantForm};
use crate::spans::relocate;
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned, ToTokens};
use syn::ext::IdentExt;

pub fn write(writer: &Writer<'_>) -> TokenStream {
    let Writer { item, twin, declared, .. } = writer;
    let visibility = &item.input.vis;
    let (name, attrs, skip) = (&twin.ident, &twin.attrs, &twin.skip_attrs);
    let generics = &item.input.generics;
    let stand_in =
        format!(" The twin of `{}`, in which every field may be absent.", item.input.ident.unraw());
    let doc = own_doc(writer, &stand_in, twin.schema_docs.as_deref().unwrap_or_default());
    let marker = writer.marker_type();
    let mut body = TokenStream::new();
    let keyword = if item.is_enum() {
        body.extend(quote!(#[doc = " Gives nothing, not even a variant."] #skip Absent,));
        for case in writer.cases() {
            body.extend(variant(case));
        }
        // No value can have this variant, so a `match` need not name it.
        if twin.needs_marker {
            body.extend(
                quote!(#[doc(hidden)] #skip __Marker(::core::convert::Infallible, #marker),),
            );
        }
        quote!(enum)
    } else {
        body.extend(writer.each(field));
        if twin.needs_marker {
            body.extend(quote!(#[doc(hidden)] #skip #visibility __marker: #marker,));
        }
        quote!(struct)
    };
    let allowed = &item.allowed;
    quote!(#doc #allowed #attrs #visibility #keyword #name #generics where #declared { #body })
}

fn variant(case @ Case { writer, variant, twin }: Case<'_>) -> TokenStream {
    let docs = docs(writer, &twin.docs, " This variant of the whole.");
    let (attrs, name) = (&twin.attrs, variant.ident);
    let fields = enclose(twin.form, case.each(field));
    quote!(#docs #attrs #name #fields,)
}

/// What follows a variant's name.
pub fn enclose(form: VariantForm, fields: TokenStream) -> TokenStream {
    match form {
        VariantForm::Named => quote!({ #fields }),
        VariantForm::Unnamed => quote!((#fields)),
        VariantForm::Unit => TokenStream::new(),
    }
}

fn field(included @ Included { writer, field, twin, .. }: Included<'_>) -> TokenStream {
    let Field { status, member, .. } = field;
    let attrs = &twin.attrs;
    let schema = schema_attrs(included);
    let docs =
        docs(writer, &field.docs, &format!(" The `{}` of the whole, if it is given.", field.name));
    let mut name = TokenStream::new();
    if !writer.item.is_enum() {
        name = relocate(writer.item.input.vis.to_token_stream(), field.span);
    }
    if twin.is_named {
        name.extend(quote_spanned!(field.span=> #member:));
    }
    let declare = |innermost: TokenStream| {
        let ty = included.field_type(Position::InDeclaration(&innermost));
        quote_spanned!(field.span=> #docs #status #attrs #schema #name #ty,)
    };
    let shown = declare(included.shape.innermost().to_token_stream());
    let Some(verified) = included.verified_section().map(declare) else { return shown };
    quote!(#[cfg(doc)] #shown #[cfg(not(doc))] #verified)
}

/// What schemars must be told of the field's type.
fn schema_attrs(
    included @ Included { writer, twin, shape, .. }: Included<'_>,
) -> Option<TokenStream> {
    let SchemaNeeds { takes_no_null, may_be_left_out, bound } = &twin.schema;
    if !takes_no_null && !may_be_left_out && bound.is_none() {
        return None;
    }
    let innermost = shape.innermost().to_token_stream();
    let ty = included.partial_type(shape, Position::InDeclaration(&innermost));
    let ty = writer.without_self(ty).to_string();
    let test = format!("{}::twin::may_be_left_out", writer.item.runtime);
    // That cannot stand in a string. `required` refuses a null too, but gives no `$ref`.
    if ty.contains("$crate") || test.contains("$crate") {
        return if *takes_no_null { Some(quote!(#[schemars(required)])) } else { None };
    }
    let mut entries = Vec::new();
    if let Some(of) = bound {
        let bound = format!("{ty}: {of}");
        entries.push(quote!(bound = #bound));
    }
    if *takes_no_null {
        entries.push(quote!(with = #ty));
    } else if *may_be_left_out && !twin.is_flattened {
        entries.push(quote!(skip_serializing_if = #test));
    } else if *may_be_left_out && shape.is_section() {
        // A flattened enum needs no tag.
        let optional = format!("::core::option::Option<{ty}>");
        entries.push(quote!(with = #optional));
    }
    Some(quote!(#[schemars(#(#entries),*)]))
}

/// The user's `docs`, or else a `stand_in`.
fn docs(writer: &Writer<'_>, docs: &[TokenStream], stand_in: &str) -> TokenStream {
    if docs.is_empty() {
        return own_doc(writer, stand_in, &[]);
    }
    // The examples in them have run once already.
    quote!(#[cfg_attr(not(doctest), #(#docs),*)])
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
