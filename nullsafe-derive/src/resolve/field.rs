//! One field of the model, but for the names of its accessors, which depend on the other fields.

use super::written::Written;
use super::{attributes, merging, prost, switches, wire};
use crate::expressions::convert_literal;
use crate::model::{DefaultExpr, Field, Presence, Rule, RuleKind, Step, View, WireNames};
use crate::options::{Key, Options, Value};
use crate::spans::generated_at;
use crate::types::{Kind, Text, Ty};
use quote::{quote, quote_spanned, ToTokens};
use syn::ext::IdentExt;
use syn::Member;

pub fn resolve<'a>(
    written: &'a Written<'a>,
    field: &'a syn::Field,
    index: usize,
    number: usize,
    (step, wire_names): (Step, WireNames),
) -> Field<'a> {
    let options = &written.fields[number];
    let (member, name, span) = match &field.ident {
        Some(ident) => (Member::Named(ident.clone()), ident.unraw().to_string(), ident.span()),
        None => {
            let first = field.ty.to_token_stream().into_iter().next();
            let span = generated_at(first.map_or(written.user, |token| token.span()));
            (Member::Unnamed(syn::Index { index: index as u32, span }), index.to_string(), span)
        }
    };
    let user_span = span.resolved_at(written.user);
    let ty = match options.value(Key::Option) {
        Some(Value::Type(inner)) => {
            Ty::new(&field.ty, Kind::Option(Box::new(written.scope.ty(inner))))
        }
        _ => written.scope.ty(&field.ty),
    };
    let presence = match &ty.kind {
        Kind::Option(inner) if matches!(inner.kind, Kind::Option(_)) => Presence::Double,
        Kind::Option(_) => Presence::Option,
        Kind::Once(_) if switches::is_marked(options) => Presence::Cell,
        _ => Presence::Plain,
    };
    let value = presence.value_type(&ty);

    let is_checked = !written.is_refused && !options.has(Key::Skip);
    let acting = |key: Key| options.sound(key).filter(|_| is_checked);
    let rule = |&kind: &RuleKind| {
        acting(Key::Rule(kind)).map(|it| Rule { kind, span: it.span, argument: it.expr() })
    };
    let nested = options.sound(Key::Nested).filter(|it| it.is_on());
    // `nested` and `by_ref` both say that the type may not be what its name suggests.
    let may_hold_section = nested.is_some() || options.has(Key::ByRef) || value.may_hold_section();
    let inherited = |key: Key| {
        [options, &written.options].into_iter().find_map(|it| it.tokens(key).zip(it.get(key)))
    };
    let (docs, status) = attributes::docs_and_status(&field.attrs);

    Field {
        // The accessors of a refused struct are still written, so that their callers compile.
        place: if written.is_refused {
            quote!((*__ns::stub::<&mut #ty>())).into()
        } else {
            quote_spanned!(span=> self.#member).into()
        },
        name,
        number,
        span,
        user_span,
        presence,
        alias: options.get(Key::Option).map(|it| it.span),
        default: default(options, value)
            .or_else(|| {
                prost::default(&field.attrs, &member).filter(|_| presence == Presence::Option)
            })
            .filter(|_| presence != Presence::Plain || written.has_twin()),
        marked_default: acting(Key::Default)
            .filter(|_| presence != Presence::Plain)
            .map(|it| it.span),
        is_required: acting(Key::Required).is_some() && presence != Presence::Plain,
        rules: RuleKind::ALL.iter().filter_map(rule).collect(),
        message: options.text(Key::Message),
        step: wire::label(options).unwrap_or(step),
        wire_names,
        is_entered: is_checked
            && may_hold_section
            && options.get(Key::Nested).is_none_or(|it| it.is_on()),
        nested: nested.map(|it| it.span),
        merging: merging::choose(written, options, &ty, presence, user_span),
        accessors: Vec::new(),
        view: view(options, value),
        visibility: inherited(Key::Vis).map(|(tokens, _)| tokens),
        on_none: inherited(Key::OnNone).map(|(path, setting)| (path, setting.span)),
        docs,
        status: status.into(),
        allowed: attributes::allowed(&field.attrs),
        ty,
        member,
    }
}

fn default<'a>(options: &'a Options, value: &Ty<'_>) -> Option<DefaultExpr<'a>> {
    match options.get(Key::Default).map(|setting| (setting.expr(), setting.faulty)) {
        Some((Some(expr), _)) => {
            let code = convert_literal(expr, matches!(value.kind, Kind::Ref { .. }));
            Some(DefaultExpr { code, written: Some(expr) })
        }
        Some((None, false)) => None,
        None if !options.overruled.contains(&Key::Default) => None,
        // An error says what is wrong with it, and the getter should not add that there is none.
        _ => Some(DefaultExpr { code: quote!(__ns::stub()), written: None }),
    }
}

fn view(options: &Options, ty: &Ty<'_>) -> View {
    match &ty.kind {
        _ if options.has(Key::ByRef) => View::Reference,
        Kind::Primitive | Kind::Ref { mutable: false, .. } => View::Value,
        _ if options.has(Key::Copy) => View::Copied,
        Kind::Text(Text::String) => View::Lent(quote!(__ns::str).into()),
        Kind::Text(Text::PathBuf) => View::Lent(quote!(__ns::Path).into()),
        Kind::Text(Text::OsString) => View::Lent(quote!(__ns::OsStr).into()),
        Kind::Vec(item) => View::Lent(quote!([#item]).into()),
        Kind::Box(to) | Kind::Cow(to) | Kind::Ref { to, .. } => match to.kind {
            Kind::Dyn => View::Object(quote!(<#ty as __ns::Deref>::Target).into()),
            _ => View::Lent(to.to_token_stream().into()),
        },
        _ => View::Reference,
    }
}
