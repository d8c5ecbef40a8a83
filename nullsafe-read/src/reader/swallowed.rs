//! Types that answer an error with a default, as a flattened `Option` answers any with `None`.
//!
//! Such a type takes an opaque value, after something in it has objected. It swallowed an error about
//! another value if that caused as many errors, since an untagged enum has some for a good value too.

use super::open_table::OpenTable;
use super::state::Reader;
use crate::error::{with_errors, Asked, MadeError, ReadError};
use crate::tree::{Node, Value};
use crate::way::Step;

/// For how many keys of one table it is asked whether they are lost with a missing one.
const KEY_LIMIT: usize = 64;

impl Reader<'_> {
    /// The errors that were made about `node`, if it is taken all the same.
    fn errors_inside(&self, node: Node) -> Option<Vec<MadeError>> {
        let (answer, mut made) = with_errors(|| self.ask(node));
        made.retain(|it| !matches!(it.error, ReadError::DuplicateField(_)));
        match answer {
            Ok(()) | Err(ReadError::MissingField(_)) => Some(made),
            Err(_) => None,
        }
    }

    pub fn swallowed_error(&self, node: &Node) -> Option<ReadError> {
        let own = self.errors_inside(node.clone()).filter(|made| !made.is_empty())?;
        let of_opaque = self.errors_inside(Value::Opaque.at(node.place))?;
        let index = of_opaque.iter().position(|it| it.is_objection)?;
        if own.len() < of_opaque.len() {
            return None;
        }
        own.into_iter().nth(index).map(|it| it.error)
    }

    /// Whether the value at hand may be in a flattened `Option`, which an error about it would empty. Any
    /// other type that swallows one was written to.
    pub fn may_be_flattened(&self) -> bool {
        let Some((Step::Member(..), holder)) = self.way.split_last() else { return false };
        let answer = self.probe.ask(holder, Value::Opaque.at(Default::default()));
        !matches!(answer, Err(ReadError::Asked(Asked::Struct(_) | Asked::Enum(_))))
    }

    /// A key for lack of which a flattened `Option` would drop one that is given.
    pub fn swallowed_missing_key(&self, table: &OpenTable) -> Option<&'static str> {
        let missed = |node: Node| -> Option<Vec<_>> {
            let names = self.errors_inside(node)?.into_iter().filter_map(|it| match it.error {
                ReadError::MissingField(name) if table.read.get(name).is_none() => Some(name),
                _ => None,
            });
            Some(names.collect())
        };
        if table.names().is_some() {
            return None;
        }
        let all = missed(table.read.clone().at(table.place)).filter(|names| !names.is_empty())?;
        // With one of its own keys spoilt, the `Option` does not get as far as to miss another.
        table.read.entries().iter().take(KEY_LIMIT).find_map(|(key, _)| {
            let mut spoilt = table.read.clone();
            spoilt.get_mut(&key.text)?.value = Value::Opaque;
            let still = missed(spoilt.at(table.place))?;
            all.iter().copied().find(|name| !still.contains(name))
        })
    }
}
