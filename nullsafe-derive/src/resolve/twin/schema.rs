//! What schemars is told of a twin's field, so that its schema says what the twin accepts.
//!
//! Only attributes that schemars 0.8 also knows are written.

use super::arguments::Arguments;
use super::field_wire::FieldWire;
use crate::errors::Errors;
use crate::expressions::{literal, ungroup};
use crate::model::{Presence, Rule, RuleKind, Shape, Side, Strategy, TwinField};
use crate::resolve::attributes::entries;
use crate::resolve::declared::Declared;
use crate::types::{Kind, Ty};
use proc_macro2::{Literal, TokenStream};
use quote::quote;
use syn::{Expr, Lit, RangeLimits};

/// Adds to the field's attributes. Its `own` win over the whole's, and those over our rules.
pub fn describe(
    declared: &Declared<'_>,
    twin: &mut TwinField<'_>,
    wire: &FieldWire<'_>,
    own: &Arguments,
    errors: &mut Errors,
) {
    let field = wire.field;
    let syntax = declared.syntax_of_fields[field.number];
    let Some(shape) = twin.shape.as_ref().filter(|_| !own.may_have_schema_type) else { return };
    let mut said = Vec::new();
    for entry in &own.schemars {
        said.push(topic(&entry.key));
    }
    let given = said.len();
    let wholes = entries(&syntax.attrs, "schemars");
    let mut attrs = Vec::new();
    for entry in &wholes {
        let is_carried = match entry.key.as_str() {
            "title" | "description" | "example" | "skip" => true,
            "default" | "required" | "skip_serializing_if" | "bound" | "flatten" => false,
            key => {
                matches!(shape, Shape::Single(_))
                    && (topic(key) == "with" || !own.may_have_schema_rules)
            }
        };
        if is_carried && !said[..given].contains(&topic(&entry.key)) {
            said.push(topic(&entry.key));
            attrs.push(quote!(#entry));
        }
    }

    let has_function = wire.whole.function[Side::Read].is_some();
    let is_described = said.contains(&"with") || said.contains(&"skip");
    // schemars passes over `deserialize_with` too, but takes `with` for the name of a type.
    let has_module = matches!(&wire.whole.function[Side::Read], Some(it) if it.is_in_module);
    if has_module && !is_described && !wire.is_skipped(Side::Read) {
        errors.at(field.user_span, "serde reads this field by the functions of `with`, so the twin's schema cannot know what it takes; say that, as in `#[nullsafe(partial(schemars(with = \"String\")))]`");
    }
    let is_ours = !wire.container.is_converted && !wire.is_read_by_own_function();
    let may_be_absent = is_ours && !is_described && twin.is_named;
    if shape.is_absent_when_empty() {
        twin.schema.may_be_left_out = may_be_absent && wire.own.skip_if.is_none();
    } else {
        twin.schema.takes_no_null =
            may_be_absent && matches!(field.presence, Presence::Plain | Presence::Cell);
    }

    let Declared { scope, input, .. } = declared;
    let has_whole_param = match shape.section() {
        None => false,
        Some(Ty { kind: Kind::Param, .. }) => true,
        Some(it) if it.last_name() == "Self" || input.ident == it.last_name() => false,
        Some(it) => scope.has_bound(&input.generics, it, &["Whole"]),
    };
    if has_whole_param && !is_described && !said.contains(&"bound") {
        twin.schema.bound.clone_from(&wire.container.json_schema);
    }

    // A rule holds for what the layers come to, which one of them need not meet.
    let joins = matches!(
        twin.strategy,
        Some((Strategy::Append | Strategy::Prepend | Strategy::With(_), _))
    );
    let is_counted = matches!(shape.non_null(), Shape::Single(_) | Shape::List(_));
    if is_ours && is_counted && !has_function && !joins && !own.may_have_schema_rules {
        add_rules(&field.rules, &said, &mut attrs);
        let is_map = matches!(field.value_type().pointee().kind, Kind::Map { .. });
        if let Some(each) =
            field.inner_rules.each.as_ref().filter(|_| !is_map && !said.contains(&"inner"))
        {
            let mut inner = Vec::new();
            add_rules(&each.rules, &[], &mut inner);
            if !inner.is_empty() {
                attrs.push(quote!(inner(#(#inner),*)));
            }
        }
    }
    if !attrs.is_empty() {
        twin.attrs.extend(quote!(#[schemars(#(#attrs),*)]));
    }
}

/// One name for the keys that exclude one another.
fn topic(key: &str) -> &str {
    match key {
        "schema_with" => "with",
        "regex" | "contains" => "pattern",
        "email" | "url" | "phone" | "ip" | "ipv4" | "ipv6" => "format",
        _ => key,
    }
}

fn add_rules(rules: &[Rule<'_>], said: &[&str], attrs: &mut Vec<TokenStream>) {
    for rule in rules {
        let key = match rule.kind {
            RuleKind::Len if !said.contains(&"length") => quote!(length),
            RuleKind::Range if !said.contains(&"range") => quote!(range),
            _ => continue,
        };
        let (start, end, is_excluded) = match rule.argument.map(ungroup) {
            Some(Expr::Range(it)) => (
                it.start.as_deref(),
                it.end.as_deref(),
                matches!(it.limits, RangeLimits::HalfOpen(_)),
            ),
            exact => (exact, exact, false),
        };
        let mut ends = Vec::new();
        ends.extend(number(start, rule.kind, false).map(|min| quote!(min = #min)));
        ends.extend(number(end, rule.kind, is_excluded).map(|max| quote!(max = #max)));
        if !ends.is_empty() {
            attrs.push(quote!(#key(#(#ends),*)));
        }
    }
}

/// A literal end, with a suffix, since schemars would take a bare one for an `i32`. A float's
/// excluded end is given as it is.
fn number(end: Option<&Expr>, rule: RuleKind, is_excluded: bool) -> Option<Literal> {
    let sign = if matches!(ungroup(end?), Expr::Unary(_)) { "-" } else { "" };
    let float = |digits: &str| {
        let value: f64 = format!("{sign}{digits}").parse().ok()?;
        if value.is_finite() {
            Some(Literal::f64_suffixed(value))
        } else {
            None
        }
    };
    let integer = match literal(end?)? {
        Lit::Float(it) => return float(it.base10_digits()),
        Lit::Int(it) if it.suffix().starts_with('f') => return float(it.base10_digits()),
        Lit::Int(it) => format!("{sign}{}", it.base10_digits()).parse::<i128>().ok()?,
        _ => return None,
    };
    match integer.checked_sub(is_excluded.into())? {
        value if rule == RuleKind::Len => value.try_into().ok().map(Literal::u32_suffixed),
        value @ 0.. => value.try_into().ok().map(Literal::u64_suffixed),
        value => value.try_into().ok().map(Literal::i64_suffixed),
    }
}
