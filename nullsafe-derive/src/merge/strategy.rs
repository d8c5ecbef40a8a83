//! Code for a value of one of the runtime's strategies.

use crate::expressions::ungroup;
use crate::model::{Field, Presence, Strategy};
use crate::spans::generated_at;
use crate::types::{Kind, Ty};
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote_spanned;
use syn::{Expr, Pat};

/// The strategy that the compiler finds for `whole`: the field's type, or its value in an `Option`.
pub fn by_type(
    field: &Field<'_>,
    whole: TokenStream,
    merge_plain: Option<&Strategy>,
) -> TokenStream {
    let (ty, span) = (field.value_type(), field.user_span);
    let fallback = merge_plain.map(|strategy| match strategy {
        // The type may turn out to be `Merge`, and then must not be checked against the function.
        Strategy::With(function) if !infers_parameters(function) => {
            quote_spanned!(generated_at(span)=> __ns::merge::With(#function))
        }
        _ => named(strategy, ty, span),
    });
    let verdict = verdict(quote_spanned!(span=> probe::<#whole>()), ty, field.presence, span);
    match fallback {
        Some(fallback) => quote_spanned!(span=> #verdict.strategy_or(#fallback)),
        None => quote_spanned!(span=> #verdict.strategy()),
    }
}

/// Takes the probe `start`, of a `ty` or of an option of one, to its end.
fn verdict(start: TokenStream, ty: &Ty<'_>, presence: Presence, span: Span) -> TokenStream {
    let steps = ty.merge_steps() + usize::from(presence != Presence::Plain);
    let peels = std::iter::repeat_n(quote_spanned!(span=> .peel()), steps);
    let params =
        ty.merged_params().into_iter().filter(|_| !matches!(ty.merged_end().kind, Kind::Param));
    let params = params.map(|param| quote_spanned!(span=> .against::<#param>().verdict()));
    quote_spanned!(span=> __ns::merge::#start #(#peels)* #(#params)*)
}

/// `strategy` on a `ty`. Errors are shown at `user_span`.
pub fn named(strategy: &Strategy, ty: &Ty<'_>, user_span: Span) -> TokenStream {
    let span = generated_at(user_span);
    match strategy {
        Strategy::Replace => quote_spanned!(span=> __ns::merge::Replace),
        Strategy::Keep => quote_spanned!(span=> __ns::merge::Keep),
        Strategy::NonDefault => quote_spanned!(span=> __ns::merge::NonDefault),
        Strategy::Append => quote_spanned!(span=> __ns::ask::<#ty>().append()),
        Strategy::With(function) => quote_spanned!(span=> __ns::merge::with::<#ty, _>(#function)),
        Strategy::ByKey => {
            let value = Ident::new("__value", span);
            let start = quote_spanned!(user_span=> probe_of(&*#value));
            let values =
                verdict(start, ty.contents().last().unwrap_or(ty), Presence::Plain, user_span);
            let values = quote_spanned!(user_span=> #values.strategy());
            quote_spanned! {span=>
                __ns::ask::<#ty>().by_key(
                    |__map, __entry| if let __ns::Some((__key, __value)) = __entry {
                        if let __ns::Some(__held) = __map.get_mut(&*__key) {
                            __ns::merge::merge_entry(#values, __held, __entry);
                        }
                    },
                    |__map, __key, __value| {
                        use __ns::merge::Confirm as _;
                        __ns::merge::Inserted(__map.insert(__key, __value)).confirm();
                    },
                )
            }
        }
    }
}

pub fn layer(kind: TokenStream, inner: TokenStream, span: Span) -> TokenStream {
    quote_spanned!(generated_at(span)=> __ns::Layer(__ns::merge::#kind, #inner))
}

fn infers_parameters(function: &Expr) -> bool {
    let Expr::Closure(closure) = ungroup(function) else { return false };
    closure.inputs.iter().any(|input| !matches!(input, Pat::Type(_)))
}
