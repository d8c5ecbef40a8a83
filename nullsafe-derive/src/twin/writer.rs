//! What every part of a twin's code is written from.

use crate::model::{Field, Item, Shape, Twin, TwinField};
use crate::types::{Kind, Ty};
use proc_macro2::{Ident, TokenStream};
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

/// A field that the twin has.
#[derive(Clone, Copy)]
pub struct Part<'w> {
    pub field: &'w Field<'w>,
    pub twin: &'w TwinField<'w>,
    pub shape: &'w Shape<'w>,
}

impl<'w> Writer<'w> {
    pub fn new(item: &'w Item<'w>, twin: &'w Twin<'w>) -> Self {
        let name = &twin.ident;
        let (_, arguments, _) = item.input.generics.split_for_impl();
        let mut writer = Writer {
            item,
            twin,
            twin_type: quote!(#name #arguments),
            arguments: quote!(#arguments),
            declared: item.predicates.clone(),
            predicates: TokenStream::new(),
        };
        let runtime = &item.runtime;
        let mut declared = Vec::new();
        let mut merged = Vec::new();
        for Part { twin, shape, .. } in writer.parts().filter(|_| writer.is_generic()) {
            let param = shape.section().filter(|section| matches!(section.kind, Kind::Param));
            declared.extend(param.map(|param| quote!(#param: #runtime::Whole)));
            for map in shape.maps() {
                let traits =
                    if map.is_hashed { quote!(__ns::Eq + __ns::Hash) } else { quote!(__ns::Ord) };
                merged.extend(writer.bound_if_generic(&map.key, traits));
                let hasher = map.hasher.as_ref();
                merged.extend(hasher.and_then(|it| {
                    writer.bound_if_generic(it, quote!(__ns::BuildHasher + __ns::Default))
                }));
            }
            if let (Some((strategy, _)), Some(leaf)) = (twin.strategy, shape.leaf()) {
                let depth = shape.maps().count();
                merged.extend(
                    strategy
                        .inside_maps(depth)
                        .into_iter()
                        .flat_map(|it| crate::bounds::merging::of_strategy(item, it, leaf)),
                );
            }
        }
        writer.declared.extend(quote!(#(#declared,)*));
        writer.predicates.extend([writer.declared.clone(), quote!(#(#merged,)*)]);
        writer
    }

    pub fn fields(&self) -> impl Iterator<Item = (&'w Field<'w>, &'w TwinField<'w>)> {
        self.item.fields().zip(&self.twin.fields)
    }

    pub fn parts(&self) -> impl Iterator<Item = Part<'w>> {
        self.fields()
            .filter_map(|(field, twin)| Some(Part { field, twin, shape: twin.shape.as_ref()? }))
    }

    pub fn sections(&self) -> impl Iterator<Item = (Part<'w>, &'w Ty<'w>)> {
        self.parts().filter_map(|part| Some((part, part.shape.section()?)))
    }

    pub fn is_generic(&self) -> bool {
        !self.item.input.generics.params.is_empty()
    }

    pub fn bound_if_generic(&self, ty: &Ty<'_>, traits: TokenStream) -> Option<TokenStream> {
        (self.is_generic() && self.item.scope.mentions(ty).is_generic())
            .then(|| quote!(#ty: #traits))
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

    /// An expression of the twin, from the `fields` that it has.
    pub fn literal(&self, fields: impl Iterator<Item = TokenStream>) -> TokenStream {
        let name = &self.twin.ident;
        let marker = self.twin.needs_marker.then(|| quote!(__marker: __ns::PhantomData));
        quote!(#name { #(#fields,)* #marker })
    }

    /// The type of a hidden field that uses all of the whole's parameters.
    pub fn marker_type(&self) -> TokenStream {
        let whole = &self.item.self_type;
        quote!(::core::marker::PhantomData<fn() -> #whole>)
    }

    pub fn without_self(&self, tokens: TokenStream) -> TokenStream {
        match self.twin.names_self {
            true => self.item.scope.without_self(tokens, self.item.input),
            false => tokens,
        }
    }
}

/// The variable that holds a field's value.
pub fn local(field: &Field<'_>) -> Ident {
    format_ident!("__field{}", field.number, span = field.span)
}
