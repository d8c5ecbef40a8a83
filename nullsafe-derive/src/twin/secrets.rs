//! The `Debug` of a twin that has a secret, and the search for one in a value that is replaced whole.

use super::operands::{on_variants, Held, Operand};
use super::writer::{Case, Included, Writer};
use crate::bounds::Bounds;
use crate::model::{receiver, Shape, VariantForm};
use crate::types::Ty;
use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::ext::IdentExt;

const TWIN: Operand = Operand::twin("self", Held::Borrowed);

impl Included<'_> {
    /// Code that tells whether a single value has a twin with a secret, unless it visibly has none.
    pub fn holds_secret(self) -> Option<TokenStream> {
        if !self.twin.may_hold_secret || self.twin.is_secret {
            return None;
        }
        let mut searches = Vec::new();
        add_searches(self.shape.innermost(), self.field.span, &mut searches);
        Some(
            quote!({ let __search = &mut <__ns::twin::SecretSearch as __ns::Default>::default(); false #(|| #searches)* }),
        )
    }
}

/// The method of `Whole` for that search, unless it would find nothing.
pub fn search_method(writer: &Writer<'_>) -> TokenStream {
    let method = |body| quote!(#[inline] fn __nullsafe_holds_secret(__search: &mut __ns::twin::SecretSearch) -> __ns::bool { #body });
    let mut searches = Vec::new();
    for included @ Included { field, twin, shape, .. } in writer.included() {
        if twin.is_secret {
            return method(quote!(true));
        } else if twin.may_hold_secret {
            add_searches(shape.innermost(), field.span, &mut searches);
        } else if let Shape::Section(_) = shape.end() {
            let section = included.innermost();
            searches.push(quote!(__search.finds_in::<#section>()));
        }
    }
    // The whole itself is shown, and so is a field that its twin lacks.
    for (field, twin) in writer.fields() {
        if twin.shape.is_none() {
            add_searches(&field.ty, field.span, &mut searches);
        }
    }
    if searches.is_empty() {
        return TokenStream::new();
    }
    method(quote!(#(#searches)||*))
}

/// Asks about each name in `ty`, and about what an alias among them stands for.
fn add_searches(ty: &Ty<'_>, span: Span, searches: &mut Vec<TokenStream>) {
    if ty.may_be_derived() || (ty.contents().is_empty() && ty.may_hold_section()) {
        let peels = std::iter::repeat_n(quote_spanned!(span=> .peel()), ty.check_steps());
        searches.push(quote_spanned!(span=> __ns::twin::single::<&__ns::AsWritten<#ty>, __ns::Yes>() #(#peels)* .ask().holds_secret(__search)));
    }
    for inner in ty.contents() {
        add_searches(inner, span, searches);
    }
}

pub fn debug(writer: &Writer<'_>) -> TokenStream {
    if !writer.twin.hides_secrets {
        return TokenStream::new();
    }
    let this = receiver();
    let debug = quote!(__ns::twin::fmt::Debug);
    let mut bounds = Bounds::new(writer.item);
    for included @ Included { twin, shape, .. } in writer.included() {
        if !twin.is_secret || shape.is_absent_when_empty() {
            bounds.holding(shape, &included.innermost(), &debug);
        }
    }
    let body =
        on_variants(writer, &[TWIN], &mut variant, quote!(_ => formatter.write_str("Absent")));
    let function = quote! {
        fn fmt(&#this, formatter: &mut __ns::twin::fmt::Formatter<'_>) -> __ns::twin::fmt::Result { #body }
    };
    writer.implement(debug, &writer.twin_type, &bounds.list, function)
}

fn variant(case @ Case { writer, variant, twin }: Case<'_>) -> TokenStream {
    let name = variant.ident.unwrap_or(&writer.twin.ident).unraw().to_string();
    let start =
        if twin.form == VariantForm::Named { quote!(debug_struct) } else { quote!(debug_tuple) };
    let fields = case.each(field);
    quote!(let mut __fields = formatter.#start(#name); #fields __fields.finish())
}

fn field(included @ Included { writer, field, twin, shape }: Included<'_>) -> TokenStream {
    let place = TWIN.field(writer, field);
    let is_given = included.is_given(&place);
    let value = match included.holds_secret() {
        // Its type need not be `Debug`, since it is never printed.
        _ if twin.is_secret && !shape.is_absent_when_empty() => {
            quote!(__ns::twin::hidden(#is_given, &__ns::None::<()>))
        }
        _ if twin.is_secret => quote!(__ns::twin::hidden(#is_given, &#place)),
        Some(holds_secret) => {
            quote_spanned!(field.span=> __ns::twin::hidden(#is_given && #holds_secret, &#place))
        }
        None => quote_spanned!(field.span=> &#place),
    };
    let name = &field.name;
    match twin.is_named {
        true => quote_spanned!(field.span=> __fields.field(#name, #value);),
        false => quote_spanned!(field.span=> __fields.field(#value);),
    }
}
