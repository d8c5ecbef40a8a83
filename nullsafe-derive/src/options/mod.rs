//! The options of `#[nullsafe(…)]` and `#[guard(…)]`.
//!
//! Whether an option is known, well formed, in its place and free of contradiction is settled here,
//! for every macro. Whether it suits its field is up to `resolve` or to `guard::parameter`, which
//! turn these lists into typed structs. Nothing else reads them.

mod keys;
mod parse;
mod strategy;
mod suggest;
mod value;

pub use self::keys::{Key, Place, POLICIES};
pub use self::suggest::nearest;
pub use self::value::{Setting, Value};
use crate::errors::Errors;
use crate::model::{Accessor, Wording};
use proc_macro2::{Span, TokenStream};
use quote::quote;
use syn::spanned::Spanned;
use syn::{Attribute, Meta};

/// The options on one type, variant, field, function or parameter.
#[derive(Default)]
pub struct Options {
    pub settings: Vec<Setting>,
    /// The attribute with no parentheses.
    pub bare: Option<Span>,
    /// The second of each two that contradict each other.
    pub overruled: Vec<Key>,
    pub has_errors: bool,
}

impl Options {
    /// Reads every attribute called `name`.
    pub fn read(attrs: &[Attribute], name: &str, place: Place, errors: &mut Errors) -> Self {
        let mut options = Options::default();
        for attr in attrs.iter().filter(|attr| attr.path().is_ident(name)) {
            options.add_attribute(attr, name, place, errors);
        }
        options
    }

    pub fn add_attribute(
        &mut self,
        attr: &Attribute,
        name: &str,
        place: Place,
        errors: &mut Errors,
    ) {
        match &attr.meta {
            Meta::List(list) => self.add_list(list.tokens.clone(), place, errors),
            Meta::Path(path) if self.bare.is_some() => {
                errors.at(path.span(), format!("`#[{name}]` is given twice; remove one"));
            }
            Meta::Path(path) => self.bare = Some(path.span()),
            Meta::NameValue(pair) => errors.at(
                pair.eq_token.span,
                format!("options go in parentheses: `#[{name}(default = ...)]`"),
            ),
        }
    }

    /// Reads `a, b = 1, c(d)`.
    pub fn add_list(&mut self, tokens: TokenStream, place: Place, errors: &mut Errors) {
        let reported = errors.count();
        for setting in parse::settings(tokens, place, errors) {
            match self.objection(&setting, place) {
                Some(objection) => {
                    setting.refuse(errors, objection);
                    self.overruled.push(setting.key);
                }
                None => self.settings.push(setting),
            }
        }
        self.has_errors |= errors.count() > reported;
    }

    fn objection(&self, new: &Setting, place: Place) -> Option<String> {
        self.settings.iter().find_map(|old| {
            let first = old.key.name();
            let second = new.key.name();
            if old.key == new.key {
                return Some(format!("`{second}` is given twice; remove one"));
            }
            let in_only = |only: &Setting, switch: &Setting| match (&only.value, switch.key) {
                (Value::Switches(listed), Key::Switch(accessor)) => listed.contains(&accessor),
                _ => false,
            };
            if let Some((_, switch)) = [(old, new), (new, old)].iter().find(|(a, b)| in_only(a, b))
            {
                let name = switch.key.name();
                return Some(format!("`{name}` is given both in `only` and beside it; remove one"));
            }
            // `optional = false` only undoes the struct's option.
            if [old, new].iter().any(|it| it.key == Key::Optional && !it.is_on()) {
                return None;
            }
            let reason = old.key.conflict(new.key, place).filter(|_| !old.faulty)?;
            Some(format!("`{second}` contradicts `{first}`: {reason}; remove one"))
        })
    }

    pub fn get(&self, key: Key) -> Option<&Setting> {
        self.settings.iter().find(|setting| setting.key == key)
    }

    pub fn has(&self, key: Key) -> bool {
        self.get(key).is_some()
    }

    pub fn value(&self, key: Key) -> Option<&Value> {
        self.get(key).map(|setting| &setting.value)
    }

    pub fn text(&self, key: Key) -> Option<&str> {
        match self.value(key)? {
            Value::Text(text) => Some(text),
            _ => None,
        }
    }

    pub fn wording(&self) -> Wording<'_> {
        Wording { message: self.text(Key::Message), code: self.text(Key::Code) }
    }

    /// A path or a visibility.
    pub fn tokens(&self, key: Key) -> Option<&TokenStream> {
        match self.value(key)? {
            Value::Tokens(tokens) => Some(tokens),
            _ => None,
        }
    }

    /// Whether these options turn the switch on or off.
    pub fn switch(&self, accessor: Accessor) -> Option<bool> {
        match (self.get(Key::Switch(accessor)), self.value(Key::Only)) {
            (Some(setting), _) => Some(setting.is_on()),
            (None, Some(Value::Switches(keys))) => Some(keys.contains(&accessor)),
            _ => None,
        }
    }

    /// The option, unless an error was reported at it.
    pub fn sound(&self, key: Key) -> Option<&Setting> {
        self.get(key).filter(|setting| !setting.faulty)
    }

    /// The path of the hidden module that generated code calls.
    pub fn runtime(&self) -> TokenStream {
        match self.tokens(Key::Crate) {
            Some(path) => quote!(#path::__private),
            None => quote!(::nullsafe::__private),
        }
    }
}
