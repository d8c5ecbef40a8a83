//! The consts of a description.

use crate::model::{
    IfAbsent, ItemKey, Shape, Side, Step, Strategy, Tagging, VariantForm, WireNames,
};
use crate::twin::writer::{Case, Included, Writer};
use crate::types::{Kind, Text};
use proc_macro2::TokenStream;
use quote::quote;
use syn::ext::IdentExt;

/// The fields that a description has for a variant, unless it has one for all of its unnamed values.
pub fn described(case: Case<'_>) -> Option<Vec<Included<'_>>> {
    let included = case.included();
    if case.twin.form == VariantForm::Unnamed && included.len() != 1 {
        return None;
    }
    Some(included)
}

pub fn consts(writer: &Writer<'_>) -> TokenStream {
    let mut fields = Vec::new();
    let mut variants = Vec::new();
    for case in writer.cases() {
        let first = fields.len();
        match described(case) {
            Some(included) => fields.extend(included.into_iter().map(field)),
            None => fields.push(unnamed_values(case)),
        }
        if writer.item.is_enum() {
            variants.push(variant(case, first, fields.len()));
        }
    }
    let mut code = quote! {
        const FIELDS: &'static [__read::Field] = &[#(#fields)*];
        const COMPARISON: __ns::Option<__read::Comparison<Self>> = __read::Lookup::<Self>::COMPARISON;
    };
    if let Some(tagging) = &writer.twin.tagging {
        let tagging = match tagging {
            Tagging::External => quote!(External),
            Tagging::Internal { tag } => quote!(Internal { tag: #tag }),
            Tagging::Adjacent { tag, content } => quote!(Adjacent { tag: #tag, content: #content }),
        };
        code.extend(quote! {
            const VARIANTS: &'static [__read::Variant] = &[#(#variants)*];
            const TAGGING: __read::Tagging = __read::Tagging::#tagging;
        });
    }
    code.extend(other_keys(writer));
    code
}

/// What becomes of a key that names no field of the twin.
fn other_keys(writer: &Writer<'_>) -> TokenStream {
    let mut reserved = Vec::new();
    let mut read_only = Vec::new();
    for (_, twin) in writer.fields() {
        let is_read = twin.shape.is_some() && twin.wire[Side::Read].is_some();
        for key in &twin.keys {
            if !is_read || (*key != twin.names.read && !twin.names.aliases.contains(key)) {
                reserved.push(key);
            }
        }
        read_only.extend(&twin.read_only_key);
    }
    let mut code = TokenStream::new();
    for (name, keys) in [(quote!(RESERVED), reserved), (quote!(READ_ONLY), read_only)] {
        if !keys.is_empty() {
            code.extend(quote!(const #name: &'static [&'static __ns::str] = &[#(#keys),*];));
        }
    }
    if writer.twin.denies_unknown_fields {
        code.extend(quote!(
            const DENIES_UNKNOWN: __ns::bool = true;
        ));
    }
    code
}

/// Its fields are those from the index `first` up to `end`.
fn variant(Case { writer, twin, .. }: Case<'_>, first: usize, end: usize) -> TokenStream {
    let WireNames { read, written, aliases } = &twin.names;
    let mut code = quote!(names: &[#read, #(#aliases),*], fields: #first..#end,);
    if written != read {
        code.extend(quote!(written_as: __ns::Some(#written),));
    }
    code.extend(docs(writer, &twin.docs));
    for (is_so, flag) in [
        (twin.form == VariantForm::Unit, quote!(is_unit: true,)),
        (twin.is_default, quote!(is_default: true,)),
        (twin.is_other, quote!(is_other: true,)),
        (twin.is_skipped[Side::Read], quote!(is_read: false,)),
    ] {
        if is_so {
            code.extend(flag);
        }
    }
    quote!(__read::Variant { #code ..__read::VARIANT },)
}

/// One field for all the values of a variant such as `Range(u16, u16)`.
fn unnamed_values(case: Case<'_>) -> TokenStream {
    let mut is_secret = false;
    let mut searches = Vec::new();
    for included in case.included() {
        is_secret |= included.twin.is_secret;
        searches.extend(included.holds_secret());
    }
    quote! {
        __read::Field { is_unnamed: true, is_secret: #is_secret, holds_secret: __ns::Some(|| false #(|| #searches)*), ..__read::FIELD },
    }
}

fn docs(writer: &Writer<'_>, docs: &[TokenStream]) -> TokenStream {
    // Only a twin that is written has a template.
    if docs.is_empty() || writer.twin.wire[Side::Write].is_none() {
        return TokenStream::new();
    }
    let mut texts = TokenStream::new();
    for doc in docs {
        // Past `doc =`.
        texts.extend(doc.clone().into_iter().skip(2));
        texts.extend(quote!(,));
    }
    quote!(docs: &[#texts],)
}

fn field(included @ Included { writer, field, twin, shape }: Included<'_>) -> TokenStream {
    let WireNames { read, written, aliases } = &twin.names;
    let mut code = quote!(name: #read,);
    if !aliases.is_empty() {
        code.extend(quote!(aliases: &[#(#aliases),*],));
    }
    if written != read {
        code.extend(quote!(written_as: __ns::Some(#written),));
    }
    match &field.step {
        Step::Name(label) if label != read && twin.is_named => {
            code.extend(quote!(label: __ns::Some(#label),))
        }
        _ => {}
    }
    if field.name != *read && twin.is_named {
        let member = &field.name;
        code.extend(quote!(member: __ns::Some(#member),));
    }
    if let ItemKey::Field(key) = &twin.item_key {
        let key = key.unraw().to_string();
        code.extend(quote!(item_key: __ns::Some(#key),));
    }
    if let Some(name) = &twin.env {
        code.extend(quote!(env: __ns::Some(#name),));
    }
    code.extend(docs(writer, &field.docs));
    if let Some(holds_secret) = included.holds_secret() {
        code.extend(quote!(holds_secret: __ns::Some(|| #holds_secret),));
    }
    if !matches!(shape, Shape::Single(_)) {
        let shape = described_shape(included, shape);
        code.extend(quote!(shape: #shape,));
    }
    if let Some((it, _)) = twin.strategy {
        let strategy = strategy(it);
        code.extend(quote!(strategy: #strategy,));
    }
    let is_required = matches!(twin.if_absent, IfAbsent::Required)
        || field.is_required && matches!(twin.if_absent, IfAbsent::Empty);
    let is_unwritten = writer.twin.wire[Side::Write].is_some() && twin.wire[Side::Write].is_none();
    for (is_so, flag) in [
        (is_required, quote!(is_required: true,)),
        (twin.is_secret, quote!(is_secret: true,)),
        (!twin.is_named, quote!(is_unnamed: true,)),
        (twin.is_flattened, quote!(is_flattened: true,)),
        (twin.wire[Side::Read].is_none(), quote!(is_read: false,)),
        (is_unwritten, quote!(is_written: false,)),
    ] {
        if is_so {
            code.extend(flag);
        }
    }
    quote!(__read::Field { #code ..__read::FIELD },)
}

fn described_shape(included: Included<'_>, shape: &Shape<'_>) -> TokenStream {
    let inside = |shape: &Shape<'_>| described_shape(included, shape);
    let variant = match shape {
        Shape::Single(_) => quote!(Value),
        Shape::Json(_) => quote!(Json),
        Shape::Section(_) => {
            let section = included.innermost();
            quote!(Section(__read::Lookup::<#section>::section))
        }
        Shape::Boxed(inner) => return inside(inner),
        Shape::Nullable(inner) => {
            let inner = inside(inner);
            quote!(Optional(&#inner))
        }
        Shape::List(items) => {
            let items = inside(items);
            quote!(List(&#items))
        }
        Shape::Map(map) => {
            let values = inside(&map.values);
            let key = &map.map.key;
            let keys = match key.kind {
                Kind::Text(Text::String) => quote!(String),
                _ if key.is_written_without_quotes() => quote!(Bare),
                _ => quote!(Other),
            };
            let is_unordered = map.map.is_unordered();
            quote!(Map(&__read::Map { values: #values, keys: __read::KeyType::#keys, is_unordered: #is_unordered }))
        }
    };
    quote!(__read::Shape::#variant)
}

fn strategy(it: &Strategy) -> TokenStream {
    let variant = match it {
        Strategy::Replace => quote!(Replace),
        Strategy::Keep => quote!(Keep),
        Strategy::Append => quote!(Append),
        Strategy::Prepend => quote!(Prepend),
        Strategy::Deep | Strategy::ByKey(None) => quote!(Deep),
        Strategy::NonDefault => quote!(NonDefault),
        Strategy::With(_) => quote!(With),
        Strategy::ByKey(Some(values)) => {
            let values = strategy(values);
            quote!(ByKey(&#values))
        }
    };
    quote!(__read::Strategy::#variant)
}
