//! `#[derive(Merge)]`. The runtime's `merge` module says why there are two phases.

mod audit;
pub mod plan;
pub mod strategy;

use self::plan::Plan;
use crate::model::{receiver, Field, Item, Variant};
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote, quote_spanned};

pub fn expand(item: &Item<'_>) -> TokenStream {
    let mut swaps = Vec::new();
    let mut moves = Vec::new();
    for variant in &item.variants {
        let mut swapped = Arm::default();
        let mut moved = Arm::default();
        for field in &variant.fields {
            let (lower, upper) = Arm::bindings(field);
            let finish = |strategy: &TokenStream| quote_spanned!(field.span=> __ownership.field(#strategy, #lower, #upper).finish(););
            match Plan::of(&item.scope, field, &lower, &upper) {
                Some(Plan::Swap(code)) => swapped.add(field, code),
                Some(Plan::Move(strategy)) => moved.add(field, finish(&strategy)),
                Some(Plan::Both(strategy)) => {
                    let begin =
                        quote_spanned!(field.span=> __ns::merge::begin(#strategy, #lower, #upper););
                    swapped.add(field, begin);
                    moved.add(field, finish(&strategy));
                }
                None => {}
            }
        }
        swaps.extend(swapped.finish(variant));
        moves.extend(moved.finish(variant));
    }

    let this = receiver();
    let is_enum = item.is_enum();
    let rest = if is_enum || swaps.is_empty() { quote!(_ => {}) } else { quote!() };
    let mut other_variant = TokenStream::new();
    if is_enum {
        other_variant = quote! {
            if __ns::mem::discriminant(#this) != __ns::mem::discriminant(__upper) {
                return __ns::mem::swap(#this, __upper);
            }
        };
    }
    let allowed = &item.allowed;
    let second_phase = if moves.is_empty() {
        quote!(
            type Moves = __ns::merge::No;
        )
    } else {
        let rest = if is_enum { quote!(_ => {}) } else { quote!() };
        quote! {
            type Moves = __ns::merge::Yes;

            #[inline]
            #allowed
            fn move_fields(&mut #this, __upper: Self) {
                use __ns::merge::WithPlaceholder as _;
                let __ownership = __ns::ask::<Self>();
                match (#this, __ownership.hold(__upper).open()) { #(#moves)* #rest };
            }
        }
    };

    let mut bounds = crate::bounds::Bounds::new(item);
    for field in item.fields() {
        bounds.merging(field);
    }
    let mut bounds = bounds.list;
    let mut marker = TokenStream::new();
    if !bounds.is_empty() {
        marker = item.implement_hidden(quote!(__ns::merge::MergeIfBounded), &[], quote!());
    }
    if let Some(Field { ty: tail, .. }) = item.unsized_tail() {
        bounds.push(quote!(for<'any_call> Self: __ns::Sized));
        // A bound on `In<'a>` would be taken for the other fields' `In<'b>` too.
        if !item.scope.mentions(tail).lifetime {
            bounds.push(quote!(for<'any_call> #tail: __ns::Sized));
        }
    }
    let audit = audit::write(item, &bounds);
    let phases = item.implement_hidden(
        quote!(__ns::merge::MergeInPhases),
        &bounds,
        quote! {
            #second_phase

            #[inline]
            #allowed
            fn swap_fields(&mut #this, __upper: &mut Self) {
                #other_variant
                match (#this, __upper) { #(#swaps)* #rest }
            }
        },
    );
    let merge = item.implement(
        quote!(__ns::Merge),
        &bounds,
        quote! {
            #[inline]
            fn merge(&mut self, upper_layer: Self) {
                __ns::merge::both_phases(&mut __ns::merge::Fields, self, upper_layer);
            }
        },
    );
    item.with_runtime(quote!(#phases #merge #marker #audit))
}

/// One arm of a `match (lower, upper)`.
#[derive(Default)]
struct Arm {
    lower: TokenStream,
    upper: TokenStream,
    code: TokenStream,
}

impl Arm {
    fn bindings(field: &Field<'_>) -> (Ident, Ident) {
        let number = field.number;
        let span = field.span;
        (
            format_ident!("__lower{number}", span = span),
            format_ident!("__upper{number}", span = span),
        )
    }

    fn add(&mut self, field: &Field<'_>, code: TokenStream) {
        let member = &field.member;
        let (lower, upper) = Arm::bindings(field);
        self.lower.extend(quote!(#member: #lower,));
        self.upper.extend(quote!(#member: #upper,));
        self.code.extend(code);
    }

    fn finish(self, variant: &Variant<'_>) -> Option<TokenStream> {
        let Arm { lower, upper, code } = self;
        let name = variant.ident.map(|name| quote!(::#name));
        if code.is_empty() {
            return None;
        }
        Some(quote!((Self #name { #lower .. }, Self #name { #upper .. }) => { #code }))
    }
}
