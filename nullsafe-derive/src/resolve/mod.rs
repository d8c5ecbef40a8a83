//! From a parsed item to the model. All recovery from a user's mistakes ends here.

mod attributes;
mod declared;
mod defaults;
mod field;
mod merging;
mod names;
mod prost;
mod rules;
mod serde;
mod steps;
mod switches;
mod twin;
mod useless;

use self::declared::Declared;
use crate::errors::Errors;
use crate::fragments::mark_as_generated;
use crate::model::{Item, RuleKind, Side, Step, Variant};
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
    let declared = Declared::read(&input, user, &mut errors);
    let mut item = item(&declared);
    match derive {
        Derive::NullSafe => {
            useless::report(&declared, &item, &mut errors);
            names::assign(&declared, &mut item, &mut errors);
            defaults::refuse_unsuitable(&declared, &mut item, &mut errors);
            twin::resolve(&declared, &mut item, &mut errors);
        }
        Derive::Merge => merging::refuse_unsuitable(&declared, &mut item, &mut errors),
    }
    errors.before(expand(&item))
}

fn item<'a>(declared: &'a Declared<'a>) -> Item<'a> {
    let input = declared.input;
    let mut variants = Vec::new();
    let mut count = 0;
    let mut add = |ident, step, rule: Option<&str>, syntax: &'a syn::Fields| {
        let steps =
            steps::of_fields(&declared.serde, rule, syntax, &declared.serde_fields[count..]);
        let mut fields = Vec::new();
        for (field, step) in syntax.iter().zip(steps) {
            fields.push(field::resolve(declared, field, fields.len(), count, step));
            count += 1;
        }
        variants.push(Variant { ident, step, fields });
    };
    match &input.data {
        Data::Struct(data) => {
            add(None, Step::None, declared.serde.rename_all.get(Side::Read), &data.fields)
        }
        Data::Enum(data) => {
            for (index, syn::Variant { ident, fields, .. }) in data.variants.iter().enumerate() {
                let own = &declared.serde_variants[index];
                let step = steps::label(&declared.variants[index])
                    .unwrap_or_else(|| steps::of_variant(&declared.serde, own, ident));
                let rule = own.rename_all.or(&declared.serde.rename_all_fields);
                add(Some(ident), step, rule.get(Side::Read), fields);
            }
        }
        Data::Union(_) => {}
    }

    let name = &input.ident;
    let (_, arguments, clause) = input.generics.split_for_impl();
    let predicates = clause.into_iter().flat_map(|clause| &clause.predicates);
    Item {
        input,
        scope: declared.scope.clone(),
        variants,
        check: declared
            .options
            .sound(Key::Rule(RuleKind::Check))
            .and_then(|it| Some((it.expr()?, it.span))),
        default_impl: defaults::of_item(declared),
        twin: None,
        runtime: declared.options.runtime(),
        allowed: declared.allowed.clone(),
        own_allowed: attributes::allowed(&input.attrs),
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
