//! The documentation of accessors.

use super::default::FieldDefault;
use super::Subject;
use crate::model::Holder;
use crate::options::{literal, ungroup, Key};
use proc_macro2::TokenStream;
use quote::{quote, ToTokens};
use syn::{Expr, Lit};

/// The one line that every method has. It starts with a space, as `///` lines do.
pub fn summary(subject: &Subject<'_>, switch: Key) -> String {
    let holder: Holder = subject.field.holder;
    let (before, after): (&str, &str) = match (switch, holder) {
        (Key::Getter, Holder::Plain) => (" Returns `", "`."),
        (Key::Getter, Holder::Once) => {
            (" Returns `", "`, first storing its default if it is empty.")
        }
        (Key::Getter, _) => (" Returns `", "`, or its default if it has no value."),
        (Key::GetMut, Holder::Plain) => (" Lends `", "` mutably."),
        (Key::GetMut, _) => {
            (" Lends `", "` mutably, first storing its default if it has no value.")
        }
        (Key::Setter | Key::With, Holder::Double) => {
            (" Sets `", "` to a value or a null; the outer `None` is ignored.")
        }
        (Key::Setter, _) => (" Sets `", "` to a value or an `Option` of one; `None` is ignored."),
        (Key::With, _) => {
            (" Returns `self` with `", "` set to a value or an `Option` of one; `None` is ignored.")
        }
        (Key::Opt, _) => (" Returns `", "`, or `None` if it has no value."),
        (Key::Has, _) => (" Tells whether `", "` has a value."),
        (Key::Clear, _) => (" Empties `", "`, and returns what it held."),
        (Key::TryGet, _) => (" Returns `", "`, or an error that names it if it has no value."),
        _ => (" Stores exactly this in `", "`, `None` too, and returns what it held."),
    };
    let mut line: String = [before, &subject.field.name, after].concat();
    if let (Key::Getter, FieldDefault::Given(expr)) = (switch, subject.default) {
        if let Some(value) = as_written(expr) {
            let fence: String = "`".repeat(value.matches('`').count() + 1);
            let space: &str = if fence.len() > 1 { " " } else { "" };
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

/// The field's own docs, for the getter. They are hidden from doctests, which would otherwise run
/// their examples a second time.
pub fn of_field(subject: &Subject<'_>) -> Option<TokenStream> {
    let docs: &[TokenStream] = &subject.field.carried.docs;
    (!docs.is_empty()).then(|| quote!(#[cfg_attr(not(doctest), doc = "", #(#docs),*)]))
}
