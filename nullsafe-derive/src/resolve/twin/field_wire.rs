//! How serde reads and writes one field of a twin.

use super::wire::{bound, path, StructWire};
use crate::errors::Errors;
use crate::model::{Field, Shape, Side, WireField, WireNames};
use crate::resolve::serde::{FieldAttrs, Sided};
use crate::resolve::steps::rename_field;
use crate::spans::generated_at;
use crate::types::{Kind, Scope, Ty};
use proc_macro2::{Ident, TokenStream};
use quote::{quote, ToTokens};
use syn::Lifetime;

pub struct FieldWire<'w> {
    pub container: &'w StructWire<'w>,
    pub field: &'w Field<'w>,
    pub whole: &'w FieldAttrs,
    pub own: FieldAttrs,
}

impl FieldWire<'_> {
    pub fn is_flattened(&self) -> bool {
        self.whole.is_flattened || self.own.is_flattened
    }

    pub fn is_skipped(&self, side: Side) -> bool {
        self.whole.is_skipped[side] || self.own.is_skipped[side]
    }

    /// Whether the twin's field is read as the `Option` that it is, so that a null is taken as absent.
    pub fn is_read_by_own_function(&self) -> bool {
        self.has_own_default() || self.own.function[Side::Read].is_some()
    }

    fn has_own_default(&self) -> bool {
        self.own.default.as_ref().is_some_and(|entry| entry.text.is_some())
    }

    /// The twin's.
    pub fn names(&self) -> WireNames {
        let rule = self.container.own.rename_all.or(&self.container.whole.rename_all);
        let mut names = self.names_by(self.own.rename.or(&self.whole.rename), rule);
        names.aliases.extend_from_slice(&self.own.aliases);
        names
    }

    /// Every key that the whole or the twin reads or writes for the field.
    pub fn keys(&self) -> Vec<String> {
        let mut keys = Vec::new();
        for names in
            [self.names_by(&self.whole.rename, &self.container.whole.rename_all), self.names()]
        {
            if !self.whole.is_skipped[Side::Read] {
                keys.push(names.read);
                keys.extend(names.aliases);
            }
            if !self.whole.is_skipped[Side::Written] {
                keys.push(names.written);
            }
        }
        keys.dedup();
        if self.is_flattened() {
            Vec::new()
        } else {
            keys
        }
    }

    fn names_by(&self, rename: &Sided, rule: &Sided) -> WireNames {
        let name = |side: Side| match rename.get(side) {
            Some(name) => name.to_owned(),
            None => rename_field(self.field.name.clone(), rule.get(side)),
        };
        let aliases =
            [rename.0[Side::Read].get(1..).unwrap_or_default(), &self.whole.aliases].concat();
        WireNames { read: name(Side::Read), written: name(Side::Written), aliases }
    }

    /// The entries that every struct with this field has. A function that is given to the twin
    /// alone sees its field as it is, and so is left to serde.
    fn attrs(&self) -> TokenStream {
        let FieldWire { whole, own, .. } = self;
        let mut attrs = own.rename.or(&whole.rename).write(quote!(rename));
        let aliases = whole.aliases.iter().chain(&own.aliases);
        attrs.extend(quote!(#(alias = #aliases,)*));
        let [reader, writer] = &own.function;
        let writer = writer.as_ref().filter(|it| it.key != "with");
        let default = own.default.as_ref().filter(|it| it.text.is_some());
        let functions = [reader.as_ref(), writer, default, own.skip_if.as_ref()];
        for entry in functions.into_iter().flatten().chain(&own.uncarried) {
            attrs.extend(quote!(#entry,));
        }
        if self.is_flattened() {
            attrs.extend(quote!(flatten,));
        } else if default.is_none() {
            attrs.extend(quote!(default,));
        }
        attrs
    }

    /// Leaves out a field that is an `Option`, unless the user has said when to.
    fn skip_if_absent(&self, shape: &Shape<'_>) -> Option<TokenStream> {
        (!shape.is_absent_when_empty() && self.own.skip_if.is_none())
            .then(|| quote!(skip_serializing_if = "::core::option::Option::is_none",))
    }

    /// The attribute of the twin's own field, for a derive that looks at it.
    pub fn attribute(&self, shape: &Shape<'_>) -> TokenStream {
        let skip = match (self.is_skipped(Side::Read), self.is_skipped(Side::Written)) {
            (true, true) => quote!(skip,),
            (true, false) => quote!(skip_deserializing,),
            (false, true) => quote!(skip_serializing,),
            (false, false) => quote!(),
        };
        let attrs = [self.attrs(), skip, self.own.bound.write(quote!(bound))];
        let if_absent = self.skip_if_absent(shape);
        let borrow = &self.own.borrow;
        quote!(serde(#(#attrs)* #if_absent #borrow))
    }

    /// The key of a field that the twin lacks is read and dropped, unless it is refused as unknown.
    pub fn dropped(&self) -> Option<WireField> {
        let FieldAttrs { is_skipped, is_flattened, rename, .. } = self.whole;
        let has_key = *is_skipped != [true; 2] && !is_flattened;
        let written = rename.get(Side::Written).filter(|it| Some(*it) != rename.get(Side::Read));
        let written = written.into_iter();
        let attrs = self.attrs();
        (has_key && !self.container.denies_unknown_fields()).then(|| WireField {
            attrs: quote!(#attrs #(alias = #written,)*),
            ..WireField::default()
        })
    }

    /// Why serde cannot read and write the field in this shape, if it cannot.
    pub fn objection(&self, shape: &Shape<'_>, syntax: &syn::Field) -> Option<&'static str> {
        let has_function = self.whole.function.iter().any(Option::is_some);
        match shape {
            _ if !has_function && syntax.attrs.iter().any(|it| it.path().is_ident("serde_as")) => Some("this `serde_as` has not been expanded, so the twin cannot see it; put `#[serde_as]` above `#[derive(NullSafe)]`"),
            _ if self.is_flattened() && !shape.is_absent_when_empty() => Some("`flatten` carries over to a twin only on a section or a map that is not in an `Option`; give a struct a twin and mark the field `nested`; an enum is one value, so remove its `flatten`, or leave the field out with `partial = false`"),
            Shape::Single(_) => None,
            _ => has_function.then_some("serde's `with` is for the field's type, but the twin gives this field in part, as another type; add `merge = replace`, or remove it"),
        }
    }

    pub fn side(
        &self,
        side: Side,
        shape: &Shape<'_>,
        scope: &Scope,
        errors: &mut Errors,
    ) -> Option<WireField> {
        let FieldWire { whole, own, .. } = self;
        if self.is_skipped(side) {
            return None;
        }
        let mut wire = WireField {
            attrs: self.attrs(),
            bound: bound(&own.bound, &whole.bound, side),
            is_unwrapped: self.is_flattened()
                || own.function[side].is_some()
                || [self.has_own_default(), own.skip_if.is_some()][side],
            ..WireField::default()
        };
        if let Some(entry) = &whole.function[side] {
            let in_module = Ident::new(side.verb(), generated_at(self.field.user_span));
            let in_module = (entry.key == "with").then(|| quote!(::#in_module));
            wire.with =
                path(entry, errors).filter(|_| !wire.is_unwrapped).map(|it| quote!(#it #in_module));
        }
        match side {
            Side::Read => {
                wire.is_sieved = self.is_flattened() && !self.is_read_by_own_function();
                self.add_borrows(&mut wire, scope);
            }
            Side::Written if wire.is_unwrapped => wire.attrs.extend(self.skip_if_absent(shape)),
            // Where a function reads the field too, the two have their own way to write a `None`.
            Side::Written if wire.with.is_some() && whole.function[Side::Read].is_none() => {
                wire.guard = whole.skip_if.as_ref().and_then(|entry| path(entry, errors));
            }
            Side::Written => {}
        }
        Some(wire)
    }

    /// What serde would do for the whole's field: it borrows a `&str` or `&[u8]` unasked.
    fn add_borrows(&self, read: &mut WireField, scope: &Scope) {
        let ty = &self.field.ty;
        let borrow = self.own.borrow.as_ref().or(self.whole.borrow.as_ref());
        let is_text = |ty: &Ty<'_>| matches!(ty.kind, Kind::Str);
        let is_bytes = |ty: &Ty<'_>| matches!(&ty.kind, Kind::Slice(it) if it.to_token_stream().to_string() == "u8");
        let value = if let Kind::Option(inner) = &ty.kind { inner } else { ty };
        if borrow.is_none()
            && !matches!(&value.kind, Kind::Ref { to, .. } if is_text(to) || is_bytes(to))
        {
            return;
        }
        let listed = borrow.and_then(|it| it.text.as_deref());
        for ident in scope.mentions(ty).lifetimes {
            if listed.is_none_or(|it| it.split('+').any(|it| it.trim() == format!("'{ident}"))) {
                read.borrows.push(Lifetime { apostrophe: ident.span(), ident });
            }
        }
        match &ty.kind {
            _ if read.with.is_some() || read.is_unwrapped => {}
            Kind::Cow(to) if is_text(to) => read.with = Some(quote!(__serde::borrow_str)),
            Kind::Cow(to) if is_bytes(to) => read.with = Some(quote!(__serde::borrow_bytes)),
            _ => {}
        }
    }
}
