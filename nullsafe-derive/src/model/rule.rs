//! The rules that a field's value may have to meet.

use proc_macro2::{Span, TokenStream};
use quote::{quote, ToTokens};
use syn::Expr;

pub struct Rule<'a> {
    pub kind: RuleKind,
    pub span: Span,
    /// As it is written.
    pub argument: Option<&'a Expr>,
    /// Code in its place, where its literals must be converted to the value's type.
    pub converted: Option<TokenStream>,
}

/// The rules on what a collection holds.
#[derive(Default)]
pub struct InnerRules<'a> {
    /// `keys(…)`: for each key of a map.
    pub keys: Option<Box<ItemRules<'a>>>,
    /// `each(…)`: for each item of a list or set, or each value of a map.
    pub each: Option<Box<ItemRules<'a>>>,
}

/// One `each(…)` or `keys(…)`.
pub struct ItemRules<'a> {
    pub span: Span,
    pub rules: Vec<Rule<'a>>,
    pub wording: Wording<'a>,
    /// For an item that is a collection itself.
    pub inner: InnerRules<'a>,
}

impl InnerRules<'_> {
    pub fn is_empty(&self) -> bool {
        self.keys.is_none() && self.each.is_none()
    }
}

/// The `message` and `code` that replace those of a fault.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Wording<'a> {
    pub message: Option<&'a str>,
    pub code: Option<&'a str>,
}

impl Wording<'_> {
    /// Whether it replaces nothing.
    pub fn is_usual(self) -> bool {
        self == Wording::default()
    }
}

/// A reference to the runtime's type of the same name.
impl ToTokens for Wording<'_> {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        if self.is_usual() {
            return tokens.extend(quote!(__ns::USUAL_WORDING));
        }
        let [message, code] = [self.message, self.code].map(|text| match text {
            Some(text) => quote!(__ns::Some(#text)),
            None => quote!(__ns::None),
        });
        tokens.extend(quote!(&__ns::Wording { message: #message, code: #code }));
    }
}

/// All that the macro knows of a kind of rule.
pub struct RuleSpec {
    /// Of the option, and of the function in the runtime's `rules`.
    pub name: &'static str,
    /// An example of its argument, if it takes one.
    pub argument: Option<&'static str>,
    pub operand: RuleInput,
}

/// What a rule's function is given.
#[derive(Clone, Copy)]
pub enum RuleInput {
    /// `&T`, for which a generic `T` must have this trait of the runtime's `bounds`.
    Value(&'static str),
    /// Its length, which a ladder finds the way to measure.
    Length,
    /// What the getter gives.
    View,
}

macro_rules! rules {
    ($($kind:ident: $name:literal, $argument:expr, $operand:expr;)+) => {
        #[derive(Clone, Copy, PartialEq)]
        pub enum RuleKind { $($kind),+ }

        impl RuleKind {
            /// In the order in which they are tried.
            pub const ALL: &[RuleKind] = &[$(RuleKind::$kind),+];

            pub fn spec(self) -> RuleSpec {
                match self {
                    $(RuleKind::$kind => RuleSpec { name: $name, argument: $argument, operand: $operand }),+
                }
            }
        }
    };
}

rules! {
    NotBlank: "not_blank", None, RuleInput::Value("IsText");
    Len: "len", Some("1..=64"), RuleInput::Length;
    Range: "range", Some("1..=9"), RuleInput::Value("IsOrdered");
    Check: "check", Some("function_or_closure"), RuleInput::View;
}
