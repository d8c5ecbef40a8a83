//! One field, and how it holds its value.

use super::{options_of, prost, Carried, Step};
use crate::errors::Errors;
use crate::options::{Key, Options, Place, Value, SWITCHES};
use crate::types::{bare, Scope, Shape};
use proc_macro2::{Span, TokenStream};
use quote::{quote, ToTokens};
use syn::ext::IdentExt;
use syn::{Member, Type};

pub struct Field<'a> {
    pub member: Member,
    /// The name without `r#`, or the position.
    pub name: String,
    /// Counts through all variants.
    pub number: usize,
    /// At the name, or at a tuple field's type. It is the macro's: see `spans`.
    pub span: Span,
    /// The same place as the user's own token, for an error that is about the field itself.
    pub blame: Span,
    pub options: Options,
    pub holder: Holder,
    pub step: Step,
    pub carried: Carried,
    /// The methods that prost's derive writes for this field.
    pub prost_methods: Vec<String>,
    pub written: &'a Type,
}

/// How a field holds its value.
#[derive(Clone, Copy, PartialEq)]
pub enum Holder {
    Option,
    /// `Option<Option<T>>`.
    Double,
    /// A marked `OnceLock` or `OnceCell`.
    Once,
    Plain,
}

impl<'a> Field<'a> {
    pub(super) fn read(
        field: &'a syn::Field,
        index: usize,
        number: usize,
        step: Step,
        scope: &Scope,
        user: Span,
        errors: &mut Errors,
    ) -> Self {
        let options: Options = options_of(&field.attrs, Place::Field, errors);
        let (member, name, span): (Member, String, Span) = match &field.ident {
            Some(ident) => (Member::Named(ident.clone()), ident.unraw().to_string(), ident.span()),
            None => {
                let first = field.ty.to_token_stream().into_iter().next();
                let span = crate::spans::quiet(first.map_or(user, |token| token.span()));
                (Member::Unnamed(syn::Index { index: index as u32, span }), index.to_string(), span)
            }
        };
        let mut read = Field {
            member,
            number,
            span,
            blame: span.resolved_at(user),
            step: Step::labelled(&options).unwrap_or(step),
            carried: Carried::read(&field.attrs),
            prost_methods: prost::methods(&field.attrs, &name),
            name,
            options,
            holder: Holder::Plain,
            written: &field.ty,
        };
        let shape: Shape<'_> = scope.shape(&field.ty);
        let alias = read.options.settings.iter_mut().find(|setting| setting.key == Key::Option);
        if let Some(alias) = alias.filter(|_| !matches!(shape, Shape::Other | Shape::Option(_))) {
            alias.refuse(errors, "`option` is for a type that is an alias of `Option<T>`, and this is none; remove it");
            alias.value = Value::Broken;
        }
        read.holder = match (read.options.value(Key::Option), shape) {
            (Some(Value::Type(inner)), _) => Holder::of_option(inner, scope),
            (_, Shape::Option(inner)) => Holder::of_option(inner, scope),
            (_, Shape::Once(_)) if read.is_marked() => Holder::Once,
            _ => Holder::Plain,
        };
        read
    }

    /// Whether the field asks for accessors.
    pub fn is_marked(&self) -> bool {
        let mut keys = self.options.settings.iter().map(|setting| setting.key);
        self.options.bare.is_some() || keys.any(|key| key == Key::Only || SWITCHES.contains(&key))
    }

    /// Only `option = T` says what an alias is. If it is wrong, so is all `code` on the field, and
    /// the errors belong at that option.
    pub fn trusting_alias(&self, code: TokenStream) -> TokenStream {
        match self.options.get(Key::Option) {
            Some(alias) => crate::spans::relocate(code, alias.span),
            None => code,
        }
    }

    /// The `T` of `Option<T>`, `Option<Option<T>>` or a cell, or a plain field's own type.
    pub fn value_type(&self, scope: &Scope) -> &Type {
        let inside = |ty| match scope.shape(ty) {
            Shape::Option(inner) | Shape::Once(inner) => inner,
            _ => ty,
        };
        let outer: &Type = match self.options.value(Key::Option) {
            Some(Value::Type(inner)) => inner,
            _ if self.holder == Holder::Plain => self.written,
            _ => inside(self.written),
        };
        bare(if self.holder == Holder::Double { inside(outer) } else { outer })
    }
}

impl Holder {
    fn of_option(inner: &Type, scope: &Scope) -> Self {
        match scope.shape(inner) {
            Shape::Option(_) => Holder::Double,
            _ => Holder::Option,
        }
    }

    /// Code for the `Option<&T>` in `place`.
    pub fn value(self, place: &TokenStream) -> TokenStream {
        match self {
            Holder::Option => quote!(__ns::value(&#place)),
            Holder::Double => quote!(__ns::non_null(&#place)),
            Holder::Once => quote!(#place.get()),
            Holder::Plain => quote!(__ns::Some(&#place)),
        }
    }
}
