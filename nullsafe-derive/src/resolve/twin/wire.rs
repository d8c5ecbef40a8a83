//! Which of the whole's `#[serde(…)]` carry over to the twin. The twin's own, in `partial(…)`, win.

use super::arguments::Arguments;
use crate::errors::Errors;
use crate::model::{Absent, Side, Wire};
use crate::resolve::attributes::Entry;
use crate::resolve::serde::{ContainerAttrs, Sided};
use crate::spans::generated_at;
use proc_macro2::{Ident, TokenStream};
use quote::{quote, ToTokens};
use syn::ext::IdentExt;
use syn::{ExprPath, LitStr};

/// Derives that do not look at `#[serde(…)]`, as a schema's does.
#[rustfmt::skip]
const UNCONCERNED: &[&str] = &[
    "Clone", "Copy", "Debug", "Eq", "Hash", "Ord", "PartialEq", "PartialOrd", "Args", "Parser",
];

pub struct StructWire<'w> {
    pub whole: &'w ContainerAttrs,
    pub own: ContainerAttrs,
    /// serde's derives by `Side`, which go on hidden structs.
    derives: [Option<TokenStream>; 2],
    /// Whether it is converted by `from` or the like, and so is left to serde.
    pub is_converted: bool,
    /// Whether a derive that stays on the twin may look at `#[serde(…)]`.
    pub is_looked_at: bool,
    /// The user's name for `JsonSchema`, if it derives that.
    pub json_schema: Option<TokenStream>,
}

impl<'w> StructWire<'w> {
    /// Takes what is serde's out of `arguments`.
    pub fn take(whole: &'w ContainerAttrs, arguments: &mut Arguments, errors: &mut Errors) -> Self {
        let own = ContainerAttrs::read(std::mem::take(&mut arguments.serde));

        let is_converted = !own.conversions.is_empty() || own.is_remote || own.is_transparent;
        let mut wire = StructWire {
            whole,
            own,
            derives: [None, None],
            is_converted,
            is_looked_at: false,
            json_schema: None,
        };
        for (name, path) in std::mem::take(&mut arguments.derives) {
            match name.as_str() {
                "Deserialize" if !is_converted => wire.derives[Side::Read] = Some(path),
                "Serialize" if !is_converted => wire.derives[Side::Written] = Some(path),
                _ => {
                    if name == "JsonSchema" {
                        wire.json_schema = Some(path.clone());
                    }
                    wire.is_looked_at |= !UNCONCERNED.contains(&name.as_str());
                    arguments.derives.push((name, path));
                }
            }
        }
        wire.refuse(&whole.uncarried, errors);
        wire
    }

    pub fn is_derived(&self) -> bool {
        self.derives.iter().any(Option::is_some)
    }

    pub fn denies_unknown_fields(&self) -> bool {
        self.own.deny_unknown_fields.is_some() || self.whole.deny_unknown_fields.is_some()
    }

    pub fn refuse(&self, uncarried: &[Entry], errors: &mut Errors) {
        for Entry { key, span, .. } in uncarried.iter().filter(|_| self.is_derived()) {
            errors.at(*span, format!("serde's `{key}` is misspelt, or cannot carry over to a twin; correct or remove it, or take serde's derives out of `partial(...)`"));
        }
    }

    /// The entries of the twin's `#[serde(…)]`, but for `bound`.
    pub fn attrs(&self) -> TokenStream {
        let StructWire { whole, own, .. } = self;
        let mut attrs = own.rename.or(&whole.rename).write(quote!(rename));
        attrs.extend(own.rename_all.or(&whole.rename_all).write(quote!(rename_all)));
        let carried = [
            own.deny_unknown_fields.as_ref().or(whole.deny_unknown_fields.as_ref()),
            own.expecting.as_ref().or(whole.expecting.as_ref()),
            own.crate_path.as_ref().or(whole.crate_path.as_ref()),
            own.default.as_ref().filter(|it| it.text.is_some()),
        ];
        for entry in carried.into_iter().flatten().chain(&own.conversions).chain(&own.uncarried) {
            attrs.extend(quote!(#entry,));
        }
        attrs
    }

    /// The hidden struct of that side passes for the whole, which has this `name`.
    pub fn side(&self, side: Side, name: &Ident) -> Option<Wire> {
        let StructWire { whole, own, .. } = self;
        let derive = self.derives[side].clone()?;
        let name = name.unraw().to_string();
        let mut attrs = self.attrs();
        if own.rename.or(&whole.rename).get(side).is_none() {
            let verb = Ident::new(side.verb(), proc_macro2::Span::call_site());
            attrs.extend(quote!(rename(#verb = #name),));
        }
        if own.expecting.is_none() && whole.expecting.is_none() {
            let expecting = format!("struct {name}");
            attrs.extend(quote!(expecting = #expecting,));
        }
        Some(Wire { derive, attrs, bound: bound(&own.bound, &whole.bound, side) })
    }
}

/// What a `default` stands for.
pub fn default(entry: &Option<Entry>, errors: &mut Errors) -> Option<Absent> {
    Some(path(entry.as_ref()?, errors).map_or(Absent::TypeDefault, Absent::Function))
}

/// The path in `key = "path"`.
pub fn path(entry: &Entry, errors: &mut Errors) -> Option<TokenStream> {
    let path = LitStr::new(entry.text.as_ref()?, generated_at(entry.span)).parse::<ExprPath>();
    if path.is_err() {
        let key = &entry.key;
        errors.at(
            entry.span,
            format!("serde's `{key}` takes the path of a function or module; correct it"),
        );
    }
    path.ok().map(ToTokens::into_token_stream)
}

/// The predicates of `bound = "…"`, each with its comma.
pub fn bound(own: &Sided, whole: &Sided, side: Side) -> Option<TokenStream> {
    let text = own.get(side).or(whole.get(side))?.trim().trim_end_matches(',');
    let predicates: TokenStream = text.parse().ok()?;
    Some(if predicates.is_empty() { predicates } else { quote!(#predicates,) })
}
