//! The rules that a field's value may have to meet.

use proc_macro2::Span;
use syn::Expr;

pub struct Rule<'a> {
    pub kind: RuleKind,
    pub span: Span,
    pub argument: Option<&'a Expr>,
}

/// All that the macro knows of a kind of rule.
pub struct RuleSpec {
    /// Of the option, and of the function in the runtime's `rules`.
    pub name: &'static str,
    /// An example of its argument, if it takes one.
    pub argument: Option<&'static str>,
    pub operand: Operand,
}

/// What a rule's function is given.
#[derive(Clone, Copy)]
pub enum Operand {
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
    NotBlank: "not_blank", None, Operand::Value("IsText");
    Len: "len", Some("1..=64"), Operand::Length;
    Range: "range", Some("1..=9"), Operand::Value("IsOrdered");
    Check: "check", Some("function_or_closure"), Operand::View;
}
