//! What can be learned of a type that has no twin.
//!
//! It is learned from the errors that it has for a few probes:
//!
//! | It is given | It answers | So |
//! |---|---|---|
//! | an opaque value | `Asked` | it is a struct or an enum with these names, unless serde reads ahead |
//! | `{}` | `MissingField("type")` | it needs this key, which may be a tag |
//! | `{ type: "s3", regoin: opaque }` | no error about a type | nobody reads that key |

use super::state::Reader;
use crate::error::{with_objections, Asked, Names, ReadError};
use crate::spelling::{in_any_case, in_lower_case, is_key_of};
use crate::tree::{Key, Node, Place, State, Style, Table, Value};
use crate::way::{Holder, Step};
use heck::{ToKebabCase, ToLowerCamelCase, ToUpperCamelCase};
use std::sync::Arc;

/// What a type makes of a table.
pub enum TableUse {
    /// It is a struct, a map, or an enum with its tag among its keys.
    Keys(Option<Asked>),
    /// It is an externally tagged enum.
    Variants(Vec<&'static str>),
    /// It is an untagged enum or a free-form value, or else nothing can be learned of it.
    OnePiece,
    None,
}

/// A table that is being read key by key.
pub struct Keyed {
    pub place: Place,
    /// All of its keys, if its type says.
    pub names: Option<Names>,
    pub is_map: bool,
    /// What is still to be read: of the document, and of the value in force.
    pub given: Vec<(Key, Node)>,
    pub below: Vec<(Key, Node)>,
    pub in_force: Node,
    pub read: Table,
    /// The entries of `read` that serde has missed. Until it has them, it may not look at the others.
    pub required: Arc<Table>,
    /// The key that it misses beside those.
    pub missing: Option<&'static str>,
}

impl Keyed {
    pub fn step(&self, key: &Key) -> Step {
        let holder = if self.is_map { Holder::Map } else { Holder::Struct(self.required.clone()) };
        Step::Member(key.clone(), holder)
    }
}

/// An adjacently tagged enum looks like a struct whose keys are its tag and its content.
pub fn may_be_tag(name: &str, keys: Names) -> bool {
    matches!(keys, [first, _] if *first == name)
}

/// Text that is no name of anything.
pub fn no_name() -> Value {
    Value::text("\0")
}

impl Reader<'_> {
    pub fn table_use(&self) -> TableUse {
        let asked = match self.ask_about(Value::Opaque) {
            Err(ReadError::Asked(Asked::Enum(names))) => return TableUse::Variants(names.to_vec()),
            Err(ReadError::Asked(asked @ Asked::Struct(_))) => return TableUse::Keys(Some(asked)),
            Err(ReadError::Asked(asked)) => Some(asked),
            _ => None,
        };
        if let Err(ReadError::UnknownVariant(names)) = self.ask_about(no_name()) {
            return TableUse::Variants(names);
        }
        match self.ask_about(Value::empty_table()) {
            Err(error) if error.is_of_type() => TableUse::None,
            Ok(()) | Err(ReadError::MissingField(_)) => match self.ask_about(Value::Bool(true)) {
                Err(error) if error.is_of_type() => TableUse::Keys(asked),
                _ => TableUse::OnePiece,
            },
            Err(_) => TableUse::OnePiece,
        }
    }

    pub fn is_tag(&mut self, keyed: &Keyed, name: &str, asked: Option<Asked>) -> bool {
        self.at(keyed.step(&Key::new(name)), |this| match this.ask_about(Value::Opaque) {
            // Only an internal tag takes bytes for a name.
            Ok(()) | Err(ReadError::UnknownVariant(_) | ReadError::MissingField(_)) => true,
            // An adjacent tag is read as any enum is, but its holder has nothing flattened.
            Err(_) => {
                asked != Some(Asked::Map)
                    && matches!(this.ask_about(no_name()), Err(ReadError::UnknownVariant(_)))
            }
        })
    }

    /// Whether serde looks at `key`, beside the entries that are required so far.
    pub fn is_read(&mut self, keyed: &Keyed, key: &Key) -> bool {
        if keyed.is_map || keyed.names.is_some_and(|names| !names.contains(&&*key.text)) {
            return keyed.is_map;
        }
        let (answer, objections) = self.at(keyed.step(key), |this| {
            with_objections(|| this.probe.ask(&this.way, Value::Opaque.at(Place::NOWHERE)))
        });
        match answer {
            // It was named as a duplicate: it is an alias of a required key, or it takes anything. An
            // adjacently tagged enum keeps any content unread until it has its tag.
            Ok(Some(name)) => {
                keyed.missing.is_none_or(|it| it == name) || keyed.required.get(name).is_some()
            }
            Ok(None) | Err(ReadError::MissingField(_) | ReadError::UnknownField(_)) => {
                objections > 0
            }
            Err(_) => true,
        }
    }

    /// The key that serde reads for `key`, which may be from a variable.
    pub fn spelled_key(&mut self, keyed: &Keyed, key: &Key) -> Option<Key> {
        let spellings = match keyed.names {
            _ if !key.is_variable() => {
                return Some(key.clone()).filter(|key| self.is_read(keyed, key))
            }
            Some(names) => {
                names.iter().filter(|it| is_key_of(key, it)).map(|it| it.to_string()).collect()
            }
            None => {
                let snake = key.text.to_lowercase();
                let answer =
                    self.at(keyed.step(&Key::new(&snake)), |it| it.ask_about(Value::Opaque));
                if let (true, Err(ReadError::UnknownVariant(names))) = (keyed.is_map, answer) {
                    return Some(Key::new(in_any_case(key, names).unwrap_or(&snake)));
                }
                let others = [
                    str::to_kebab_case,
                    str::to_lower_camel_case,
                    str::to_upper_camel_case,
                    str::to_uppercase,
                ];
                let others =
                    others.iter().take(if keyed.is_map { 0 } else { 4 }).map(|case| case(&snake));
                Vec::from_iter([snake.clone()].into_iter().chain(others))
            }
        };
        spellings.iter().map(|it| Key::new(it)).find(|key| self.is_read(keyed, key))
    }

    /// Reports the entries that serde does not look at. Where a later layer's tag may still show what
    /// they are, they stay in the table instead.
    pub fn pass_over_rest(&mut self, keyed: &mut Keyed, is_complete: bool) {
        let below = std::mem::take(&mut keyed.below)
            .into_iter()
            .filter(|(_, it)| it.style != Style::Serialized);
        for entry in std::mem::take(&mut keyed.given).into_iter().chain(below) {
            let (key, node) = &entry;
            if keyed.read.get(&key.text).is_some() {
                continue;
            }
            if !keyed.names.map_or(is_complete, |names| !names.iter().any(|it| is_key_of(key, it)))
            {
                keyed.read.push(key.clone(), Node { state: State::Sound, ..node.clone() });
                continue;
            } else if node.style == Style::Lossy {
                continue;
            }
            let answer = self.at(keyed.step(&in_lower_case(key)), |it| it.ask_about(Value::Opaque));
            let denying =
                if let Err(ReadError::UnknownField(names)) = answer { Some(names) } else { None };
            let all = keyed.names.or(denying);
            self.report_unknown(&entry, denying.is_some(), all.is_some(), &|| match all {
                Some(names) => names.iter().map(|it| it.to_string()).collect(),
                None => keyed
                    .read
                    .entries()
                    .iter()
                    .take(64)
                    .map(|(key, _)| key.text.to_string())
                    .collect(),
            });
        }
    }
}
