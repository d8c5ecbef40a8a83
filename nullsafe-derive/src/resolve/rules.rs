//! The rules of a field, and of its items and keys.

use crate::expressions::convert_range;
use crate::model::{InnerRules, ItemRules, Rule, RuleKind};
use crate::options::{Key, Options, Value};
use crate::types::Ty;

/// The rules on a value itself. `ty` is its type, if that is written anywhere.
pub fn own<'a>(options: &'a Options, ty: Option<&Ty<'_>>) -> Vec<Rule<'a>> {
    let mut rules = Vec::new();
    for &kind in RuleKind::ALL {
        let Some(setting) = options.sound(Key::Rule(kind)) else { continue };
        let argument = setting.expr();
        let converted = match (kind, argument, ty) {
            (RuleKind::Range, Some(range), Some(ty)) => convert_range(range, ty),
            _ => None,
        };
        rules.push(Rule { kind, span: setting.span, argument, converted });
    }
    rules
}

/// The rules on what it holds.
pub fn inner<'a>(options: &'a Options, ty: Option<&Ty<'_>>) -> InnerRules<'a> {
    InnerRules {
        keys: list(options, Key::Keys, ty.and_then(Ty::key_type)),
        each: list(options, Key::Each, ty.and_then(Ty::item_type)),
    }
}

fn list<'a>(options: &'a Options, key: Key, ty: Option<&Ty<'_>>) -> Option<Box<ItemRules<'a>>> {
    let setting = options.sound(key)?;
    let Value::Rules(list) = &setting.value else { return None };
    Some(Box::new(ItemRules {
        span: setting.span,
        rules: own(list, ty),
        wording: list.wording(),
        inner: inner(list, ty),
    }))
}
