//! In which phase a field is merged, and by what code.

use super::strategy::{self, layer};
use crate::model::{Field, Merging, Presence, Strategy};
use crate::spans::generated_at;
use crate::types::{Kind, Scope, Ty};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned, ToTokens};

pub enum Plan {
    /// Statements on the two `&mut`s.
    Swap(TokenStream),
    /// A strategy that needs the upper value itself.
    Move(TokenStream),
    /// A strategy that only the compiler knows, and that may act in either.
    Both(TokenStream),
}

impl Plan {
    pub fn of(scope: &Scope, field: &Field<'_>, lower: &Ident, upper: &Ident) -> Option<Plan> {
        let ty = field.value_type();
        let presence = field.presence;
        let swap =
            |it: TokenStream| quote_spanned!(field.span=> __ns::merge::swap(#it, #lower, #upper););
        let nulls = usize::from(presence == Presence::Double);
        let places = || [lower.to_token_stream(), upper.to_token_stream()];
        let code = match (field.merging, presence) {
            (Merging::Nothing, _) => return None,
            (Merging::Json, _) => {
                let code = strategy::json(ty, scope, field.span);
                let merge = match presence {
                    Presence::Plain if ty.is_json() => {
                        swap(quote!(__ns::twin::MergeJsonUnlessNull))
                    }
                    Presence::Plain => swap(code),
                    _ => in_options(&Strategy::Deep, code, nulls, places(), field.span),
                };
                quote_spanned!(field.span=> __ns::twin::require_json!(); #merge)
            }
            (Merging::ByType(merge_plain), Presence::Plain) => {
                let code = strategy::by_type(field, ty.to_token_stream(), merge_plain);
                match ty.kind {
                    Kind::Map { .. } => swap(code),
                    _ => return Some(Plan::Both(code)),
                }
            }
            (Merging::Named(strategy, span), Presence::Plain) => {
                let code = strategy::named(strategy, ty, span);
                match (strategy, &ty.kind) {
                    (Strategy::Replace | Strategy::Keep, Kind::Unknown(_)) => {
                        swap(strategy::through_alias(strategy, ty, code, span))
                    }
                    (Strategy::Replace | Strategy::Keep | Strategy::NonDefault, _) => swap(code),
                    (Strategy::Deep, Kind::Shared(_)) => return Some(Plan::Move(code)),
                    (Strategy::ByKey(_) | Strategy::Deep, _) => return Some(Plan::Both(code)),
                    (_, Kind::Primitive | Kind::Text(_) | Kind::Vec(_)) => {
                        swap(quote_spanned!(generated_at(span)=> __ns::merge::Taking(#code)))
                    }
                    _ => return Some(Plan::Move(code)),
                }
            }
            (Merging::ByType(_), _) if is_leaf(ty) => {
                quote!(__ns::merge::replace_if_some(#lower, #upper);)
            }
            (Merging::ByType(_), Presence::Cell) => {
                swap(strategy::by_type(field, quote!(__ns::Option<#ty>), None))
            }
            (Merging::ByType(_), _) => {
                swap(strategy::by_type(field, field.ty.to_token_stream(), None))
            }
            (Merging::Named(strategy, span), _) => {
                in_options(strategy, strategy::named(strategy, ty, span), nulls, places(), span)
            }
        };
        Some(Plan::Swap(if presence == Presence::Cell {
            as_options(lower, upper, &code)
        } else {
            code
        }))
    }
}

/// Merges two `&mut Option`s by the `code` of `strategy`. `nulls` counts the further `Option`s
/// between those and the values.
pub fn in_options(
    strategy: &Strategy,
    mut code: TokenStream,
    nulls: usize,
    [lower, upper]: [TokenStream; 2],
    span: Span,
) -> TokenStream {
    match strategy {
        Strategy::NonDefault => {
            let value = if nulls > 0 {
                quote!(__ns::non_null(#upper))
            } else {
                quote!(__ns::value(#upper))
            };
            return quote_spanned! {generated_at(span)=>
                if !__ns::Option::is_some_and(#value, __ns::ComparesWithDefault::is_default) {
                    __ns::merge::replace_if_some(#lower, #upper);
                }
            };
        }
        // To `keep`, a null is a value like any other.
        Strategy::Keep => {}
        _ => (0..nulls).for_each(|_| code = layer(quote!(InNullable), code.clone(), span)),
    }
    let code = layer(quote!(InOption), code, span);
    quote_spanned!(generated_at(span)=> __ns::merge::swap(#code, #lower, #upper);)
}

/// Whether the type is visibly replaced, with nothing to lose.
fn is_leaf(ty: &Ty<'_>) -> bool {
    match &ty.kind {
        _ if ty.may_be_derived() => false,
        Kind::Shared(inner) => !inner.may_hold_section(),
        Kind::Primitive
        | Kind::Text(_)
        | Kind::Vec(_)
        | Kind::Collection(_)
        | Kind::Cow(_)
        | Kind::Ref { .. } => true,
        _ => false,
    }
}

/// Runs `code` on the contents of two cells, as `Option`s.
fn as_options(lower: &Ident, upper: &Ident, code: &TokenStream) -> TokenStream {
    quote!({
        let mut __lower = __ns::merge::TakenFrom { value: #lower.take(), cell: #lower };
        let mut __upper = __ns::merge::TakenFrom { value: #upper.take(), cell: #upper };
        let (#lower, #upper) = (&mut __lower.value, &mut __upper.value);
        #code
    })
}
