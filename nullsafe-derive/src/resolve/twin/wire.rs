//! Which of the whole's `#[serde(…)]` carry over to the twin. The twin's own, in `partial(…)`, win.

use super::arguments::Arguments;
use crate::errors::Errors;
use crate::model::{Side, Wire};
use crate::resolve::attributes::Entry;
use crate::resolve::serde::{write_default_function, ContainerAttrs, Sided};
use proc_macro2::{Ident, TokenStream};
use quote::quote;
use syn::ext::IdentExt;

/// Derives that do not look at `#[serde(…)]`, as a schema's does.
#[rustfmt::skip]
const UNCONCERNED: &[&str] = &[
    "Clone", "Copy", "Debug", "Eq", "Hash", "Ord", "PartialEq", "PartialOrd", "Args", "Parser",
];

pub struct TwinWire<'w> {
    pub whole: &'w ContainerAttrs,
    pub own: ContainerAttrs,
    /// serde's derives by `Side`, which go on hidden types.
    derives: [Option<TokenStream>; 2],
    /// Whether it is converted by `from` or the like, and so is left to serde.
    pub is_converted: bool,
    is_enum: bool,
    /// Whether the twin itself has the `#[serde(…)]`, since a derive that stays on it may read them.
    pub shows_attrs: bool,
    /// The user's name for `JsonSchema`, if it derives that.
    pub json_schema: Option<TokenStream>,
}

impl<'w> TwinWire<'w> {
    /// Takes what is serde's out of `arguments`.
    pub fn take(
        whole: &'w ContainerAttrs,
        arguments: &mut Arguments,
        is_enum: bool,
        errors: &mut Errors,
    ) -> Self {
        let own = ContainerAttrs::read(std::mem::take(&mut arguments.serde));

        let is_converted = !own.conversions.is_empty() || own.is_remote || own.is_transparent;
        let mut wire = TwinWire {
            whole,
            own,
            derives: [None, None],
            is_converted,
            is_enum,
            shows_attrs: false,
            json_schema: None,
        };
        for (name, path) in std::mem::take(&mut arguments.derives) {
            match name.as_str() {
                "Deserialize" if !is_converted => wire.derives[Side::Read] = Some(path),
                "Serialize" if !is_converted => wire.derives[Side::Write] = Some(path),
                _ => {
                    if name == "JsonSchema" {
                        wire.json_schema = Some(path.clone());
                    }
                    wire.shows_attrs |= !UNCONCERNED.contains(&name.as_str());
                    arguments.derives.push((name, path));
                }
            }
        }
        wire.refuse(&whole.uncarried, errors);
        if !is_enum {
            wire.refuse(&whole.of_enums, errors);
        }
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
        let TwinWire { whole, own, .. } = self;
        let mut attrs = own.rename.or(&whole.rename).write(quote!(rename));
        attrs.extend(own.rename_all.or(&whole.rename_all).write(quote!(rename_all)));
        let carried = [
            own.deny_unknown_fields.as_ref().or(whole.deny_unknown_fields.as_ref()),
            own.expecting.as_ref().or(whole.expecting.as_ref()),
            own.crate_path.as_ref().or(whole.crate_path.as_ref()),
        ];
        for entry in carried.into_iter().flatten().chain(&own.conversions).chain(&own.uncarried) {
            attrs.extend(quote!(#entry,));
        }
        attrs.extend(write_default_function(&own.default));
        let ContainerAttrs { tag, content, .. } = self.tagged();
        let (tag, content) = (tag.iter(), content.iter());
        attrs.extend(quote!(#(tag = #tag,)* #(content = #content,)*));
        if self.is_enum {
            attrs.extend(
                own.rename_all_fields.or(&whole.rename_all_fields).write(quote!(rename_all_fields)),
            );
        }
        attrs
    }

    /// The attributes that say how the twin is tagged.
    pub fn tagged(&self) -> &ContainerAttrs {
        if self.is_enum && self.own.tag.is_none() {
            self.whole
        } else {
            &self.own
        }
    }

    /// The hidden type of that side passes for the whole, which has this `name`.
    pub fn side(&self, side: Side, name: &Ident) -> Option<Wire> {
        let TwinWire { whole, own, .. } = self;
        let derive = self.derives[side].clone()?;
        let name = name.unraw().to_string();
        let mut attrs = self.attrs();
        if own.rename.or(&whole.rename).get(side).is_none() {
            let verb = Ident::new(side.verb(), proc_macro2::Span::call_site());
            attrs.extend(quote!(rename(#verb = #name),));
        }
        if own.expecting.is_none() && whole.expecting.is_none() {
            let expecting = format!("{} {name}", if self.is_enum { "enum" } else { "struct" });
            attrs.extend(quote!(expecting = #expecting,));
        }
        Some(Wire { derive, attrs, bound: bound(&own.bound, &whole.bound, side) })
    }
}

/// The predicates of `bound = "…"`, each with its comma.
pub fn bound(own: &Sided, whole: &Sided, side: Side) -> Option<TokenStream> {
    let text = own.get(side).or(whole.get(side))?.trim().trim_end_matches(',');
    let predicates: TokenStream = text.parse().ok()?;
    Some(if predicates.is_empty() { predicates } else { quote!(#predicates,) })
}
