//! What every included of a twin's code is written from.

use crate::bounds::Bounds;
use crate::model::{Field, Included, Item, Twin, TwinField};
use proc_macro2::TokenStream;
use quote::quote;

pub struct Writer<'w> {
    pub item: &'w Item<'w>,
    pub twin: &'w Twin<'w>,
    pub included: Vec<Included<'w>>,
    /// `<…>` after a type's name.
    pub arguments: TokenStream,
    /// `PartialName<…>`.
    pub twin_type: TokenStream,
    /// What the twin's declaration needs, each predicate with its comma.
    pub declared: TokenStream,
    /// Those, and what merging it needs. All of its impls have these.
    pub predicates: TokenStream,
}

impl<'w> Writer<'w> {
    pub fn new(item: &'w Item<'w>, twin: &'w Twin<'w>) -> Self {
        let mut included = Vec::new();
        let mut declared = Bounds::new(item);
        let mut layered = Bounds::new(item);
        for (field, twin) in item.fields().zip(&twin.fields) {
            if let Some(shape) = &twin.shape {
                included.push(Included { field, twin, shape });
                declared.declaring(shape);
                layered.layering(Included { field, twin, shape });
            }
        }
        let name = &twin.ident;
        let (_, arguments, _) = item.input.generics.split_for_impl();
        let Item { predicates, .. } = item;
        let declared = declared.list;
        let layered = layered.list;
        Writer {
            item,
            twin,
            included,
            twin_type: quote!(#name #arguments),
            arguments: quote!(#arguments),
            declared: quote!(#predicates #(#declared,)*),
            predicates: quote!(#predicates #(#declared,)* #(#layered,)*),
        }
    }

    /// All of the whole's.
    pub fn fields(&self) -> impl Iterator<Item = (&'w Field<'w>, &'w TwinField<'w>)> {
        self.item.fields().zip(&self.twin.fields)
    }

    /// Joins what `write` gives for each field of the twin.
    pub fn each(&self, write: fn(&Self, Included<'w>) -> TokenStream) -> TokenStream {
        self.included.iter().map(|&it| write(self, it)).collect()
    }

    /// An impl of `of` for `ty`, under further `bounds`.
    pub fn implement(
        &self,
        of: TokenStream,
        ty: &TokenStream,
        bounds: &[TokenStream],
        items: TokenStream,
    ) -> TokenStream {
        let params = &self.item.params;
        let predicates = &self.predicates;
        quote! {
            #[automatically_derived]
            impl #params #of for #ty where #predicates #(#bounds,)* { #items }
        }
    }

    /// An expression of the twin, from the `fields` that it has, each with its comma.
    pub fn literal(&self, fields: TokenStream) -> TokenStream {
        let name = &self.twin.ident;
        let marker = self.twin.needs_marker.then(|| quote!(__marker: __ns::PhantomData));
        quote!(#name { #fields #marker })
    }

    /// The type of a hidden field that uses all of the whole's parameters.
    pub fn marker_type(&self) -> TokenStream {
        let whole = &self.item.self_type;
        quote!(::core::marker::PhantomData<fn() -> #whole>)
    }

    /// Declares a struct with the whole's parameters.
    pub fn helper_struct(&self, name: &str, fields: TokenStream) -> TokenStream {
        let Item { params, predicates, .. } = self.item;
        let name = quote::format_ident!("{name}");
        let marker = self.marker_type();
        quote!(struct #name #params (#fields #marker) where #predicates;)
    }

    pub fn without_self(&self, tokens: TokenStream) -> TokenStream {
        match self.twin.names_self {
            true => self.item.scope.without_self(tokens, self.item.input),
            false => tokens,
        }
    }
}
