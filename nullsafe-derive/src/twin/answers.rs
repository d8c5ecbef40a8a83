//! The types that answer a question which is asked of sections at any depth: see the runtime's
//! `throughout`.
//!
//! An answer names a struct, so that a private section does not show in a public impl. A struct is slow
//! to compile, so all the questions that go to the same sections share one:
//!
//! ```text
//! pub struct __Sections0<__Question>(Throughout<__Question, Tls>, Throughout<__Question, Pool>, …);
//! type Needs = (__Sections0<Builds>,);
//! ```

use super::writer::{Included, Writer};
use crate::fragments::extended;
use crate::model::Item;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};

/// It is yes unless it is refused, or a section says no to what it is asked.
#[derive(Default)]
pub struct Answer {
    pub is_refused: bool,
    /// Each question, and the numbers of the fields whose sections it goes to.
    asked: Vec<(&'static str, Vec<usize>)>,
}

impl Answer {
    pub fn ask(&mut self, question: &'static str, Included { field, .. }: Included<'_>) {
        match self.asked.iter_mut().find(|(asked, _)| *asked == question) {
            Some((_, numbers)) => numbers.push(field.number),
            None => self.asked.push((question, vec![field.number])),
        }
    }

    pub fn is_plainly_yes(&self) -> bool {
        !self.is_refused && self.asked.is_empty()
    }

    pub fn into_type(self, writer: &Writer<'_>) -> TokenStream {
        if self.is_refused {
            return quote!(__ns::Refused);
        }
        let mut groups = writer.asked_sections.borrow_mut();
        let mut parts = Vec::new();
        for (question, numbers) in self.asked {
            let index = groups.iter().position(|group| *group == numbers).unwrap_or(groups.len());
            if index == groups.len() {
                groups.push(numbers);
            }
            let name = format_ident!("__Sections{index}");
            let question = Ident::new(question, Span::call_site());
            let arguments = extended(quote!(), &writer.arguments, quote!(__ns::twin::#question));
            parts.push(quote!(#name #arguments));
        }
        quote!((#(#parts),*))
    }
}

/// Declares the structs that the answers so far have named.
pub fn structs(writer: &Writer<'_>) -> TokenStream {
    let Item { params, predicates, .. } = writer.item;
    let params = extended(quote!(), params, quote!(__Question));
    let marker = writer.marker_type();
    let included = writer.included();
    let mut code = TokenStream::new();
    for (index, numbers) in writer.asked_sections.take().into_iter().enumerate() {
        let mut fields = Vec::new();
        for included in included.iter().filter(|it| numbers.contains(&it.field.number)) {
            let section = included.innermost();
            fields
                .push(quote_spanned!(included.field.span=> __ns::Throughout<__Question, #section>));
        }
        let name = format_ident!("__Sections{index}");
        code.extend(quote!(#[doc(hidden)] pub struct #name #params (#(#fields,)* #marker) where #predicates;));
    }
    code
}
