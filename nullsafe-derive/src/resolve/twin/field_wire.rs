//! How serde reads and writes one field of a twin.

use super::wire::{bound, TwinWire};
use crate::model::{Field, SerdeDefault, Shape, Side, WireField, WireNames};
use crate::resolve::serde::{
    write_default_function, write_skip, ContainerAttrs, FieldAttrs, SerdeFunction, Sided,
    VariantAttrs,
};
use crate::resolve::steps::rename_field;
use crate::types::{Kind, Scope, Ty};
use proc_macro2::TokenStream;
use quote::{quote, ToTokens};
use syn::{Lifetime, Member};

pub struct FieldWire<'w> {
    pub container: &'w TwinWire<'w>,
    /// `None` in a struct.
    pub variant: Option<&'w VariantAttrs>,
    pub field: &'w Field<'w>,
    pub whole: &'w FieldAttrs,
    /// Those in its `partial(serde(…))`.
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
        matches!(self.own.default, Some(SerdeDefault::Function(_)))
    }

    fn is_named(&self) -> bool {
        matches!(self.field.member, Member::Named(_))
    }

    /// The rule by which `container` renames this field.
    fn rule<'r>(&'r self, container: &'r ContainerAttrs) -> &'r Sided {
        match self.variant {
            Some(variant) => variant.rename_all.or(&container.rename_all_fields),
            None => &container.rename_all,
        }
    }

    /// The twin's.
    pub fn names(&self) -> WireNames {
        let rule = self.rule(&self.container.own).or(self.rule(self.container.whole));
        let mut names = self.names_by(self.own.rename.or(&self.whole.rename), rule);
        names.aliases.extend_from_slice(&self.own.aliases);
        names
    }

    fn names_in_whole(&self) -> WireNames {
        self.names_by(&self.whole.rename, self.rule(self.container.whole))
    }

    /// Every key that the whole or the twin reads or writes for the field.
    pub fn keys(&self) -> Vec<String> {
        let mut keys = Vec::new();
        if self.is_flattened() || !self.is_named() {
            return keys;
        }
        for names in [self.names_in_whole(), self.names()] {
            if !self.whole.is_skipped[Side::Read] {
                keys.push(names.read);
                keys.extend(names.aliases);
            }
            if !self.whole.is_skipped[Side::Write] {
                keys.push(names.written);
            }
        }
        keys.dedup();
        keys
    }

    /// The key that the whole writes for the field, if the twin never reads the field.
    pub fn read_only_key(&self, is_in_twin: bool) -> Option<String> {
        let is_read = is_in_twin && !self.is_skipped(Side::Read);
        if is_read || self.whole.is_skipped[Side::Write] || self.whole.is_flattened {
            return None;
        }
        Some(self.names_in_whole().written)
    }

    fn names_by(&self, rename: &Sided, rule: &Sided) -> WireNames {
        let name = |side: Side| match rename.get(side) {
            Some(name) => name.to_owned(),
            None => rename_field(self.field.name.clone(), rule.get(side)),
        };
        let aliases =
            [rename.0[Side::Read].get(1..).unwrap_or_default(), &self.whole.aliases].concat();
        WireNames { read: name(Side::Read), written: name(Side::Write), aliases }
    }

    /// The entries that every type with this field has.
    fn attrs(&self) -> TokenStream {
        let FieldWire { whole, own, .. } = self;
        let uncarried = &own.uncarried;
        let mut attrs = quote!(#(#uncarried,)*);
        if !self.is_named() {
            // It keeps its position, even if serde skips it.
            attrs.extend(write_skip([Side::Read, Side::Write].map(|it| self.is_skipped(it))));
            if let Some(SerdeDefault::OfType) = whole.default {
                attrs.extend(quote!(default,));
            }
            attrs.extend(write_default_function(&whole.default));
            return attrs;
        }
        attrs.extend(own.rename.or(&whole.rename).write(quote!(rename)));
        let aliases = whole.aliases.iter().chain(&own.aliases);
        attrs.extend(quote!(#(alias = #aliases,)*));
        attrs.extend(write_default_function(&own.default));
        if self.is_flattened() {
            attrs.extend(quote!(flatten,));
        } else if !self.has_own_default() {
            attrs.extend(quote!(default,));
        }
        attrs
    }

    /// Leaves out a field that is an `Option`, unless the user has said when to.
    fn skip_if(&self, shape: &Shape<'_>) -> TokenStream {
        match &self.own.skip_if {
            Some(SerdeFunction { entry, .. }) => quote!(#entry,),
            None if shape.is_absent_when_empty() || !self.is_named() => quote!(),
            None => quote!(skip_serializing_if = "::core::option::Option::is_none",),
        }
    }

    /// The attribute of the twin's own field, for a derive that reads it.
    pub fn attribute(&self, shape: &Shape<'_>) -> TokenStream {
        let mut attrs = self.attrs();
        if self.is_named() {
            attrs.extend(write_skip([Side::Read, Side::Write].map(|it| self.is_skipped(it))));
        }
        match &self.own.function {
            [Some(SerdeFunction { is_in_module: true, entry, .. }), _] => {
                attrs.extend(quote!(#entry,))
            }
            functions => {
                for SerdeFunction { entry, .. } in functions.iter().flatten() {
                    attrs.extend(quote!(#entry,));
                }
            }
        }
        let rest = [self.own.bound.write(quote!(bound)), self.skip_if(shape)];
        let borrow = &self.own.borrow;
        quote!(serde(#attrs #(#rest)* #borrow))
    }

    /// The key of a field that the twin lacks is read and dropped, unless it is refused as unknown.
    pub fn dropped(&self) -> Option<WireField> {
        let FieldAttrs { is_skipped, is_flattened, rename, .. } = self.whole;
        if *is_skipped == [true; 2] || *is_flattened || self.container.denies_unknown_fields() {
            return None;
        }
        let mut attrs = self.attrs();
        match rename.get(Side::Write) {
            Some(written) if Some(written) != rename.get(Side::Read) => {
                attrs.extend(quote!(alias = #written,))
            }
            _ => {}
        }
        Some(WireField { attrs, ..WireField::default() })
    }

    /// Why serde cannot read and write the field in this shape, if it cannot.
    pub fn objection(&self, shape: &Shape<'_>, syntax: &syn::Field) -> Option<&'static str> {
        let has_function = self.whole.function.iter().any(Option::is_some);
        match shape {
            _ if !has_function && syntax.attrs.iter().any(|it| it.path().is_ident("serde_as")) => Some("this `serde_as` has not been expanded, so the twin cannot see it; put `#[serde_as]` above `#[derive(NullSafe)]`"),
            _ if self.is_flattened() && !shape.is_absent_when_empty() => Some("`flatten` carries over to a twin only on a section or a map that is not in an `Option`; give the type a twin and mark the field `nested`, or remove `flatten`, or leave the field out with `partial = false`"),
            Shape::Single(_) => None,
            _ if !has_function => None,
            _ => Some("serde's `with` is for the field's type, but the twin gives this field in part, as another type; add `merge = replace`, or remove it"),
        }
    }

    pub fn side(&self, side: Side, shape: &Shape<'_>, scope: &Scope) -> Option<WireField> {
        let FieldWire { whole, own, .. } = self;
        if self.is_skipped(side) && self.is_named() {
            return None;
        }
        // What the user gives the twin alone sees its field as it is declared.
        let is_left_to_user =
            own.function[side].is_some() || [self.has_own_default(), own.skip_if.is_some()][side];
        let function = if is_left_to_user { &own.function[side] } else { &whole.function[side] };
        let mut wire = WireField {
            attrs: self.attrs(),
            bound: bound(&own.bound, &whole.bound, side),
            with: function.as_ref().map(|it| it.path.clone()),
            is_as_declared: is_left_to_user
                || !self.is_named()
                || (self.is_flattened() && side == Side::Read),
            ..WireField::default()
        };
        match side {
            Side::Read => {
                wire.drops_used_keys = self.is_flattened() && !is_left_to_user;
                self.add_borrows(&mut wire, scope);
            }
            Side::Write if wire.is_as_declared => wire.attrs.extend(self.skip_if(shape)),
            // Where a function reads the field too, the two have their own way to write a `None`.
            Side::Write if wire.with.is_some() && whole.function[Side::Read].is_none() => {
                wire.guard = whole.skip_if.as_ref().map(|it| it.path.clone());
            }
            Side::Write => {}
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
            _ if read.with.is_some() || (read.is_as_declared && self.is_named()) => {}
            Kind::Cow(to) if is_text(to) => read.with = Some(quote!(__serde::borrow_str)),
            Kind::Cow(to) if is_bytes(to) => read.with = Some(quote!(__serde::borrow_bytes)),
            _ => {}
        }
    }
}
