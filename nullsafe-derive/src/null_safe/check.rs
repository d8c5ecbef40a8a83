//! The body of `check_fields`.

use super::walk::{self, Statements};
use super::{default, rules};
use crate::model::{receiver, Field, Item, Presence, Step, Variant};
use crate::spans::generated_at;
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote, quote_spanned};

pub fn body(item: &Item<'_>) -> TokenStream {
    let fields =
        walk::each_field(item, if item.twin.is_some() { call_function } else { field }, variant);
    let Some((check, span)) = item.check else { return fields };
    let this = receiver();
    let rule = quote_spanned! {generated_at(span)=>
        if let __ns::Err(__error) = __ns::rules::across_fields(#this, #check) {
            __ns::ask_of(&__error).report(__error, __at);
        }
    };
    quote! {
        let __before = __at.fault_count();
        #fields
        if __at.is_sound_since(__before) {
            __ns::in_own_frame(|| #rule);
        }
    }
}

/// A twin checks the fields of an incomplete whole one by one, so there each has a function.
pub fn function(item: &Item<'_>, field: &Field<'_>) -> Option<TokenStream> {
    let name = function_name(field)?;
    let ty = &field.ty;
    let allowed = &item.allowed;
    let Statements { own, nested } = self::field(field, &|| quote!((*__field)));
    let mut code = field.trusting_alias(quote!(#own #nested));
    if item.twin.as_ref()?.fields().nth(field.number)?.shape.is_none() {
        code = quote!(if !__at.skips_read_only() { #code });
    }
    Some(quote! {
        #[doc(hidden)]
        #[inline]
        #allowed
        fn #name(__field: __ns::Ref<'_, #ty>, __at: &__ns::Cursor<'_>) { #code }
    })
}

pub fn function_name(field: &Field<'_>) -> Option<Ident> {
    if !field.has_rules() && !field.is_entered {
        return None;
    }
    Some(format_ident!("__nullsafe_check{}", field.number))
}

fn call_function(field: &Field<'_>, place: &dyn Fn() -> TokenStream) -> Statements {
    let call = |name: Ident| {
        let place = place();
        quote!(Self::#name(&#place, __at);)
    };
    Statements { own: None, nested: function_name(field).map(call) }
}

fn field(field: &Field<'_>, place: &dyn Fn() -> TokenStream) -> Statements {
    Statements {
        own: if field.has_rules() { Some(own_faults(field, &place())) } else { None },
        nested: if field.is_entered { Some(nested(field, &place())) } else { None },
    }
}

/// Puts a variant's faults under its name.
fn variant(Variant { step, .. }: &Variant<'_>) -> Option<TokenStream> {
    match step {
        Step::None => None,
        step => Some(quote!(let __at = &__at.at(#step);)),
    }
}

/// Reports the first rule that the field breaks, and then the faults of its items and keys.
fn own_faults(field: &Field<'_>, place: &TokenStream) -> TokenStream {
    let tests = rules::of_field(field);
    if field.presence == Presence::Plain {
        return quote!({ let __value = &#place; #tests };);
    }
    let step = &field.step;
    let wording = field.wording;
    let absent = if field.is_required {
        quote!(__at.report(#step, #wording, __ns::rules::ABSENT);)
    } else {
        quote!()
    };
    let value = field.presence.value(place);
    quote! {
        match #value {
            __ns::None => { #absent }
            __ns::Some(__value) => { #tests }
        }
    }
}

fn nested(field: &Field<'_>, place: &TokenStream) -> TokenStream {
    let step = &field.step;
    let mut route = walk::route(field, walk::Purpose::Check);
    if let (Some(span), false) = (field.nested, field.is_section) {
        let ty = field.value_type();
        route = quote_spanned!(generated_at(span)=> {
            let __route = #route;
            __ns::must_enter::<#ty, _>(__route)
        });
    }
    let default = default::marked(field);
    if let (None, Presence::Option, Step::Name(name)) = (&default, field.presence, step) {
        return quote!(__ns::check_option(&#place, #route, __at, #name););
    }
    let value = field.presence.value(place);
    let Some(default) = default else { return quote!(__ns::walk(#value, #route, __at, #step);) };
    let id = walk::field_id();
    quote! {
        __ns::in_own_frame(|| {
        let __route = #route;
        match #value {
            __ns::None if __ns::enters(__route) => __at.in_default(#id, |__at| {
                __ns::walk(__ns::Some(&#default), __route, __at, #step);
            }),
            __value => __ns::walk(__value, __route, __at, #step),
        }
        });
    }
}
