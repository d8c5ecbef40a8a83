//! Random values of wholes and of twins. Most keep the rules, so that many a `build` succeeds.

use super::json;
use super::rules::Rules;
use super::types::{Absence, Family, Field, Ty};
use super::value::Value;
use crate::attributes::pick;
use fastrand::Rng;

/// From this depth on, what can be empty is, so that a recursive value ends.
const DEEPEST: u8 = 3;

impl Family {
    pub fn draw(&self, ty: &Ty, depth: u8, rng: &mut Rng) -> Value {
        match ty {
            Ty::Number => Value::Number(rng.u8(..8)),
            Ty::Text => Value::Text(pick(rng, &["", " ", "x", "é", "yz", "äöü", "long"]).into()),
            Ty::Bytes => list(0, rng, |rng| self.draw(&Ty::Number, depth, rng)),
            Ty::List(item) => list(depth, rng, |rng| self.draw(item, depth, rng)),
            Ty::KeyedList(item) => {
                unique(list(depth, rng, |rng| with_common_key(self.draw(item, depth, rng), rng)))
            }
            Ty::Slot(_) if rng.u8(..3) == 0 => Value::Null,
            Ty::Json => Value::Json(json::draw(false, 0, rng)),
            Ty::Map(name, values) => map(name, depth, rng, |rng| self.draw(values, depth, rng)),
            Ty::Replaced(ty) | Ty::Slot(ty) => self.draw(ty, depth, rng),
            Ty::Section(index, _) => {
                let fields = self.structs[*index].fields.iter();
                Value::Struct(fields.map(|it| self.draw_field(it, depth + 1, rng)).collect())
            }
        }
    }

    /// A value that most likely keeps the `rules`.
    pub fn draw_suited(&self, ty: &Ty, rules: &Rules, depth: u8, rng: &mut Rng) -> Value {
        suited(rules, rng, |rng| self.draw(ty, depth, rng))
    }

    fn draw_field(&self, field: &Field, depth: u8, rng: &mut Rng) -> Value {
        let odds = if matches!(field.absence, Absence::Required) { 12 } else { 3 };
        let must_end = depth > DEEPEST && field.ty.section().is_some();
        if field.is_optional && (must_end || rng.u8(..odds) == 0) {
            return Value::Null;
        }
        self.draw_suited(&field.ty, &field.rules, depth, rng)
    }

    /// A whole that differs from `old` in a few places, at any depth.
    pub fn draw_near(&self, ty: &Ty, old: &Value, rng: &mut Rng) -> Value {
        match ty {
            Ty::Section(index, _) => {
                let fields = self.fields(*index, old).map(|(field, old)| match rng.u8(..4) {
                    0 => self.draw_field(field, 1, rng),
                    _ if old.is_held() => self.draw_near(&field.ty, old, rng),
                    _ => old.clone(),
                });
                Value::Struct(fields.collect())
            }
            Ty::List(item) => {
                Value::List(old.parts().iter().map(|it| self.draw_near(item, it, rng)).collect())
            }
            Ty::KeyedList(item) => {
                let mut items: Vec<_> =
                    old.parts().iter().map(|it| self.draw_near(item, it, rng)).collect();
                rng.shuffle(&mut items);
                unique(Value::List(items))
            }
            Ty::Slot(ty) if old.is_held() => self.draw_near(ty, old, rng),
            Ty::Map(_, values) => {
                let mut entries = old.entries().clone();
                entries.values_mut().for_each(|it| *it = self.draw_near(values, it, rng));
                Value::Map(entries)
            }
            _ => old.clone(),
        }
    }

    /// `given` is how many fields in a hundred the twin gives.
    pub fn draw_twin(&self, ty: &Ty, given: u8, depth: u8, rng: &mut Rng) -> Value {
        match ty {
            Ty::List(item) => list(depth, rng, |rng| self.draw_twin(item, given, depth, rng)),
            Ty::KeyedList(item) => {
                let items = list(depth, rng, |rng| {
                    with_common_key(self.draw_twin(item, given, depth, rng), rng)
                });
                if rng.bool() {
                    unique(items)
                } else {
                    items
                }
            }
            Ty::Slot(ty) if rng.u8(..3) > 0 => self.draw_twin(ty, given, depth, rng),
            Ty::Slot(_) => Value::Null,
            Ty::Json => Value::Json(json::draw(true, 0, rng)),
            Ty::Map(name, values) => map(name, depth, rng, |rng| match rng.u8(..4) {
                0 => Value::Null,
                _ => self.draw_twin(values, given, depth, rng),
            }),
            Ty::Section(index, _) => {
                let fields = self.structs[*index].fields.iter().map(|field| {
                    let must_end = depth >= DEEPEST && field.ty.section().is_some();
                    if field.is_left_out || must_end || rng.u8(..100) >= given {
                        self.not_given(field)
                    } else if field.is_optional && rng.u8(..4) == 0 {
                        Value::Null
                    } else {
                        let ty = field.twin_ty();
                        suited(&field.rules, rng, |rng| self.draw_twin(&ty, given, depth + 1, rng))
                    }
                });
                Value::Struct(fields.collect())
            }
            _ => self.draw(ty, depth, rng),
        }
    }
}

fn suited(rules: &Rules, rng: &mut Rng, draw: impl Fn(&mut Rng) -> Value) -> Value {
    let mut value = draw(rng);
    for _ in 0..rng.u8(..12) {
        if !rules.faults(&value, "").is_empty() {
            value = draw(rng);
        }
    }
    value
}

/// The item with one of a few keys, so that those of two lists often meet.
fn with_common_key(item: Value, rng: &mut Rng) -> Value {
    let mut fields = item.parts().to_vec();
    match &mut fields[0] {
        Value::Number(key) => *key = rng.u8(2..=4),
        Value::Text(key) => *key = pick(rng, &["x", "é", "yz"]).into(),
        _ => {}
    }
    Value::Struct(fields)
}

/// The list without the items whose key an earlier one has.
fn unique(list: Value) -> Value {
    let is_first = |item: &&Value| list.same_item(item).is_none_or(|it| std::ptr::eq(it, *item));
    Value::List(list.parts().iter().filter(is_first).cloned().collect())
}

fn list(depth: u8, rng: &mut Rng, item: impl Fn(&mut Rng) -> Value) -> Value {
    let length = if depth > DEEPEST { 0 } else { rng.u8(..3) };
    Value::List((0..length).map(|_| item(rng)).collect())
}

fn map(name: &str, depth: u8, rng: &mut Rng, value: impl Fn(&mut Rng) -> Value) -> Value {
    // A `HashMap` with more keys would be written in no fixed order.
    let keys: &[&str] = if name == "HashMap" { &["k"] } else { &["k", "l/~", "m.n"] };
    let keys: Vec<_> = keys.iter().filter(|_| depth <= DEEPEST && rng.bool()).collect();
    Value::Map(keys.into_iter().map(|key| (key.to_string(), value(rng))).collect())
}
