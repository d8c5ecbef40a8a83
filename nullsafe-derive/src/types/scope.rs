use syn::{GenericParam, Generics, Ident};

/// The generic parameters that types are written under.
#[derive(Clone)]
pub struct Scope {
    /// Names without the apostrophe.
    pub(super) lifetimes: Vec<String>,
    pub(super) types: Vec<Ident>,
    pub(super) consts: Vec<Ident>,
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
