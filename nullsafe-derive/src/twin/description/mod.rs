//! What the reading layer knows about a twin that derives `Deserialize`. The types are in
//! `description.rs`, `describe.rs` and `outline.rs` of `nullsafe-read`.

mod data;
mod outline;

use super::if_absent;
use super::operands::{Held, Operand};
use super::writer::{Case, Included, Writer};
use crate::bounds::Bounds;
use crate::model::{IfAbsent, SerdeDefault, Shape, Side};
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

pub fn write(writer: &Writer<'_>) -> TokenStream {
    let Writer { item, twin, twin_type, .. } = writer;
    if twin.wire[Side::Read].is_none() {
        return TokenStream::new();
    }
    let mut bounds = Bounds::new(item);
    for included in writer.included() {
        if let (Some(section), Some(_)) =
            (included.shape.section(), &included.twin.wire[Side::Read])
        {
            bounds.section(section, quote!(__read::Describe));
        }
    }
    let mut items = data::consts(writer);
    items.extend(outline::method(writer));
    items.extend(give_default(writer, &mut bounds));
    let is_written = twin.wire[Side::Write].is_some();
    if is_written {
        items.extend(quote! {
            #[inline]
            fn write(__twin: &#twin_type) -> __ns::Option<__read::Node> { __read::Lookup::<Self>::write(__twin) }
        });
    }
    let describe = writer.implement(quote!(__read::Describe), &item.self_type, &bounds.list, items);
    let writable = if is_written { writable(writer, bounds) } else { TokenStream::new() };
    let runtime = &item.runtime;
    quote! {
        #runtime::if_read! {
            use __ns::read::{self as __read, NotFound as _};
            #[doc(hidden)] #describe
            #writable
        }
    }
}

fn writable(writer: &Writer<'_>, mut bounds: Bounds<'_>) -> TokenStream {
    let mut sections = TokenStream::new();
    for included in writer.included() {
        if let (Some(section), [Some(_), Some(_)]) = (included.shape.section(), &included.twin.wire)
        {
            bounds.section(section, quote!(__read::Writable));
            let section = included.innermost();
            sections.extend(quote!(__read::Lookup::<#section>::add_defaults(__defaults);));
        }
    }
    let twin_type = &writer.twin_type;
    if writer.item.is_generic() {
        bounds.push(quote!(#twin_type: __ns::twin::serde::Serialize));
    }
    let items =
        quote!(#[inline] fn add_sections(__defaults: &mut __read::WrittenDefaults) { #sections });
    let code =
        writer.implement(quote!(__read::Writable), &writer.item.self_type, &bounds.list, items);
    quote!(#[doc(hidden)] #code)
}

fn give_default(writer: &Writer<'_>, bounds: &mut Bounds<'_>) -> TokenStream {
    let Writer { twin, twin_type, .. } = writer;
    let mut arms = TokenStream::new();
    let mut index = 0_usize;
    for case in writer.cases() {
        let Some(fields) = data::described(case) else {
            index += 1;
            continue;
        };
        for included in fields {
            let can_be_seen =
                twin.wire[Side::Write].is_some() || !matches!(included.shape, Shape::Single(_));
            if let (true, Some(statement)) = (can_be_seen, default(case, included)) {
                bounds.if_absent(included.field, &included.twin.if_absent, twin);
                arms.extend(quote!(#index => #statement,));
            }
            index += 1;
        }
    }
    if arms.is_empty() {
        return arms;
    }
    quote! {
        #[inline]
        fn give_default(__twin: &mut #twin_type, __field: __ns::usize) -> __ns::bool { match __field { #arms _ => return false } true }
    }
}

/// The code that gives a field of `__twin` what `build` would take for it.
fn default(
    case: Case<'_>,
    included @ Included { writer, field, twin, .. }: Included<'_>,
) -> Option<TokenStream> {
    const TWIN: Operand = Operand::twin("__twin", Held::BorrowedMutably);
    let place = TWIN.field(writer, field);
    let statement = match (&twin.if_absent, &writer.twin.struct_default) {
        _ if !twin.is_named => return None,
        (IfAbsent::Empty | IfAbsent::Required, _) => return None,
        (IfAbsent::StructDefault, Some(default)) => {
            let whole = match default {
                SerdeDefault::Function(function) => quote!(#function()),
                SerdeDefault::OfType => quote!(<Self as __ns::twin::Defaulted>::make()),
            };
            let member = &field.member;
            quote!(__ns::mem::swap(&mut #place, &mut <Self as __ns::Whole>::__nullsafe_into_twin(#whole).#member))
        }
        _ => {
            let value = included.to_twin(if_absent::value(writer, field, &twin.if_absent)?);
            match included.is_optional() {
                true => quote_spanned!(field.span=> #place = __ns::Some(#value)),
                false => quote_spanned!(field.span=> #place = #value),
            }
        }
    };
    if !writer.item.is_enum() {
        return Some(statement);
    }
    let (empty, statement) = (case.empty_twin(), TWIN.if_variant(case, statement));
    Some(quote!({ *__twin = #empty; #statement }))
}
