//! Running over the fields of a struct, or of whichever variant an enum holds.

use super::Subject;
use crate::model::{receiver, Item, Variant};
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

/// The code for one field, in two parts.
pub struct Statements {
    pub own: Option<TokenStream>,
    /// What goes into nested values, and so may recurse.
    pub nested: Option<TokenStream>,
}

/// Writes the code for a field. Its place is written only if it is asked for.
type FieldWriter = fn(&Subject<'_>, &dyn Fn() -> TokenStream) -> Statements;

pub fn write(
    item: &Item<'_>,
    variants: &[Vec<Subject<'_>>],
    field: FieldWriter,
    wrap: fn(&Variant<'_>, TokenStream) -> TokenStream,
) -> TokenStream {
    let this: Ident = receiver();
    let mut arms: Vec<TokenStream> = Vec::new();
    for (variant, subjects) in item.variants.iter().zip(variants).filter(|_| !item.is_refused) {
        let mut block = Block::default();
        let Some(name) = variant.ident else {
            for subject in subjects {
                let member = &subject.field.member;
                block.add(subject, field(subject, &|| quote!(#this.#member)));
            }
            return block.finish();
        };
        let mut bindings: Vec<TokenStream> = Vec::new();
        for subject in subjects {
            let (member, binding) =
                (&subject.field.member, format_ident!("__field{}", subject.field.number));
            let statements: Statements = field(subject, &|| quote!((*#binding)));
            if statements.own.is_some() || statements.nested.is_some() {
                bindings.push(quote!(#member: #binding));
                block.add(subject, statements);
            }
        }
        if !bindings.is_empty() {
            let code: TokenStream = wrap(variant, block.finish());
            arms.push(quote!(Self::#name { #(#bindings,)* .. } => { #code }));
        }
    }
    if arms.is_empty() {
        return TokenStream::new();
    }
    let rest = (arms.len() < variants.len()).then(|| quote!(_ => {}));
    quote!(match #this { #(#arms)* #rest })
}

/// Statements in field order. In a body that may recurse, each run of own statements gets a frame
/// of its own, so that a wide struct does not use up the stack.
#[derive(Default)]
struct Block {
    code: Vec<TokenStream>,
    run: Vec<TokenStream>,
}

impl Block {
    fn add(&mut self, subject: &Subject<'_>, Statements { own, nested }: Statements) {
        self.run.extend(own.map(|code| subject.field.trusting_alias(code)));
        if let Some(nested) = nested {
            self.end_run();
            self.code.push(subject.field.trusting_alias(nested));
        }
    }

    fn end_run(&mut self) {
        let run: Vec<TokenStream> = std::mem::take(&mut self.run);
        if !run.is_empty() {
            self.code.push(quote!(__ns::in_own_frame(|| { #(#run)* });));
        }
    }

    fn finish(mut self) -> TokenStream {
        if !self.code.is_empty() {
            self.end_run();
        }
        self.code.into_iter().chain(self.run).collect()
    }
}
