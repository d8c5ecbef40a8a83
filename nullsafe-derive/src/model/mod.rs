//! A struct or enum with its options read: all that the two derives see of their input.

mod attributes;
mod field;
mod prost;
mod wire;

pub use self::attributes::Carried;
pub use self::field::{Field, Holder};
pub use self::wire::Step;
use crate::errors::Errors;
use crate::options::{Options, Place};
use crate::spans::quieten;
use crate::types::{Scope, Shape};
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::quote;
use syn::spanned::Spanned;
use syn::{Attribute, Data, DeriveInput, Fields, GenericParam};

pub struct Item<'a> {
    pub input: &'a DeriveInput,
    pub scope: Scope,
    pub options: Options,
    /// A struct is one variant with no name.
    pub variants: Vec<Variant<'a>>,
    /// A union or a packed struct: its fields cannot be borrowed, so every body is a stub.
    pub is_refused: bool,
    /// The `allow` attributes, which hold for the user's expressions wherever those are put.
    pub allowed: TokenStream,
    /// `impl<…>`, `Name<…>` and the predicates of the `where` clause, each with its comma.
    header: [TokenStream; 3],
}

pub struct Variant<'a> {
    pub ident: Option<&'a Ident>,
    pub step: Step,
    pub fields: Vec<Field<'a>>,
}

/// Runs one derive: reads the model, expands it, and wraps the code so that it can call the runtime
/// by the short name `__ns`.
pub fn derive(
    tokens: TokenStream,
    expand: fn(&Item<'_>, &mut Errors) -> TokenStream,
) -> TokenStream {
    // Any keyword of the item is a token of the user's.
    let keyword = tokens.clone().into_iter().find(|token| matches!(token, TokenTree::Ident(_)));
    let user: Span = keyword.map_or_else(Span::call_site, |token| token.span());
    let input: DeriveInput = match syn::parse2(quieten(tokens)) {
        Ok(input) => input,
        Err(error) => return error.into_compile_error(),
    };
    let mut errors = Errors::default();
    let item = Item::read(&input, user, &mut errors);
    let runtime: TokenStream = item.options.runtime();
    let code: TokenStream = expand(&item, &mut errors);
    errors.before(quote! {
        const _: () = {
            use #runtime as __ns;
            #code
        };
    })
}

impl<'a> Item<'a> {
    fn read(input: &'a DeriveInput, user: Span, errors: &mut Errors) -> Self {
        let scope = Scope::new(&input.generics);
        let options: Options = options_of(&input.attrs, Place::Type, errors);
        let container = wire::Serde::read(&input.attrs);
        let mut allowed: TokenStream = attributes::allowed(&input.attrs);
        let mut variants: Vec<Variant<'a>> = Vec::new();
        let mut add = |ident: Option<&'a Ident>,
                       step: Step,
                       steps: Vec<Step>,
                       fields: &'a Fields,
                       errors: &mut Errors| {
            let first: usize = variants.iter().map(|it| it.fields.len()).sum();
            let fields = fields.iter().zip(steps).enumerate().map(|(index, (field, step))| {
                let field = Field::read(field, index, first + index, step, &scope, user, errors);
                if !field.options.settings.is_empty() {
                    allowed.extend(field.carried.allowed.clone());
                }
                field
            });
            let fields: Vec<Field<'a>> = fields.collect();
            variants.push(Variant { ident, step, fields });
        };

        let mut refusal: Option<(Span, &str)> = attributes::packed(&input.attrs).map(|span| {
            (span, "the fields of a `packed` struct cannot be borrowed; remove `packed`, or the derive")
        });
        match &input.data {
            Data::Struct(data) => add(
                None,
                Step::None,
                container.field_steps(&data.fields, None),
                &data.fields,
                errors,
            ),
            Data::Enum(data) => {
                for variant in &data.variants {
                    let options: Options = options_of(&variant.attrs, Place::Variant, errors);
                    let step: Step =
                        Step::labelled(&options).unwrap_or_else(|| container.variant_step(variant));
                    let steps: Vec<Step> = container.field_steps(&variant.fields, Some(variant));
                    add(Some(&variant.ident), step, steps, &variant.fields, errors);
                }
            }
            Data::Union(data) => {
                let message = "a `union` does not know which field it holds; use a struct or an enum, or remove the derive";
                refusal = Some((data.union_token.span.resolved_at(user), message));
            }
        }
        if let Some((span, message)) = refusal {
            errors.at(span, message);
        }
        let header: [TokenStream; 3] = header(input, errors);
        Item { input, scope, options, variants, is_refused: refusal.is_some(), allowed, header }
    }

    pub fn fields(&self) -> impl Iterator<Item = &Field<'a>> {
        self.variants.iter().flat_map(|variant| &variant.fields)
    }

    /// Only a struct with named fields gets accessors.
    pub fn has_accessors(&self) -> bool {
        matches!(&self.input.data, Data::Struct(data) if matches!(data.fields, Fields::Named(_)))
    }

    /// The struct's last field, if it is not visibly sized.
    pub fn unsized_tail(&self) -> Option<&Field<'a>> {
        let variant: &Variant<'a> = self.variants.first().filter(|it| it.ident.is_none())?;
        variant.fields.last().filter(|field| {
            field.holder == Holder::Plain
                && matches!(
                    self.scope.shape(field.written),
                    Shape::Str
                        | Shape::OtherStr
                        | Shape::Slice(_)
                        | Shape::Dyn
                        | Shape::Tuple(_)
                        | Shape::Param
                        | Shape::Other
                )
        })
    }

    /// An impl of `of` (`Trait for`, or nothing) under further `bounds`.
    pub fn implement(
        &self,
        of: TokenStream,
        bounds: &[TokenStream],
        items: TokenStream,
    ) -> TokenStream {
        let [start, ty, predicates] = &self.header;
        quote! {
            #[automatically_derived]
            #start #of #ty where #predicates #(#bounds,)* { #items }
        }
    }

    pub fn inherent_impl(&self, items: TokenStream) -> TokenStream {
        let [start, ty, predicates] = &self.header;
        quote!(#start #ty where #predicates { #items })
    }
}

fn options_of(attrs: &[Attribute], place: Place, errors: &mut Errors) -> Options {
    let options = Options::read(attrs, "nullsafe", place, errors);
    if let (Some(span), false) = (options.bare, place == Place::Field) {
        let noun: &str = place.noun();
        errors.at(
            span,
            format!(
                "a bare `#[nullsafe]` does nothing on {noun}; move it to a field, or remove it"
            ),
        );
    }
    options
}

/// The parameters are written anew, to leave out their defaults and attributes.
fn header(input: &DeriveInput, errors: &mut Errors) -> [TokenStream; 3] {
    let params = input.generics.params.iter().map(|param| {
        let (attrs, tokens): (&[Attribute], TokenStream) = match param {
            GenericParam::Lifetime(syn::LifetimeParam { attrs, lifetime, colon_token, bounds }) => {
                (attrs, quote!(#lifetime #colon_token #bounds))
            }
            GenericParam::Type(syn::TypeParam { attrs, ident, colon_token, bounds, .. }) => {
                (attrs, quote!(#ident #colon_token #bounds))
            }
            GenericParam::Const(syn::ConstParam { attrs, ident, ty, .. }) => {
                (attrs, quote!(const #ident: #ty))
            }
        };
        for attr in attrs.iter().filter(|attr| attr.path().is_ident("nullsafe")) {
            errors.at(
                attr.path().span(),
                "`#[nullsafe]` does not go on a generic parameter; move it to a field",
            );
        }
        tokens
    });
    let name = &input.ident;
    let (_, arguments, clause) = input.generics.split_for_impl();
    let predicates = clause.into_iter().flat_map(|clause| &clause.predicates);
    [quote!(impl<#(#params),*>), quote!(#name #arguments), quote!(#(#predicates,)*)]
}

/// The `self` of trait impls. Its hygiene hides it from the user's expressions in those impls.
pub fn receiver() -> Ident {
    Ident::new("self", Span::mixed_site())
}
