//! Which generic parameters, and whether any lock, a type names.

use super::names::{is_lock, last_name};
use super::scope::Scope;
use crate::fragments::punctuation;
use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::ToTokens;
use syn::{Generics, TypeParamBound, WherePredicate};

#[derive(Default)]
pub struct Mentions {
    /// One of the scope's own.
    pub lifetime: bool,
    /// Those that are written out, without their apostrophes.
    pub lifetimes: Vec<Ident>,
    pub types: Vec<Ident>,
    pub constant: bool,
    /// A macro, which may expand to any of these.
    pub macro_call: bool,
    pub self_type: bool,
    /// A lock, a cell or an atomic.
    pub lock: bool,
}

impl Mentions {
    /// Whether a `static` can name the type just as it is written, and may share its default.
    pub fn is_nothing(&self) -> bool {
        !(self.is_generic() || self.lifetime || self.macro_call || self.self_type || self.lock)
    }

    /// Whether what the type implements may depend on the arguments of its owner.
    pub fn is_generic(&self) -> bool {
        self.constant || !self.types.is_empty()
    }
}

impl Scope {
    pub fn mentions(&self, ty: &impl ToTokens) -> Mentions {
        let mut mentions = Mentions::default();
        self.scan(ty.to_token_stream(), &mut mentions);
        mentions
    }

    /// Whether `generics` bound a parameter of `ty` by a trait with one of these `names`.
    pub fn has_bound(&self, generics: &Generics, ty: &impl ToTokens, names: &[&str]) -> bool {
        let params = self.mentions(ty).types;
        let declared =
            generics.type_params().filter(|it| params.contains(&it.ident)).map(|it| &it.bounds);
        let predicates = generics.where_clause.iter().flat_map(|clause| &clause.predicates);
        let added = predicates.filter_map(|predicate| match predicate {
            WherePredicate::Type(it) if self.mentions(&it.bounded_ty).types == params => {
                Some(&it.bounds)
            }
            _ => None,
        });
        declared.chain(added).flatten().any(|bound| {
            matches!(bound, TypeParamBound::Trait(it) if names.contains(&last_name(&it.path).as_str()))
        })
    }

    fn scan(&self, tokens: TokenStream, found: &mut Mentions) {
        let mut after = ' ';
        let mut tokens = tokens.into_iter().peekable();
        while let Some(token) = tokens.next() {
            let before = tokens.peek().map_or(' ', punctuation);
            match &token {
                TokenTree::Group(group) => self.scan(group.stream(), found),
                TokenTree::Ident(ident)
                    if after == '\'' && self.lifetimes.contains(&ident.to_string()) =>
                {
                    found.lifetime = true;
                    found.lifetimes.push(ident.clone());
                }
                // Another lifetime, such as `'static`.
                TokenTree::Ident(_) if after == '\'' => {}
                TokenTree::Ident(ident) if before == '!' || ident == "Self" => {
                    found.macro_call |= before == '!';
                    found.self_type |= before != '!';
                    found.lifetime |= !self.lifetimes.is_empty();
                    found.constant |= !self.consts.is_empty();
                    found.types.clone_from(&self.types);
                }
                TokenTree::Ident(ident) if self.types.contains(ident) => {
                    found.types.retain(|other| other != ident);
                    found.types.push(ident.clone());
                }
                TokenTree::Ident(ident) => {
                    found.constant |= self.consts.contains(ident);
                    found.lock |= is_lock(&ident.to_string(), before == '<');
                }
                _ => {}
            }
            after = punctuation(&token);
        }
    }
}
