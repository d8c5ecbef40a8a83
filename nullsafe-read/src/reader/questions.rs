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
use crate::error::{Asked, Names, ReadError};
use crate::tree::{Node, Value};

/// How many fields or variants of a type are asked for by their indexes.
pub const INDEX_LIMIT: u128 = 256;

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

    /// Whether it takes anything, as `serde_json::Value` does.
    pub fn is_free_form(&self) -> bool {
        let samples =
            [Value::Bool(true), Value::text("\0"), Value::empty_table(), Value::list(Vec::new())];
        samples.into_iter().all(|sample| self.ask_about(sample).is_ok())
            && self.ask_about(Value::Opaque).is_err()
    }

    /// Whether two names are of one variant, as a name and its alias are. `without_content` makes a value
    /// that has a tag and nothing that a variant takes. Its error mostly differs for each variant, and
    /// the variants' indexes, which serde takes for tags too, show whether it does.
    pub fn is_same_variant(
        &self,
        names: [&str; 2],
        without_content: &dyn Fn(Value) -> Node,
    ) -> bool {
        if names[0] == names[1] {
            return true;
        }
        let answer = |tag| self.ask(without_content(tag));
        let [one, other] = names.map(|name| answer(Value::text(name)));
        one == other
            && (0..INDEX_LIMIT).filter(|index| answer(Value::Unsigned(*index)) == one).count() == 1
    }
}
