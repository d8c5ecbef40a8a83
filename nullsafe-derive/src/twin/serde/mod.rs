//! The twin's `Deserialize` and `Serialize`. The runtime's `twin::serde` says why each goes through
//! a hidden struct.

mod read;
mod write;

use super::writer::Writer;
use crate::bounds::Bounds;
use crate::model::{Item, Side, Wire, WireField};
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

pub fn write(writer: &Writer<'_>) -> TokenStream {
    let [read, written] = &writer.twin.wire;
    let read = read.as_ref().map(|wire| read::write(Hidden::new(writer, wire, Side::Read)));
    let written =
        written.as_ref().map(|wire| write::write(Hidden::new(writer, wire, Side::Written)));
    let runtime = &writer.item.runtime;
    match (&read, &written) {
        (None, None) => TokenStream::new(),
        _ => quote!(#runtime::if_serde! { use __ns::twin::serde as __serde; #read #written }),
    }
}

/// The struct on which serde is derived for one side.
struct Hidden<'h> {
    writer: &'h Writer<'h>,
    wire: &'h Wire,
    side: Side,
    name: TokenStream,
    params: TokenStream,
    arguments: TokenStream,
    /// What the generic types in the twin must implement, each predicate with its comma. serde's
    /// own guess would bound the parameters, and not a section's twin.
    bounds: TokenStream,
    fields: TokenStream,
    functions: TokenStream,
}

impl<'h> Hidden<'h> {
    fn new(writer: &'h Writer<'h>, wire: &'h Wire, side: Side) -> Self {
        let of = &[quote!(__serde::Deserialize<'de>), quote!(__serde::Serialize)][side];
        let mut written = wire.bound.clone().unwrap_or_default();
        let mut inferred = Bounds::new(writer.item);
        for included in writer.included().into_iter().filter(|_| writer.item.is_generic()) {
            let Some(WireField { bound, with, borrows, .. }) = &included.twin.wire[side] else {
                continue;
            };
            written.extend(quote!(#bound #('de: #borrows,)*));
            if bound.is_none() && with.is_none() && wire.bound.is_none() {
                inferred.holding(included.shape, &included.innermost(), of);
            }
        }
        let inferred = inferred.list;
        let lifetime = [quote!(), quote!('__twin,)];
        Hidden {
            writer,
            wire,
            side,
            name: [quote!(__Read), quote!(__Write)][side].clone(),
            params: after(&lifetime[side], &writer.item.params),
            arguments: after(&lifetime[side], &writer.arguments),
            bounds: quote!(#written #(#inferred,)*),
            fields: TokenStream::new(),
            functions: TokenStream::new(),
        }
    }

    /// Adds a function for the field `number`, and gives the entry that has serde call it.
    fn function(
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

    fn declare(&self) -> TokenStream {
        let Hidden {
            writer,
            wire: Wire { derive, attrs, .. },
            name,
            params,
            arguments,
            fields,
            functions,
            ..
        } = self;
        let Writer { item, predicates, .. } = writer;
        let side = Ident::new(self.side.verb(), proc_macro2::Span::call_site());
        let bounds = writer.without_self(self.bounds.clone()).to_string();
        let bound = item.is_generic().then(|| quote!(bound(#side = #bounds)));
        let marker = writer.marker_type();
        let marker = item.is_generic().then(|| quote!(#[serde(skip)] __marker: #marker,));
        let functions = (!functions.is_empty())
            .then(|| quote!(impl #params #name #arguments where #predicates { #functions }));
        let Item { allowed, runtime, .. } = item;
        // If the user's derive is not in scope, ours keeps each `#[serde]` from being an error too.
        quote! {
            #allowed
            #[derive(#derive, #runtime::AcceptsSerde)]
            #[serde(#attrs #bound)]
            struct #name #params where #predicates { #fields #marker }

            #functions
        }
    }
}

/// A list of parameters or arguments in `<…>`, with `first` and its comma before the others.
fn after(first: &TokenStream, list: &TokenStream) -> TokenStream {
    let mut rest: Vec<_> = list.clone().into_iter().skip(1).collect();
    rest.pop();
    quote!(<#first #(#rest)*>)
}
