//! The documentation of accessors.

use crate::expressions::{literal, ungroup};
use crate::model::{Accessor, Field, Presence};
use proc_macro2::TokenStream;
use quote::{quote, ToTokens};
use syn::{Expr, Lit};

/// The one line that every method has. It starts with a space, as `///` lines do.
pub fn summary(field: &Field<'_>, accessor: Accessor) -> String {
    let (before, after) = match (accessor, field.presence) {
        (Accessor::Getter, _) if field.is_optional => {
            (" Returns `", "`, or `None` if it has no value.")
        }
        (Accessor::GetMut, _) if field.is_optional => {
            (" Lends `", "` mutably, or returns `None` if it has no value.")
        }
        (Accessor::Getter, _) if field.fallback.is_some() => {
            (" Returns `", "`, or its fallback if it has no value.")
        }
        (Accessor::GetMut, _) if field.fallback.is_some() => {
            (" Lends `", "` mutably, first storing a copy of its fallback if it has no value.")
        }
        (Accessor::Getter, Presence::Plain) => (" Returns `", "`."),
        (Accessor::Getter, Presence::Cell) => {
            (" Returns `", "`, first storing its default if it is empty.")
        }
        (Accessor::Getter, _) => (" Returns `", "`, or its default if it has no value."),
        (Accessor::GetMut, Presence::Plain) => (" Lends `", "` mutably."),
        (Accessor::GetMut, _) => {
            (" Lends `", "` mutably, first storing its default if it has no value.")
        }
        (Accessor::Setter | Accessor::With, Presence::Double) => {
            (" Sets `", "` to a value or a null; the outer `None` is ignored.")
        }
        (Accessor::Setter, _) => {
            (" Sets `", "` to a value or an `Option` of one; `None` is ignored.")
        }
        (Accessor::With, _) => {
            (" Returns `self` with `", "` set to a value or an `Option` of one; `None` is ignored.")
        }
        (Accessor::Opt, _) => (" Returns `", "`, or `None` if it has no value."),
        (Accessor::Has, _) => (" Tells whether `", "` has a value."),
        (Accessor::Clear, _) => (" Empties `", "`, and returns what it held."),
        (Accessor::TryGet, _) => (" Returns `", "`, or an error that names it if it has no value."),
        (Accessor::Replace, _) => {
            (" Stores exactly this in `", "`, `None` too, and returns what it held.")
        }
    };
    let mut line = [before, &field.name, after].concat();
    if let (Accessor::Getter, Some(default)) = (accessor, &field.default) {
        if let Some(value) = default.written.and_then(as_written) {
            let fence = "`".repeat(value.matches('`').count() + 1);
            let space = if fence.len() > 1 { " " } else { "" };
            line.extend([" The default is ", &fence, space, &value, space, &fence, "."]);
        }
    }
    line
}

/// A default that is short enough to show: a literal or a path.
fn as_written(expr: &Expr) -> Option<String> {
    let text = || ungroup(expr).to_token_stream().to_string();
    match (literal(expr), ungroup(expr)) {
        (Some(Lit::Str(text)), _) => Some(format!("{:?}", text.value())),
        (Some(Lit::Int(_) | Lit::Float(_)), _) | (_, Expr::Path(_)) => Some(
            text()
                .split_whitespace()
                .collect::<Vec<&str>>()
                .join(" ")
                .replace(" :: ", "::")
                .replace("- ", "-"),
        ),
        (Some(_), _) => Some(text().replace('\n', "\\n")),
        _ => None,
    }
}

/// The method's attributes, after its summary.
pub fn attributes(field: &Field<'_>, accessor: Accessor) -> Option<TokenStream> {
    match accessor {
        Accessor::Getter => of_field(field),
        Accessor::With => Some(quote!(#[must_use = "this returns the changed value"])),
        // rustc then suggests this method to whoever calls the getter that a `required` field lacks.
        Accessor::TryGet if field.accessors.iter().all(|(it, _)| *it != Accessor::Getter) => {
            let (_, name) = field.accessors.iter().find(|(it, _)| *it == accessor)?;
            let getter = name.to_string().split_off(accessor.spelling().1.len());
            Some(quote!(#[doc(alias = #getter)]))
        }
        _ => None,
    }
}

/// The field's own docs. They are hidden from doctests, which would run their examples again.
fn of_field(field: &Field<'_>) -> Option<TokenStream> {
    let docs = &field.docs;
    if docs.is_empty() {
        return None;
    }
    Some(quote!(#[cfg_attr(not(doctest), doc = "", #(#docs),*)]))
}
