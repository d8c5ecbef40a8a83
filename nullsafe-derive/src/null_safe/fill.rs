//! The body of `fill_defaults`.

use super::default;
use super::walk::{self, Statements};
use crate::model::{Field, Presence};
use proc_macro2::TokenStream;
use quote::quote;

pub fn field(field: &Field<'_>, place: &dyn Fn() -> TokenStream) -> Statements {
    let route = if field.is_entered { Some(walk::route(field, walk::Purpose::Fill)) } else { None };
    let default = default::marked(field);
    if route.is_none() && default.is_none() {
        return Statements::default();
    }
    let place = place();
    let enter = |route: &TokenStream| {
        if field.presence == Presence::Option {
            return quote!(__ns::fill_option(&mut #place, #route, __at););
        }
        let value = field.presence.value_mut(&place);
        quote!(__ns::walk(#value, #route, __at, __ns::Step::None);)
    };
    let Some(default) = default else {
        return Statements { own: None, nested: route.as_ref().map(enter) };
    };

    // A null is not absent, and stays.
    let option =
        if field.presence == Presence::Cell { quote!(#place.get()) } else { place.clone() };
    let filled = field.presence.holding(&default);
    let Some(route) = route else {
        let own = quote!(if !__ns::has(&#option) { #place = #filled; });
        return Statements { own: Some(own), nested: None };
    };
    let id = walk::field_id();
    let enter = enter(&quote!(__route));
    let nested = quote! {
        __ns::in_own_frame(|| {
        let __route = #route;
        if __ns::has(&#option) {
            #enter
        } else {
            __at.in_default(#id, |__at| { #place = #filled; #enter });
        }
        });
    };
    Statements { own: None, nested: Some(nested) }
}
