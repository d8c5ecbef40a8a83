//! `#[derive(NullSafe)]`.

mod accessors;
mod body;
mod check;
mod default;
mod docs;
mod fill;
mod getter;
mod names;
mod route;
mod switches;
mod valid;
mod view;

use self::default::FieldDefault;
use self::view::View;
use crate::errors::Errors;
use crate::model::{receiver, Field, Item};
use crate::options::Key;
use crate::types::Shape;
use proc_macro2::TokenStream;
use quote::{quote, ToTokens};
use syn::Type;

/// A field that is not skipped, with all that is decided about its value.
struct Subject<'a> {
    item: &'a Item<'a>,
    field: &'a Field<'a>,
    ty: &'a Type,
    /// `ty`, written out once.
    tokens: TokenStream,
    shape: Shape<'a>,
    view: View,
    default: FieldDefault<'a>,
}

impl<'a> Subject<'a> {
    fn new(item: &'a Item<'a>, field: &'a Field<'a>) -> Self {
        let ty: &Type = field.value_type(&item.scope);
        let (tokens, shape) = (ty.to_token_stream(), item.scope.shape(ty));
        let view = View::of(field, &tokens, shape, &item.scope);
        Subject { item, field, ty, tokens, shape, view, default: FieldDefault::of(field) }
    }

    /// The bounds that the impl of `NullSafe` needs for this field of a generic type.
    fn trait_bounds(&self) -> Vec<TokenStream> {
        let (options, scope, ty) = (&self.field.options, &self.item.scope, &self.tokens);
        let mut bounds: Vec<TokenStream> = Vec::new();
        if options.settings.is_empty() || !scope.mentions(ty).is_generic() {
            return bounds;
        }
        if options.is_on(Key::Nested) {
            bounds.extend(
                scope.checked_params(self.ty).iter().map(|param| quote!(#param: __ns::NullSafe)),
            );
        }
        if matches!(self.default, FieldDefault::Spelled(_)) {
            let source: TokenStream = self.default_trait();
            bounds.push(quote!(#ty: #source));
        }
        if options.has(Key::NotBlank) {
            bounds.push(quote!(#ty: __ns::AsText));
        }
        if options.has(Key::Check) && options.has(Key::Copy) {
            bounds.push(quote!(#ty: __ns::Copy));
        }
        bounds
    }
}

pub fn expand(item: &Item<'_>, errors: &mut Errors) -> TokenStream {
    valid::check(item, errors);
    let variants: Vec<Vec<Subject<'_>>> = (item.variants.iter())
        .map(|variant| variant.fields.iter().filter(|field| !field.options.has(Key::Skip)))
        .map(|fields| fields.map(|field| Subject::new(item, field)).collect())
        .collect();
    let subjects = || variants.iter().flatten();

    let mut methods: Vec<TokenStream> = Vec::new();
    if item.has_accessors() {
        for (subject, names) in subjects().zip(names::assign(item, &variants[0], errors)) {
            accessors::write(subject, &names, &mut methods);
        }
    }
    methods.extend(subjects().filter_map(Subject::default_function));
    let inherent: Option<TokenStream> =
        (!methods.is_empty()).then(|| item.inherent_impl(methods.into_iter().collect()));

    let this = receiver();
    let checks: TokenStream = body::write(item, &variants, check::field, check::variant);
    let fills: TokenStream = body::write(item, &variants, fill::field, |_, code| code);
    let bounds: Vec<TokenStream> = subjects().flat_map(Subject::trait_bounds).collect();
    let allowed = &item.allowed;
    let null_safe = item.implement(
        quote!(__ns::NullSafe for),
        &bounds,
        quote! {
            #[inline]
            #allowed
            fn __nullsafe_check(&#this, __checker: &mut __ns::Checker) { #checks }

            #[inline]
            fn __nullsafe_fill(&mut #this, __filler: &mut __ns::Filler<'_>) { #fills }
        },
    );
    let marker = (!bounds.is_empty())
        .then(|| item.implement(quote!(__ns::merge::NullSafeIfBounded for), &[], quote!()));
    quote!(#inherent #null_safe #marker)
}
