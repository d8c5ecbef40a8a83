//! Which strategy a field has, and the code for it.

use crate::errors::Errors;
use crate::model::{Field, Holder, Item};
use crate::options::{ungroup, Key, Setting, Strategy, Value};
use crate::spans::quiet;
use crate::types::{map_value, Scope, Shape};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned, ToTokens};
use syn::{Expr, Pat, Type};

pub enum Chosen<'a> {
    /// Written on the field, or by `merge_plain` for a field that visibly needs one.
    Named(&'a Strategy, Span),
    /// Found from the type, with `merge_plain` to fall back on.
    Probed { merge_plain: Option<(&'a Strategy, Span)> },
    /// The field holds nothing, or its strategy was reported as wrong.
    Nothing,
}

pub fn chosen<'a>(item: &'a Item<'_>, field: &'a Field<'_>) -> Chosen<'a> {
    let named = |setting: &'a Setting| match &setting.value {
        Value::Strategy(strategy) if !setting.faulty => Some((strategy, setting.span)),
        _ => None,
    };
    let or_nothing = |named: Option<(&'a Strategy, Span)>| {
        named.map_or(Chosen::Nothing, |(it, span)| Chosen::Named(it, span))
    };
    if let Some(setting) = field.options.get(Key::Merge) {
        return or_nothing(named(setting));
    }
    let merge_plain = item.options.get(Key::MergePlain).filter(|_| field.holder == Holder::Plain);
    let mut shape: Shape<'_> = item.scope.shape(field.written);
    while let Shape::Box(inner) = shape {
        shape = item.scope.shape(inner);
    }
    // An error in `merge_plain` is shown at the field that it does not suit.
    let at_field =
        |setting: &'a Setting| named(setting).map(|(strategy, _)| (strategy, field.blame));
    match (shape, merge_plain) {
        (Shape::Empty, _) => Chosen::Nothing,
        _ if matches!(field.options.value(Key::Option), Some(Value::Broken)) => Chosen::Nothing,
        (Shape::Map { .. } | Shape::Option(_), _) | (_, None) => {
            Chosen::Probed { merge_plain: None }
        }
        (Shape::Param, _) if field.options.is_on(Key::Nested) => {
            Chosen::Probed { merge_plain: None }
        }
        (Shape::Other, Some(setting)) if named(setting).is_some() => {
            Chosen::Probed { merge_plain: at_field(setting) }
        }
        (_, Some(setting)) => or_nothing(at_field(setting)),
    }
}

/// Refuses `by_key` on what is visibly no map, where rustc would give several errors.
pub fn fits(item: &Item<'_>, field: &Field<'_>, errors: &mut Errors) -> bool {
    let Chosen::Named(Strategy::ByKey, span) = chosen(item, field) else { return true };
    let shape: Shape<'_> = item.scope.shape(field.value_type(&item.scope));
    let may_be_map: bool = matches!(shape, Shape::Map { .. } | Shape::Other | Shape::Param);
    if !may_be_map {
        errors.at(
            span,
            "`by_key` needs a map, and this field is none; use `append`, `replace` or `with(...)`",
        );
    }
    may_be_map
}

/// In which phase a field is merged.
pub enum Plan {
    /// Statements on the two `&mut`s.
    Swap(TokenStream),
    /// A strategy that needs the upper value itself.
    Move(TokenStream),
    /// A strategy that only the compiler knows, and that may act in either.
    Both(TokenStream),
}

impl Plan {
    pub fn of(item: &Item<'_>, field: &Field<'_>, lower: &Ident, upper: &Ident) -> Option<Plan> {
        let (scope, holder, at, blame) = (&item.scope, field.holder, field.span, field.blame);
        let ty: &Type = field.value_type(scope);
        let swap = |it: TokenStream| quote_spanned!(at=> __ns::merge::swap(#it, #lower, #upper););
        let probe = |whole: TokenStream, fallback: Option<TokenStream>| {
            let start = quote_spanned!(blame=> probe::<#whole>());
            probed(scope, start, ty, holder != Holder::Plain, blame, fallback)
        };
        let code: TokenStream = match chosen(item, field) {
            Chosen::Nothing => return None,
            Chosen::Probed { merge_plain } if holder == Holder::Plain => {
                let fallback = merge_plain.map(|(it, span)| fallback(scope, it, ty, span));
                let strategy: TokenStream = probe(ty.to_token_stream(), fallback);
                match scope.shape(ty) {
                    Shape::Map { .. } => swap(strategy),
                    _ => return Some(Plan::Both(strategy)),
                }
            }
            Chosen::Named(strategy, span) if holder == Holder::Plain => {
                let code: TokenStream = named(scope, strategy, ty, span);
                match strategy {
                    Strategy::Replace | Strategy::Keep | Strategy::NonDefault => swap(code),
                    Strategy::ByKey => return Some(Plan::Both(code)),
                    _ if matches!(
                        scope.shape(ty),
                        Shape::Primitive | Shape::Text(_) | Shape::Vec(_)
                    ) =>
                    {
                        swap(quote_spanned!(quiet(span)=> __ns::merge::Taking(#code)))
                    }
                    _ => return Some(Plan::Move(code)),
                }
            }
            Chosen::Probed { .. } if is_leaf(scope.shape(ty)) => {
                quote!(__ns::merge::replace_if_some(#lower, #upper);)
            }
            Chosen::Probed { .. } if holder == Holder::Once => {
                swap(probe(quote!(__ns::Option<#ty>), None))
            }
            Chosen::Probed { .. } => swap(probe(field.written.to_token_stream(), None)),
            Chosen::Named(Strategy::NonDefault, span) => {
                let value: TokenStream = match holder {
                    Holder::Double => quote!(__ns::non_null(#upper)),
                    _ => quote!(__ns::value(#upper)),
                };
                quote_spanned! {quiet(span)=>
                    if !__ns::Option::is_some_and(#value, __ns::merge::IsDefault::is_default) {
                        __ns::merge::replace_if_some(#lower, #upper);
                    }
                }
            }
            Chosen::Named(strategy, span) => {
                let mut code: TokenStream = named(scope, strategy, ty, span);
                // To `keep`, a null is a value like any other.
                if holder == Holder::Double && !matches!(strategy, Strategy::Keep) {
                    code = layer(quote!(InNullable), code, span);
                }
                swap(layer(quote!(InOption), code, span))
            }
        };
        Some(Plan::Swap(if holder == Holder::Once {
            as_options(ty, lower, upper, &code)
        } else {
            code
        }))
    }
}

fn layer(kind: TokenStream, inner: TokenStream, span: Span) -> TokenStream {
    quote_spanned!(quiet(span)=> __ns::merge::Layer(__ns::merge::#kind, #inner))
}

fn is_leaf(shape: Shape<'_>) -> bool {
    matches!(
        shape,
        Shape::Primitive
            | Shape::Text(_)
            | Shape::Vec(_)
            | Shape::Holder(_)
            | Shape::Cow(_)
            | Shape::Ref { .. }
    )
}

/// Runs `code` on the contents of two cells, as `Option`s.
fn as_options(ty: &Type, lower: &Ident, upper: &Ident, code: &TokenStream) -> TokenStream {
    quote! {
        let mut __cells = (#lower.take(), #upper.take());
        {
            let (#lower, #upper) = (&mut __cells.0, &mut __cells.1);
            #code
        }
        __ns::set_whole::<#ty, _>(#lower, __cells.0);
        __ns::set_whole::<#ty, _>(#upper, __cells.1);
    }
}

/// Finishes the probe `start`, of a `ty` or of an option of one. A refusal is shown at `blame`.
fn probed(
    scope: &Scope,
    start: TokenStream,
    ty: &Type,
    is_optional: bool,
    blame: Span,
    fallback: Option<TokenStream>,
) -> TokenStream {
    let layers: usize = scope.merge_layers(ty) + usize::from(is_optional);
    let peels = (0..=layers).map(|_| quote_spanned!(blame=> .peel()));
    let params = scope.merged_params(ty).into_iter().filter(|(_, is_certain)| !is_certain);
    let params = params.map(|(param, _)| quote_spanned!(blame=> .against::<#param>().verdict()));
    let name = Ident::new(if fallback.is_some() { "strategy_or" } else { "strategy" }, blame);
    quote_spanned!(blame=> __ns::merge::#start #(#peels)* #(#params)* .#name(#fallback))
}

/// Code for a strategy on a `ty`. Errors are shown at `span`.
fn named(scope: &Scope, strategy: &Strategy, ty: &Type, blame: Span) -> TokenStream {
    let span: Span = quiet(blame);
    match strategy {
        Strategy::Replace => quote_spanned!(span=> __ns::merge::Replace),
        Strategy::Keep => quote_spanned!(span=> __ns::merge::Keep),
        Strategy::NonDefault => quote_spanned!(span=> __ns::merge::NonDefault),
        Strategy::Append => quote_spanned!(span=> __ns::merge::appender::<#ty>().strategy()),
        Strategy::With(function) => quote_spanned!(span=> __ns::merge::with::<#ty, _>(#function)),
        Strategy::ByKey => {
            let value = Ident::new("__value", span);
            let start = quote_spanned!(blame=> probe_of(&*#value));
            let values = probed(scope, start, map_value(ty).unwrap_or(ty), false, blame, None);
            quote_spanned! {span=>
                __ns::merge::by_key::<#ty>().strategy(
                    |__map, __entry| if let __ns::Some((__key, __value)) = __entry {
                        if let __ns::Some(__held) = __map.get_mut(&*__key) {
                            __ns::merge::lay_entry(#values, __held, __entry);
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

/// Code for `merge_plain` on a type that may turn out to be `Merge`, and then must not be checked
/// against it.
fn fallback(scope: &Scope, strategy: &Strategy, ty: &Type, span: Span) -> TokenStream {
    match strategy {
        Strategy::With(function) if !infers_parameters(function) => {
            quote_spanned!(quiet(span)=> __ns::merge::With(#function))
        }
        _ => named(scope, strategy, ty, span),
    }
}

fn infers_parameters(function: &Expr) -> bool {
    let Expr::Closure(closure) = ungroup(function) else { return false };
    closure.inputs.iter().any(|input| !matches!(input, Pat::Type(_)))
}
