//! Writing the code of a chain.
//!
//! Each `?` becomes a `match` around the rest of the chain. In outline, `nav!(pod.spec?.name)` is:
//!
//! ```text
//! match open(&pod.spec) {
//!     Some(spec) => view(&(*spec).name),
//!     None => None,
//! }
//! ```
//!
//! The user's expressions go in no closure, so they may use `.await`, `?` and `return`, their
//! temporaries live as they would anywhere, and futures stay `Send`.
//!
//! A variable that starts a chain is borrowed, never moved, even if it is an `Option<&mut T>`.
//! Such a variable must therefore be `mut`. Only the pattern `Some(&mut ref mut it)` could spare
//! that, and it does not compile for any other `Option`.

use super::chain::{Access, Assignment, Chain, ChainStep, StepKind};
use crate::spans::generated_at;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned, ToTokens};

/// The chain up to some step, as one expression.
struct Receiver {
    code: TokenStream,
    /// As in `Start`.
    is_place: bool,
    /// Where errors about it are shown: at its last step.
    span: Span,
}

/// `root` is the path of the `nullsafe` crate.
pub fn chain(chain: &Chain, root: &TokenStream) -> TokenStream {
    let code = chain.start.code.clone();
    let is_place = chain.start.is_place;
    let mut code =
        follow(chain, Receiver { code, is_place, span: Span::call_site() }, &chain.steps);
    if let Some(assignment) = &chain.assignment {
        code = value_first(chain.mode, assignment, &code);
    }
    quote!({
        use #root::__private::nav::{self as __nav, AnyType as _, NotAnOption as _};
        #code
    })
}

/// A variable that the user's expressions cannot see.
fn local(name: &str, span: Span) -> Ident {
    Ident::new(name, Span::mixed_site().located_at(span))
}

/// Computes the value of an assignment, and then runs `chain`.
fn value_first(mode: Access, assignment: &Assignment, chain: &TokenStream) -> TokenStream {
    let span = generated_at(assignment.equals);
    let value = &assignment.value;
    let given = local("__given", span);
    let compute = quote_spanned!(span=> let #given = __nav::given(#value););
    if mode == Access::Insert {
        quote_spanned!(span=> #compute if let __nav::Some(_) = #given { #chain })
    } else {
        quote!(#compute #chain)
    }
}

/// The code of `receiver` with `steps` after it.
fn follow(chain: &Chain, mut receiver: Receiver, steps: &[ChainStep]) -> TokenStream {
    for (index, step) in steps.iter().enumerate() {
        let span = generated_at(step.span);
        let rest = &steps[index + 1..];
        match &step.kind {
            StepKind::Question => return question(chain, receiver, span, rest),
            StepKind::Variant(path) => return variant(chain, &receiver, path, span, rest),
            StepKind::FieldOrIndex | StepKind::Call => step.tokens.to_tokens(&mut receiver.code),
            StepKind::Unfinished(error) => {
                let dot = &step.tokens;
                let error = error.to_compile_error();
                receiver.code.extend(quote!(#dot __nullsafe_unfinished(#error)));
            }
        }
        receiver.is_place = !matches!(step.kind, StepKind::Call);
        receiver.span = span;
    }
    end(chain, receiver, 0)
}

fn question(chain: &Chain, receiver: Receiver, span: Span, rest: &[ChainStep]) -> TokenStream {
    let is_borrowed = receiver.is_place || (chain.mode == Access::Read && only_reads_fields(rest));
    let option = if is_borrowed { borrow(chain.mode, &receiver.code, span) } else { receiver.code };
    let is_place = is_borrowed || chain.mode == Access::Insert;
    let (value, inner) = bind(chain.mode, is_place, span);
    let rest = if rest.is_empty() { end(chain, inner, 1) } else { follow(chain, inner, rest) };

    // The `Option` is bound first, so that a wrong type is reported at the `?` alone.
    let bound = local("__option", span);
    let opened = if chain.mode == Access::Insert {
        quote_spanned! {span=>
            match __nav::slot(#bound) {
                #bound => match __nav::probe(#bound).or_insert(#bound) { #value => #rest },
            }
        }
    } else {
        quote_spanned! {span=>
            match __nav::open(#bound) {
                __nav::Some(mut #value) => #rest,
                __nav::None => __nav::None,
            }
        }
    };
    quote_spanned!(span=> match #option { #bound => #opened })
}

/// Whether `steps` go into a value without calling a method that might consume it.
///
/// A call's result can then be borrowed, and lives to the end of the user's statement as any
/// temporary does. Moved into a variable, it would end with the chain.
fn only_reads_fields(steps: &[ChainStep]) -> bool {
    let is_field =
        |step: &&ChainStep| matches!(step.kind, StepKind::FieldOrIndex | StepKind::Unfinished(_));
    let fields = steps.iter().take_while(is_field).count();
    match steps.get(fields).map(|step| &step.kind) {
        Some(StepKind::Call) => false,
        Some(StepKind::Variant(_)) => true,
        _ => fields > 0,
    }
}

fn variant(
    chain: &Chain,
    receiver: &Receiver,
    path: &TokenStream,
    span: Span,
    rest: &[ChainStep],
) -> TokenStream {
    let function = if chain.mode == Access::Read { "variant" } else { "variant_mut" };
    let function = Ident::new(function, span);
    let borrowed = borrow(chain.mode, &receiver.code, span);
    let (value, inner) = bind(chain.mode, true, span);
    let rest = follow(chain, inner, rest);
    let whole = local("__enum", span);
    let field = local("__field", span);
    // No trait can ask what fields a variant has, so the fix is in the name of a macro, which rustc
    // gives as the origin of its error.
    let pattern = Ident::new("unless_it_has_one_unnamed_field_use_if_let", span);
    // rustc suggests adding fields here. After the path, that leads to our own error.
    let last = path.clone().into_iter().last().map_or(span, |name| generated_at(name.span()));
    let fields = quote_spanned!(last=> ($field));
    quote_spanned! {span=>
        match __nav::#function(|#whole| {
            macro_rules! #pattern { ($field:ident $($path:tt)*) => { $($path)* #fields } }
            match #whole {
                __nav::Some(#pattern!(#field #path)) => __nav::Some(#field),
                _ => __nav::None,
            }
        })
        .of(#borrowed)
        {
            __nav::Some(#value) => #rest,
            __nav::None => __nav::None,
        }
    }
}

fn borrow(mode: Access, code: &TokenStream, span: Span) -> TokenStream {
    match mode {
        Access::Read => quote_spanned!(span=> &#code),
        Access::Mut | Access::Insert => quote_spanned!(span=> #code.__nullsafe_mut()),
    }
}

/// The variable for what a `?` finds, and the receiver that the next step follows.
fn bind(mode: Access, is_place: bool, span: Span) -> (Ident, Receiver) {
    // The name is all that we can put in rustc's error for a forgotten `mut`:
    // "`nav_without_mut` is a `&` reference, so it cannot be borrowed as mutable".
    let value = local(if mode == Access::Read { "nav_without_mut" } else { "nav_value" }, span);
    let code = if is_place { quote_spanned!(span=> (*#value)) } else { value.to_token_stream() };
    (value, Receiver { code, is_place, span })
}

/// The chain's result, where a last `?` has already `opened` one `Option`, or none.
fn end(chain: &Chain, Receiver { code, is_place, span }: Receiver, opened: usize) -> TokenStream {
    let last = match (chain.mode, is_place) {
        (_, false) => code,
        (Access::Read, true) => quote_spanned!(span=> &#code),
        (_, true) => quote_spanned!(span=> &mut #code),
    };
    if let Some(assignment) = &chain.assignment {
        return assign(chain.mode, assignment, &last);
    }
    if chain.mode == Access::Insert {
        return last;
    }
    // A field is opened twice, so that the null of a double option is no value.
    let depth = if is_place { 2 } else { 1 };
    let looks = (opened..depth).map(|_| quote_spanned!(span=> .look_inside()));
    let result = quote_spanned!(span=> __nav::End(__nav::Some(#last)) #(#looks)* .get());
    if chain.mode == Access::Mut || !is_place {
        return result;
    }
    let field = local("__field", span);
    quote_spanned! {span=>
        match #result {
            __nav::Some(#field) => __nav::Some(__nav::probe(#field).view(#field)),
            __nav::None => __nav::None,
        }
    }
}

/// Stores what `value_first` computed in the field that `borrowed` lends.
fn assign(mode: Access, assignment: &Assignment, borrowed: &TokenStream) -> TokenStream {
    let span = generated_at(assignment.equals);
    let field = local("__field", span);
    let given = local("__given", span);
    let result =
        if mode == Access::Mut { quote_spanned!(span=> __nav::Some(())) } else { quote!() };
    quote_spanned! {span=>
        match #borrowed {
            #field => {
                #field.__nullsafe_probe().assign(#field, #given);
                #result
            }
        }
    }
}
