//! Options once they are read, and what may be asked of them.

use super::keys::Key;
use crate::errors::Errors;
use crate::model::{Accessor, Strategy, Wording};
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use syn::Expr;

/// One option, as written or as it was most likely meant.
pub struct Setting {
    pub key: Key,
    pub span: Span,
    pub value: Value,
    /// An error was reported here already, so nothing more is to be said of it.
    pub faulty: bool,
}

impl Setting {
    /// Reports that the option does not suit what it is on.
    pub fn refuse(&self, errors: &mut Errors, message: impl std::fmt::Display) {
        if !self.faulty {
            errors.at(self.span, message);
        }
    }

    pub fn is_on(&self) -> bool {
        !matches!(self.value, Value::Off)
    }

    pub fn expr(&self) -> Option<&Expr> {
        match &self.value {
            Value::Expr(expr) => Some(expr),
            _ => None,
        }
    }
}

pub enum Value {
    /// No value, or `= true`.
    On,
    Off,
    Expr(Box<Expr>),
    Text(String),
    /// A path, a visibility, a field's name or a list of attributes.
    Tokens(TokenStream),
    Type(Box<syn::Type>),
    Switches(Vec<Accessor>),
    /// The last name of each type in a list.
    Names(Vec<Ident>),
    /// What is inside `each(…)` or `keys(…)`.
    Rules(Options),
    Strategy(Strategy),
    /// It could not be read, and an error says so.
    Broken,
}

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
    pub fn get(&self, key: Key) -> Option<&Setting> {
        self.settings.iter().find(|setting| setting.key == key)
    }

    pub fn has(&self, key: Key) -> bool {
        self.get(key).is_some()
    }

    /// Whether the option is given, and not as `= false`.
    pub fn is_on(&self, key: Key) -> bool {
        matches!(self.get(key), Some(setting) if setting.is_on())
    }

    /// Whether it is given as `= false`.
    pub fn is_off(&self, key: Key) -> bool {
        matches!(self.get(key), Some(setting) if !setting.is_on())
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
