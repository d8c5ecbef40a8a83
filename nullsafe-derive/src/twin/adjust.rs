//! Changing a twin to suit a value of its whole: see the runtime's `Adjustment`.
//!
//! `From` and `diff` need that too. They give all of a map, but `build` lays that over the field's
//! default, whose other keys must be removed.

use super::operands::{Held, Operand};
use super::ownership::{arm, take, taken_apart};
use super::writer::{Included, Writer};
use crate::model::{receiver, IfAbsent, ItemKey, LowestLayer, SerdeDefault, Shape};
use crate::null_safe::default;
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned, ToTokens};

const TWIN: Operand = Operand::twin("__twin", Held::BorrowedMutably);

/// The method of `Whole`, unless it has nothing to do.
pub fn method(writer: &Writer<'_>) -> TokenStream {
    let mut arms = TokenStream::new();
    for case in writer.cases() {
        let mut fields = Vec::new();
        let mut code = TokenStream::new();
        for included in case.included() {
            if let Some(statement) = field(included) {
                fields.push(included.field);
                code.extend(statement);
            }
        }
        if !fields.is_empty() {
            arms.extend(arm(case, &fields, TWIN.if_variant(case, code)));
        }
    }
    if arms.is_empty() {
        return arms;
    }
    if writer.item.is_enum() {
        arms.extend(quote!(_ => {}));
    }
    let this = receiver();
    let twin = &writer.twin_type;
    let code = taken_apart(quote!(#this), arms);
    quote!(#[inline] fn __nullsafe_adjust(#this, __twin: &mut #twin, __how: __ns::twin::Adjustment) { #code })
}

fn field(included @ Included { writer, field, twin, .. }: Included<'_>) -> Option<TokenStream> {
    let span = field.span;
    let place = TWIN.field(writer, field);
    let value = take(field);
    let mut inside = None;
    if has_parts(included) {
        let ty = included.shape_type();
        let adjust = quote_spanned!(span=> <#ty as __ns::twin::Shape>::adjust);
        inside = Some(match included.is_optional() {
            true => {
                quote_spanned!(span=> if let __ns::Some(__given) = &mut #place { #adjust(__given, #value, __how); })
            }
            false => quote_spanned!(span=> #adjust(&mut #place, #value, __how);),
        });
    }
    if !twin.is_named || !(twin.is_create_only || twin.is_unsent) {
        return inside;
    }
    let is_given = included.is_given(&place);
    let kept = included.to_twin(value);
    let kept = if included.is_optional() { quote!(__ns::Some(#kept)) } else { kept };
    let restores = if inside.is_some() {
        quote!()
    } else {
        quote!(|| __how == __ns::twin::Adjustment::RestoreFixedFields)
    };
    Some(quote_spanned! {span=>
        if __how == __ns::twin::Adjustment::KeepFixedFields && !#is_given #restores { #place = #kept; } else { #inside }
    })
}

/// Whether a patch goes into it. A list without a key is built anew, with nothing under it.
fn has_parts(Included { twin, shape, .. }: Included<'_>) -> bool {
    match shape.non_null() {
        Shape::Single(_) => false,
        Shape::List(_) => matches!(twin.item_key, ItemKey::Field(_)),
        _ => true,
    }
}

/// A statement that makes `__given` remove the other keys of the field's default.
pub fn remove_default_keys(
    included @ Included { writer, field, twin, shape }: Included<'_>,
) -> Option<TokenStream> {
    let lies_under = twin.lowest_layer != LowestLayer::Nothing;
    if !lies_under && !matches!(shape, Shape::Map(_)) {
        return None;
    }
    let ty = included.shape_type();
    let remove = |default: TokenStream| {
        quote_spanned! {field.span=>
            <#ty as __ns::twin::Shape>::adjust(&mut __given, #default, __ns::twin::Adjustment::RemoveOtherKeys);
        }
    };
    let of_struct =
        |default| taken_apart(default, arm(writer.cases()[0], &[field], remove(take(field))));
    let code = match (&twin.if_absent, &writer.twin.struct_default) {
        (IfAbsent::OwnDefault, _) if field.default.is_some() => {
            let make = default::maker(field);
            remove(field.presence.holding(&quote!(#make())))
        }
        (IfAbsent::OwnDefault, _) => {
            with_default_of(field.value_type(), remove(field.presence.holding(&quote!(__default))))
        }
        (IfAbsent::Function(function), _) => remove(quote!(#function())),
        (IfAbsent::TypeDefault, _) => with_default_of(&field.ty, remove(quote!(__default))),
        (IfAbsent::StructDefault, Some(SerdeDefault::Function(function))) => {
            let code = of_struct(quote!(#function()));
            quote!({ #code })
        }
        (IfAbsent::StructDefault, _) => {
            with_default_of(&quote!(Self), of_struct(quote!(__default)))
        }
        (IfAbsent::Empty | IfAbsent::Required, _) => return None,
    };
    // A map takes serde's default only where nothing is given, which is what an empty one looks like.
    Some(if lies_under { code } else { quote!(if __ns::twin::is_empty::<#ty>(&__given) { #code }) })
}

/// Runs `code` on the `__default` of `ty`. Where there is none, `build` cannot be called either.
fn with_default_of(ty: &dyn ToTokens, code: TokenStream) -> TokenStream {
    quote!(if let __ns::Some(__default) = __ns::ask::<#ty>().default_if_any() { #code })
}
