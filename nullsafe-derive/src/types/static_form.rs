//! The type under which a default can be kept for the whole process.
//!
//! A default of `In<'a>` is kept as an `In<'static>`, and lent as an `In<'a>` by covariance. Where
//! the type is visibly not covariant that would fail the derive, so `'a` is kept and the getter
//! asks for `'a: 'static` at the call.

use super::names;
use super::scope::Scope;
use super::tree::{bare, type_arguments, Kind, Ty};
use crate::fragments::punctuation;
use crate::spans::regroup;
use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::{quote, ToTokens};
use syn::{Data, DeriveInput, GenericParam, ReturnType, Type, TypeParamBound, WherePredicate};

pub struct StaticForm {
    pub ty: TokenStream,
    /// Whether lifetimes were replaced, so that lending `ty` relies on its covariance.
    pub is_replaced: bool,
    /// The type whose hidden function makes an explicit default of `ty`.
    pub owner: TokenStream,
    /// The type parameters that must be `'static` for these two to be well formed.
    pub static_params: Vec<Ident>,
    /// Whether instances of the struct may differ in type or value, so that a `static` cannot name
    /// the one or hold the other.
    pub varies: bool,
}

impl Scope {
    /// `is_explicit` tells whether the default is an expression, which may name any parameter.
    pub fn static_form(&self, ty: &Type, owner: &DeriveInput, is_explicit: bool) -> StaticForm {
        let mentions = self.mentions(ty);
        let static_params: &[Ident] = if is_explicit { &self.types } else { &mentions.types };
        let is_replaced = mentions.lifetime
            && !self.is_invariant(ty, Some(owner))
            && (static_params.is_empty() || !self.bounds_name_a_lifetime(owner));

        let this = self.rewrite(path_of(owner), &TokenStream::new(), is_replaced);
        let has_parameters = !self.types.is_empty() || !self.consts.is_empty();
        StaticForm {
            ty: self.rewrite(bare(ty).to_token_stream(), &this, is_replaced),
            is_replaced,
            owner: this,
            static_params: if is_replaced { static_params.to_vec() } else { Vec::new() },
            varies: mentions.is_generic()
                || mentions.macro_call
                || (mentions.lifetime && !is_replaced)
                || (is_explicit && has_parameters),
        }
    }

    /// Writes the name of `owner` for each `Self` in `tokens`.
    pub fn without_self(&self, tokens: TokenStream, owner: &DeriveInput) -> TokenStream {
        self.rewrite(tokens, &path_of(owner), false)
    }

    /// `ty` as a constant outside the impls of `owner` can name it, if it has no type parameter.
    pub fn in_constant(&self, ty: &Ty<'_>, owner: &DeriveInput) -> TokenStream {
        let this = self.rewrite(path_of(owner), &TokenStream::new(), true);
        self.rewrite(ty.to_token_stream(), &this, true)
    }

    /// Writes `this` for `Self`, which a `static` cannot name, and `'static` for own lifetimes.
    fn rewrite(&self, tokens: TokenStream, this: &TokenStream, lifetimes: bool) -> TokenStream {
        let mut rewritten = Vec::new();
        for token in tokens {
            let is_lifetime = rewritten.last().map(punctuation) == Some('\'');
            match &token {
                TokenTree::Group(group) => {
                    let inside = self.rewrite(group.stream(), this, lifetimes);
                    rewritten.push(regroup(group, inside, group.span()));
                }
                TokenTree::Ident(name)
                    if is_lifetime && lifetimes && self.lifetimes.contains(&name.to_string()) =>
                {
                    rewritten.push(Ident::new("static", name.span()).into());
                }
                TokenTree::Ident(name) if name == "Self" => rewritten.extend(this.clone()),
                _ => rewritten.push(token),
            }
        }
        rewritten.into_iter().collect()
    }

    /// With `T: Trait<'a>`, nothing says that `T: Trait<'static>`.
    fn bounds_name_a_lifetime(&self, owner: &DeriveInput) -> bool {
        let in_params = owner.generics.params.iter().any(|param| match param {
            GenericParam::Type(param) => self.traits_name_a_lifetime(&param.bounds),
            _ => false,
        });
        let mut predicates = owner.generics.where_clause.iter().flat_map(|it| &it.predicates);
        in_params
            || predicates.any(|predicate| match predicate {
                WherePredicate::Type(it) => {
                    self.mentions(&it.bounded_ty).lifetime
                        || self.traits_name_a_lifetime(&it.bounds)
                }
                _ => false,
            })
    }

    fn traits_name_a_lifetime<'b>(
        &self,
        bounds: impl IntoIterator<Item = &'b TypeParamBound>,
    ) -> bool {
        let mut traits = bounds.into_iter().filter(|it| matches!(it, TypeParamBound::Trait(_)));
        traits.any(|bound| self.mentions(bound).lifetime)
    }

    /// Whether `ty` is visibly not covariant in one of the scope's lifetimes. `owner` is `None`
    /// while its own fields are looked at.
    fn is_invariant(&self, ty: &Type, owner: Option<&DeriveInput>) -> bool {
        let names = |ty: &Type| self.mentions(ty).lifetime;
        let invariant = |ty: &Type| self.is_invariant(ty, owner);
        match bare(ty) {
            // A trait object takes the lifetime of its reference.
            Type::Reference(to) if to.mutability.is_some() => {
                names(if matches!(bare(&to.elem), Type::TraitObject(_)) { ty } else { &to.elem })
            }
            Type::Reference(ty) => invariant(&ty.elem),
            Type::Ptr(ty) if matches!(ty.mutability, syn::PointerMutability::Const(_)) => {
                invariant(&ty.elem)
            }
            Type::Slice(ty) => invariant(&ty.elem),
            Type::Array(ty) => invariant(&ty.elem),
            Type::Tuple(ty) => ty.elems.iter().any(invariant),
            Type::FnPtr(ty) => {
                ty.inputs.iter().any(|input| names(&input.ty))
                    || matches!(&ty.output, ReturnType::Type(_, output) if invariant(output))
            }
            Type::TraitObject(ty) => self.traits_name_a_lifetime(&ty.bounds),
            Type::Path(path)
                if path.qself.is_none() && !matches!(self.ty(ty).kind, Kind::Param) =>
            {
                let name = names::last_name(&path.path);
                let mut arguments = type_arguments(&path.path).into_iter();
                if names::is_invariant(&name) {
                    return arguments.any(names);
                }
                let own_fields =
                    owner.filter(|it| name == "Self" || it.ident == name).map(|it| &it.data);
                arguments.any(invariant)
                    || matches!(own_fields, Some(Data::Struct(data))
                        if data.fields.iter().any(|field| self.is_invariant(&field.ty, None)))
            }
            _ => names(ty),
        }
    }
}

/// `Name::<…>`, which is a type and can start an expression too.
fn path_of(owner: &DeriveInput) -> TokenStream {
    let name = &owner.ident;
    let (_, arguments, _) = owner.generics.split_for_impl();
    let arguments = arguments.as_turbofish();
    quote!(#name #arguments)
}

impl Ty<'_> {
    /// Whether a lock, cell or atomic is written in this type, where a value can hold it.
    pub fn names_a_lock(&self) -> bool {
        let inside = match &self.kind {
            Kind::Unknown(arguments) => &arguments.all,
            _ => self.contents(),
        };
        let may_be_lock = matches!(self.kind, Kind::Unknown(_) | Kind::Once(_));
        (may_be_lock && self.is_lock_by_value()) || inside.iter().any(Ty::names_a_lock)
    }

    /// Whether a value of this type is itself a lock, cell or atomic, and not just points to one.
    pub fn is_lock_by_value(&self) -> bool {
        match (&self.kind, self.syntax) {
            (Kind::Option(_) | Kind::Tuple(_), _) | (_, Type::Array(_)) => {
                self.contents().iter().any(Ty::is_lock_by_value)
            }
            (_, Type::Path(ty)) => match ty.path.segments.last() {
                Some(last) => names::is_lock(&last.ident.to_string(), !last.arguments.is_none()),
                None => false,
            },
            _ => false,
        }
    }
}
