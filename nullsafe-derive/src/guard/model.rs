//! A guarded parameter with everything decided: all that `body` sees of it.

use proc_macro2::{Ident, TokenStream};
use syn::Token;

pub struct Guarded {
    /// The binding that the body sees.
    pub name: Ident,
    /// The same name as the signature has it.
    pub argument: Ident,
    /// Moved from the parameter to the binding that the body sees.
    pub mutability: Option<Token![mut]>,
    /// Among all parameters but `self`, from 1.
    pub position: usize,
    /// The parameter's `cfg` and lint attributes, which its binding needs too.
    pub attrs: TokenStream,
    pub policy: Policy,
}

/// What happens when the parameter is `None`.
pub enum Policy {
    /// Returns a fault, with this text.
    Fault(Option<String>),
    /// Returns `Err` of this.
    Error(TokenStream),
    Panic(Option<String>),
    /// Returns this, or else the default of the return type.
    Return(Option<TokenStream>),
    AtLeastOne,
    /// Goes on with this.
    Default(TokenStream),
}
