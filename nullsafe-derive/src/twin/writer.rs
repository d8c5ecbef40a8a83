//! What every part of a twin's code is written from.

use crate::bounds::Bounds;
use crate::model::{Field, Item, Shape, Step, Twin, TwinField, TwinVariant, Variant};
use proc_macro2::TokenStream;
use quote::{format_ident, quote, quote_spanned, ToTokens};
use std::cell::RefCell;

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
    /// The numbers of the fields in each struct that `answers` is to declare.
    pub asked_sections: RefCell<Vec<Vec<usize>>>,
}

/// A variant of the whole and of its twin. A struct is one variant.
#[derive(Clone, Copy)]
pub struct Case<'c> {
    pub writer: &'c Writer<'c>,
    pub variant: &'c Variant<'c>,
    pub twin: &'c TwinVariant<'c>,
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
        for twin in twin.fields() {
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
            asked_sections: RefCell::default(),
        }
    }

    pub fn cases(&self) -> Vec<Case<'_>> {
        let mut cases = Vec::new();
        for (variant, twin) in self.item.variants.iter().zip(&self.twin.variants) {
            cases.push(Case { writer: self, variant, twin });
        }
        cases
    }

    /// All of the whole's, through all variants.
    pub fn fields(&self) -> impl Iterator<Item = (&'w Field<'w>, &'w TwinField<'w>)> {
        self.item.fields().zip(self.twin.fields())
    }

    /// Through all variants.
    pub fn included(&self) -> Vec<Included<'_>> {
        let mut included = Vec::new();
        for case in self.cases() {
            included.append(&mut case.included());
        }
        included
    }

    /// Joins what `write` gives for each field of the twin.
    pub fn each(&self, write: fn(Included<'_>) -> TokenStream) -> TokenStream {
        join(self.included(), write)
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

    /// The type of a hidden field that uses all of the whole's parameters.
    pub fn marker_type(&self) -> TokenStream {
        let whole = &self.item.self_type;
        quote!(::core::marker::PhantomData<fn() -> #whole>)
    }

    /// Declares a struct with the whole's parameters.
    pub fn helper_struct(&self, name: &str) -> TokenStream {
        let Item { params, predicates, .. } = self.item;
        let name = format_ident!("{name}");
        let marker = self.marker_type();
        quote!(struct #name #params (#marker) where #predicates;)
    }

    /// Such a struct, as a type.
    pub fn helper_type(&self, name: &str) -> TokenStream {
        let name = format_ident!("{name}");
        let arguments = &self.arguments;
        quote!(#name #arguments)
    }

    pub fn without_self(&self, tokens: TokenStream) -> TokenStream {
        match self.twin.names_self {
            true => self.item.scope.without_self(tokens, self.item.input),
            false => tokens,
        }
    }
}

impl<'c> Case<'c> {
    /// All of the whole's.
    pub fn fields(self) -> impl Iterator<Item = (&'c Field<'c>, &'c TwinField<'c>)> {
        self.variant.fields.iter().zip(&self.twin.fields)
    }

    pub fn included(self) -> Vec<Included<'c>> {
        let mut included = Vec::new();
        for (field, twin) in self.fields() {
            if let Some(shape) = &twin.shape {
                included.push(Included { writer: self.writer, field, twin, shape });
            }
        }
        included
    }

    /// Joins what `write` gives for each of its fields in the twin.
    pub fn each(self, write: fn(Included<'_>) -> TokenStream) -> TokenStream {
        join(self.included(), write)
    }

    /// What starts a pattern or an expression of it, in the type called `name`.
    pub fn path(self, name: &dyn ToTokens) -> TokenStream {
        match self.variant.ident {
            Some(variant) => quote!(#name::#variant),
            None => name.to_token_stream(),
        }
    }

    /// An expression of the twin, from its `members`, each with its comma. Braces suit any variant.
    pub fn literal(self, members: TokenStream) -> TokenStream {
        let Writer { item, twin, .. } = self.writer;
        let path = self.path(&twin.ident);
        if twin.needs_marker && !item.is_enum() {
            return quote!(#path { #members __marker: __ns::PhantomData });
        }
        quote!(#path { #members })
    }

    /// An expression of the twin that gives none of its fields.
    pub fn empty_twin(self) -> TokenStream {
        self.literal(self.each(|included @ Included { field, .. }| {
            let member = &field.member;
            if included.is_optional() {
                return quote!(#member: __ns::None,);
            }
            quote_spanned!(field.span=> #member: __ns::Default::default(),)
        }))
    }

    /// A statement that moves the cursor `__at` into the variant, if that adds to a path.
    pub fn enter(self) -> TokenStream {
        match &self.variant.step {
            Step::None => TokenStream::new(),
            step => quote!(let __at = &__at.at(#step);),
        }
    }
}

impl Included<'_> {
    /// Whether the twin's field is an `Option` that says whether it is given. A section or a map is
    /// absent when it is empty, and an unnamed field never is.
    pub fn is_optional(self) -> bool {
        self.twin.is_named && !self.shape.is_absent_when_empty()
    }

    /// Whether it is the usual field, which needs no shape: an `Option` of a single value.
    pub fn is_optional_value(self) -> bool {
        self.twin.is_named && matches!(self.shape, Shape::Single(_))
    }
}

fn join(fields: Vec<Included<'_>>, write: fn(Included<'_>) -> TokenStream) -> TokenStream {
    let mut parts = Vec::new();
    for included in fields {
        parts.push(write(included));
    }
    TokenStream::from_iter(parts)
}
