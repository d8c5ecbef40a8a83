//! Reaching the fields of the values that a generated function works on.
//!
//! The code for a field is the same in a struct and in a variant. Only its place differs:
//!
//! ```text
//! store(&mut __target.port, __twin.port);
//!
//! match (__twin, &mut *__target) {
//!     (PartialListen::Tcp { port: mut __twin1, .. }, Self::Tcp { port: __target1, .. }) => {
//!         store(&mut (*__target1), __twin1);
//!     }
//! }
//! ```

use super::writer::{Case, Writer};
use crate::model::{receiver, Field};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};

/// A variable that holds a whole or a twin.
#[derive(Clone, Copy)]
pub struct Operand {
    name: &'static str,
    is_twin: bool,
    held: Held,
}

#[derive(Clone, Copy)]
pub enum Held {
    Owned,
    Borrowed,
    BorrowedMutably,
}

impl Operand {
    pub const fn twin(name: &'static str, held: Held) -> Self {
        Operand { name, is_twin: true, held }
    }

    pub const fn whole(name: &'static str, held: Held) -> Self {
        Operand { name, is_twin: false, held }
    }

    /// The place of one of its fields, inside `on_variants` or `if_variant`.
    pub fn field(self, writer: &Writer<'_>, field: &Field<'_>) -> TokenStream {
        let span = field.span;
        if !writer.item.is_enum() {
            let (variable, member) = (self.variable(span), &field.member);
            return quote_spanned!(span=> #variable.#member);
        }
        let binding = self.binding(field);
        match self.held {
            Held::Owned => quote!(#binding),
            _ => quote_spanned!(span=> (*#binding)),
        }
    }

    /// Runs `code` if it holds this variant.
    pub fn if_variant(self, case: Case<'_>, code: TokenStream) -> TokenStream {
        if !case.writer.item.is_enum() {
            return code;
        }
        let (pattern, value) = (self.pattern(case), self.scrutinee());
        quote!(if let #pattern = #value { #code })
    }

    fn variable(self, span: Span) -> Ident {
        match self.name {
            "self" => Ident::new("self", receiver().span().located_at(span)),
            name => Ident::new(name, span),
        }
    }

    fn binding(self, field: &Field<'_>) -> Ident {
        let name = self.name.trim_start_matches('_');
        format_ident!("__{name}{}", field.number, span = field.span)
    }

    /// A reference is borrowed anew, so that the other arms can use it.
    fn scrutinee(self) -> TokenStream {
        let variable = self.variable(Span::call_site());
        match self.held {
            Held::Owned | Held::Borrowed => quote!(#variable),
            Held::BorrowedMutably => quote!(&mut *#variable),
        }
    }

    fn pattern(self, case: Case<'_>) -> TokenStream {
        let mutable = if let Held::Owned = self.held { quote!(mut) } else { quote!() };
        let mut bindings = Vec::new();
        for (field @ Field { member, .. }, twin) in case.fields() {
            if !self.is_twin || twin.shape.is_some() {
                let binding = self.binding(field);
                bindings.push(quote!(#member: #mutable #binding));
            }
        }
        let path = if self.is_twin {
            case.path(&case.writer.twin.ident)
        } else {
            case.path(&quote!(Self))
        };
        quote!(#path { #(#bindings),* })
    }
}

/// The `body` for the variant that all the `operands` hold. In an enum, that is a `match` on a tuple
/// of them, which ends with the arms `otherwise`.
pub fn on_variants(
    writer: &Writer<'_>,
    operands: &[Operand],
    body: &mut dyn FnMut(Case<'_>) -> TokenStream,
    otherwise: TokenStream,
) -> TokenStream {
    let cases = writer.cases();
    if !writer.item.is_enum() {
        return body(cases[0]);
    }
    let mut values = TokenStream::new();
    for operand in operands {
        let value = operand.scrutinee();
        values.extend(quote!(#value,));
    }
    let mut arms = Vec::new();
    for case in cases {
        let mut patterns = Vec::new();
        for operand in operands {
            patterns.push(operand.pattern(case));
        }
        let body = body(case);
        arms.push(quote!((#(#patterns,)*) => { #body }));
    }
    quote!(match (#values) { #(#arms)* #otherwise })
}
