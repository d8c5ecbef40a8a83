//! From a parsed item to the model. All recovery from a user's mistakes ends here.

mod attributes;
mod field;
mod merging;
mod names;
mod prost;
mod rules;
mod switches;
mod twin;
mod useless;
mod wire;
mod written;

use self::written::Written;
use crate::errors::Errors;
use crate::fragments::mark_as_generated;
use crate::model::{Item, RuleKind, Step, Variant};
use crate::options::Key;
use proc_macro2::{Span, TokenStream, TokenTree};
use quote::quote;
use syn::{Data, DeriveInput, GenericParam};

/// A derive cannot see its sibling, so each reports only the mistakes in what it acts on.
#[derive(Clone, Copy, PartialEq)]
pub enum Derive {
    NullSafe,
    Merge,
}

/// Reads the model from `tokens`, and gives its errors followed by what `expand` makes of it.
pub fn run(
    tokens: TokenStream,
    derive: Derive,
    expand: fn(&Item<'_>) -> TokenStream,
) -> TokenStream {
    // Any keyword of the item is a token of the user's.
    let keyword = tokens.clone().into_iter().find(|token| matches!(token, TokenTree::Ident(_)));
    let user = keyword.map_or_else(Span::call_site, |token| token.span());
    let input = match syn::parse2(mark_as_generated(tokens)) {
        Ok(input) => input,
        Err(error) => return error.into_compile_error(),
    };
    let mut errors = Errors::default();
    let written = Written::read(&input, user, &mut errors);
    let mut item = item(&written);
    match derive {
        Derive::NullSafe => {
            useless::report(&written, &item, &mut errors);
            names::assign(&written, &mut item, &mut errors);
            item.twin = twin::resolve(&written, &item, &mut errors);
        }
        Derive::Merge => merging::refuse_unsuitable(&mut item, &mut errors),
    }
    errors.before(expand(&item))
}

fn item<'a>(written: &'a Written<'a>) -> Item<'a> {
    let input = written.input;
    let container = wire::Serde::read(&input.attrs);
    let mut numbers = 0..;
    let mut variant = |variant: Option<&'a syn::Variant>, step, fields: &'a syn::Fields| {
        let steps = container.field_steps(fields, variant);
        let fields = fields.iter().zip(steps).zip(&mut numbers).enumerate();
        let fields = fields
            .map(|(index, ((it, step), number))| field::resolve(written, it, index, number, step));
        Variant { ident: variant.map(|it| &it.ident), step, fields: fields.collect() }
    };
    let variants = match &input.data {
        Data::Struct(data) => vec![variant(None, Step::None, &data.fields)],
        Data::Enum(data) => (data.variants.iter().zip(&written.variants))
            .map(|(it, options)| {
                let step = wire::label(options).unwrap_or_else(|| container.variant_step(it));
                variant(Some(it), step, &it.fields)
            })
            .collect(),
        Data::Union(_) => Vec::new(),
    };

    let name = &input.ident;
    let (_, arguments, clause) = input.generics.split_for_impl();
    let predicates = clause.into_iter().flat_map(|clause| &clause.predicates);
    Item {
        input,
        scope: written.scope.clone(),
        variants,
        check: written
            .options
            .sound(Key::Rule(RuleKind::Check))
            .and_then(|it| Some((it.expr()?, it.span))),
        twin: None,
        runtime: written.options.runtime(),
        allowed: written.allowed.clone(),
        params: params(input),
        self_type: quote!(#name #arguments),
        predicates: quote!(#(#predicates,)*),
    }
}

/// The parameters are written anew, to leave out their defaults and attributes.
fn params(input: &DeriveInput) -> TokenStream {
    let params = input.generics.params.iter().map(|param| match param {
        GenericParam::Lifetime(syn::LifetimeParam { lifetime, colon_token, bounds, .. }) => {
            quote!(#lifetime #colon_token #bounds)
        }
        GenericParam::Type(syn::TypeParam { ident, colon_token, bounds, .. }) => {
            quote!(#ident #colon_token #bounds)
        }
        GenericParam::Const(syn::ConstParam { ident, ty, .. }) => quote!(const #ident: #ty),
    });
    quote!(<#(#params),*>)
}
