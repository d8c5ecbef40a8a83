//! Making a whole from its twin. The runtime's `twin::incomplete` says how a missing field is reported.

use super::operands::{on_variants, Held, Operand};
use super::ownership::local;
use super::writer::{Case, Included, Writer};
use super::{if_absent, needs};
use crate::bounds::Job;
use crate::model::{Field, IfAbsent, LowestLayer, Shape, Step};
use crate::null_safe::check;
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

const TWIN: Operand = Operand::twin("__twin", Held::Owned);

/// What the code for a field gives.
enum Made {
    /// The field's value.
    Surely,
    /// An `Option` of it, which is `None` if it is missing.
    IfGiven,
    /// A `Result` of it, or of its `Incomplete`.
    IfComplete,
}

pub fn write(writer: &Writer<'_>) -> TokenStream {
    let mut absent = quote!(__ns::Err(__at.absent(__ns::Step::None, __ns::USUAL_WORDING)));
    for case in writer.cases() {
        if case.twin.is_default {
            let empty = case.empty_twin();
            absent = quote!(<Self as __ns::twin::BuildFields>::build(#empty, __at));
        }
    }
    let body = on_variants(writer, &[TWIN], &mut variant, quote!(_ => #absent));
    let twin = &writer.twin_type;
    let function = quote! {
        fn build(__twin: #twin, __at: &__ns::Cursor<'_>) -> __ns::Result<Self, __ns::twin::Incomplete> { #body }
    };
    needs::implement(writer, Job::Build, function)
}

fn variant(case @ Case { writer, .. }: Case<'_>) -> TokenStream {
    let mut code = case.enter();
    code.extend(if_absent::struct_default(case));
    let mut checks = TokenStream::new();
    let mut members = Vec::new();
    let mut uncertain = Vec::new();
    let mut patterns = Vec::new();
    for (field, twin) in case.fields() {
        let local = local(field);
        let member = &field.member;
        let check = check_of(field);
        let default = if_absent::value(writer, field, &twin.if_absent);
        let (value, made) = match &twin.shape {
            Some(shape) => value(Included { writer, field, twin, shape }, default),
            None => (default.unwrap_or_default(), Made::Surely),
        };
        if !matches!(made, Made::IfGiven) {
            code.extend(quote_spanned!(field.span=> let #local = #value;));
        }
        members.push(quote!(#member: #local));
        let index = syn::Index::from(uncertain.len());
        match made {
            Made::Surely if check::function_name(field).is_none() => {}
            Made::Surely => checks.extend(quote!(#check(&#local, __at);)),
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
    let path = case.path(&quote!(Self));
    let whole = quote!(__ns::Ok(#path { #(#members),* }));
    if uncertain.is_empty() {
        return quote!(#code #whole);
    }
    quote! {
        #code
        match (#(#uncertain,)*) {
            (#(#patterns,)*) => #whole,
            // Naming the tuple has the closure take it in one piece, which rustc checks faster.
            __made => __ns::Err(__at.incomplete(move || { let __made = __made; #checks })),
        }
    }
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
    match check::function_name(field) {
        Some(name) => quote!(Self::#name),
        None => quote!(__ns::twin::no_check),
    }
}

/// `default` is its value if it is not given.
fn value(
    included @ Included { writer, field, twin, shape }: Included<'_>,
    default: Option<TokenStream>,
) -> (TokenStream, Made) {
    let given = TWIN.field(writer, field);
    if !matches!(shape, Shape::Single(_)) {
        return (from_parts(included, &given, default), Made::IfComplete);
    }
    match (&twin.if_absent, default) {
        _ if !twin.is_named => (given, Made::Surely),
        (IfAbsent::Empty, _) => (quote!(__ns::Option::flatten(#given)), Made::Surely),
        (_, Some(default)) => (
            quote!(match #given { __ns::Some(__given) => __given, __ns::None => #default }),
            Made::Surely,
        ),
        (_, None) => (given, Made::IfGiven),
    }
}

/// The `Result` of a section, map, list or JSON, of which the twin's field is at `place`.
fn from_parts(
    included @ Included { field, twin, shape, .. }: Included<'_>,
    place: &TokenStream,
    default: Option<TokenStream>,
) -> TokenStream {
    let Field { span, step, .. } = field;
    let span = *span;
    let ty = included.shape_type();
    let wording = field.wording_if_absent();
    let required = quote!(__ns::Err(__at.absent(#step, #wording)));
    let make = |given: &TokenStream| {
        let alone = quote_spanned!(span=> __ns::ask::<#ty>().build(#given, &__at.at(#step)));
        let on_default =
            quote_spanned!(span=> __ns::ask::<#ty>().build_on(#default, #given, &__at.at(#step)));
        match twin.lowest_layer {
            LowestLayer::Nothing => alone,
            LowestLayer::Default => on_default,
            LowestLayer::DefaultUnlessLacking => quote_spanned! {span=>
                if __ns::twin::is_begun_but_lacking::<#ty>(&#given) { #alone } else { #on_default }
            },
        }
    };
    if included.is_optional() {
        let made = make(&quote!(__given));
        let absent = if default.is_some() { quote!(__ns::Ok(#default)) } else { required };
        return quote_spanned!(span=> match #place { __ns::Some(__given) => #made, __ns::None => #absent });
    }
    let made = make(place);
    match (&twin.if_absent, shape) {
        // An enum reports itself that it is required, but does not know the field's own words.
        (IfAbsent::Empty, Shape::Section(_)) if !wording.is_usual() => {
            let section = included.innermost();
            quote_spanned!(span=> if __ns::twin::lacks_variant::<#section>(&#place) { #required } else { #made })
        }
        (IfAbsent::Empty, _) => made,
        _ if twin.lowest_layer != LowestLayer::Nothing || !twin.is_named => made,
        _ => {
            quote_spanned!(span=> if __ns::twin::is_empty::<#ty>(&#place) { __ns::Ok(#default) } else { #made })
        }
    }
}
