//! What the manual expects of `merge`, for wholes and for twins.

use super::json;
use super::types::{Family, Field, Strategy, Ty};
use super::value::{Secrets, Value};

#[derive(Clone, Copy, PartialEq)]
pub enum Layers {
    Wholes,
    Twins,
}

impl Family {
    /// Merges two values that are both there.
    pub fn merge(
        &self,
        layers: Layers,
        (ty, strategy): (&Ty, Option<&Strategy>),
        lower: &Value,
        upper: &Value,
    ) -> Value {
        match (strategy, ty, lower, upper) {
            (Some(Strategy::Replace), ..) => upper.clone(),
            (Some(Strategy::Keep), ..) => lower.clone(),
            (Some(Strategy::Append), ..) => joined(lower, upper),
            (Some(Strategy::Prepend), ..) => joined(upper, lower),
            (Some(Strategy::Add), _, Value::Number(a), Value::Number(b)) => Value::Number(a + b),
            (Some(Strategy::Longer), ..) => {
                let length = |value: &Value| match layers {
                    Layers::Wholes => self.whole_text(ty, value).len(),
                    Layers::Twins => self.twin_text(ty, value, Secrets::Hidden).len(),
                };
                if length(upper) > length(lower) { upper } else { lower }.clone()
            }
            (_, Ty::Json, ..) => Value::Json(json::merge(lower.json(), upper.json())),
            (_, Ty::Section(index, _), ..) => {
                let fields = self.fields(*index, lower).zip(upper.parts());
                let merge = |((field, lower), upper)| self.merge_field(layers, field, lower, upper);
                Value::Struct(fields.map(merge).collect())
            }
            (_, Ty::Map(_, values), Value::Map(lower), Value::Map(upper)) => {
                let strategy = match strategy {
                    Some(Strategy::ByKey(inner)) => inner.as_deref(),
                    _ => None,
                };
                let mut merged = lower.clone();
                for (key, upper) in upper {
                    let lower = lower.get(key).unwrap_or(&Value::Absent);
                    merged.insert(key.clone(), self.lay(layers, (values, strategy), lower, upper));
                }
                Value::Map(merged)
            }
            _ => upper.clone(),
        }
    }

    /// Merges two values, of which the lower may be absent and either may be a null.
    fn lay(
        &self,
        layers: Layers,
        how: (&Ty, Option<&Strategy>),
        lower: &Value,
        upper: &Value,
    ) -> Value {
        match (lower, upper) {
            (Value::Absent, _) => upper.clone(),
            _ if how.1 == Some(&Strategy::Keep) => lower.clone(),
            (Value::Null, _) | (_, Value::Null) => upper.clone(),
            _ => self.merge(layers, how, lower, upper),
        }
    }

    fn merge_field(&self, layers: Layers, field: &Field, lower: &Value, upper: &Value) -> Value {
        let strategy = field.strategy.as_ref();
        let is_absent = |value: &Value| match layers {
            Layers::Wholes => *value == Value::Null,
            Layers::Twins => *value == self.not_given(field),
        };
        let is_ignored =
            strategy == Some(&Strategy::NonDefault) && field.ty.default().as_ref() == Some(upper);
        // An empty section still has fields, whose own strategies then say what they take.
        let is_always_there = layers == Layers::Twins
            && field.is_bare_in_twin()
            && matches!((&field.ty, strategy), (Ty::Section(..), None | Some(Strategy::Deep)));
        if is_absent(upper) || is_ignored {
            lower.clone()
        } else if is_absent(lower) && !is_always_there {
            upper.clone()
        } else {
            self.lay(layers, (&field.ty, strategy), lower, upper)
        }
    }
}

fn joined(first: &Value, second: &Value) -> Value {
    match (first.clone(), second.clone()) {
        (Value::Text(first), Value::Text(second)) => Value::Text(first + &second),
        (Value::List(first), Value::List(second)) => Value::List([first, second].concat()),
        (Value::Map(first), Value::Map(second)) => {
            Value::Map(first.into_iter().chain(second).collect())
        }
        _ => unreachable!("only text, lists and maps are joined"),
    }
}
