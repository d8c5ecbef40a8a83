//! The twin that turns one whole into another.

use super::operands::{on_variants, Held, Operand};
use super::ownership::local;
use super::writer::{Case, Included, Writer};
use super::{adjust, needs};
use crate::bounds::{tagged, Job};
use crate::model::{Shape, VariantForm};
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

const OLD: Operand = Operand::whole("__old", Held::Borrowed);
const NEW: Operand = Operand::whole("__new", Held::Borrowed);

pub fn write(writer: &Writer<'_>) -> TokenStream {
    let twin = &writer.twin_type;
    let in_full = in_full();
    let body = on_variants(writer, &[OLD, NEW], &mut variant, quote!(_ => #in_full));
    let function =
        quote!(fn diff(__is_new: __ns::bool, __old: &Self, __new: &Self) -> #twin { #body });
    needs::implement(writer, Job::Diff, function)
}

fn in_full() -> TokenStream {
    quote!(<Self as __ns::twin::DiffFields>::diff(true, __new, __new))
}

fn variant(case @ Case { writer, .. }: Case<'_>) -> TokenStream {
    if !writer.item.is_enum() {
        return case.literal(case.each(|included| member(included, change(included))));
    }
    let mut changes = TokenStream::new();
    let mut locals = Vec::new();
    let mut members = TokenStream::new();
    for included in case.included() {
        let (local, change) = (local(included.field), change(included));
        changes.extend(quote!(let #local = #change;));
        members.extend(member(included, quote!(#local)));
        locals.push(local);
    }
    let mut changed = case.literal(members);
    // Unnamed fields are given together, so one that is unchanged is compared with nothing.
    if case.twin.form == VariantForm::Unnamed {
        let in_full = in_full();
        changed =
            quote!(match (#(#locals,)*) { (#(__ns::Some(#locals),)*) => #changed, _ => #in_full });
    }
    let name = &writer.twin.ident;
    quote!(#changes if __is_new #(|| __ns::has(&#locals))* { #changed } else { #name::Absent })
}

fn member(
    included @ Included { field, twin, .. }: Included<'_>,
    change: TokenStream,
) -> TokenStream {
    let member = &field.member;
    if included.is_optional() || !twin.is_named {
        quote!(#member: #change,)
    } else {
        quote_spanned!(field.span=> #member: #change.unwrap_or_default(),)
    }
}

/// An `Option` of what the twin gives for the field, which is `None` if that is unchanged.
fn change(included @ Included { writer, field, shape, .. }: Included<'_>) -> TokenStream {
    let span = field.span;
    let (old, new) = (OLD.field(writer, field), NEW.field(writer, field));
    let arguments = quote_spanned!(span=> (__is_new, &#old, &#new));
    if let Shape::Single(ty) = shape {
        let compared = tagged(writer.item, field, "Compared");
        return quote_spanned!(span=> <#ty as #compared>::changed #arguments);
    }
    let ty = included.shape_type();
    let change = quote_spanned!(span=> __ns::ask::<#ty>().diff #arguments);
    let Some(removal) = adjust::remove_default_keys(included) else { return change };
    let was_none =
        if let Shape::Nullable(_) = shape { quote!(|| !__ns::has(&#old)) } else { quote!() };
    quote_spanned! {span=>
        #change.map(|mut __given| {
            if __is_new #was_none { #removal }
            __given
        })
    }
}
