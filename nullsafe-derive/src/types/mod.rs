//! What can be told of a type from how it is written.

mod lasting;
mod mentions;
mod nesting;
mod shape;

pub use self::lasting::Lasting;
pub use self::nesting::{map_value, Nesting};
pub use self::shape::{bare, Shape, Text};

use syn::{GenericParam, Generics, Ident};

/// The generic parameters that types are written under.
pub struct Scope {
    /// Names without the apostrophe.
    lifetimes: Vec<String>,
    types: Vec<Ident>,
    consts: Vec<Ident>,
}

impl Scope {
    pub fn new(generics: &Generics) -> Self {
        let mut scope = Scope { lifetimes: Vec::new(), types: Vec::new(), consts: Vec::new() };
        for param in &generics.params {
            match param {
                GenericParam::Lifetime(param) => {
                    scope.lifetimes.push(param.lifetime.ident.to_string())
                }
                GenericParam::Type(param) => scope.types.push(param.ident.clone()),
                GenericParam::Const(param) => scope.consts.push(param.ident.clone()),
            }
        }
        scope
    }
}
