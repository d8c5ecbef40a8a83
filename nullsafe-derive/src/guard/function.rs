//! One guarded function: its signature parsed, its body kept as tokens.

use super::body;
use super::inherited::Inherited;
use super::model::Policy;
use super::parameter;
use crate::errors::Errors;
use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::{quote, ToTokens};
use syn::parse::{Parse, ParseStream};
use syn::{Attribute, Signature, Visibility};

pub struct Function {
    pub attrs: Vec<Attribute>,
    visibility: Visibility,
    signature: Signature,
    /// A block, or the `;` of a trait's method.
    body: TokenTree,
}

impl Parse for Function {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        Ok(Function {
            attrs: input.call(Attribute::parse_outer)?,
            visibility: input.parse()?,
            signature: input.parse()?,
            body: input.parse()?,
        })
    }
}

impl Function {
    pub fn guard(self, inherited: &Inherited, errors: &mut Errors) -> TokenStream {
        let Function { attrs, visibility, mut signature, body } = self;
        let parameters = parameter::read_all(&mut signature, inherited, errors);
        let block = block(&body);
        if block.is_none() {
            let message =
                "a method with no body has nothing to guard; put `guard` on its implementations";
            errors.at(signature.ident.span(), message);
        }
        let written =
            |signature: &Signature| crate::fragments::parenthesize(signature.to_token_stream());
        let Some(block) = block.filter(|_| parameters.iter().any(|it| it.policy.is_some())) else {
            let signature = written(&signature);
            return quote!(#(#attrs)* #visibility #signature #body);
        };

        // `track_caller` does nothing on an `async fn`, and is an error with a foreign ABI.
        let is_rust = match &signature.abi {
            Some(abi) => matches!(&abi.name, Some(name) if name.value() == "Rust"),
            None => true,
        };
        let tracks =
            parameters.iter().any(|parameter| matches!(parameter.policy, Some(Policy::Panic(_))))
                && is_rust
                && signature.asyncness.is_none()
                && !attrs.iter().any(|attr| attr.path().is_ident("track_caller"));
        let body = body::write(&mut signature, &parameters, &block, tracks, &inherited.runtime);
        let signature = written(&signature);
        let track_caller = if tracks { quote!(#[track_caller]) } else { quote!() };
        quote!(#(#attrs)* #track_caller #visibility #signature #body)
    }
}

/// Looks through the invisible group that `$body:block` leaves.
fn block(body: &TokenTree) -> Option<Group> {
    match body {
        TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
            block(&group.stream().into_iter().next()?)
        }
        TokenTree::Group(group) => Some(group.clone()),
        _ => None,
    }
}
