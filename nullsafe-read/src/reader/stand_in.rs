//! A value for a required key that is missing or cannot be read.
//!
//! serde names only the first key that it misses, and under `flatten` it does not look at the keys after
//! that. So that key gets a stand-in, and serde is asked again: `{}` misses `x`, and `{ x: 1 }` misses `y`.

use super::questions::may_be_tag;
use super::state::Reader;
use crate::error::{Asked, ReadError};
use crate::tree::{Key, Node, Place, Table, Value};
use crate::way::{Holder, Step};
use std::sync::Arc;

/// How many structs a stand-in may have inside each other.
const DEPTH_LIMIT: usize = 4;

/// Most types take one of these.
pub fn samples() -> [Value; 4] {
    [Value::text("a"), Value::Integer(1), Value::Bool(true), Value::list(Vec::new())]
}

impl Reader<'_> {
    /// For the key `name`, beside the entries of `table`. A strict type, such as an address, takes none.
    pub fn stand_in_for_key(&mut self, name: &str, table: &Arc<Table>) -> Option<Node> {
        self.stand_in(name, table, DEPTH_LIMIT)
    }

    fn stand_in(&mut self, name: &str, table: &Arc<Table>, depth: usize) -> Option<Node> {
        // A tag gets none, since it decides which other keys there are.
        let is_tag = matches!(
            self.ask_about(Value::Opaque),
            Err(ReadError::Asked(Asked::Struct(keys))) if may_be_tag(name, keys)
        );
        let value =
            self.at(Step::Member(Key::new(name), Holder::Struct(table.clone())), |this| {
                let variants = match this.ask_about(Value::Opaque) {
                    Err(ReadError::Asked(Asked::Enum(names))) if !is_tag => names,
                    Err(ReadError::Asked(Asked::Struct(_) | Asked::Map)) => &[],
                    Err(ReadError::WrongType { .. } | ReadError::WrongValue { .. }) => &[],
                    _ => return None,
                };
                let mut samples = variants.iter().map(|name| Value::text(name)).chain(samples());
                samples
                    .find(|sample| this.ask_about(sample.clone()).is_ok())
                    .or_else(|| this.stand_in_table(depth.checked_sub(1)?))
            })?;
        Some(value.at(Place::NOWHERE))
    }

    fn stand_in_table(&mut self, depth: usize) -> Option<Value> {
        let mut table = Arc::<Table>::default();
        loop {
            let name = match self.ask_about(Value::Table(table.clone())) {
                Ok(()) => return Some(Value::Table(table)),
                Err(ReadError::MissingField(name)) if table.get(name).is_none() => name,
                Err(_) => return None,
            };
            let value = self.stand_in(name, &table, depth)?;
            Arc::make_mut(&mut table).push(Key::new(name), value);
        }
    }
}
