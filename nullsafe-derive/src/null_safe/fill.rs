//! The body of `fill_defaults`.

use super::body::Statements;
use super::Subject;
use crate::model::Holder;
use proc_macro2::TokenStream;
use quote::quote;

pub fn field(subject: &Subject<'_>, place: &dyn Fn() -> TokenStream) -> Statements {
    let (route, default) = (subject.route(|| quote!(&mut)), subject.marked_default());
    if route.is_none() && default.is_none() {
        return Statements { own: None, nested: None };
    }
    let (holder, place): (Holder, TokenStream) = (subject.field.holder, place());
    let walk = |route: &TokenStream| match holder {
        Holder::Option => quote!(__ns::fill_option(#route, &mut #place, __filler);),
        Holder::Double => quote!(__ns::fill(#route, __ns::non_null_mut(&mut #place), __filler);),
        Holder::Once => quote!(__ns::fill(#route, #place.get_mut(), __filler);),
        Holder::Plain => quote!(__ns::fill(#route, __ns::Some(&mut #place), __filler);),
    };
    let Some(default) = default else {
        return Statements { own: None, nested: route.as_ref().map(walk) };
    };

    // A null is not absent, and stays.
    let (is_absent, store): (TokenStream, TokenStream) = match holder {
        Holder::Once => {
            (quote!(!__ns::has(&#place.get())), quote!(#place = __ns::From::from(#default);))
        }
        Holder::Double => {
            (quote!(!__ns::has(&#place)), quote!(#place = __ns::Some(__ns::Some(#default));))
        }
        _ => (quote!(!__ns::has(&#place)), quote!(#place = __ns::Some(#default);)),
    };
    let Some(route) = route else {
        return Statements { own: Some(quote!(if #is_absent { #store })), nested: None };
    };
    let (id, walk) = (subject.id(), walk(&quote!(__route)));
    let nested = quote! {
        let __route = #route;
        if #is_absent {
            __filler.in_default(#id, |__filler| { #store #walk });
        } else {
            #walk
        }
    };
    Statements { own: None, nested: Some(nested) }
}
