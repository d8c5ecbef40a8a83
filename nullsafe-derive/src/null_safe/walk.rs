//! What checking and filling share: running over the fields of a struct, or of whichever variant an
//! enum holds, and finding the route into each.

use crate::model::{receiver, Field, Item, Variant};
use proc_macro2::{Delimiter, Group, Ident, TokenStream};
use quote::{format_ident, quote, quote_spanned};

/// For the parts of a tuple behind an alias. Each costs every section field some compile time.
const SPARE_STEPS: usize = 2;

/// The code for one field, in two parts.
#[derive(Default)]
pub struct Statements {
    pub own: Option<TokenStream>,
    /// What goes into nested values, and so may recurse.
    pub nested: Option<TokenStream>,
}

/// Writes the code for a field. Its place is written only if it is asked for.
type FieldWriter = fn(&Field<'_>, &dyn Fn() -> TokenStream) -> Statements;

/// `before` gives what the code of a variant starts with.
pub fn each_field(
    item: &Item<'_>,
    write: FieldWriter,
    before: fn(&Variant<'_>) -> Option<TokenStream>,
) -> TokenStream {
    let this = receiver();
    let mut arms = Vec::new();
    for variant in &item.variants {
        let mut block = Block::default();
        let mut bindings = Vec::new();
        let Some(name) = variant.ident else {
            for field @ Field { member, .. } in &variant.fields {
                block.add(field, write(field, &|| quote!(#this.#member)));
            }
            return block.finish();
        };
        for field @ Field { member, number, .. } in &variant.fields {
            let binding = format_ident!("__field{number}");
            let statements = write(field, &|| quote!((*#binding)));
            if statements.own.is_some() || statements.nested.is_some() {
                bindings.push(quote!(#member: #binding));
                block.add(field, statements);
            }
        }
        if !bindings.is_empty() {
            let before = before(variant);
            let code = block.finish();
            arms.push(quote!(Self::#name { #(#bindings,)* .. } => { #before #code }));
        }
    }
    if arms.is_empty() {
        return TokenStream::new();
    }
    let rest = if arms.len() < item.variants.len() { quote!(_ => {}) } else { quote!() };
    quote!(match #this { #(#arms)* #rest })
}

/// What a route is for.
#[derive(Clone, Copy, PartialEq)]
pub enum Purpose {
    Check,
    Fill,
}

/// Code for the route into a field's value. The runtime's `walk::shortcut` and `walk::probe` say how
/// it is found.
pub fn route(field: &Field<'_>, job: Purpose) -> TokenStream {
    if field.is_section {
        return quote_spanned!(field.span=> __ns::Derived);
    }
    let ty = field.value_type();
    let opened = ty.layers_to_open();
    // A route that would pass over a section is refused, and that error should show the field.
    let span = field.span;
    let named = |name: &str| Ident::new(name, span);
    let skip = named("skip_unless_container");
    let mut calls = Vec::new();
    if opened > 0 {
        calls.resize(opened, named("open"));
        calls.push(named("stop_at_section"));
    }
    calls.push(skip.clone());
    if job == Purpose::Fill {
        calls.push(named("for_filling"));
    }
    let first_peel = calls.len();
    calls.resize(first_peel + ty.check_steps().max(4) + SPARE_STEPS, named("peel"));
    match ty.layers_around_a_name() {
        Some(layers) if layers > opened => calls.insert(first_peel + layers - opened, skip),
        _ => {}
    }
    calls.push(named("end"));
    let mut nothing = Group::new(Delimiter::Parenthesis, TokenStream::new());
    nothing.set_span(span);
    quote_spanned!(span=> __ns::Probe::<#ty>::START #(.#calls #nothing)*)
}

/// Code for a `FieldId` that no other field has.
pub fn field_id() -> TokenStream {
    quote!({
        static __FIELD: __ns::u8 = 0;
        __ns::FieldId::of::<Self>(&__FIELD)
    })
}

/// Statements in field order. In a body that may recurse, each run of own statements gets a frame
/// of its own, so that a wide struct does not use up the stack.
#[derive(Default)]
struct Block {
    code: Vec<TokenStream>,
    run: Vec<TokenStream>,
}

impl Block {
    fn add(&mut self, field: &Field<'_>, Statements { own, nested }: Statements) {
        self.run.extend(own.map(|code| field.trusting_alias(code)));
        if let Some(nested) = nested {
            self.end_run();
            self.code.push(field.trusting_alias(nested));
        }
    }

    fn end_run(&mut self) {
        let run = std::mem::take(&mut self.run);
        if !run.is_empty() {
            self.code.push(quote!(__ns::in_own_frame(|| { #(#run)* });));
        }
    }

    fn finish(mut self) -> TokenStream {
        if self.code.is_empty() {
            return self.run.into_iter().collect();
        }
        self.end_run();
        self.code.into_iter().collect()
    }
}
