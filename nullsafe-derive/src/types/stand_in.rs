//! A generic type with a concrete one for each parameter, so that a constant can name it. The
//! runtime's `is_whole` says why.

use super::names::last_name;
use super::scope::Scope;
use super::tree::Ty;
use crate::fragments::punctuation;
use crate::spans::regroup;
use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::{quote, ToTokens};
use syn::{Generics, TypeParamBound, WherePredicate};

/// The traits that both `()` and the runtime's `WholeParameter` have.
#[rustfmt::skip]
const USUAL: &[&str] = &[
    "Clone", "Copy", "Debug", "Default", "Eq", "Hash", "Ord", "PartialEq", "PartialOrd", "Send",
    "Sized", "Sync",
];

/// For each parameter of a struct, a type or constant that meets its bounds, if one is known.
pub struct StandIns(Vec<(Ident, Option<TokenStream>)>);

impl StandIns {
    /// The `wholes` have the bound `Whole` without saying so.
    pub fn new(
        scope: &Scope,
        generics: &Generics,
        wholes: &[Ident],
        runtime: &TokenStream,
    ) -> Self {
        let mut list = Vec::new();
        for param in generics.type_params() {
            let mut traits = Vec::new();
            if wholes.contains(&param.ident) {
                traits.push("Whole".to_owned());
            }
            add_names(&param.bounds, &mut traits);
            for predicate in generics.where_clause.iter().flat_map(|it| &it.predicates) {
                match predicate {
                    WherePredicate::Type(it)
                        if param.ident == it.bounded_ty.to_token_stream().to_string() =>
                    {
                        add_names(&it.bounds, &mut traits)
                    }
                    _ if scope.mentions(predicate).types.contains(&param.ident) => {
                        traits.push(String::new())
                    }
                    _ => {}
                }
            }
            let are_among = |more: [&str; 2]| {
                traits.iter().all(|it| USUAL.contains(&it.as_str()) || more.contains(&it.as_str()))
            };
            let stand_in = match traits.is_empty() {
                true => Some(quote!(#runtime::AnyType)),
                false if are_among(["Serialize", "DeserializeOwned"]) => Some(quote!(())),
                false => {
                    are_among(["Whole", "NullSafe"]).then(|| quote!(#runtime::twin::WholeParameter))
                }
            };
            list.push((param.ident.clone(), stand_in));
        }
        for param in generics.const_params() {
            let is_bounded =
                generics.where_clause.as_ref().is_some_and(|it| scope.mentions(it).constant);
            let value = match param.ty.to_token_stream().to_string().as_str() {
                "bool" => Some(quote!(true)),
                "usize" => Some(quote!(1)),
                _ => None,
            };
            list.push((param.ident.clone(), value.filter(|_| !is_bounded)));
        }
        StandIns(list)
    }

    pub fn put_in(&self, scope: &Scope, ty: &Ty<'_>) -> Option<TokenStream> {
        let mentions = scope.mentions(ty);
        if mentions.macro_call || mentions.self_type {
            return None;
        }
        self.replace(scope.with_static_lifetimes(ty.to_token_stream()))
    }

    fn replace(&self, tokens: TokenStream) -> Option<TokenStream> {
        let mut replaced = TokenStream::new();
        let mut after = ' ';
        let mut tokens = tokens.into_iter().peekable();
        while let Some(token) = tokens.next() {
            let param = self
                .0
                .iter()
                .find(|(name, _)| matches!(&token, TokenTree::Ident(it) if it == name));
            replaced.extend(match (&token, param) {
                // A parameter's name in a path is an associated type's, or not the parameter at all.
                (_, Some(_)) if after == ':' || tokens.peek().map(punctuation) == Some(':') => {
                    return None
                }
                (_, Some((_, stand_in))) => stand_in.clone()?,
                (TokenTree::Group(group), _) => {
                    regroup(group, self.replace(group.stream())?, group.span()).into()
                }
                _ => token.clone().into(),
            });
            after = punctuation(&token);
        }
        Some(replaced)
    }
}

/// A trait with arguments gets no name, and so no stand-in.
fn add_names<'b>(bounds: impl IntoIterator<Item = &'b TypeParamBound>, names: &mut Vec<String>) {
    for bound in bounds {
        if let TypeParamBound::Trait(it) = bound {
            let is_bare = it.path.segments.iter().all(|segment| segment.arguments.is_none());
            names.push(if is_bare { last_name(&it.path) } else { String::new() });
        }
    }
}
