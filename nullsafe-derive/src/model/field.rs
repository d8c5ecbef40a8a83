use super::accessor::{Accessor, SetterTakes, View};
use super::rule::{InnerRules, Rule, Wording};
use super::strategy::Merging;
use crate::fragments::Repeated;
use crate::types::{Kind, Ty};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, ToTokens};
use syn::{Expr, Member};

pub struct Field<'a> {
    pub member: Member,
    /// The name without `r#`, or the position.
    pub name: String,
    /// Counts through all variants.
    pub number: usize,
    /// At the name, or at a tuple field's type. It is generated code's: see `spans`.
    pub span: Span,
    /// The same place as the user's own token, for a message that is about the field itself.
    pub user_span: Span,
    pub ty: Ty<'a>,
    pub presence: Presence,
    /// Where `option = T` is written.
    pub alias: Option<Span>,
    /// Code for the field in a method of its struct.
    pub place: Repeated,

    /// Its `default = …`. Without one, its default is that of its type.
    pub default: Option<DefaultExpr<'a>>,
    /// Where `default` is written, with or without a value. Only such a field is filled.
    pub marked_default: Option<Span>,
    /// Where it asks for its type's default: by a bare `default`, or by that of its struct.
    pub asks_type_default: Option<Span>,
    /// The function of its `#[serde(default = "…")]`.
    pub serde_default: Option<TokenStream>,
    /// Its `fallback = …`, which the getter computes from `self`.
    pub fallback: Option<&'a Expr>,
    /// Whether its getter and `x_mut` return an `Option`.
    pub is_optional: bool,

    pub is_required: bool,
    pub rules: Vec<Rule<'a>>,
    pub inner_rules: InnerRules<'a>,
    pub wording: Wording<'a>,
    pub step: Step,
    /// Whether checks and filling look for derived types in it.
    pub is_entered: bool,
    /// Whether its value is itself a section of a twin, so that checks need not search in it.
    pub is_section: bool,
    /// Where `nested` is written.
    pub nested: Option<Span>,
    pub merging: Merging<'a>,

    pub accessors: Vec<(Accessor, Ident)>,
    pub view: View,
    /// What its setters take, and those of its twin.
    pub setter_takes: SetterTakes,
    /// The visibility of its accessors, if it is not the struct's.
    pub visibility: Option<&'a TokenStream>,
    /// The path of a function, and where the option is written.
    pub on_none: Option<(&'a TokenStream, Span)>,
    /// Each `doc = …`.
    pub docs: Vec<TokenStream>,
    /// `deprecated` and `doc(hidden)`, for every method.
    pub status: Repeated,
    /// Its `allow` attributes.
    pub allowed: TokenStream,
}

/// Whether a field can be without a value, and how.
#[derive(Clone, Copy, PartialEq)]
pub enum Presence {
    Option,
    /// `Option<Option<T>>`.
    Double,
    /// A marked `OnceLock` or `OnceCell`.
    Cell,
    /// Always there.
    Plain,
}

pub struct DefaultExpr<'a> {
    /// An expression of the value's type.
    pub code: TokenStream,
    /// What the user wrote, if the code is theirs.
    pub written: Option<&'a Expr>,
}

/// What a field or variant adds to a path.
pub enum Step {
    None,
    Name(String),
    /// A flattened field, by its name.
    Flattened(String),
    Index(usize),
}

impl<'a> Field<'a> {
    /// The `T` of `Option<T>`, `Option<Option<T>>` or a cell, or a plain field's own type.
    pub fn value_type(&self) -> &Ty<'a> {
        self.presence.value_type(&self.ty)
    }

    /// Only `option = T` says what an alias is. If it is wrong, so is all `code` on the field, and
    /// the errors belong at that option.
    pub fn trusting_alias(&self, code: TokenStream) -> TokenStream {
        match self.alias {
            Some(span) => crate::spans::relocate(code, span),
            None => code,
        }
    }

    /// Whether it, or an item or key of it, can have a fault.
    pub fn has_rules(&self) -> bool {
        self.is_required || !self.rules.is_empty() || !self.inner_rules.is_empty()
    }

    /// The wording of a fault that says that the field is missing. Without `required`, a message
    /// beside a rule describes that rule.
    pub fn wording_if_absent(&self) -> Wording<'a> {
        if self.is_required || self.rules.is_empty() {
            self.wording
        } else {
            Wording::default()
        }
    }
}

impl Presence {
    pub fn value_type<'t, 'a>(self, field: &'t Ty<'a>) -> &'t Ty<'a> {
        match (self, &field.kind) {
            (Presence::Double, Kind::Option(inner)) => Presence::Option.value_type(inner),
            (Presence::Option, Kind::Option(inner)) | (Presence::Cell, Kind::Once(inner)) => inner,
            _ => field,
        }
    }

    /// Code for the `Option<&T>` in `place`.
    pub fn value(self, place: &impl ToTokens) -> TokenStream {
        match self {
            Presence::Option => quote!(__ns::value(&#place)),
            Presence::Double => quote!(__ns::non_null(&#place)),
            Presence::Cell => quote!(#place.get()),
            Presence::Plain => quote!(__ns::Some(&#place)),
        }
    }

    /// Code for the `Option<&mut T>` in `place`.
    pub fn value_mut(self, place: &impl ToTokens) -> TokenStream {
        match self {
            Presence::Option => quote!(__ns::Option::as_mut(&mut #place)),
            Presence::Double => quote!(__ns::non_null_mut(&mut #place)),
            Presence::Cell => quote!(#place.get_mut()),
            Presence::Plain => quote!(__ns::Some(&mut #place)),
        }
    }

    /// Code for a field that holds `value`.
    pub fn holding(self, value: &impl ToTokens) -> TokenStream {
        match self {
            Presence::Option => quote!(__ns::Some(#value)),
            Presence::Double => quote!(__ns::Some(__ns::Some(#value))),
            Presence::Cell => quote!(__ns::From::from(#value)),
            Presence::Plain => value.to_token_stream(),
        }
    }
}

impl ToTokens for Step {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        tokens.extend(match self {
            Step::None => quote!(__ns::Step::None),
            Step::Name(name) => quote!(__ns::Step::Name(#name)),
            Step::Flattened(name) => quote!(__ns::Step::Flattened(#name)),
            Step::Index(index) => quote!(__ns::Step::Index(#index)),
        });
    }
}
