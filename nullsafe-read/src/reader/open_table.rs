//! A table with no twin that is being read key by key, and what can be learned of its keys.

use super::questions::no_name;
use super::state::Reader;
use crate::error::{with_objections, Asked, Names, ReadError};
use crate::spelling::{in_any_case, is_key_of};
use crate::tree::{Key, Node, Place, Table, Value};
use crate::way::{Holder, Step};
use heck::{ToKebabCase, ToLowerCamelCase, ToUpperCamelCase};
use std::sync::Arc;

#[derive(Default)]
pub struct OpenTable {
    pub place: Place,
    /// What its type asks for, unless serde reads ahead.
    pub asked: Option<Asked>,
    pub is_map: bool,
    /// What is still to be read: of the document, and of the value in force.
    pub given: Vec<(Key, Node)>,
    pub below: Vec<(Key, Node)>,
    pub in_force: Node,
    pub read: Table,
    /// The entries that serde has missed. Until it has them, it may not look at the others. One that
    /// could not be read has a stand-in here.
    pub required: Arc<Table>,
    /// The key that it misses beside those.
    pub missing: Option<&'static str>,
    /// The required keys that nothing gives.
    pub lacking: Vec<&'static str>,
}

impl OpenTable {
    /// All of its keys, if its type says.
    pub fn names(&self) -> Option<Names> {
        let Some(Asked::Struct(names)) = self.asked else { return None };
        Some(names)
    }

    pub fn step(&self, key: &Key) -> Step {
        let holder = if self.is_map { Holder::Map } else { Holder::Struct(self.required.clone()) };
        Step::Member(key.clone(), holder)
    }
}

impl Reader<'_> {
    /// What serde says to `value` under `key`. It may name the field that the key stands for.
    pub fn ask_under(
        &mut self,
        table: &OpenTable,
        key: &Key,
        value: Node,
    ) -> Result<Option<&'static str>, ReadError> {
        self.at(table.step(key), |this| this.probe.ask(&this.way, value))
    }

    pub fn is_tag(&mut self, table: &OpenTable, name: &str) -> bool {
        self.at(table.step(&Key::new(name)), |this| match this.ask_about(Value::Opaque) {
            // Only an internal tag takes bytes for a name.
            Ok(()) | Err(ReadError::UnknownVariant(_) | ReadError::MissingField(_)) => true,
            // An adjacent tag is read as any enum is, but its holder has nothing flattened.
            Err(_) => {
                table.asked != Some(Asked::Map)
                    && matches!(this.ask_about(no_name()), Err(ReadError::UnknownVariant(_)))
            }
        })
    }

    /// Whether serde looks at `key`, beside the entries that are required so far.
    pub fn is_read(&mut self, table: &OpenTable, key: &Key) -> bool {
        if table.is_map || matches!(table.names(), Some(names) if !names.contains(&&*key.text)) {
            return table.is_map;
        }
        let (answer, objections) =
            with_objections(|| self.ask_under(table, key, Value::Opaque.at(Place::NOWHERE)));
        match answer {
            // It was named as a duplicate: it is an alias of a required key, or it takes anything. An
            // adjacently tagged enum keeps any content unread until it has its tag.
            Ok(Some(name)) => {
                table.missing.is_none_or(|it| it == name) || table.required.get(name).is_some()
            }
            Ok(None) | Err(ReadError::MissingField(_) | ReadError::UnknownField(_)) => {
                objections > 0
            }
            Err(_) => true,
        }
    }

    /// The key that serde reads for `key`, which may be from a variable.
    pub fn spelled_key(&mut self, table: &OpenTable, key: &Key) -> Option<Key> {
        if !key.is_variable() {
            return Some(key.clone()).filter(|key| self.is_read(table, key));
        }
        let snake = key.text.to_lowercase();
        let spellings = match table.names() {
            Some(names) => {
                names.iter().filter(|it| is_key_of(key, it)).map(|it| Key::new(it)).collect()
            }
            None if table.is_map => {
                match self.ask_under(table, &Key::new(&snake), Value::Opaque.at(table.place)) {
                    Err(ReadError::UnknownVariant(names)) => {
                        vec![Key::new(in_any_case(key, names).unwrap_or(&snake))]
                    }
                    _ => vec![Key::new(&snake)],
                }
            }
            None => {
                let cases = [
                    str::to_owned,
                    str::to_kebab_case,
                    str::to_lower_camel_case,
                    str::to_upper_camel_case,
                    str::to_uppercase,
                ];
                Vec::from(cases.map(|case| Key::new(&case(&snake))))
            }
        };
        spellings.into_iter().find(|key| self.is_read(table, key))
    }
}
