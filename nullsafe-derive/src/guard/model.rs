//! A function's parameters with everything decided: all that `body` sees of them.

use proc_macro2::{Ident, TokenStream};
use syn::Token;

/// A parameter that is a plain name.
pub struct Parameter {
    pub name: Ident,
    pub mutability: Option<Token![mut]>,
    /// Among all parameters but `self`, from 1.
    pub position: usize,
    /// Its `cfg` and `allow` attributes, which each new binding of it needs too.
    pub attrs: TokenStream,
    /// Its `expect` attributes, which move to the binding that the body sees.
    pub expects: TokenStream,
    /// Whether dropping it may do anything.
    pub may_drop: bool,
    pub policy: Option<Policy>,
}

impl Parameter {
    /// Whether the body sees its value, and not an `Option`.
    pub fn is_unwrapped(&self) -> bool {
        !matches!(self.policy, None | Some(Policy::AtLeastOne))
    }
}

/// What happens when the parameter is `None`.
pub enum Policy {
    /// Returns a fault, perhaps with a message and a code of its own.
    Fault {
        message: Option<String>,
        code: Option<String>,
    },
    /// Returns `Err` of this.
    Error(TokenStream),
    Panic(Option<String>),
    /// Returns this, or else the default of the return type.
    Return(Option<TokenStream>),
    AtLeastOne,
    /// Goes on with this.
    Default(TokenStream),
}
