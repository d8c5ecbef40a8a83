//! Which of the whole's `#[serde(…)]` carry over to the twin, and how.

use super::list::List;
use super::serde_entries::{bound, entries_of, find, function, Entries};
use crate::errors::Errors;
use crate::model::{Absent, Field, Shape, TwinSerde, Wire, WireField, WireNames};
use crate::resolve::attributes::Entry;
use crate::spans::generated_at;
use crate::types::{Kind, Scope, Ty};
use proc_macro2::{Ident, TokenStream};
use quote::{quote, ToTokens};
use syn::ext::IdentExt;
use syn::{DeriveInput, Lifetime};

const CARRIED_ON_STRUCT: &[&str] =
    &["rename", "rename_all", "deny_unknown_fields", "expecting", "crate"];
const SKIPS: &[&str] = &["skip", "skip_serializing", "skip_deserializing"];
const FUNCTIONS: &[&str] = &["with", "serialize_with", "deserialize_with"];

/// Derives that do not look at `#[serde(…)]`, as a schema's does.
#[rustfmt::skip]
const UNCONCERNED: &[&str] = &[
    "Clone", "Copy", "Debug", "Eq", "Hash", "Ord", "PartialEq", "PartialOrd", "Args", "Parser",
];

pub struct Serde<'l> {
    list: &'l List,
    /// Those of the whole.
    entries: Entries,
    /// Whether the list converts the twin by `from` or the like, so that serde is left to derive
    /// on the twin itself.
    is_users_own: bool,
    pub struct_default: Option<Absent>,
}

/// What serde has to say of one field.
#[derive(Default)]
pub struct FieldSerde {
    pub default: Option<Absent>,
    pub is_never_read: bool,
    pub attrs: Option<TokenStream>,
    pub read: Option<WireField>,
    pub written: Option<WireField>,
}

impl<'l> Serde<'l> {
    pub fn read(input: &DeriveInput, list: &'l List, errors: &mut Errors) -> Self {
        let entries = entries_of(&input.attrs, errors);
        let struct_default = default(&entries, errors);
        let is_users_own = list.has_serde(&["from", "try_from", "into", "remote", "transparent"]);
        let serde = Serde { list, entries, is_users_own, struct_default };
        let handled =
            [CARRIED_ON_STRUCT, &["default", "bound", "from", "try_from", "into"]].concat();
        serde.refuse_others(&serde.entries, &handled, errors);
        serde
    }

    fn derive(&self, name: &str) -> Option<&TokenStream> {
        let derive = self.list.derives.iter().find(|(it, _)| it == name);
        derive.filter(|_| !self.is_users_own).map(|(_, path)| path)
    }

    fn is_derived(&self) -> bool {
        self.derive("Deserialize").or(self.derive("Serialize")).is_some()
    }

    /// The derives that stay on the twin itself.
    fn other_derives(&self) -> impl Iterator<Item = &(String, TokenStream)> {
        self.list.derives.iter().filter(|(name, _)| {
            self.is_users_own || !["Deserialize", "Serialize"].contains(&name.as_str())
        })
    }

    /// Whether one of those may look at `#[serde(…)]`.
    fn is_looked_at(&self) -> bool {
        self.other_derives().any(|(name, _)| !UNCONCERNED.contains(&name.as_str()))
    }

    fn refuse_others(&self, entries: &Entries, handled: &[&str], errors: &mut Errors) {
        for (Entry { key, span, .. }, _) in entries.iter().filter(|_| self.is_derived()) {
            if !handled.contains(&key.as_str()) {
                errors.at(*span, format!("serde's `{key}` is misspelt, or cannot carry over to a twin; correct or remove it, or take serde's derives out of `partial(...)`"));
            }
        }
    }

    /// The attributes of the twin, and of its marker field.
    pub fn attrs_of_twin(&self, runtime: &TokenStream) -> (Vec<TokenStream>, Option<TokenStream>) {
        let derives: Vec<_> = self.other_derives().map(|(_, path)| path).collect();
        if !self.is_looked_at() {
            return (
                Vec::from_iter((!derives.is_empty()).then(|| quote!(derive(#(#derives),*)))),
                None,
            );
        }
        let attrs = carried(&self.entries, CARRIED_ON_STRUCT, self.list);
        let attrs =
            vec![quote!(derive(#(#derives,)* #runtime::AcceptsSerde)), quote!(serde(#(#attrs),*))];
        (attrs, Some(quote!(serde(skip))))
    }

    pub fn wires(&self, whole: &Ident) -> TwinSerde {
        let is_given =
            |key: &str| find(&self.entries, key).is_some() || self.list.has_serde(&[key]);
        let wire = |derive: &str, side: &str| {
            let derive = self.derive(derive)?.clone();
            let name = whole.unraw().to_string();
            let expecting = format!("struct {}", whole.unraw());
            let mut attrs = carried(&self.entries, CARRIED_ON_STRUCT, self.list);
            attrs.retain(|attr| !attr.to_string().starts_with("bound"));
            attrs.extend((!is_given("rename")).then(|| quote!(rename = #name)));
            attrs.extend((!is_given("expecting")).then(|| quote!(expecting = #expecting)));
            Some(Wire {
                derive,
                attrs,
                bound: bound(&self.list.serde, side).or_else(|| bound(&self.entries, side)),
            })
        };
        TwinSerde {
            read: wire("Deserialize", "deserialize"),
            written: wire("Serialize", "serialize"),
        }
    }

    /// The key of a field that the twin lacks is read and dropped, unless it is refused as unknown.
    /// A flattened map would otherwise take it in, and the whole would then write that key twice.
    fn discarded_key(&self, field: &Field<'_>, entries: &Entries) -> Option<WireField> {
        let denies = "deny_unknown_fields";
        if find(&self.entries, denies).is_some() || self.list.has_serde(&[denies]) {
            return None;
        }
        let mut attrs = carried(entries, &["alias"], &List::default());
        let WireNames { read, written } = &field.wire_names;
        attrs.extend(read.as_ref().map(|name| quote!(rename = #name)));
        attrs
            .extend(written.as_ref().filter(|_| written != read).map(|name| quote!(alias = #name)));
        attrs.push(quote!(default));
        Some(WireField { attrs, ..WireField::default() })
    }

    /// `shape` is `None` if the twin lacks the field, and `own` is the field's `partial(…)`.
    pub fn field(
        &self,
        scope: &Scope,
        field: &Field<'_>,
        syntax: &syn::Field,
        shape: Option<&Shape<'_>>,
        own: &List,
        errors: &mut Errors,
    ) -> FieldSerde {
        let entries = entries_of(&syntax.attrs, errors);
        let has = |keys: &[&str]| keys.iter().any(|key| find(&entries, key).is_some());
        let mut serde = FieldSerde {
            default: default(&entries, errors),
            is_never_read: has(&["skip", "skip_deserializing"]),
            ..FieldSerde::default()
        };
        let Some(shape) = shape else {
            let has_key = !has(&["skip", "flatten"]);
            serde.read = has_key.then(|| self.discarded_key(field, &entries)).flatten();
            return serde;
        };

        let is_flattened = has(&["flatten"]) || own.has_serde(&["flatten"]);
        if self.is_looked_at() {
            let mut attrs =
                carried(&entries, &[SKIPS, &["rename", "alias", "flatten"]].concat(), own);
            attrs.extend((!is_flattened && !has_own_default(own)).then(|| quote!(default)));
            let is_option =
                !shape.is_absent_when_empty() && !own.has_serde(&["skip_serializing_if"]);
            attrs.extend(
                is_option.then(|| quote!(skip_serializing_if = "::core::option::Option::is_none")),
            );
            serde.attrs = Some(quote!(serde(#(#attrs),*)));
        }
        if !self.is_derived() {
            return serde;
        }
        let others =
            ["rename", "alias", "flatten", "default", "bound", "borrow", "skip_serializing_if"];
        self.refuse_others(&entries, &[SKIPS, FUNCTIONS, &others].concat(), errors);
        let is_unexpanded =
            !has(FUNCTIONS) && syntax.attrs.iter().any(|it| it.path().is_ident("serde_as"));
        let objection = match shape {
            _ if is_unexpanded => Some("this `serde_as` has not been expanded, so the twin cannot see it; put `#[serde_as]` above `#[derive(NullSafe)]`"),
            _ if is_flattened && !shape.is_absent_when_empty() => Some("`flatten` carries over to a twin only on a section or a map that is not in an `Option`; give the type a twin and mark the field `nested`, or leave it out with `partial = false`"),
            Shape::Leaf(_) => None,
            _ => has(FUNCTIONS).then_some("serde's `with` is for the field's type, but the twin gives this field in part, as another type; add `merge = replace`, or remove it"),
        };
        if let Some(message) = objection {
            errors.at(field.user_span, message);
            return serde;
        }

        let mut side = |side: &str, skip: &str, name: &Option<String>, unwrapping: &[&str]| {
            if has(&["skip", skip]) || own.has_serde(&["skip", skip]) {
                return None;
            }
            let with = format!("{side}_with");
            let has_own_function = own.has_serde(&["with", &format!("{side}_with")]);
            let mut attrs = carried(&entries, &["alias", "flatten"], own);
            attrs.retain(|attr| {
                !["bound", "borrow"].iter().any(|key| attr.to_string().starts_with(key))
            });
            attrs.extend(
                name.as_ref()
                    .filter(|_| !own.has_serde(&["rename"]))
                    .map(|name| quote!(rename = #name)),
            );
            let in_module =
                find(&entries, "with").and_then(|it| function(it, errors)).map(|module| {
                    let function = Ident::new(side, generated_at(field.user_span));
                    quote!(#module::#function)
                });
            let with = in_module.or_else(|| function(find(&entries, &with)?, errors));
            let is_unwrapped = is_flattened || has_own_function || own.has_serde(unwrapping);
            let bound = bound(&own.serde, side).or_else(|| bound(&entries, side));
            Some(WireField {
                attrs,
                bound,
                with: with.filter(|_| !is_unwrapped),
                is_unwrapped,
                borrows: Vec::new(),
            })
        };
        let own_default: &[&str] = if has_own_default(own) { &["default"] } else { &[] };
        serde.read = side("deserialize", "skip_deserializing", &field.wire_names.read, own_default);
        serde.written = side(
            "serialize",
            "skip_serializing",
            &field.wire_names.written,
            &["skip_serializing_if"],
        );
        if let Some(read) = &mut serde.read {
            read.attrs.extend((!is_flattened && own_default.is_empty()).then(|| quote!(default)));
            add_borrows(
                read,
                find(&own.serde, "borrow").or(find(&entries, "borrow")),
                &field.ty,
                scope,
            );
        }
        if let Some(written) = &mut serde.written {
            written.attrs.retain(|attr| !attr.to_string().starts_with("default"));
        }
        serde
    }
}

/// What serde would do for the whole's field: it borrows a `&str` or `&[u8]` unasked.
fn add_borrows(read: &mut WireField, borrow: Option<&Entry>, ty: &Ty<'_>, scope: &Scope) {
    let is_text = |ty: &Ty<'_>| matches!(ty.kind, Kind::Str);
    let is_bytes = |ty: &Ty<'_>| matches!(&ty.kind, Kind::Slice(it) if it.to_token_stream().to_string() == "u8");
    let value = if let Kind::Option(inner) = &ty.kind { inner } else { ty };
    if borrow.is_none()
        && !matches!(&value.kind, Kind::Ref { to, .. } if is_text(to) || is_bytes(to))
    {
        return;
    }
    let listed = borrow.and_then(|it| it.text.as_deref());
    let is_listed = |name: &Ident| {
        listed.is_none_or(|it| it.split('+').any(|it| it.trim() == format!("'{name}")))
    };
    let names = scope.mentions(ty).lifetimes.into_iter().filter(is_listed);
    read.borrows = names.map(|ident| Lifetime { apostrophe: ident.span(), ident }).collect();
    match &ty.kind {
        _ if read.with.is_some() || read.is_unwrapped => {}
        Kind::Cow(to) if is_text(to) => read.with = Some(quote!(__ns::twin::serde::borrow_str)),
        Kind::Cow(to) if is_bytes(to) => read.with = Some(quote!(__ns::twin::serde::borrow_bytes)),
        _ => {}
    }
}

/// The whole's `entries` with these `keys`, and those of the twin's `own` list, which win. A bare
/// `default` is left out, since every field of a twin has that.
fn carried(entries: &Entries, keys: &[&str], own: &List) -> Vec<TokenStream> {
    let is_carried = |key: &str| keys.contains(&key) && (key == "alias" || !own.has_serde(&[key]));
    let wholes = entries.iter().filter(|(entry, _)| is_carried(&entry.key));
    let own = own.serde.iter().filter(|(entry, _)| entry.key != "default" || entry.text.is_some());
    wholes.chain(own).map(|(_, tokens)| tokens.clone()).collect()
}

fn default(entries: &Entries, errors: &mut Errors) -> Option<Absent> {
    Some(function(find(entries, "default")?, errors).map_or(Absent::TypeDefault, Absent::Function))
}

fn has_own_default(own: &List) -> bool {
    find(&own.serde, "default").is_some_and(|entry| entry.text.is_some())
}
