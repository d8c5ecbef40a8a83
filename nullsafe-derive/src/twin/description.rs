//! What the loader knows about a twin that derives `Deserialize`. The types are in the folder
//! `generated` of `nullsafe-config`.

use super::if_absent;
use super::writer::{Included, Writer};
use crate::bounds::Bounds;
use crate::model::{IfAbsent, Presence, Shape, Side, Step, Strategy};
use crate::types::Kind;
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

pub fn write(writer: &Writer<'_>) -> TokenStream {
    let Writer { item, twin, twin_type, .. } = writer;
    if twin.wire[Side::Read].is_none() || item.is_enum() {
        return TokenStream::new();
    }
    let is_written = twin.wire[Side::Write].is_some();
    let mut bounds = Bounds::new(item);
    let mut fields = TokenStream::new();
    let mut outlines = TokenStream::new();
    let mut defaults = TokenStream::new();
    for (index, included) in writer.included().into_iter().enumerate() {
        fields.extend(field(included));
        outlines.extend(field_outline(included));
        if is_written || !matches!(included.shape, Shape::Single(_)) {
            defaults.extend(default(included, index));
            bounds.if_absent(included.field, &included.twin.if_absent, twin);
        }
        if let (Some(section), Some(_)) =
            (included.shape.section(), &included.twin.wire[Side::Read])
        {
            bounds.section(section, quote!(__config::Describe));
        }
    }
    let mut items = quote! {
        const FIELDS: &'static [__config::Field] = &[#fields];
        #[inline]
        fn outline(__twin: &#twin_type) -> __config::Outline { __config::fields([#outlines]) }
    };
    if !defaults.is_empty() {
        items.extend(quote! {
            #[inline]
            fn give_default(__twin: &mut #twin_type, __field: __ns::usize) { match __field { #defaults _ => {} } }
        });
    }
    items.extend(other_keys(writer));
    let describe =
        writer.implement(quote!(__config::Describe), &item.self_type, &bounds.list, items);
    let written = is_written.then(|| written(writer, bounds));
    let runtime = &item.runtime;
    quote! {
        #runtime::if_config! {
            use __ns::config::{self as __config, Unlinked as _};
            #[doc(hidden)] #describe
            #written
        }
    }
}

/// What becomes of a key that names no field of the twin.
fn other_keys(writer: &Writer<'_>) -> TokenStream {
    if writer.twin.denies_unknown_fields {
        return quote!(
            const DENIES_UNKNOWN: __ns::bool = true;
        );
    }
    let mut reserved = TokenStream::new();
    for (_, twin) in writer.fields() {
        if twin.shape.is_none() && twin.wire[Side::Read].is_some() {
            let crate::model::WireNames { read, written, aliases } = &twin.names;
            reserved.extend(quote!(#read, #written, #(#aliases,)*));
        }
    }
    match reserved.is_empty() {
        true => reserved,
        false => quote!(const RESERVED: &'static [&'static __ns::str] = &[#reserved];),
    }
}

fn written(writer: &Writer<'_>, mut bounds: Bounds<'_>) -> TokenStream {
    let mut sections = TokenStream::new();
    for included in writer.included() {
        if let (Some(section), [Some(_), Some(_)]) = (included.shape.section(), &included.twin.wire)
        {
            bounds.section(section, quote!(__config::Written));
            let section = included.innermost();
            sections.extend(quote!(__config::Link::<#section>::add_writer(__writers);));
        }
    }
    let twin_type = &writer.twin_type;
    if writer.item.is_generic() {
        bounds.push(quote!(#twin_type: __ns::twin::serde::Serialize));
    }
    let items = quote!(#[inline] fn add_sections(__writers: &mut __config::Writers) { #sections });
    let code =
        writer.implement(quote!(__config::Written), &writer.item.self_type, &bounds.list, items);
    quote!(#[doc(hidden)] #code)
}

fn field(included @ Included { writer, field, twin, shape }: Included<'_>) -> TokenStream {
    let crate::model::WireNames { read, written, aliases } = &twin.names;
    let mut code = quote!(name: #read,);
    if !aliases.is_empty() {
        code.extend(quote!(aliases: &[#(#aliases),*],));
    }
    if written != read {
        code.extend(quote!(written_as: __ns::Some(#written),));
    }
    match &field.step {
        Step::Name(label) if label != read => code.extend(quote!(label: __ns::Some(#label),)),
        _ => {}
    }
    if let Some(name) = &twin.env {
        code.extend(quote!(env: __ns::Some(#name),));
    }
    // Only a twin that is written has a template.
    if !field.docs.is_empty() && writer.twin.wire[Side::Write].is_some() {
        let mut docs = TokenStream::new();
        for doc in &field.docs {
            // Past `doc =`.
            docs.extend(doc.clone().into_iter().skip(2));
            docs.extend(quote!(,));
        }
        code.extend(quote!(docs: &[#docs],));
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
        (twin.is_flattened, quote!(is_flattened: true,)),
        (twin.wire[Side::Read].is_none(), quote!(is_read: false,)),
        (is_unwritten, quote!(is_written: false,)),
    ] {
        if is_so {
            code.extend(flag);
        }
    }
    quote!(__config::Field { #code ..__config::FIELD },)
}

fn described_shape(included: Included<'_>, shape: &Shape<'_>) -> TokenStream {
    let inside = |shape: &Shape<'_>| described_shape(included, shape);
    let variant = match shape {
        Shape::Single(_) => quote!(Value),
        Shape::Json(_) => quote!(Json),
        Shape::Section(_) => {
            let section = included.innermost();
            quote!(Section(__config::Link::<#section>::section))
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
            let is_bare = matches!(key.kind, Kind::Primitive) && quote!(#key).to_string() != "char";
            let is_unordered = map.map.path.to_string().ends_with("HashMap");
            quote!(Map(&__config::Map { values: #values, has_bare_keys: #is_bare, is_unordered: #is_unordered }))
        }
    };
    quote!(__config::Shape::#variant)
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
    quote!(__config::Strategy::#variant)
}

/// Whether a value that is its type's default leaves the lower one as it is.
fn heeds_blanks(it: &Strategy) -> bool {
    match it {
        Strategy::ByKey(Some(values)) => heeds_blanks(values),
        _ => matches!(it, Strategy::NonDefault | Strategy::Append | Strategy::Prepend),
    }
}

fn field_outline(included @ Included { field, twin, shape, .. }: Included<'_>) -> TokenStream {
    let member = &field.member;
    let place = quote!(&__twin.#member);
    let code = match (shape, field.presence) {
        (Shape::Single(_), Presence::Plain | Presence::Cell) if twin.strategy.is_none() => {
            quote!(__config::value(#place))
        }
        (Shape::Single(_), Presence::Option) if twin.strategy.is_none() => {
            quote!(__config::optional_value(#place))
        }
        _ if shape.is_absent_when_empty() => outline(included, shape, place),
        _ => {
            let inner = outline(included, shape, quote!(__it));
            quote!(__config::given(#place, |__it| #inner))
        }
    };
    quote!(#code,)
}

/// Code for the outline of `twin`, which is a reference to the twin's form of this shape.
fn outline(included: Included<'_>, shape: &Shape<'_>, twin: TokenStream) -> TokenStream {
    let inside = |shape: &Shape<'_>| outline(included, shape, quote!(__it));
    match shape {
        Shape::Json(_) => quote!(__config::json(#twin)),
        Shape::Single(ty) => {
            let is_field = matches!(included.shape, Shape::Single(_));
            let (ty, nulls) = match included.field.presence {
                Presence::Option if is_field => (included.field.value_type(), 1),
                Presence::Double if is_field => (included.field.value_type(), 2),
                _ => (ty, 0),
            };
            let mut code = match included.twin.strategy {
                Some((it, _)) if heeds_blanks(it) => {
                    quote!(__config::single(__config::Link::<#ty>::is_default(#twin)))
                }
                _ => quote!(__config::single(false)),
            };
            for _ in 0..nulls {
                code = quote!(__config::nullable(#twin, |#twin| #code));
            }
            code
        }
        Shape::Section(_) => {
            let section = included.innermost();
            quote!(__config::Link::<#section>::outline(#twin))
        }
        Shape::Boxed(inner) => outline(included, inner, twin),
        Shape::Nullable(inner) => {
            let inner = inside(inner);
            quote!(__config::nullable(#twin, |__it| #inner))
        }
        Shape::List(items) => {
            let items = inside(items);
            quote!(__config::list(#twin, |__it| #items))
        }
        Shape::Map(map) => {
            let kind = included.map_kind(map);
            let values = inside(&map.values);
            quote!(__config::map::<#kind, _>(#twin, |__it| #values))
        }
    }
}

/// The arm that gives a field what `build` would take for it.
fn default(
    included @ Included { writer, field, twin, shape }: Included<'_>,
    index: usize,
) -> Option<TokenStream> {
    let member = &field.member;
    let statement = match (&twin.if_absent, &writer.twin.struct_default) {
        (IfAbsent::Empty | IfAbsent::Required, _) => return None,
        (IfAbsent::StructDefault, Some(default)) => {
            let whole = match default {
                crate::model::SerdeDefault::Function(function) => quote!(#function()),
                _ => quote!(<Self as __ns::twin::Defaulted>::make()),
            };
            quote!(__ns::mem::swap(&mut __twin.#member, &mut <Self as __ns::Whole>::__nullsafe_into_twin(#whole).#member))
        }
        _ => {
            let mut value = if_absent::value(writer, field, &twin.if_absent)?;
            if !matches!(shape, Shape::Single(_)) {
                let ty = included.shape_type();
                value = quote_spanned!(field.span=> <#ty as __ns::twin::Shape>::into_twin(#value));
            }
            match shape.is_absent_when_empty() {
                true => quote_spanned!(field.span=> __twin.#member = #value),
                false => quote_spanned!(field.span=> __twin.#member = __ns::Some(#value)),
            }
        }
    };
    Some(quote!(#index => #statement,))
}
