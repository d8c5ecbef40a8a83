//! Numbers that serde would change without a word: `1e300` becomes `inf` as an `f32`, and `inf` becomes
//! a null in free-form JSON. Where serde reads ahead, it does not say which type it wants, so other
//! values are put in the place of each such number.

use super::state::Reader;
use crate::deserializer::from_tree;
use crate::error::{with_errors, ReadError};
use crate::scalar::{overflows_f32, TOO_LARGE};
use crate::tree::{Key, Node, Value};

/// How many such numbers in one value are asked about. Each question reads all of the value again.
const NUMBER_LIMIT: usize = 64;

pub fn is_extreme(node: &Node) -> bool {
    matches!(node.value, Value::Float(number) if !number.is_finite() || overflows_f32(number))
}

impl Reader<'_> {
    pub fn check_floats(&self, node: &Node) -> Result<(), ReadError> {
        if node.find(&is_extreme).is_none() {
            return Ok(());
        }
        for index in 0..NUMBER_LIMIT {
            let Some(Value::Float(number)) =
                replace(&mut node.clone(), &mut { index }, &Value::Null)
            else {
                break;
            };
            let ask_with = |value: Value| {
                let mut changed = node.clone();
                replace(&mut changed, &mut { index }, &value);
                self.ask(changed)
            };
            if number.is_finite() && is_f32(&ask_with) {
                return Err(ReadError::Broken(TOO_LARGE));
            } else if !number.is_finite() && is_json(&ask_with) {
                return Err(ReadError::Broken("is not a finite number, and JSON has no others"));
            }
        }
        Ok(())
    }
}

/// Puts `value` in the place of the extreme number that has `before` others before it, and gives that.
fn replace(node: &mut Node, before: &mut usize, value: &Value) -> Option<Value> {
    if is_extreme(node) {
        *before = before.wrapping_sub(1);
        if *before == usize::MAX {
            return Some(std::mem::replace(&mut node.value, value.clone()));
        }
    }
    let mut replaced = None;
    node.for_each_part(&mut |part| {
        replaced = replaced.take().or_else(|| replace(part, before, value))
    });
    replaced
}

/// Whether something there objects to an opaque value just as an `f32` does.
fn is_f32(ask_with: &dyn Fn(Value) -> Result<(), ReadError>) -> bool {
    let of_f32 = from_tree::<f32>(&Value::Opaque.at(Default::default())).err();
    with_errors(|| ask_with(Value::Opaque)).1.iter().any(|it| Some(&it.error) == of_f32.as_ref())
}

/// Of the free-form values, TOML's has no null and YAML's takes any key.
fn is_json(ask_with: &dyn Fn(Value) -> Result<(), ReadError>) -> bool {
    let nulls = || Value::list(vec![Node::default()]);
    let entry = |key| Value::entry(key, nulls().at(Default::default()));
    [Value::Bool(true), nulls(), entry(Key::new("\0"))].into_iter().all(|it| ask_with(it).is_ok())
        && ask_with(entry(Key::typed("", nulls()))).is_err()
}
