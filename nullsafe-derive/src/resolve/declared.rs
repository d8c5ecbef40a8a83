//! An item's options as they are written, which the model borrows from.

use super::attributes::{self, Entry};
use super::serde::{self, ContainerAttrs, FieldAttrs, VariantAttrs};
use crate::errors::Errors;
use crate::options::{Key, Options, Site, Value};
use crate::types::{Kind, Scope};
use proc_macro2::{Span, TokenStream};
use syn::spanned::Spanned;
use syn::{Attribute, Data, DeriveInput, Fields, GenericParam};

pub struct Declared<'a> {
    pub input: &'a DeriveInput,
    pub scope: Scope,
    /// A span with the user's hygiene.
    pub user: Span,
    pub options: Options,
    pub variants: Vec<Options>,
    /// Through all variants.
    pub fields: Vec<Options>,
    pub syntax_of_fields: Vec<&'a syn::Field>,
    pub serde: ContainerAttrs,
    pub serde_variants: Vec<VariantAttrs>,
    pub serde_fields: Vec<FieldAttrs>,
    /// The `allow` attributes of the item, and of its fields that have options.
    pub allowed: TokenStream,
    /// A union or a packed struct: its fields cannot be borrowed.
    pub is_refused: bool,
}

impl<'a> Declared<'a> {
    pub fn read(input: &'a DeriveInput, user: Span, errors: &mut Errors) -> Self {
        let mut declared = Declared {
            input,
            scope: Scope::new(&input.generics),
            user,
            options: options_of(&input.attrs, Site::Type, errors),
            variants: Vec::new(),
            fields: Vec::new(),
            syntax_of_fields: Vec::new(),
            serde: ContainerAttrs::default(),
            serde_variants: Vec::new(),
            serde_fields: Vec::new(),
            allowed: attributes::allowed(&input.attrs),
            is_refused: false,
        };
        declared.serde = ContainerAttrs::read(declared.serde_entries(&input.attrs, errors));
        let mut refusal = attributes::packed(&input.attrs).map(|span| {
            (span, "the fields of a `packed` struct cannot be borrowed; remove `packed`, or the derive")
        });
        match &input.data {
            Data::Struct(data) => declared.add_fields(&data.fields, errors),
            Data::Enum(data) => {
                for variant in &data.variants {
                    declared.variants.push(options_of(&variant.attrs, Site::Variant, errors));
                    let serde = declared.serde_entries(&variant.attrs, errors);
                    declared.serde_variants.push(VariantAttrs::read(serde));
                    declared.add_fields(&variant.fields, errors);
                }
            }
            Data::Union(data) => {
                let message = "a `union` does not know which field it holds; use a struct or an enum, or remove the derive";
                refusal = Some((data.union_token.span.resolved_at(user), message));
            }
        }
        if let Some((span, message)) = refusal {
            declared.is_refused = true;
            errors.at(span, message);
        }
        refuse_options_on_params(input, errors);
        declared
    }

    fn add_fields(&mut self, fields: &'a Fields, errors: &mut Errors) {
        for field in fields {
            let mut options = options_of(&field.attrs, Site::Field, errors);
            let alias = options.settings.iter_mut().find(|setting| setting.key == Key::Option);
            let may_be_alias =
                || matches!(self.scope.ty(&field.ty).kind, Kind::Unknown(_) | Kind::Option(_));
            if let Some(alias) = alias.filter(|_| !may_be_alias()) {
                alias.refuse(errors, "`option` is for a type that is an alias of `Option<T>`, and this is none; remove it");
                (alias.value, options.has_errors) = (Value::Broken, true);
            }
            if !options.settings.is_empty() {
                self.allowed.extend(attributes::allowed(&field.attrs));
            }
            self.fields.push(options);
            self.syntax_of_fields.push(field);
            self.serde_fields.push(FieldAttrs::read(self.serde_entries(&field.attrs, errors)));
        }
    }

    fn serde_entries(&self, attrs: &[Attribute], errors: &mut Errors) -> Vec<Entry> {
        let entries = attributes::entries(attrs, "serde");
        if self.has_twin() {
            serde::refuse_malformed(&entries, errors);
        }
        entries
    }

    pub fn has_twin(&self) -> bool {
        let is_enum = matches!(&self.input.data, Data::Enum(data) if !data.variants.is_empty());
        self.options.has(Key::Partial) && (is_enum || self.has_named_fields()) && !self.is_refused
    }

    /// Only a struct with named fields gets accessors.
    pub fn has_named_fields(&self) -> bool {
        matches!(&self.input.data, Data::Struct(data) if matches!(data.fields, Fields::Named(_)))
    }
}

fn options_of(attrs: &[Attribute], site: Site, errors: &mut Errors) -> Options {
    let options = Options::read(attrs, "nullsafe", site, errors);
    if let Some(span) = options.bare.filter(|_| site != Site::Field) {
        let fix = "move it to a field, or remove it";
        errors.at(span, format!("a bare `#[nullsafe]` does nothing on {}; {fix}", site.noun()));
    }
    options
}

fn refuse_options_on_params(input: &DeriveInput, errors: &mut Errors) {
    for param in &input.generics.params {
        let attrs = match param {
            GenericParam::Lifetime(param) => &param.attrs,
            GenericParam::Type(param) => &param.attrs,
            GenericParam::Const(param) => &param.attrs,
        };
        for attr in attrs {
            if attr.path().is_ident("nullsafe") {
                let message =
                    "`#[nullsafe]` does not go on a generic parameter; move it to a field";
                errors.at(attr.path().span(), message);
            }
        }
    }
}
