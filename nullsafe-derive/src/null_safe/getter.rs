//! `x()`: what an absent field lends, by the cheapest means that its type and default allow.

use super::body::Body;
use super::facts::AskedType;
use super::{default, view};
use crate::expressions::{literal, may_be_constant_text, ungroup};
use crate::model::{DefaultExpr, Field, Item, Presence, View};
use crate::spans::generated_at;
use crate::types::{Kind, StaticForm, Text, Ty};
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned, ToTokens};
use syn::spanned::Spanned;
use syn::{Expr, Lit};

pub fn body(item: &Item<'_>, field: &Field<'_>, question: Option<&AskedType<'_>>) -> Body {
    let place = &field.place;
    match (field.presence, &field.value_type().kind, &field.view) {
        (Presence::Plain, ..) => Body::new(view::of(field, quote!(&#place))).needs_view(field),
        (Presence::Cell, ..) => {
            let make = default::maker(field);
            let code = view::of(field, quote!(#place.get_or_init(#make)));
            Body::new(code).needs_view(field).needs_default(field)
        }
        (Presence::Option, Kind::Primitive, View::Value) if field.default.is_none() => {
            Body::new(quote!(__ns::copy_or_default(#place)))
        }
        _ => {
            if let Some(body) =
                text_or_list(item, field).or_else(|| usual_section(item, field, question))
            {
                return body;
            }
            let value = field.presence.value(place);
            let present = view::of(field, quote!(__value));
            let either = |absent| {
                quote_spanned! {field.span=>
                    match #value {
                        __ns::Some(__value) => #present,
                        __ns::None => #absent,
                    }
                }
            };
            absent(item, field, question).map(either).needs_view(field)
        }
    }
}

/// A string or list reads as empty, or as its literal, with nothing stored.
fn text_or_list(item: &Item<'_>, field: &Field<'_>) -> Option<Body> {
    let (View::Lent(target), ty, place) = (&field.view, field.value_type(), &field.place) else {
        return None;
    };
    let is_text = match &ty.kind {
        Kind::Box(inner) | Kind::Cow(inner) if matches!(inner.kind, Kind::Str | Kind::Slice(_)) => {
            matches!(inner.kind, Kind::Str)
        }
        Kind::Text(_) => true,
        Kind::Vec(_) => false,
        _ => return None,
    };
    let is_str = is_text && !matches!(ty.kind, Kind::Text(Text::PathBuf | Text::OsString));
    let value = || field.presence.value(place);
    let code = match &field.default {
        None if field.presence == Presence::Option => quote!(__ns::or_empty(&#place)),
        None => {
            let value = value();
            quote!(__ns::DefaultReadsAs::or_empty(#value))
        }
        Some(DefaultExpr { written: Some(expr), .. }) if is_str && may_be_constant_text(expr) => {
            return Some(constant_text(item, field, expr));
        }
        Some(default) => {
            let text =
                literal(default.written?).filter(|it| is_text && matches!(it, Lit::Str(_)))?;
            let value = value();
            quote!(<#ty as __ns::DefaultReadsAs<#target>>::or_literal(#value, #text))
        }
    };
    Some(Body::new(code).needs(ty, "DefaultReadsAs", Some(target)))
}

/// A string reads as its constant, which needs no `std`.
fn constant_text(item: &Item<'_>, field: &Field<'_>, expr: &Expr) -> Body {
    let ty = field.value_type();
    let value = field.presence.value(&field.place);
    let present = view::of(field, quote!(__value));
    let make = default::maker(field);
    let allowed = &item.allowed;
    let span = generated_at(expr.span());
    let constant = match ungroup(expr) {
        Expr::Path(path) => quote_spanned!(span=> const { &#path }),
        call => call.to_token_stream(),
    };
    let code = quote_spanned! {span=>
        static __DEFAULT: __ns::Table = __ns::Table::new();
        if let __ns::Some(__value) = #value { return #present; }
        #allowed
        let __constant = #constant;
        __ns::defaults::ask_of_constant::<#ty, _>(&__constant).lend(__constant, &__DEFAULT, #make)
    };
    Body::new(code).needs_view(field)
}

/// What `absent` would give for an unannotated `Option<Section>`, as one call, which rustc checks
/// faster than a `match`.
fn usual_section(
    item: &Item<'_>,
    field: &Field<'_>,
    question: Option<&AskedType<'_>>,
) -> Option<Body> {
    let (Presence::Option, View::Reference, None) = (field.presence, &field.view, &field.default)
    else {
        return None;
    };
    let ty = field.value_type();
    if ty.boxes_a_default() || !item.scope.mentions(ty).is_nothing() {
        return None;
    }
    let place = &field.place;
    let slot = slot(ty, ty, question);
    let body = Body::new(quote!(static __DEFAULT: #slot; __ns::or_shared(&#place, &__DEFAULT)));
    Some(
        body.needs(ty, "HasSharedDefault", None)
            .needs(ty, "Shareable", None)
            .needs_no_lock(question),
    )
}

/// The type and value of the `static` for a `ty`, which it names as `stored`.
fn slot(ty: &Ty<'_>, stored: &dyn ToTokens, question: Option<&AskedType<'_>>) -> TokenStream {
    match question {
        // Each constant costs compile time, so that of the question is used again.
        Some(AskedType { about, facts, .. }) if std::ptr::eq(about.syntax, ty.syntax) => {
            quote!(__ns::SlotFor<#stored, #facts> = __ns::Empty::EMPTY)
        }
        _ => {
            quote!(__ns::SlotFor<#stored, __ns::Facts<{ __ns::About::<#stored>::SYNC }>> = __ns::Empty::EMPTY)
        }
    }
}

/// Code for the view of the default.
fn absent(item: &Item<'_>, field: &Field<'_>, question: Option<&AskedType<'_>>) -> Body {
    let ty = field.value_type();
    let is_reference = matches!(field.view, View::Reference);
    let shared = |ty: &Ty<'_>, maker: Maker| shared(item, field, question, ty, maker);
    let view = |code: TokenStream| view::of(field, code);
    match (&field.default, &ty.kind) {
        (None, Kind::Ref { to, .. }) if !is_reference && !matches!(to.kind, Kind::Dyn) => {
            match to.kind {
                Kind::Str | Kind::Slice(_) => Body::new(quote!(<#to as __ns::CanBeEmpty>::empty()))
                    .needs(to, "CanBeEmpty", None),
                _ => shared(to, Maker::Type),
            }
        }
        _ if matches!(field.view, View::Value | View::Copied) => {
            let make = default::maker(field);
            Body::new(quote!(#make())).needs_default(field)
        }
        (Some(default), _) => {
            match default.written.and_then(|it| constant(it, &default.code).zip(Some(it.span()))) {
                Some((value, span)) if !ty.is_lock_by_value() => {
                    let lent = view(quote!(__default));
                    Body::new(
                        quote_spanned!(generated_at(span)=> { let __default: &#ty = const { &#value }; #lent }),
                    )
                }
                _ => shared(ty, Maker::Expression).map(view),
            }
        }
        (None, Kind::Box(inner)) if ty.boxes_a_default() && !is_reference => {
            shared(inner, Maker::Type)
        }
        _ if ty.boxes_a_default() => shared(ty, Maker::Boxing),
        _ => shared(ty, Maker::Type).map(view),
    }
}

/// The inside of `const { … }`, or the `code` of a literal that is not text.
fn constant(expr: &Expr, code: &TokenStream) -> Option<TokenStream> {
    match (ungroup(expr), literal(expr)) {
        (Expr::Const(constant), _) => {
            let statements = &constant.block.stmts;
            Some(quote_spanned!(generated_at(expr.span())=> { #(#statements)* }))
        }
        (_, Some(Lit::Int(_) | Lit::Float(_) | Lit::Bool(_) | Lit::Char(_) | Lit::Byte(_))) => {
            Some(code.clone())
        }
        _ => None,
    }
}

/// What makes a shared default.
#[derive(Clone, Copy, PartialEq)]
enum Maker {
    Type,
    /// With `by_ref`, the box around the default is shared too.
    Boxing,
    Expression,
}

/// Code for a reference to one `ty` for the whole process.
fn shared(
    item: &Item<'_>,
    field: &Field<'_>,
    question: Option<&AskedType<'_>>,
    ty: &Ty<'_>,
    maker: Maker,
) -> Body {
    let scope = &item.scope;
    let span = field.span;
    if scope.mentions(ty).lock {
        return Body::new(quote!(__ns::stub::<&#ty>()))
            .bound(quote!(#ty: __ns::HoldsNoLock<__ns::Facts<{ __ns::facts::STATE }>>));
    }
    let written = ty;
    let StaticForm { ty, is_replaced, owner, static_params, varies } =
        scope.static_form(ty.syntax, item.input, maker == Maker::Expression);
    let made_by = |make: TokenStream| -> TokenStream {
        quote_spanned!(span=> <#ty as __ns::Shareable>::shared(&__DEFAULT, #make))
    };
    let (read, traits) = match maker {
        Maker::Type => {
            let read = if is_replaced && !varies {
                quote_spanned!(span=> __ns::ask::<#ty>().shared_default(&__DEFAULT))
            } else {
                quote_spanned!(span=> <#ty as __ns::HasSharedDefault>::shared_default(&__DEFAULT))
            };
            (read, quote!(__ns::HasSharedDefault + __ns::Shareable))
        }
        Maker::Boxing => (
            made_by(quote!(__ns::HasBoxedDefault::null_default)),
            quote!(__ns::HasBoxedDefault + __ns::Shareable),
        ),
        Maker::Expression => {
            let name = default::function_name(field);
            (made_by(quote!(#owner::#name)), quote!(__ns::Shareable))
        }
    };
    let store = if varies {
        quote!(__ns::Table = __ns::Table::new())
    } else {
        slot(written, &ty, question)
    };
    let code = quote_spanned!(span=> { static __DEFAULT: #store; #read });
    Body::new(code)
        .bound(quote!(#(#static_params: 'static,)* (#ty): #traits))
        .needs_no_lock(question)
}
