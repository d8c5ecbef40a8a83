//! Changing a whole in place, by what its twin gives.

use super::build::check_of;
use super::operands::{on_variants, Held, Operand};
use super::ownership::local;
use super::writer::{Case, Included, Writer};
use super::{if_absent, needs};
use crate::bounds::Job;
use crate::model::{IfAbsent, LowestLayer, Shape};
use crate::null_safe::check;
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

const TWIN: Operand = Operand::twin("__twin", Held::Owned);
const TARGET: Operand = Operand::whole("__target", Held::BorrowedMutably);

pub fn write(writer: &Writer<'_>) -> TokenStream {
    let name = &writer.twin.ident;
    let otherwise = quote! {
        (#name::Absent, _) => {}
        (__other, _) => *__target = <Self as __ns::twin::BuildFields>::build(__other, __at)?,
    };
    let body = on_variants(writer, &[TWIN, TARGET], &mut variant, otherwise);
    let twin = &writer.twin_type;
    let function = quote! {
        fn apply(__twin: #twin, __target: &mut Self, __onto: __ns::twin::Onto, __at: &__ns::Cursor<'_>) -> __ns::Result<(), __ns::twin::Incomplete> {
            #body
            __ns::Ok(())
        }
    };
    needs::implement(writer, Job::Apply, function)
}

fn variant(case @ Case { writer, .. }: Case<'_>) -> TokenStream {
    let mut code = case.enter();
    let mut checks = TokenStream::new();
    let mut outcomes = Vec::new();
    for (field, twin) in case.fields() {
        let given = TWIN.field(writer, field);
        let target = TARGET.field(writer, field);
        let step = &field.step;
        let outcome = match &twin.shape {
            None => None,
            Some(Shape::Single(_)) if twin.is_create_only => Some(
                quote_spanned!(field.span=> __ns::twin::store_once(&mut #target, #given, __onto, &__at.at(#step))),
            ),
            Some(Shape::Single(_)) => {
                code.extend(match twin.is_named {
                    true => quote!(__ns::twin::store(&mut #target, #given);),
                    false => quote!(#target = #given;),
                });
                None
            }
            Some(shape) => {
                Some(apply_parts(Included { writer, field, twin, shape }, given, &target))
            }
        };
        let check = check_of(field);
        if let Some(outcome) = outcome {
            let local = local(field);
            code.extend(quote_spanned!(field.span=> let #local = #outcome;));
            checks.extend(quote!(__at.check_changed(#local, &#target, #check);));
            outcomes.push(local);
        } else if check::function_name(field).is_some() {
            checks.extend(quote!(#check(&#target, __at);));
        }
    }
    if outcomes.is_empty() {
        return code;
    }
    quote! {
        #code
        if #(#outcomes.is_err())||* {
            return __ns::Err(__at.incomplete(move || { #checks }));
        }
    }
}

/// The outcome for a section, map, list or JSON.
fn apply_parts(
    included @ Included { writer, field, twin, shape }: Included<'_>,
    given: TokenStream,
    target: &TokenStream,
) -> TokenStream {
    let span = field.span;
    let step = &field.step;
    let ty = included.shape_type();
    let value = if included.is_optional() { quote!(__given) } else { quote!(#given) };
    let mut apply = quote_spanned!(span=> __ns::ask::<#ty>().apply(#value, &mut #target, __onto, &__at.at(#step)));
    let has_own_layer = twin.lowest_layer != LowestLayer::Nothing
        && matches!(twin.if_absent, IfAbsent::OwnDefault | IfAbsent::Function(_));
    if has_own_layer && matches!(shape, Shape::Nullable(_)) {
        let default = if_absent::value(writer, field, &twin.if_absent);
        apply = quote_spanned! {span=> {
            let __onto = __ns::twin::start_from_default(&mut #target, &#value, __onto, || #default);
            #apply
        }};
    }
    if included.is_optional() {
        quote_spanned!(span=> match #given { __ns::Some(__given) => #apply, __ns::None => __ns::Ok(()) })
    } else {
        apply
    }
}
