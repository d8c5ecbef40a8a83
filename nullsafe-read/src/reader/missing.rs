//! Finding all the keys that a struct with no twin lacks.
//!
//! serde names only the first that it misses. So that key gets a stand-in, and serde is asked again:
//! `{}` misses `x`, and `{ x: 1 }` misses `y`. The search ends at a key that takes none of our stand-ins.

use super::questions::{may_be_tag, Keyed};
use super::state::Reader;
use crate::error::{Asked, ReadError};
use crate::spelling::is_key_of;
use crate::tree::{Key, Place, Table, Value};
use crate::way::{Holder, Step};
use std::sync::Arc;

/// How many structs a stand-in may have inside each other.
const DEPTH_LIMIT: usize = 4;

impl Reader<'_> {
    /// In the order of their fields.
    pub fn missing_keys(&mut self, keyed: &Keyed) -> Vec<&'static str> {
        let mut missing = Vec::new();
        self.complete(keyed.required.clone(), &keyed.read, &mut missing, DEPTH_LIMIT);
        missing
    }

    /// Adds to `table` until serde takes it. What is not `given` goes on the list of the `missing`.
    fn complete(
        &mut self,
        mut table: Arc<Table>,
        given: &Table,
        missing: &mut Vec<&'static str>,
        depth: usize,
    ) -> Option<Value> {
        loop {
            let name = match self.ask_about(Value::Table(table.clone())) {
                Ok(()) => return Some(Value::Table(table)),
                Err(ReadError::MissingField(name)) if table.get(name).is_none() => name,
                Err(_) => return None,
            };
            let entry = given.entries().iter().find(|(key, _)| is_key_of(key, name));
            if entry.is_none() {
                missing.push(name);
            }
            let value = match entry {
                Some((_, node)) if !node.is_hidden() => node.clone(),
                _ => self.stand_in_for_key(name, &table, depth)?.at(Place::NOWHERE),
            };
            Arc::make_mut(&mut table).push(Key::new(name), value);
        }
    }

    /// A tag gets none, since it decides which other keys there are.
    fn stand_in_for_key(&mut self, name: &str, table: &Arc<Table>, depth: usize) -> Option<Value> {
        let is_tag = matches!(
            self.ask_about(Value::Opaque),
            Err(ReadError::Asked(Asked::Struct(keys))) if may_be_tag(name, keys)
        );
        self.at(Step::Member(Key::new(name), Holder::Struct(table.clone())), |this| {
            let variants = match this.ask_about(Value::Opaque) {
                Err(ReadError::Asked(Asked::Enum(names))) if !is_tag => names,
                Err(ReadError::Asked(Asked::Struct(_) | Asked::Map)) => &[],
                Err(ReadError::WrongType { .. } | ReadError::WrongValue { .. }) => &[],
                _ => return None,
            };
            let scalars =
                [Value::text("a"), Value::Integer(1), Value::Bool(true), Value::list(Vec::new())];
            let mut samples = variants.iter().map(|name| Value::text(name)).chain(scalars);
            samples.find(|sample| this.ask_about(sample.clone()).is_ok()).or_else(|| {
                this.complete(
                    Arc::default(),
                    &Table::default(),
                    &mut Vec::new(),
                    depth.checked_sub(1)?,
                )
            })
        })
    }
}
