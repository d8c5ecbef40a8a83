//! One field of the model, but for the names of its accessors, which depend on the other fields.

use super::declared::Declared;
use super::{attributes, defaults, merging, prost, rules, steps, switches};
use crate::fragments::Repeated;
use crate::model::{Field, InnerRules, Presence, SetterTakes, Step, View};
use crate::options::{Key, Options, Setting, Value};
use crate::spans::generated_at;
use crate::types::{Kind, Text, Ty};
use quote::{quote, ToTokens};
use syn::ext::IdentExt;
use syn::Member;

pub fn resolve<'a>(
    declared: &'a Declared<'a>,
    field: &'a syn::Field,
    index: usize,
    number: usize,
    step: Step,
) -> Field<'a> {
    let options = &declared.fields[number];
    let (member, name, span) = match &field.ident {
        Some(ident) => (Member::Named(ident.clone()), ident.unraw().to_string(), ident.span()),
        None => {
            let first = field.ty.to_token_stream().into_iter().next();
            let span = generated_at(first.map_or(declared.user, |token| token.span()));
            (Member::Unnamed(syn::Index { index: index as u32, span }), index.to_string(), span)
        }
    };
    let user_span = span.resolved_at(declared.user);
    let ty = match options.value(Key::Option) {
        Some(Value::Type(inner)) => {
            Ty::new(&field.ty, Kind::Option(Box::new(declared.scope.ty(inner))))
        }
        _ => declared.scope.ty(&field.ty),
    };
    let presence = match &ty.kind {
        Kind::Option(inner) if matches!(inner.kind, Kind::Option(_)) => Presence::Double,
        Kind::Option(_) => Presence::Option,
        Kind::Once(_) if switches::is_marked(options) => Presence::Cell,
        _ => Presence::Plain,
    };
    let value = presence.value_type(&ty);

    let is_checked = !declared.is_refused && !options.has(Key::Skip);
    let has_checks = is_checked && !options.settings.is_empty();
    let acting = |key: Key| options.sound(key).filter(|_| is_checked);
    let nested = options.sound(Key::Nested).filter(|it| it.is_on());
    // `nested` and `by_ref` both say that the type may not be what its name suggests.
    let may_hold_section = nested.is_some() || options.has(Key::ByRef) || value.may_hold_section();
    let inherited = |key: Key| {
        [options, &declared.options].into_iter().find_map(|it| it.tokens(key).zip(it.get(key)))
    };
    let (docs, status) = attributes::docs_and_status(&field.attrs);

    Field {
        // The accessors of a refused struct are still written, so that their callers compile.
        place: if declared.is_refused {
            quote!((*__ns::stub::<&mut #ty>())).into()
        } else {
            Repeated::field_of_self(&member, span)
        },
        number,
        span,
        user_span,
        presence,
        alias: options.get(Key::Option).map(|it| it.span),
        default: defaults::of_field(declared, options, value, &name)
            .or_else(|| {
                prost::default(&field.attrs, &member).filter(|_| presence == Presence::Option)
            })
            .filter(|_| {
                presence != Presence::Plain
                    || declared.has_twin()
                    || declared.options.has(Key::Default)
            }),
        marked_default: acting(Key::Default)
            .filter(|_| presence != Presence::Plain)
            .map(|it| it.span),
        asks_type_default: defaults::asks_type_default(declared, number, presence, span),
        serde_default: defaults::serde_function(declared, number),
        fallback: acting(Key::Fallback)
            .and_then(Setting::expr)
            .filter(|_| presence != Presence::Plain),
        is_optional: is_optional(declared, options, presence),
        is_required: acting(Key::Required).is_some() && presence != Presence::Plain,
        rules: if has_checks { rules::own(options, Some(value)) } else { Vec::new() },
        inner_rules: if has_checks {
            rules::inner(options, Some(value))
        } else {
            InnerRules::default()
        },
        wording: options.wording(),
        step: steps::label(options).unwrap_or(step),
        is_section: false,
        is_entered: is_checked && may_hold_section && !options.is_off(Key::Nested),
        // Checks find nothing in JSON, where `nested` is only for merging and for twins.
        nested: nested.filter(|_| !merging::ends_in_json(value, &declared.scope)).map(|it| it.span),
        merging: merging::choose(declared, options, &ty, presence, user_span),
        accessors: Vec::new(),
        view: view(declared, options, value),
        setter_takes: setter_takes(declared, options, presence, value),
        visibility: inherited(Key::Vis).map(|(tokens, _)| tokens),
        on_none: inherited(Key::OnNone).map(|(path, setting)| (path, setting.span)),
        docs,
        status: status.into(),
        allowed: attributes::allowed(&field.attrs),
        ty,
        member,
        name,
    }
}

/// Whether the getter returns an `Option`. The struct's option passes over the fields that say what
/// their absence means.
fn is_optional(declared: &Declared<'_>, options: &Options, presence: Presence) -> bool {
    let says_otherwise =
        [Key::Default, Key::Fallback, Key::Required].iter().any(|it| options.has(*it));
    match options.get(Key::Optional).or(declared.options.get(Key::Optional)) {
        Some(setting) => setting.is_on() && presence != Presence::Plain && !says_otherwise,
        None => false,
    }
}

fn view(declared: &Declared<'_>, options: &Options, ty: &Ty<'_>) -> View {
    match &ty.kind {
        _ if options.has(Key::ByRef) => View::Reference,
        Kind::Primitive | Kind::Ref { mutable: false, .. } => View::Value,
        _ if options.has(Key::Copy) || is_listed_as_copy(declared, ty) => View::Copied,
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

fn setter_takes(
    declared: &Declared<'_>,
    options: &Options,
    presence: Presence,
    ty: &Ty<'_>,
) -> SetterTakes {
    // A number's literal, or a type parameter, would no longer be inferred.
    let inherits = !matches!(ty.kind, Kind::Primitive | Kind::Param);
    let into = options.get(Key::Into).or(declared.options.get(Key::Into).filter(|_| inherits));
    let is_generic = || {
        declared.input.generics.type_params().next().is_some()
            && !declared.scope.mentions(ty).types.is_empty()
    };
    match ty.kind {
        _ if presence == Presence::Double => SetterTakes::OwnType,
        _ if matches!(into, Some(setting) if setting.is_on()) => SetterTakes::Into,
        // An unknown name may be an alias of its argument.
        Kind::Param | Kind::Unknown(_) if is_generic() => SetterTakes::Generic,
        _ => SetterTakes::Usual,
    }
}

/// Whether the struct's `copy(…)` lists `ty`.
fn is_listed_as_copy(declared: &Declared<'_>, ty: &Ty<'_>) -> bool {
    let Some(Value::Names(names)) = declared.options.value(Key::Copy) else { return false };
    let name = ty.last_name();
    names.iter().any(|listed| *listed == name)
}
