//! What was written in a `nav!`.

use proc_macro2::{Span, TokenStream};

/// ```text
/// nav!(insert pod   .spec ? .replicas = 3)
///      mode   start steps             assignment
/// ```
pub struct Chain {
    pub mode: Access,
    pub start: Start,
    pub steps: Vec<ChainStep>,
    pub assignment: Option<Assignment>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Access {
    Read,
    Mut,
    Insert,
}

/// The expression that the first step follows.
pub struct Start {
    pub code: TokenStream,
    /// A place, such as a variable, is borrowed where it is. Any other value belongs to the chain.
    pub is_place: bool,
}

/// One step of the manual, or a `?`.
pub struct ChainStep {
    pub kind: StepKind,
    /// The step as it was written.
    pub tokens: TokenStream,
    /// Where errors about the step are shown. It is one mark, such as the `.`, and covers no name:
    /// "go to definition" on a name offers every token of the expansion whose span covers it.
    pub span: Span,
}

pub enum StepKind {
    /// `.name`, `.0` or `[index]`.
    FieldOrIndex,
    /// `.method(…)` or `.await`.
    Call,
    /// `?`
    Question,
    /// `.(Enum::Variant)?`, with its `?`. It holds the path.
    Variant(TokenStream),
    /// What the user has yet to type: the name after a `.`, or the `?` after a variant. An editor
    /// completes only in a chain that expands, so this error is reported from inside the expansion.
    Unfinished(syn::Error),
}

/// `= value`
pub struct Assignment {
    pub equals: Span,
    pub value: TokenStream,
}
