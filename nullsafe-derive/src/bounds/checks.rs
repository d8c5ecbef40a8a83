//! What checking and filling ask of type parameters.

use super::Bounds;
use crate::model::{Field, InnerRules, Rule, RuleInput, RuleKind, Shape, View};
use crate::types::{Kind, Ty};
use proc_macro2::{Ident, Span};
use quote::quote;

impl Bounds<'_> {
    /// Those of the impl of `NullSafe`.
    pub fn checks(&mut self) {
        let item = self.item;
        for field in item.fields() {
            if item.is_generic() && item.scope.mentions(field.value_type()).is_generic() {
                self.checked_field(field);
            }
        }
    }

    fn checked_field(&mut self, field: &Field<'_>) {
        let ty = field.value_type();
        let in_twin = self
            .item
            .twin
            .as_ref()
            .and_then(|twin| twin.fields().nth(field.number)?.shape.as_ref());
        if let Some(section) = in_twin.and_then(Shape::section) {
            self.section(section, quote!(__ns::NullSafe));
        } else if field.is_entered && field.nested.is_some() {
            for param in ty.checked_params() {
                self.push(quote!(#param: __ns::NullSafe));
            }
        }
        if field.marked_default.is_some() && field.default.is_none() {
            let source = ty.default_trait(Span::call_site());
            self.add(ty, quote!(__ns::#source));
        }
        self.rules(ty, &field.rules, &field.inner_rules);
        if matches!(field.view, View::Copied) && has_rule(&field.rules, RuleKind::Check) {
            self.add(ty, quote!(__ns::Copy));
        }
    }

    /// What the rules on a value of type `ty` ask of it, and of its items and keys.
    fn rules(&mut self, ty: &Ty<'_>, rules: &[Rule<'_>], inner: &InnerRules<'_>) {
        for rule in rules {
            match rule.kind.spec().operand {
                RuleInput::Value(bound) => {
                    let bound = Ident::new(bound, Span::call_site());
                    self.add(ty, quote!(__ns::#bound));
                }
                RuleInput::Length if self.needs_length(ty, rules) => {
                    self.add(ty, quote!(__ns::HasLength))
                }
                RuleInput::View | RuleInput::Length => {}
            }
        }
        for (list, part) in [(&inner.keys, ty.key_type()), (&inner.each, ty.item_type())] {
            if let (Some(list), Some(part)) = (list, part) {
                self.rules(part, &list.rules, &list.inner);
            }
        }
    }

    /// Whether `len` is on a type parameter that nothing else says is text or a collection.
    fn needs_length(&self, ty: &Ty<'_>, rules: &[Rule<'_>]) -> bool {
        let param = ty.pointee();
        matches!(param.kind, Kind::Param)
            && !has_rule(rules, RuleKind::NotBlank)
            && !self.item.scope.has_bound(
                &self.item.input.generics,
                param,
                &["AsRef", "IntoIterator"],
            )
    }
}

fn has_rule(rules: &[Rule<'_>], kind: RuleKind) -> bool {
    rules.iter().any(|rule| rule.kind == kind)
}
