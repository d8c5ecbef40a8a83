//! Making a whole from its twin. The runtime's `twin::incomplete` says how a missing field is reported.

use super::needs;
use super::ownership::{local, take, taken_apart};
use super::writer::{Included, Writer};
use crate::bounds::{tagged, Job};
use crate::model::{Absent, Field, Presence, Shape, Step, TwinField};
use crate::null_safe::{check, default};
use proc_macro2::TokenStream;
use quote::{format_ident, quote, quote_spanned};

/// What the variable for a field holds.
enum Made {
    /// The field's value.
    Surely,
    /// An `Option` of it, which is `None` if it is missing.
    IfGiven,
    /// A `Result` of it, or of its `Incomplete`.
    IfComplete,
}

pub fn write(writer: &Writer<'_>) -> TokenStream {
    let mut code = TokenStream::new();
    let mut checks = TokenStream::new();
    let mut members = Vec::new();
    let mut uncertain = Vec::new();
    let mut patterns = Vec::new();
    for (field, twin) in writer.fields() {
        let local = local(field);
        let member = &field.member;
        let check = check_of(field);
        let (value, made) = value(writer, field, twin);
        if !matches!(made, Made::IfGiven) {
            code.extend(quote_spanned!(field.span=> let #local = #value;));
        }
        members.push(quote!(#member: #local));
        let index = syn::Index::from(uncertain.len());
        match made {
            Made::Surely => {
                checks.extend(check::function_name(field).map(|_| quote!(#check(&#local, __at);)));
            }
            Made::IfGiven => {
                uncertain.push(value);
                patterns.push(quote!(__ns::Some(#local)));
                checks.extend(check_given(field, &index));
            }
            Made::IfComplete => {
                uncertain.push(quote!(#local));
                patterns.push(quote!(__ns::Ok(#local)));
                checks.extend(quote!(__at.check_made(__made.#index, #check);));
            }
        }
    }
    let whole = quote!(__ns::Ok(Self { #(#members),* }));
    code.extend(if uncertain.is_empty() {
        whole
    } else {
        quote! {
            match (#(#uncertain,)*) {
                (#(#patterns,)*) => #whole,
                // Naming the tuple has the closure take it in one piece, which rustc checks faster.
                __made => __ns::Err(__at.incomplete(move || { let __made = __made; #checks })),
            }
        }
    });
    let struct_default = struct_default(writer);
    let twin = &writer.twin_type;
    let function = quote! {
        fn build(__twin: #twin, __at: &__ns::Cursor<'_>) -> __ns::Result<Self, __ns::twin::Incomplete> { #struct_default #code }
    };
    needs::implement(writer, Job::Build, function)
}

/// Fills a variable for each field that may take the struct's own default, if any of them needs it.
fn struct_default(writer: &Writer<'_>) -> Option<TokenStream> {
    let default = match writer.twin.struct_default.as_ref()? {
        Absent::Function(function) => quote!(#function()),
        _ => quote!(<Self as __ns::twin::Defaulted>::make()),
    };
    let mut fields = Vec::new();
    let mut variables = Vec::new();
    let mut needs = Vec::new();
    let mut code = TokenStream::new();
    for (field, twin) in writer.fields() {
        if !matches!(twin.absent, Absent::StructDefault) {
            continue;
        }
        let member = &field.member;
        needs.push(match &twin.shape {
            None => quote!(true),
            Some(shape) if shape.is_absent_when_empty() => {
                let ty = Included { writer, field, twin, shape }.shape_type();
                quote!(__ns::twin::is_empty::<#ty>(&__twin.#member))
            }
            Some(_) => quote!(!__ns::has(&__twin.#member)),
        });
        let variable = format_ident!("__default{}", field.number);
        let value = take(field);
        code.extend(quote!(#variable = __ns::Some(#value);));
        variables.push(variable);
        fields.push(field);
    }
    let code = taken_apart(default, &fields, code);
    (!fields.is_empty())
        .then(|| quote!(#(let mut #variables = __ns::None;)* if #(#needs)||* { #code }))
}

/// Checks the field at `index` of those that were made, or reports that it is required.
fn check_given(field: &Field<'_>, index: &syn::Index) -> TokenStream {
    let step = &field.step;
    let wording = field.wording_if_absent();
    if let (Step::Name(name), true, None) = (step, wording.is_usual(), check::function_name(field))
    {
        return quote!(__ns::twin::require(&__made.#index, #name, __at););
    }
    let check = check_of(field);
    quote!(__at.check_given(&__made.#index, #check, #step, #wording);)
}

/// The function that checks the field alone.
pub fn check_of(field: &Field<'_>) -> TokenStream {
    check::function_name(field)
        .map_or_else(|| quote!(__ns::twin::no_check), |name| quote!(Self::#name))
}

fn value(writer: &Writer<'_>, field: &Field<'_>, twin: &TwinField<'_>) -> (TokenStream, Made) {
    let span = field.span;
    let Field { member, step, .. } = field;
    let given = quote_spanned!(span=> __twin.#member);
    let fallback = match &twin.absent {
        Absent::StructDefault => {
            let variable = format_ident!("__default{}", field.number);
            Some(quote!(__ns::Option::unwrap_or_else(#variable, __ns::stub)))
        }
        absent => fallback(writer, field, absent),
    };
    let Some(shape) = &twin.shape else { return (fallback.unwrap_or_default(), Made::Surely) };
    if matches!(shape, Shape::Single(_)) {
        return match (&twin.absent, fallback) {
            (Absent::Empty, _) => (quote!(__ns::Option::flatten(#given)), Made::Surely),
            (_, Some(fallback)) => (
                quote!(match #given { __ns::Some(__given) => __given, __ns::None => #fallback }),
                Made::Surely,
            ),
            (_, None) => (given, Made::IfGiven),
        };
    }

    let ty = Included { writer, field, twin, shape }.shape_type();
    let at = quote!(&__at.at(#step));
    let make = |given: &TokenStream| match (&twin.absent, &fallback) {
        (Absent::OwnDefault, Some(default)) if !matches!(shape.non_null(), Shape::List(_)) => {
            quote_spanned! {span=> {
                let mut __value = #default;
                __ns::ask::<#ty>().apply(#given, &mut __value, #at).map(|()| __value)
            }}
        }
        _ => quote_spanned!(span=> __ns::ask::<#ty>().build(#given, #at)),
    };
    let code = match (shape.is_absent_when_empty(), &twin.absent) {
        (true, Absent::OwnDefault | Absent::Empty) => make(&given),
        (true, _) => {
            let made = make(&given);
            quote_spanned!(span=> if __ns::twin::is_empty::<#ty>(&#given) { __ns::Ok(#fallback) } else { #made })
        }
        (false, _) => {
            let made = make(&quote!(__given));
            let wording = field.wording_if_absent();
            let absent = fallback.as_ref().map_or_else(
                || quote!(__ns::Err(__at.absent(#step, #wording))),
                |it| quote!(__ns::Ok(#it)),
            );
            quote_spanned!(span=> match #given { __ns::Some(__given) => #made, __ns::None => #absent })
        }
    };
    (code, Made::IfComplete)
}

/// Code for the value of a field that is not given, unless it must be.
pub fn fallback(writer: &Writer<'_>, field: &Field<'_>, absent: &Absent) -> Option<TokenStream> {
    let span = field.span;
    let ty = &field.ty;
    Some(match absent {
        Absent::OwnDefault => {
            let make = default::maker(field);
            let ty = field.value_type();
            let value = match field.default {
                Some(_) => quote!(#make()),
                None => quote_spanned!(span=> __ns::identity::<#ty>(#make())),
            };
            match field.presence {
                Presence::Plain => value,
                Presence::Option => quote!(__ns::Some(#value)),
                Presence::Double => quote!(__ns::Some(__ns::Some(#value))),
                Presence::Cell => quote!(__ns::From::from(#value)),
            }
        }
        Absent::Function(function) => quote_spanned!(span=> #function()),
        Absent::StructDefault => take(field),
        Absent::TypeDefault => {
            let source = tagged(writer.item, field, "Defaulted");
            quote_spanned!(span=> <#ty as #source>::make())
        }
        Absent::Empty => quote!(__ns::None),
        Absent::Required => return None,
    })
}
