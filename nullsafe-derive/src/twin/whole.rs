//! The impl of `Whole`: turning a whole into its twin, and telling what a twin gives and lacks.

use super::operands::{on_variants, Held, Operand};
use super::ownership::{arm, local, take, taken_apart};
use super::writer::{Case, Included, Writer};
use super::{adjust, keys, secrets};
use crate::model::{receiver, IfAbsent, LowestLayer, Shape, Step};
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

const SELF: Operand = Operand::twin("self", Held::Borrowed);
const TWIN: Operand = Operand::twin("__twin", Held::Borrowed);

pub fn write(writer: &Writer<'_>) -> TokenStream {
    let item = writer.item;
    let twin = &writer.twin_type;
    let this = receiver();
    let mut arms = TokenStream::new();
    for case in writer.cases() {
        let fields: Vec<_> = case.included().into_iter().map(|it| it.field).collect();
        arms.extend(arm(case, &fields, case.literal(case.each(given))));
    }
    let given = taken_apart(quote!(#this), arms);
    let has_key = keys::of_whole(writer);
    let mut items = quote! {
        type Partial = #twin;

        #[inline]
        fn __nullsafe_into_twin(#this) -> #twin { #given }

        #[inline]
        fn __nullsafe_has_key(__key: &__ns::str) -> __ns::bool { #has_key }
    };
    if item.is_enum() {
        items.extend(quote!(
            const __NULLSAFE_IS_ENUM: __ns::bool = true;
        ));
    }
    items.extend([adjust::method(writer), lacks_required(writer), secrets::search_method(writer)]);
    let whole = writer.implement(quote!(__ns::Whole), &item.self_type, &[], items);

    let paths = on_variants(writer, &[SELF], &mut paths_of_variant, quote!(_ => {}));
    let paths = quote! {
        #[inline]
        fn __nullsafe_paths(&#this, __at: &__ns::Cursor<'_>, __paths: &mut __ns::twin::Paths) { #paths }
    };
    let is_twin = writer.implement(quote!(__ns::IsTwin), twin, &[], paths);
    quote!(#whole #[doc(hidden)] #is_twin)
}

fn given(included @ Included { field, .. }: Included<'_>) -> TokenStream {
    let member = &field.member;
    let removal = adjust::remove_default_keys(included);
    if included.is_optional_value() && removal.is_none() {
        let local = local(field);
        return quote_spanned!(field.span=> #member: __whole.take_some(#local),);
    }
    let mut value = included.to_twin(take(field));
    if let Some(removal) = removal {
        value = quote_spanned!(field.span=> { let mut __given = #value; #removal __given });
    }
    match included.is_optional() {
        true => quote!(#member: __ns::Some(#value),),
        false => quote!(#member: #value,),
    }
}

fn paths_of_variant(case: Case<'_>) -> TokenStream {
    let fields = case.each(paths);
    if !case.writer.item.is_enum() {
        return fields;
    }
    let enter = case.enter();
    quote!(__paths.add_at_least(__at, |__paths| { #enter #fields }))
}

fn paths(included @ Included { writer, field, .. }: Included<'_>) -> TokenStream {
    let step = &field.step;
    let place = SELF.field(writer, field);
    let given = match step {
        Step::Name(name) if included.is_optional_value() => {
            return quote!(__ns::twin::add_named(&#place, #name, __at, __paths);)
        }
        _ if included.is_optional_value() => return quote!(__paths.value(&#place, __at, #step);),
        _ if included.is_optional() => quote_spanned!(field.span=> __ns::value(&#place)),
        _ => quote_spanned!(field.span=> __ns::Some(&#place)),
    };
    let ty = included.shape_type();
    quote_spanned!(field.span=> __ns::twin::add_paths::<#ty>(#given, __at, #step, __paths);)
}

/// The method that tells whether `build` would miss a required field, unless it never would.
fn lacks_required(writer: &Writer<'_>) -> TokenStream {
    let mut absent = quote!(true);
    for case in writer.cases() {
        if case.twin.is_default {
            let empty = case.empty_twin();
            absent = quote!(<Self as __ns::Whole>::__nullsafe_lacks_required(&#empty));
        }
    }
    let mut has_tests = writer.item.is_enum();
    let mut body = |case: Case<'_>| {
        let (required, tests) = (case.each(required), case.each(lacks_inside));
        has_tests |= !required.is_empty() || !tests.is_empty();
        if required.is_empty() {
            return quote!(#tests false);
        }
        let path = case.path(&writer.twin.ident);
        quote!(#tests match *__twin { #path { #required .. } => false, _ => true })
    };
    let body = on_variants(writer, &[TWIN], &mut body, quote!(_ => #absent));
    if !has_tests {
        return TokenStream::new();
    }
    let twin = &writer.twin_type;
    quote!(#[inline] fn __nullsafe_lacks_required(__twin: &#twin) -> __ns::bool { #body })
}

/// The pattern of the field if it is given, unless it need not be.
fn required(included @ Included { field, twin, .. }: Included<'_>) -> TokenStream {
    let member = &field.member;
    match twin.if_absent {
        IfAbsent::Required => quote!(#member: __ns::Some(_),),
        IfAbsent::Empty if field.is_required && included.is_optional() => {
            quote!(#member: __ns::Some(_),)
        }
        _ => TokenStream::new(),
    }
}

/// A test for the sections in the field, and `||`.
fn lacks_inside(included @ Included { writer, field, twin, shape }: Included<'_>) -> TokenStream {
    // A list is built anew, and a default that is named has every field.
    if !matches!(shape.end(), Shape::Section(_))
        || shape.items().is_some()
        || twin.lowest_layer == LowestLayer::Default
    {
        return TokenStream::new();
    }
    let place = TWIN.field(writer, field);
    let ty = included.shape_type();
    let test = match twin.lowest_layer {
        LowestLayer::DefaultUnlessLacking => quote!(__ns::twin::is_begun_but_lacking::<#ty>),
        _ => quote!(<#ty as __ns::twin::Shape>::lacks_required),
    };
    match included.is_optional() {
        true => quote!(__ns::Option::is_some_and(__ns::value(&#place), #test) ||),
        false => quote!(#test(&#place) ||),
    }
}
