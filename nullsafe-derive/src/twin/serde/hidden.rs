//! The struct or enum on which serde is derived for one side.

use crate::bounds::Bounds;
use crate::fragments::extended;
use crate::model::{Field, Item, Side, Wire, WireField};
use crate::twin::declaration::enclose;
use crate::twin::writer::{Case, Writer};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use syn::Member;

pub struct Hidden<'h> {
    pub writer: &'h Writer<'h>,
    wire: &'h Wire,
    side: Side,
    name: TokenStream,
    params: TokenStream,
    pub arguments: TokenStream,
    /// What the generic types in the twin must implement, each predicate with its comma. serde's
    /// own guess would bound the parameters, and not a section's twin.
    pub bounds: TokenStream,
    /// Those of the variant that is being written.
    fields: TokenStream,
    variants: TokenStream,
    functions: TokenStream,
}

impl<'h> Hidden<'h> {
    pub fn new(writer: &'h Writer<'h>, wire: &'h Wire, side: Side) -> Self {
        let (name, lifetime, of) = match side {
            Side::Read => (quote!(__Read), quote!(), quote!(__serde::Deserialize<'de>)),
            Side::Write => (quote!(__Write), quote!('__twin,), quote!(__serde::Serialize)),
        };
        let mut written = wire.bound.clone().unwrap_or_default();
        let mut inferred = Bounds::new(writer.item);
        for included in writer.included().into_iter().filter(|_| writer.item.is_generic()) {
            let Some(WireField { bound, with, borrows, is_as_declared, .. }) =
                &included.twin.wire[side]
            else {
                continue;
            };
            written.extend(quote!(#bound #('de: #borrows,)*));
            // As in serde, a function of the whole's says itself what it needs.
            let has_function = with.is_some() && !(*is_as_declared && included.twin.is_named);
            if bound.is_none() && !has_function && wire.bound.is_none() {
                inferred.holding(included.shape, &included.innermost(), &of);
            }
        }
        let inferred = inferred.list;
        Hidden {
            writer,
            wire,
            side,
            name,
            params: extended(lifetime.clone(), &writer.item.params, quote!()),
            arguments: extended(lifetime, &writer.arguments, quote!()),
            bounds: quote!(#written #(#inferred,)*),
            fields: TokenStream::new(),
            variants: TokenStream::new(),
            functions: TokenStream::new(),
        }
    }

    /// `attrs` are the entries of its `#[serde(…)]`.
    pub fn add_field(&mut self, field: &Field<'_>, attrs: TokenStream, ty: &TokenStream) {
        self.fields.extend(match &field.member {
            Member::Named(name) => quote_spanned!(field.span=> #[serde(#attrs)] #name: #ty,),
            Member::Unnamed(_) => quote_spanned!(field.span=> #[serde(#attrs)] #ty,),
        });
    }

    /// Makes a variant of the fields that were added since the last.
    pub fn end_variant(&mut self, Case { variant, twin, .. }: Case<'_>) {
        let Some(name) = variant.ident else { return };
        let fields = enclose(twin.form, std::mem::take(&mut self.fields));
        let attrs = &twin.wire_attrs;
        let other = if twin.is_other && self.side == Side::Read { quote!(other) } else { quote!() };
        self.variants.extend(quote!(#[serde(#attrs #other)] #name #fields,));
    }

    /// Adds a function for the field `number`, and gives the entry that has serde call it.
    pub fn function(
        &mut self,
        number: usize,
        signature: TokenStream,
        body: TokenStream,
    ) -> TokenStream {
        let Hidden { name, arguments, bounds, .. } = self;
        let function = format_ident!("__with{number}");
        let key = format_ident!("{}_with", self.side.verb());
        let path = quote!(#name::#arguments::#function).to_string();
        self.functions.extend(quote!(fn #function #signature where #bounds { #body }));
        quote!(#key = #path)
    }

    pub fn declare(&self) -> TokenStream {
        let Hidden { writer, name, params, arguments, fields, variants, functions, .. } = self;
        let Writer { item, predicates, .. } = writer;
        let Item { allowed, runtime, self_type, .. } = item;
        let mut attrs = self.wire.attrs.clone();
        if item.is_generic() {
            let side = Ident::new(self.side.verb(), Span::call_site());
            let bounds = writer.without_self(self.bounds.clone()).to_string();
            attrs.extend(quote!(bound(#side = #bounds)));
        }
        // A marker uses the parameters. It stands last where variants are numbered for writing, and
        // first where serde's `other` must be last.
        let marker = match self.side {
            Side::Read => writer.marker_type(),
            Side::Write => quote!(__ns::PhantomData<&'__twin #self_type>),
        };
        let (keyword, body) = match (item.is_enum(), self.side) {
            (false, Side::Read) if !item.is_generic() => (quote!(struct), quote!(#fields)),
            (false, _) => (quote!(struct), quote!(#fields #[serde(skip)] __marker: #marker)),
            (true, Side::Read) if !item.is_generic() => (quote!(enum), quote!(#variants)),
            (true, Side::Read) => {
                (quote!(enum), quote!(#[serde(skip)] __Marker(#marker), #variants))
            }
            (true, Side::Write) => {
                (quote!(enum), quote!(#variants #[serde(skip)] __Marker(#marker)))
            }
        };
        let derive = &self.wire.derive;
        // If the user's derive is not in scope, ours keeps each `#[serde]` from being an error too.
        let mut code = quote! {
            #allowed
            #[derive(#derive, #runtime::AcceptsSerde)]
            #[serde(#attrs)]
            #keyword #name #params where #predicates { #body }
        };
        if !functions.is_empty() {
            code.extend(quote!(impl #params #name #arguments where #predicates { #functions }));
        }
        code
    }
}
