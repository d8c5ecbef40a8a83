//! Code for a value of one of the runtime's strategies.

use crate::expressions::ungroup;
use crate::model::{Field, Presence, Strategy};
use crate::spans::generated_at;
use crate::types::{Kind, Scope, Ty};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned, ToTokens};
use syn::{Expr, Pat};

/// How many maps, one inside another, an unknown name inside a `by_key` map may stand for.
const MAPS_IN_AN_ALIAS: usize = 2;

/// The strategy that the compiler finds for `whole`: the field's type, or its value in an `Option`.
pub fn by_type(
    field: &Field<'_>,
    whole: TokenStream,
    merge_plain: Option<&Strategy>,
) -> TokenStream {
    let ty = field.value_type();
    let span = field.user_span;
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
pub fn verdict(start: TokenStream, ty: &Ty<'_>, presence: Presence, span: Span) -> TokenStream {
    let steps = ty.merge_steps() + usize::from(presence != Presence::Plain);
    let peels = std::iter::repeat_n(quote_spanned!(span=> .peel()), steps);
    // An unknown name may be an alias that leads to one of the parameters written in it.
    let mut params = Vec::new();
    if let end @ Ty { kind: Kind::Unknown(_), .. } = ty.merged_end() {
        for param in end.written_params() {
            params.push(quote_spanned!(span=> .against::<#param>().verdict()));
        }
    }
    quote_spanned!(span=> __ns::merge::#start #(#peels)* .verdict() #(#params)*)
}

pub fn named(strategy: &Strategy, ty: &Ty<'_>, user_span: Span) -> TokenStream {
    on(strategy, &ty.to_token_stream(), ty, user_span)
}

/// `strategy` on the type `exact`, which is written `like` that. Errors are shown at `user_span`.
pub fn on(strategy: &Strategy, exact: &TokenStream, like: &Ty<'_>, user_span: Span) -> TokenStream {
    let span = generated_at(user_span);
    match strategy {
        Strategy::Deep => {
            let verdict = verdict(
                quote_spanned!(user_span=> probe_deep::<#exact>()),
                like,
                Presence::Plain,
                user_span,
            );
            quote_spanned!(user_span=> #verdict.strategy())
        }
        Strategy::ByKey(None) => {
            by_key(exact, &values_by_type(values_of(like), MAPS_IN_AN_ALIAS, user_span), span)
        }
        Strategy::ByKey(Some(strategy)) => {
            let values = quote_spanned!(span=> <#exact as __ns::merge::Entries>::Value);
            let values = match &values_of(like).kind {
                Kind::Option(inner) => {
                    layer(quote!(InOption), named(strategy, inner, user_span), span)
                }
                _ => through_alias(
                    strategy,
                    &values,
                    on(strategy, &values, values_of(like), user_span),
                    span,
                ),
            };
            by_key(exact, &values, span)
        }
        _ => flat(strategy, exact, user_span),
    }
}

/// The strategy that goes through the containers of `ty` into its JSON.
pub fn json(ty: &Ty<'_>, scope: &Scope, span: Span) -> TokenStream {
    if let Some(map) = ty.as_map(scope) {
        return by_key(&ty.to_token_stream(), &json(&map.value, scope, span), span);
    }
    match &ty.kind {
        Kind::Option(inner) => layer(quote!(InOption), json(inner, scope, span), span),
        Kind::Box(inner) => layer(quote!(InBox), json(inner, scope, span), span),
        _ => quote_spanned!(span=> __ns::twin::MergeJson),
    }
}

/// A strategy that does not go into its `ty`.
pub fn flat(strategy: &Strategy, ty: &TokenStream, user_span: Span) -> TokenStream {
    let span = generated_at(user_span);
    match strategy {
        Strategy::Keep => quote_spanned!(span=> __ns::merge::Keep),
        Strategy::NonDefault => quote_spanned!(span=> __ns::merge::NonDefault),
        Strategy::Append => quote_spanned!(span=> __ns::ask::<#ty>().append()),
        Strategy::Prepend => {
            quote_spanned!(span=> __ns::ask::<#ty>().prepend(__ns::ask::<#ty>().append()))
        }
        Strategy::With(function) => quote_spanned!(span=> __ns::merge::with::<#ty, _>(#function)),
        Strategy::Replace | Strategy::Deep | Strategy::ByKey(_) => {
            quote_spanned!(span=> __ns::merge::Replace)
        }
    }
}

/// Has the `code` for `replace` or `keep` act inside `ty`, if that is an alias of an `Option`.
pub fn through_alias(
    strategy: &Strategy,
    ty: &impl ToTokens,
    code: TokenStream,
    span: Span,
) -> TokenStream {
    match strategy {
        Strategy::Replace | Strategy::Keep => {
            quote_spanned!(generated_at(span)=> __ns::ask::<#ty>().on_values(#code))
        }
        _ => code,
    }
}

/// The values of a map. If they are not written, they are as unknown as the map is.
pub fn values_of<'t, 'a>(map: &'t Ty<'a>) -> &'t Ty<'a> {
    map.contents().last().unwrap_or(map)
}

/// The strategy for the `__value` of a `by_key` map, which may be a map itself.
fn values_by_type(ty: &Ty<'_>, hidden_maps: usize, user_span: Span) -> TokenStream {
    let span = generated_at(user_span);
    let end = ty.merged_end();
    let value = Ident::new("__value", span);
    let verdict =
        verdict(quote_spanned!(user_span=> probe_of(&*#value)), ty, Presence::Plain, user_span);
    let hidden_maps = match (&end.kind, end.contents().last()) {
        (Kind::Unknown(_), Some(_)) => hidden_maps,
        (Kind::Unknown(_), None) if hidden_maps > 0 => hidden_maps - 1,
        _ => return quote_spanned!(user_span=> #verdict.strategy()),
    };
    let closures = find_and_insert(&values_by_type(values_of(end), hidden_maps, user_span), span);
    quote_spanned!(user_span=> #verdict.strategy_or_by_key(#closures))
}

/// Merges the maps of type `map` by key, and their `values` by that strategy.
pub fn by_key(map: &TokenStream, values: &TokenStream, span: Span) -> TokenStream {
    let closures = find_and_insert(values, span);
    quote_spanned!(span=> __ns::ask::<#map>().by_key(#closures))
}

fn find_and_insert(values: &TokenStream, span: Span) -> TokenStream {
    quote_spanned! {span=>
        |__map, __entry| if let __ns::Some((__key, __value)) = __entry {
            if let __ns::Some(__held) = __map.get_mut(&*__key) {
                __ns::merge::merge_entry(&mut #values, __held, __entry);
            }
        },
        |__map, __key, __value| {
            use __ns::merge::Confirm as _;
            __ns::merge::Inserted(__map.insert(__key, __value)).confirm();
        },
    }
}

pub fn layer(kind: TokenStream, inner: TokenStream, span: Span) -> TokenStream {
    quote_spanned!(generated_at(span)=> __ns::Through(__ns::merge::#kind, #inner))
}

fn infers_parameters(function: &Expr) -> bool {
    let Expr::Closure(closure) = ungroup(function) else { return false };
    closure.inputs.iter().any(|input| !matches!(input, Pat::Type(_)))
}
