//! Code that tries rules on the reference `__value`, and reports to `__at`.

use super::view;
use crate::model::{Field, InnerRules, ItemRules, Rule, RuleInput};
use crate::spans::generated_at;
use proc_macro2::{Ident, TokenStream};
use quote::{quote, quote_spanned, ToTokens};

/// How many pointers `each` and `keys` look through.
const POINTER_DEPTH: usize = 4;

pub fn of_field(field: &Field<'_>) -> TokenStream {
    let step = field.step.to_token_stream();
    let wording = field.wording;
    let report = quote!(__at.report(#step, #wording, __broken));
    let mut code = first_broken(&field.rules, Some(field), &report);
    code.extend(entries(&field.inner_rules, &step));
    code
}

/// Runs `report` for the first of `rules` that is broken. An item or key has no `field`.
fn first_broken(
    rules: &[Rule<'_>],
    field: Option<&Field<'_>>,
    report: &TokenStream,
) -> TokenStream {
    let mut tests = Vec::new();
    for rule in rules {
        let spec = rule.kind.spec();
        let span = generated_at(rule.span);
        let operand = match (spec.operand, field) {
            (RuleInput::Value(_), _) => quote_spanned!(span=> __value),
            (RuleInput::Length, _) => {
                quote_spanned!(span=> __ns::ask_of(__value).length_of(__value))
            }
            (RuleInput::View, Some(field)) => view::of(field, quote!(__value)),
            // An item's type may be behind an alias, so the compiler chooses its view.
            (RuleInput::View, None) => {
                quote_spanned!(span=> __ns::nav::probe(__value).view(__value))
            }
        };
        let function = Ident::new(spec.name, span);
        let argument = rule.converted.clone().unwrap_or_else(|| rule.argument.to_token_stream());
        tests.push(quote_spanned! {span=>
            if let __ns::Err(__broken) = __ns::rules::#function(#operand, #argument) { #report; }
        });
    }
    quote!(#(#tests)else*)
}

/// Goes through the collection at `step`. The runtime's `rules::items` shows what this writes.
fn entries(rules: &InnerRules<'_>, step: &TokenStream) -> Option<TokenStream> {
    let span = generated_at(rules.keys.as_ref().or(rules.each.as_ref())?.span);
    let follow = quote_spanned!(span=> let __value = __ns::ask_of(__value).to_collection(__value););
    let follows = [&follow; POINTER_DEPTH];
    let key = rules.keys.as_ref().map(|keys| {
        let key = quote_spanned!(span=> __ns::HasKey::key(&__entry));
        part_of_entry(keys, key, quote!(__ns::rules::of_key(__broken)))
    });
    let item = rules.each.as_ref().map(|each| {
        let item = quote_spanned!(span=> __ns::rules::Entry::item(&__entry));
        part_of_entry(each, item, quote!(__broken))
    });
    Some(quote_spanned! {span=>
        #(#follows)*
        let __at = &__at.at(#step);
        for (__index, __entry) in __ns::HasItems::entries(__value) {
            use __ns::rules::Entry as _;
            let __entry = __entry.__nullsafe_entry();
            if __ns::rules::has_stopped(__at) { break; }
            #key
            #item
        }
    })
}

fn part_of_entry(list: &ItemRules<'_>, part: TokenStream, violation: TokenStream) -> TokenStream {
    let step = quote!(__ns::ask_of(&__entry).step_to(&__entry, __index));
    let wording = list.wording;
    let own = first_broken(&list.rules, None, &quote!(__at.report(#step, #wording, #violation)));
    let inner = entries(&list.inner, &step);
    quote_spanned! {generated_at(list.span)=>
        let __value = #part;
        if let __ns::Some(__value) = __ns::ask_of(__value).unless_none(__value) { #own #inner }
    }
}
