//! What every part of a twin's code is written from.

use crate::bounds::Bounds;
use crate::model::{Field, Item, Shape, Twin, TwinField};
use crate::spans::relocate;
use proc_macro2::TokenStream;
use quote::{format_ident, quote};

pub struct Writer<'w> {
    pub item: &'w Item<'w>,
    pub twin: &'w Twin<'w>,

    /// `<…>` after a type's name.
    pub arguments: TokenStream,
    /// `PartialName<…>`.
    pub twin_type: TokenStream,
    /// What the twin's declaration needs, each predicate with its comma.
    pub declared: TokenStream,
    /// Those, and what merging it needs. All of its impls have these.
    pub predicates: TokenStream,
}

/// A field that the twin has. `types` has its methods.
#[derive(Clone, Copy)]
pub struct Included<'i> {
    pub writer: &'i Writer<'i>,
    pub field: &'i Field<'i>,
    pub twin: &'i TwinField<'i>,
    pub shape: &'i Shape<'i>,
}

impl<'w> Writer<'w> {
    pub fn new(item: &'w Item<'w>, twin: &'w Twin<'w>) -> Self {
        let mut declared = Bounds::new(item);
        let mut layered = Bounds::new(item);
        for twin in &twin.fields {
            if let Some(shape) = &twin.shape {
                declared.declaring(shape);
                layered.layering(twin, shape);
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

    pub fn included(&self) -> Vec<Included<'_>> {
        let mut included = Vec::new();
        for (field, twin) in self.fields() {
            included.extend(twin.shape.as_ref().map(|shape| Included {
                writer: self,
                field,
                twin,
                shape,
            }));
        }
        included
    }

    /// Joins what `write` gives for each field of the twin.
    pub fn each(&self, write: fn(Included<'_>) -> TokenStream) -> TokenStream {
        let each = self.included().into_iter().map(write);
        quote!(#(#each)*)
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
        let name = format_ident!("{name}");
        let marker = self.marker_type();
        quote!(struct #name #params (#fields #marker) where #predicates;)
    }

    /// Such a struct, as a type.
    pub fn helper_type(&self, name: &str) -> TokenStream {
        let name = format_ident!("{name}");
        let arguments = &self.arguments;
        quote!(#name #arguments)
    }

    /// Adds to `code` a type that holds these `markers`, and gives it. Its fields are private, so that
    /// a private section does not show in a public impl.
    pub fn holder(&self, name: &str, markers: TokenStream, code: &mut TokenStream) -> TokenStream {
        if markers.is_empty() {
            return quote!(());
        }
        let declaration = self.helper_struct(name, markers);
        code.extend(quote!(#[doc(hidden)] pub #declaration));
        self.helper_type(name)
    }

    /// The `name` of an alias as it is declared. For a type that it cannot find, rustc suggests a
    /// parameter after that name, and repeats the error for each place that it would suggest.
    pub fn at_twin_name(&self, name: TokenStream) -> TokenStream {
        relocate(name, self.twin.ident.span())
    }

    pub fn without_self(&self, tokens: TokenStream) -> TokenStream {
        match self.twin.names_self {
            true => self.item.scope.without_self(tokens, self.item.input),
            false => tokens,
        }
    }
}
