//! Asking whether a field's default is in doubt or holds state, and answering that for other structs.
//! The runtime's `facts` says how.

use crate::model::{Accessor, DefaultImpl, Field, Item, Presence};
use crate::spans::generated_at;
use crate::types::{Kind, Ty};
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote, quote_spanned, ToTokens};

/// The type that a field's accessors ask about, and the alias that holds the answers.
pub struct AskedType<'f> {
    pub about: &'f Ty<'f>,
    pub facts: Ident,
}

/// There is none if no accessor takes a default, or if the type is plainly no struct of the user's.
pub fn question<'f>(item: &Item<'_>, field: &'f Field<'f>) -> Option<AskedType<'f>> {
    let mut about = field.value_type().defaulted_part();
    // A list's own default is empty, but an expression may put items in it.
    while field.default.is_some() && !matches!(about.kind, Kind::Unknown(_)) {
        about = about.contents().first()?;
    }
    let reads =
        |(accessor, _): &(Accessor, Ident)| matches!(accessor, Accessor::Getter | Accessor::GetMut);
    let takes_default =
        field.presence != Presence::Plain && field.fallback.is_none() && !field.is_optional;
    if !matches!(about.kind, Kind::Unknown(_))
        || !takes_default
        || !field.accessors.iter().any(reads)
    {
        return None;
    }
    if item.is_generic() && item.scope.mentions(about).is_generic() {
        return None;
    }
    Some(AskedType { about, facts: format_ident!("__NullsafeFacts{}", field.number) })
}

impl AskedType<'_> {
    pub fn alias(&self, item: &Item<'_>) -> TokenStream {
        let facts = &self.facts;
        let renamed;
        let mut ty: &dyn ToTokens = self.about;
        // A constant has no lifetimes and no `Self`. A bare name has neither, and is the usual case.
        if !self.about.is_bare_name() {
            renamed = item.scope.in_constant(self.about, item.input);
            ty = &renamed;
        }
        quote!(type #facts = __ns::Facts<{ __ns::About::<#ty>::SYNC | __ns::About::<#ty>::DECLARED }>;)
    }
}

/// Statements that do nothing, or fail if a field asks for a type's default that is in doubt.
pub fn refuse_doubts(item: &Item<'_>) -> TokenStream {
    let mut code = TokenStream::new();
    for field in item.fields() {
        let Some(span) = field.asks_type_default else { continue };
        let ty = field.value_type().defaulted_part();
        if matches!(ty.kind, Kind::Unknown(_)) {
            code.extend(quote_spanned!(generated_at(span)=> __ns::ask::<#ty>().refuse_doubt();));
        }
    }
    code
}

/// The impls that tell others about this struct.
pub fn answers(item: &Item<'_>) -> TokenStream {
    let mut code = TokenStream::new();
    let mut own = Vec::new();
    let mut held = Vec::new();
    let mut holds_twinless = false;
    // The default of an enum is nearly always a variant with no fields.
    for Field { ty, presence, is_section, .. } in item.fields().filter(|_| !item.is_enum()) {
        let part = ty.defaulted_part();
        if ty.names_a_lock() {
            own.push(quote!(__ns::facts::STATE));
        } else if *presence == Presence::Plain && matches!(part.kind, Kind::Unknown(_)) {
            holds_twinless |= !is_section;
            // Behind a pointer a struct may hold itself, and a constant must not go round in a circle.
            held.push(match ty.kind {
                Kind::Unknown(_) => quote!(__ns::About::<#part>::DECLARED),
                _ => quote!(__ns::About::<#part>::OWN_FLAGS),
            });
        }
    }
    // A whole that is in doubt is refused at its name, so its users need no second error.
    let declares = item.twin.is_none() && item.default_is_in_doubt();
    if own.is_empty() && held.is_empty() && !declares {
        return code;
    }

    let is_unstated = matches!(item.default_impl, DefaultImpl::Unstated);
    let doubt = match item.input.generics.type_params().next() {
        _ if !is_unstated => quote!(0),
        // Whether `Tls<T>` is `Default` turns on `T`, so it is taken to be.
        Some(_) => quote!(__ns::facts::DOUBT),
        None => quote!(__ns::About::<Self>::DOUBT_IF_DEFAULT),
    };
    let marker = quote!(__ns::facts::InDoubt);
    if declares {
        own.push(doubt.clone());
        code = item.implement_hidden(marker, &[], quote!());
    } else if holds_twinless && is_unstated && !item.is_generic() {
        let name = &item.input.ident;
        let holds_doubt = quote!(__ns::Facts<{ __ns::About::<#name>::DECLARED & __ns::facts::DOUBT }>: __ns::defaults::IsDoubt);
        code = item.implement_hidden(marker, &[holds_doubt], quote!());
    }
    let constants = quote! {
        const FLAGS: __ns::u8 = #(#own |)* ((0 #(| #held)*) & (__ns::facts::STATE | #doubt));
        const OWN_FLAGS: __ns::u8 = 0 #(| #own)*;
    };
    code.extend(item.implement_hidden(quote!(__ns::facts::Declares), &[], constants));
    code
}
