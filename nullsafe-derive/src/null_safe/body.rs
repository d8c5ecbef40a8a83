use super::facts::AskedType;
use crate::model::{Field, View};
use crate::types::{Kind, Ty};
use proc_macro2::{Delimiter, Group, Ident, Punct, Spacing, Span, TokenStream};
use quote::{quote, ToTokens, TokenStreamExt};
use std::ptr;

/// A method's code, and the bounds under which it compiles.
pub struct Body {
    code: TokenStream,
    /// The predicates, with commas between them.
    clause: Option<TokenStream>,
    /// The type that the last predicate bounds, if `needs` wrote that. It is only compared.
    subject: *const syn::Type,
}

impl Body {
    pub fn new(code: TokenStream) -> Self {
        Body { code, clause: None, subject: ptr::null() }
    }

    fn next_predicate(&mut self) -> &mut TokenStream {
        self.subject = ptr::null();
        if let Some(clause) = &mut self.clause {
            clause.append(Punct::new(',', Spacing::Alone));
        }
        self.clause.get_or_insert_with(TokenStream::new)
    }

    /// Adds a predicate. One by a trait of the runtime is checked at the call: see its `AtCall`.
    pub fn bound(mut self, predicate: TokenStream) -> Self {
        self.next_predicate().extend(predicate);
        self
    }

    /// Adds `ty: __ns::Name<argument>`. Nearly every accessor has such a bound, so it is written token
    /// by token: each `quote!` costs several calls to the compiler.
    pub fn needs(mut self, ty: &Ty<'_>, name: &str, argument: Option<&dyn ToTokens>) -> Self {
        let clause = match &mut self.clause {
            Some(clause) if ptr::eq(self.subject, ty.syntax) => {
                clause.append(Punct::new('+', Spacing::Alone));
                clause
            }
            _ => {
                let clause = self.next_predicate();
                ty.to_tokens(clause);
                clause.append(Punct::new(':', Spacing::Alone));
                clause
            }
        };
        clause.append(Ident::new("__ns", Span::call_site()));
        clause.append(Punct::new(':', Spacing::Joint));
        clause.append(Punct::new(':', Spacing::Alone));
        clause.append(Ident::new(name, Span::call_site()));
        if let Some(argument) = argument {
            clause.append(Punct::new('<', Spacing::Alone));
            argument.to_tokens(clause);
            clause.append(Punct::new('>', Spacing::Alone));
        }
        self.subject = ty.syntax;
        self
    }

    /// Adds a bound by a trait of std, which needs a `for` to be checked at the call.
    pub fn std_bound(self, ty: &impl ToTokens, traits: TokenStream) -> Self {
        self.bound(quote!(for<'any_call> #ty: #traits))
    }

    /// Adds what the field's view needs, where the written name is no proof of it.
    pub fn needs_view(self, field: &Field<'_>) -> Self {
        let ty = field.value_type();
        match &field.view {
            View::Value | View::Reference => self,
            View::Copied => self.needs(ty, "IsCopy", None),
            View::Lent(target) => self.needs(ty, "ReadsAs", Some(target)),
            View::Object(_) => self.std_bound(ty, quote!(__ns::Deref)),
        }
    }

    /// Adds what a fresh default needs, unless the type is known to have one.
    pub fn needs_default(self, field: &Field<'_>) -> Self {
        let ty = field.value_type();
        if field.default.is_some() || matches!(ty.kind, Kind::Primitive) {
            return self;
        }
        self.needs(ty, if ty.boxes_a_default() { "HasBoxedDefault" } else { "HasDefault" }, None)
    }

    /// Adds that the type's own default is not in doubt, if the field takes that.
    pub fn needs_sure_default(self, field: &Field<'_>, question: Option<&AskedType<'_>>) -> Self {
        match (question, &field.default) {
            (Some(AskedType { about, facts, .. }), None) => {
                self.needs(about, "HasSureDefault", Some(facts))
            }
            _ => self,
        }
    }

    /// Adds that a default which is shared holds no lock.
    pub fn needs_no_lock(self, question: Option<&AskedType<'_>>) -> Self {
        match question {
            Some(AskedType { about, facts, .. }) => self.needs(about, "HoldsNoLock", Some(facts)),
            None => self,
        }
    }

    pub fn map(self, change: impl FnOnce(TokenStream) -> TokenStream) -> Self {
        Body { code: change(self.code), ..self }
    }

    /// Ends a method of `field`, given all that comes before its `where`.
    pub fn finish(self, field: &Field<'_>, signature: TokenStream, parts: &mut Vec<TokenStream>) {
        let mut last = signature;
        if let Some(mut clause) = self.clause {
            last.append(Ident::new("where", field.span));
            parts.push(last);
            // A clash of names is shown from the first token to the last comma.
            let mut comma = Punct::new(',', Spacing::Alone);
            comma.set_span(field.span);
            clause.append(comma);
            last = clause;
        }
        let mut block = Group::new(Delimiter::Brace, field.trusting_alias(self.code));
        block.set_span(field.span);
        last.append(block);
        parts.push(last);
    }
}
