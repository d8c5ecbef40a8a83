//! Changing a whole in place, by what its twin gives.

use super::build::check_of;
use super::needs;
use super::ownership::local;
use super::writer::{Included, Writer};
use crate::bounds::Job;
use crate::model::{Absent, Field, Shape};
use crate::null_safe::{check, default};
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

pub fn write(writer: &Writer<'_>) -> TokenStream {
    let mut code = TokenStream::new();
    let mut checks = TokenStream::new();
    let mut outcomes = Vec::new();
    for (field, twin) in writer.fields() {
        let member = &field.member;
        let local = local(field);
        let check = check_of(field);
        match &twin.shape {
            Some(Shape::Single(_)) => {
                code.extend(quote!(__ns::twin::store(&mut __target.#member, __twin.#member);))
            }
            Some(shape) => {
                let outcome = apply(Included { writer, field, twin, shape });
                code.extend(quote_spanned!(field.span=> let #local = #outcome;));
                checks.extend(quote!(__at.check_changed(#local, &__target.#member, #check);));
                outcomes.push(local);
                continue;
            }
            None => {}
        }
        checks
            .extend(check::function_name(field).map(|_| quote!(#check(&__target.#member, __at);)));
    }
    if !outcomes.is_empty() {
        code.extend(quote! {
            if #(#outcomes.is_err())||* {
                return __ns::Err(__at.incomplete(move || { #checks }));
            }
        });
    }
    let twin = &writer.twin_type;
    let function = quote! {
        fn apply(__twin: #twin, __target: &mut Self, __at: &__ns::Cursor<'_>) -> __ns::Result<(), __ns::twin::Incomplete> {
            #code
            __ns::Ok(())
        }
    };
    needs::implement(writer, Job::Apply, function)
}

fn apply(included @ Included { field, twin, shape, .. }: Included<'_>) -> TokenStream {
    let span = field.span;
    let Field { member, step, .. } = field;
    let ty = included.shape_type();
    let apply = |given| quote_spanned!(span=> __ns::ask::<#ty>().apply(#given, &mut __target.#member, &__at.at(#step)));
    if shape.is_absent_when_empty() {
        return apply(quote_spanned!(span=> __twin.#member));
    }
    let has_lowest_layer = matches!((&twin.absent, shape), (Absent::OwnDefault, Shape::Nullable(it)) if !matches!(**it, Shape::List(_)));
    let start = has_lowest_layer.then(|| {
        let make = default::maker(field);
        quote_spanned!(span=> __ns::twin::start_from_default(&mut __target.#member, &__given, #make);)
    });
    let apply = apply(quote!(__given));
    quote_spanned! {span=>
        match __twin.#member {
            __ns::Some(__given) => { #start #apply }
            __ns::None => __ns::Ok(()),
        }
    }
}
