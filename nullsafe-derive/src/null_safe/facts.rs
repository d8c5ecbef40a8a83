//! Asking whether a field's default is in doubt or holds state, and answering that for other structs.
//! The runtime's `facts` says how.

use crate::expressions::calls_changing_function;
use crate::fragments::extended;
use crate::model::{Accessor, DefaultImpl, Field, IfAbsent, Item, Presence, Twin, TwinField};
use crate::spans::generated_at;
use crate::types::Ty;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};

/// The type that a field's accessors ask about, and the alias that holds the answers.
pub struct AskedType<'f> {
    pub about: &'f Ty<'f>,
    /// The named types in it. All but a tuple have only `about` itself.
    parts: Vec<&'f Ty<'f>>,
    pub facts: Ident,
}

/// There is none if no accessor takes a default, or if the type is plainly no struct of the user's.
pub fn question<'f>(item: &Item<'_>, field: &'f Field<'f>) -> Option<AskedType<'f>> {
    let mut ty = field.value_type();
    let mut parts = ty.defaulted_parts();
    // A list's own default is empty, but an expression may put items in it.
    while field.default.is_some() && parts.is_empty() {
        ty = ty.contents().first()?;
        parts = ty.defaulted_parts();
    }
    let about = match parts[..] {
        [] => return None,
        [part] => part,
        _ => ty,
    };
    let reads =
        |(accessor, _): &(Accessor, Ident)| matches!(accessor, Accessor::Getter | Accessor::GetMut);
    let takes_default =
        field.presence != Presence::Plain && field.fallback.is_none() && !field.is_optional;
    if !takes_default || !field.accessors.iter().any(reads) {
        return None;
    }
    if item.is_generic() && item.scope.mentions(about).is_generic() {
        return None;
    }
    Some(AskedType { about, parts, facts: format_ident!("__NullsafeFacts{}", field.number) })
}

impl AskedType<'_> {
    pub fn alias(&self, item: &Item<'_>) -> TokenStream {
        let AskedType { about, facts, .. } = self;
        // A constant has no lifetimes and no `Self`. A bare name has neither, and is the usual case.
        if about.is_bare_name() {
            return quote!(type #facts = __ns::Facts<{ __ns::About::<#about>::SYNC | __ns::About::<#about>::DECLARED }>;);
        }
        let about = item.scope.in_constant(about, item.input);
        let mut parts = Vec::new();
        for part in &self.parts {
            parts.push(item.scope.in_constant(part, item.input));
        }
        quote!(type #facts = __ns::Facts<{ __ns::About::<#about>::SYNC #(| __ns::About::<#parts>::DECLARED)* }>;)
    }
}

/// Statements that do nothing, or fail if the default of `ty` is in doubt.
pub fn refuse_doubt(ty: &Ty<'_>, span: Span) -> TokenStream {
    let parts = ty.defaulted_parts();
    quote_spanned!(generated_at(span)=> #(__ns::ask::<#parts>().refuse_doubt();)*)
}

/// Those for each field that asks for its type's default, or that `build` gives that.
pub fn refuse_doubts(item: &Item<'_>) -> TokenStream {
    let mut code = TokenStream::new();
    let mut twins = item.twin.iter().flat_map(Twin::fields);
    for field in item.fields() {
        match (field.asks_type_default, twins.next()) {
            (Some(span), _) => code.extend(refuse_doubt(field.value_type(), span)),
            (None, Some(TwinField { if_absent: IfAbsent::TypeDefault, .. })) => {
                code.extend(refuse_doubt(&field.ty, field.span))
            }
            _ => {}
        }
    }
    code
}

/// Whether the `Default` that we write gives the field another value each time, as `now()` does.
fn has_changing_default(item: &Item<'_>, field: &Field<'_>) -> bool {
    let (DefaultImpl::Generated(_), Some(default)) = (item.default_impl, &field.default) else {
        return false;
    };
    (field.presence == Presence::Plain || item.twin.is_some())
        && calls_changing_function(default.code.clone())
}

/// The impls that tell others about this struct.
pub fn answers(item: &Item<'_>) -> TokenStream {
    let mut code = TokenStream::new();
    let mut own = Vec::new();
    let mut held = Vec::new();
    let mut holds_twinless = false;
    // The default of an enum is nearly always a variant with no fields.
    for field @ Field { ty, .. } in item.fields().filter(|_| !item.is_enum()) {
        if ty.names_a_lock() || has_changing_default(item, field) {
            own.push(quote!(__ns::facts::STATE));
        }
        for part in ty.defaulted_parts() {
            holds_twinless |= !field.is_section;
            held.push(match std::ptr::eq(part, ty) {
                true => quote!(__ns::facts::Held::<#part, __Depth>::DECLARED),
                false => quote!(__ns::facts::Held::<__ns::facts::Behind<#part>, __Depth>::DECLARED),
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
    let Item { params, self_type, predicates, .. } = item;
    let params = extended(quote!(), params, quote!(__Depth: __ns::facts::Depth));
    quote! {
        #code
        #[doc(hidden)]
        #[automatically_derived]
        impl #params __ns::facts::Declares<__Depth> for #self_type where #predicates {
            const FLAGS: __ns::u8 = #(#own |)* ((0 #(| #held)*) & (__ns::facts::STATE | #doubt));
        }
    }
}
