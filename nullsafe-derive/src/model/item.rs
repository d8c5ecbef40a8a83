use super::field::{Field, Presence, Step};
use super::twin::Twin;
use crate::types::{Kind, Scope, Ty};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, ToTokens};
use syn::{Data, DeriveInput, Expr};

pub struct Item<'a> {
    pub input: &'a DeriveInput,
    pub scope: Scope,
    /// A struct is one variant with no name.
    pub variants: Vec<Variant<'a>>,
    /// Its own `check`, a rule across fields, and where that option is written.
    pub check: Option<(&'a Expr, Span)>,
    pub default_impl: DefaultImpl,
    /// Only `NullSafe` acts on `partial`, so `Merge` sees none.
    pub twin: Option<Twin<'a>>,
    /// The path of the hidden module that generated code calls.
    pub runtime: TokenStream,
    /// The `allow` attributes, which hold for the user's expressions wherever those are put.
    pub allowed: TokenStream,
    /// Those of the item itself, without those of its fields.
    pub own_allowed: TokenStream,
    /// `<…>` after `impl`.
    pub params: TokenStream,
    /// `Name<…>`.
    pub self_type: TokenStream,
    /// Those of the `where` clause, each with its comma.
    pub predicates: TokenStream,
}

/// Where a type's `Default` comes from, as far as its options say.
#[derive(Clone, Copy)]
pub enum DefaultImpl {
    /// The option `default`, at this span: the derive writes it from the fields' defaults.
    Generated(Span),
    /// The option `own_default`: the user's own is meant.
    Own,
    /// Neither option.
    Unstated,
}

pub struct Variant<'a> {
    pub ident: Option<&'a Ident>,
    pub step: Step,
    pub fields: Vec<Field<'a>>,
}

impl<'a> Item<'a> {
    pub fn fields(&self) -> impl Iterator<Item = &Field<'a>> {
        self.variants.iter().flat_map(|variant| &variant.fields)
    }

    pub fn is_generic(&self) -> bool {
        !self.input.generics.params.is_empty()
    }

    pub fn is_enum(&self) -> bool {
        matches!(self.input.data, Data::Enum(_))
    }

    /// Whether a `Default` of this type, if it has one, may not know the defaults that its fields
    /// declare. Without a twin ours raise no doubt, since only getters and filling use them.
    pub fn default_is_in_doubt(&self) -> bool {
        let declares = |field: &Field<'_>| {
            field.serde_default.is_some() || (self.twin.is_some() && field.default.is_some())
        };
        matches!(self.default_impl, DefaultImpl::Unstated)
            && !self.is_enum()
            && self.fields().any(declares)
    }

    /// Whether `ty` is written as this very type.
    pub fn is_itself(&self, ty: &Ty<'_>) -> bool {
        let syn::Type::Path(syn::TypePath { qself: None, path, .. }) = ty.syntax else {
            return false;
        };
        let text = |tokens: &dyn ToTokens| tokens.to_token_stream().to_string().replace(' ', "");
        path.is_ident("Self")
            || (path.segments[0].ident == self.input.ident && text(ty) == text(&self.self_type))
    }

    /// The struct's last field, if it is not visibly sized.
    pub fn unsized_tail(&self) -> Option<&Field<'a>> {
        let last = self.variants.first().filter(|_| !self.is_enum())?.fields.last()?;
        let may_be_unsized = matches!(
            last.ty.kind,
            Kind::Str
                | Kind::OtherStr
                | Kind::Slice(_)
                | Kind::Dyn
                | Kind::Tuple(_)
                | Kind::Param
                | Kind::Unknown(_)
        );
        if may_be_unsized && last.presence == Presence::Plain {
            Some(last)
        } else {
            None
        }
    }

    /// An impl of `of` under further `bounds`.
    pub fn implement(
        &self,
        of: TokenStream,
        bounds: &[TokenStream],
        items: TokenStream,
    ) -> TokenStream {
        let Item { params, self_type, predicates, .. } = self;
        quote! {
            #[automatically_derived]
            impl #params #of for #self_type where #predicates #(#bounds,)* { #items }
        }
    }

    /// The same for a trait that users should not see in their docs.
    pub fn implement_hidden(
        &self,
        of: TokenStream,
        bounds: &[TokenStream],
        items: TokenStream,
    ) -> TokenStream {
        let code = self.implement(of, bounds, items);
        quote!(#[doc(hidden)] #code)
    }

    pub fn inherent_impl(&self, bounds: &[TokenStream], items: TokenStream) -> TokenStream {
        let Item { params, self_type, predicates, .. } = self;
        quote!(impl #params #self_type where #predicates #(#bounds,)* { #items })
    }

    /// Wraps `code` so that it can call the runtime by the short name `__ns`.
    pub fn with_runtime(&self, code: TokenStream) -> TokenStream {
        let runtime = &self.runtime;
        quote!(const _: () = { use #runtime as __ns; #code };)
    }
}

/// The `self` of trait impls. Its hygiene hides it from the user's expressions in those impls.
pub fn receiver() -> Ident {
    Ident::new("self", Span::mixed_site())
}
