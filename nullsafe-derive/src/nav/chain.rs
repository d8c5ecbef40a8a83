//! What was written in a `nav!`.

use proc_macro2::{Span, TokenStream};

/// ```text
/// nav!(insert pod   .spec ? .replicas = 3)
///      mode   start links             assignment
/// ```
pub struct Chain {
    pub mode: Mode,
    pub start: Start,
    pub links: Vec<Link>,
    pub assignment: Option<Assignment>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Mode {
    Read,
    Mut,
    Insert,
}

/// The expression that the first link follows.
pub struct Start {
    pub code: TokenStream,
    /// A place, such as a variable, is borrowed where it is. Any other value belongs to the chain.
    pub is_place: bool,
}

/// One step of the manual, or a `?`.
pub struct Link {
    pub kind: LinkKind,
    /// The link as it was written.
    pub tokens: TokenStream,
    /// Where errors about the link are shown. It is never a name: an editor takes every token at
    /// a name's span for that name, and "go to definition" would offer our functions too.
    pub span: Span,
}

pub enum LinkKind {
    /// `.name`, `.0` or `[index]`.
    Place,
    /// `.method(…)` or `.await`.
    Call,
    /// `?`
    Question,
    /// `.(Enum::Variant)?`, with its `?`.
    Variant(syn::Path),
    /// A `.` with no name after it, as while the user is typing. An editor completes the name only
    /// if the chain still expands, so this error is reported from inside the expansion.
    Unfinished(syn::Error),
}

/// `= value`
pub struct Assignment {
    pub equals: Span,
    pub value: TokenStream,
}
