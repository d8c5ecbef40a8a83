//! The code that finds the way into a field's nested values. The runtime's `walk::probe` says how.

use super::Subject;
use crate::options::Key;
use crate::types::Nesting;
use proc_macro2::TokenStream;
use quote::quote;

impl Subject<'_> {
    /// Code for the route from `reference` (`&` or `&mut`) to `T`, unless there is visibly none.
    pub fn route(&self, reference: fn() -> TokenStream) -> Option<TokenStream> {
        let options = &self.field.options;
        let nesting: Option<Nesting> = self.item.scope.nesting(self.ty);
        let nesting: Nesting = match options.get(Key::Nested) {
            Some(nested) if !nested.is_on() => return None,
            // Either says that the type may not be what its name suggests.
            Some(_) => nesting.unwrap_or(Nesting::UNKNOWN),
            None if options.has(Key::ByRef) => nesting.unwrap_or(Nesting::UNKNOWN),
            None => nesting?,
        };
        let (reference, ty) = (reference(), self.behind_reference());
        Some(follow(quote!(__ns::probe::<#reference #ty>()), Some(&nesting)))
    }

    /// Code for the `FieldId` of this field.
    pub fn id(&self) -> TokenStream {
        quote!({
            static __FIELD: __ns::u8 = 0;
            __ns::FieldId::of::<Self>(&__FIELD)
        })
    }
}

fn follow(mut probe: TokenStream, nesting: Option<&Nesting>) -> TokenStream {
    let Some(Nesting { layers, parts }) = nesting else {
        return quote!(__ns::Leaf);
    };
    let peels = (0..*layers).map(|_| quote!(.peel()));
    probe = quote!(#probe #(#peels)* .end());
    if parts.is_empty() {
        return probe;
    }
    let routes = parts.iter().enumerate().rev().fold(quote!(()), |rest, (index, part)| {
        let tails = (0..index).map(|_| quote!(.tail()));
        let route: TokenStream = follow(quote!(__tuple #(#tails)* .head()), part.as_ref());
        quote!((#route, #rest))
    });
    quote!({ let __tuple = #probe; __tuple.join(#routes) })
}
