//! `x()`: what an absent field lends, by the cheapest means that its type and default allow.

use super::accessors::Body;
use super::default::FieldDefault;
use super::view::View;
use super::Subject;
use crate::model::Holder;
use crate::options::{literal, ungroup};
use crate::spans::quiet;
use crate::types::{Lasting, Shape};
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Expr, Lit, Type};

pub fn body(subject: &Subject<'_>, place: &TokenStream) -> Body {
    let holder: Holder = subject.field.holder;
    match holder {
        Holder::Plain => Body::new(subject.view_of(quote!(&#place))).needs_view(subject),
        Holder::Once => {
            let make: TokenStream = subject.make_default();
            Body::new(subject.view_of(quote!(#place.get_or_init(#make))))
                .needs_view(subject)
                .needs_default(subject)
        }
        Holder::Option
            if matches!((subject.shape, &subject.view), (Shape::Primitive, View::Value))
                && subject.default.is_the_types() =>
        {
            Body::new(quote!(__ns::copy_or_default(#place)))
        }
        Holder::Option | Holder::Double => {
            buffer(subject, place).or_else(|| usual_section(subject, place)).unwrap_or_else(|| {
                let value: TokenStream = holder.value(place);
                let Body { code: absent, bounds } = absent(subject);
                let present: TokenStream = subject.view_of(quote!(__value));
                let code = quote_spanned! {subject.field.span=>
                    match #value {
                        __ns::Some(__value) => #present,
                        __ns::None => #absent,
                    }
                };
                Body { code, bounds }.needs_view(subject)
            })
        }
    }
}

/// A string or list reads as empty, or as its literal, with nothing stored.
fn buffer(subject: &Subject<'_>, place: &TokenStream) -> Option<Body> {
    let View::Lent(target) = &subject.view else { return None };
    let content: Shape<'_> = match subject.shape {
        Shape::Box(inner) | Shape::Cow(inner) => subject.item.scope.shape(inner),
        Shape::Text(_) => Shape::Str,
        Shape::Vec(item) => Shape::Slice(item),
        _ => return None,
    };
    let (ty, source) = (&subject.tokens, quote!(__ns::Buffer<#target>));
    let code: TokenStream = match (content, subject.default) {
        (Shape::Str | Shape::Slice(_), default) if default.is_the_types() => {
            if subject.field.holder == Holder::Option {
                quote!(__ns::or_empty(&#place))
            } else {
                let value: TokenStream = subject.field.holder.value(place);
                quote!(__ns::Buffer::or_empty(#value))
            }
        }
        (Shape::Str, FieldDefault::Given(expr)) => {
            let text = literal(expr).filter(|lit| matches!(lit, Lit::Str(_)))?;
            let value: TokenStream = subject.field.holder.value(place);
            quote!(<#ty as #source>::or_literal(#value, #text))
        }
        _ => return None,
    };
    Some(Body::new(code).bound(ty, source))
}

/// What `absent` would give for an unannotated `Option<Section>`, as one call, which rustc checks
/// faster than a `match`.
fn usual_section(subject: &Subject<'_>, place: &TokenStream) -> Option<Body> {
    let (ty, scope) = (&subject.tokens, &subject.item.scope);
    let is_usual: bool = subject.field.holder == Holder::Option
        && matches!(subject.view, View::Whole)
        && subject.default.is_the_types()
        && !subject.boxes_a_default()
        && scope.mentions(ty).is_nothing();
    is_usual.then(|| {
        let code = quote! {
            static __DEFAULT: __ns::Slot<#ty> = __ns::Slot::new();
            __ns::or_shared(&#place, &__DEFAULT)
        };
        Body::new(code).bound(ty, quote!(__ns::HasDefault + __ns::Shareable))
    })
}

/// Code for the view of the default.
fn absent(subject: &Subject<'_>) -> Body {
    let (ty, scope) = (&subject.tokens, &subject.item.scope);
    let is_whole: bool = matches!(subject.view, View::Whole);
    match (subject.default, subject.shape) {
        (FieldDefault::Broken, _) => Body::new(quote!(__ns::stub())),
        (default, Shape::Ref { to, .. })
            if default.is_the_types() && !is_whole && !matches!(scope.shape(to), Shape::Dyn) =>
        {
            match scope.shape(to) {
                Shape::Str | Shape::Slice(_) => {
                    Body::new(quote!(<#to as __ns::Empty>::empty())).bound(to, quote!(__ns::Empty))
                }
                _ => shared(subject, to, Maker::Type),
            }
        }
        _ if matches!(subject.view, View::Value | View::Copied) => {
            let make: TokenStream = subject.make_default();
            Body::new(quote!(#make())).needs_default(subject)
        }
        (FieldDefault::Given(expr), _) => match constant(expr) {
            Some(value) if !scope.is_lock_by_value(subject.ty) => {
                let lent: TokenStream = subject.view_of(quote!(__default));
                let span = quiet(expr.span());
                Body::new(quote_spanned!(span=> { let __default: &#ty = const { &#value }; #lent }))
            }
            _ => shared(subject, subject.ty, Maker::Expression).map(|code| subject.view_of(code)),
        },
        (_, Shape::Box(inner)) if subject.boxes_a_default() && !is_whole => {
            shared(subject, inner, Maker::Type)
        }
        _ if subject.boxes_a_default() => shared(subject, subject.ty, Maker::Boxing),
        _ => shared(subject, subject.ty, Maker::Type).map(|code| subject.view_of(code)),
    }
}

/// The inside of `const { … }`, or a literal that needs no conversion.
fn constant(expr: &Expr) -> Option<TokenStream> {
    match (ungroup(expr), literal(expr)) {
        (Expr::Const(constant), _) => {
            let statements = &constant.block.stmts;
            Some(quote_spanned!(quiet(expr.span())=> { #(#statements)* }))
        }
        (_, Some(Lit::Int(_) | Lit::Float(_) | Lit::Bool(_) | Lit::Char(_) | Lit::Byte(_))) => {
            Some(quote!(#expr))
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
fn shared(subject: &Subject<'_>, ty: &Type, maker: Maker) -> Body {
    let (scope, span) = (&subject.item.scope, subject.field.span);
    if scope.mentions(ty).lock {
        return Body::new(quote!(__ns::stub::<&#ty>())).bound(ty, quote!(__ns::LockFree));
    }
    let Lasting { ty, is_replaced, owner, static_params, varies } =
        scope.lasting(ty, subject.item.input, maker == Maker::Expression);
    let made_by = |make: TokenStream| -> TokenStream {
        quote_spanned!(span=> <#ty as __ns::Shareable>::shared(&__DEFAULT, #make))
    };
    let (read, traits): (TokenStream, TokenStream) = match maker {
        Maker::Type => {
            let read: TokenStream = if is_replaced && !varies {
                quote_spanned!(span=> __ns::lender::<#ty>().shared_default(&__DEFAULT))
            } else {
                quote_spanned!(span=> <#ty as __ns::HasDefault>::shared_default(&__DEFAULT))
            };
            (read, quote!(__ns::HasDefault + __ns::Shareable))
        }
        Maker::Boxing => (
            made_by(quote!(__ns::BoxedDefault::null_default)),
            quote!(__ns::BoxedDefault + __ns::Shareable),
        ),
        Maker::Expression => {
            let name = subject.default_function_name();
            (made_by(quote!(#owner::#name)), quote!(__ns::Shareable))
        }
    };
    let store: TokenStream = if varies {
        quote!(__ns::Table = __ns::Table::new())
    } else {
        quote!(__ns::Slot<#ty> = __ns::Slot::new())
    };
    let code = quote_spanned!(span=> { static __DEFAULT: #store; #read });
    let bounds: Vec<TokenStream> =
        static_params.iter().map(|param| quote!(#param: 'static)).collect();
    Body { code, bounds }.bound(&ty, traits)
}
