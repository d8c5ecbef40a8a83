//! What the attribute on a function, or on its `impl` block, says.

use crate::options::{Key, Options};
use proc_macro2::TokenStream;
use syn::Attribute;

#[derive(Clone)]
pub struct Inherited {
    /// `required` or `panic`, for every unmarked `Option` parameter, and whether it was misspelt.
    pub policy: Option<(Key, bool)>,
    pub runtime: TokenStream,
    /// The last name in the path of the crate, by which the attribute may be written.
    crate_name: String,
}

impl Inherited {
    pub fn new(options: &Options, outer: Option<&Inherited>) -> Self {
        let own = options.settings.iter().find(|setting| setting.key != Key::Crate);
        let policy = own.map(|it| (it.key, options.has_errors)).or(outer.and_then(|it| it.policy));
        match (outer, options.tokens(Key::Crate)) {
            (Some(outer), None) => Inherited { policy, ..outer.clone() },
            (_, path) => {
                let last = path.and_then(|path| path.clone().into_iter().last());
                let crate_name =
                    last.map_or_else(|| "nullsafe".to_owned(), |name| name.to_string());
                Inherited { policy, runtime: options.runtime(), crate_name }
            }
        }
    }

    /// Takes this macro's own attributes out of `attrs`.
    pub fn take_own(&self, attrs: &mut Vec<Attribute>) -> Vec<Attribute> {
        let is_own = |attr: &Attribute| {
            let mut names = attr.path().segments.iter().rev().map(|segment| &segment.ident);
            match (names.next(), names.next()) {
                (Some(name), None) => name == "guard",
                (Some(name), Some(module)) => {
                    name == "guard" && (module == "nullsafe" || *module == self.crate_name)
                }
                (None, _) => false,
            }
        };
        let (own, others) = std::mem::take(attrs).into_iter().partition(is_own);
        *attrs = others;
        own
    }
}
