//! A mistake of reading as a fault, in words for the client. None of ours quotes a value.

use nullsafe_core::__private::faults::{fault_at, Path};
use nullsafe_core::{Fault, FaultKind};
use nullsafe_read::error::{expects_a_table, Asked, ReadError};
use nullsafe_read::mistake::{Mistake, MistakeKind, UnknownKey};
use nullsafe_read::probe::Probe;
use nullsafe_read::tree::Value;
use nullsafe_read::way::{shortened, Step};

pub fn fault(Mistake { place, way, kind }: &Mistake, probe: &Probe) -> Fault {
    let of_kind = |kind| fault_at(path(way), kind);
    match kind {
        MistakeKind::Null(_) => of_kind(FaultKind::Null),
        MistakeKind::Twice(_) | MistakeKind::Value(ReadError::DuplicateField(_)) => {
            of_kind(FaultKind::Duplicate)
        }
        MistakeKind::Unknown(UnknownKey { suggestion: Some(name), .. }) => {
            let name = shortened(name);
            let name = name.escape_debug();
            of_kind(FaultKind::Unknown)
                .with_message(format_args!("is not a field; did you mean `{name}`?"))
        }
        MistakeKind::Unknown(_) => of_kind(FaultKind::Unknown),
        MistakeKind::Missing(choices) if choices.is_empty() => of_kind(FaultKind::Absent),
        MistakeKind::Missing(choices) => of_kind(FaultKind::Absent)
            .with_message(format_args!("is required, and must be {}", one_of(choices))),
        MistakeKind::Key(error) => {
            of_kind(FaultKind::WrongType).with_message(format_args!("the key {}", message(error)))
        }
        MistakeKind::Value(
            error @ (ReadError::WrongType { .. } | ReadError::WrongValue { .. }),
        ) => {
            // An enum that is given a number says only its own name, and the client needs its variants'.
            let message = match probe.ask(way, Value::Opaque.at(*place)) {
                Err(ReadError::Asked(Asked::Enum(names))) => format!("must be {}", one_of(names)),
                Err(error @ ReadError::UnknownVariant(_)) => message(&error),
                _ => message(error),
            };
            of_kind(FaultKind::WrongType).with_message(message)
        }
        MistakeKind::Value(error) => of_kind(FaultKind::WrongType).with_message(message(error)),
    }
}

/// A field is called by its `label`, as in the faults of its rules.
fn path(way: &[Step]) -> Path {
    let mut path = Path::default();
    for step in way {
        match step.field().and_then(|field| field.label) {
            Some(label) => path.push_name(label),
            None => step.add_to(&mut path),
        }
    }
    path
}

fn message(error: &ReadError) -> String {
    match error {
        ReadError::WrongType { expected, .. }
        | ReadError::WrongValue { expected, .. }
        | ReadError::WrongLength { expected, .. } => {
            format!("must be {}", in_plain_words(expected))
        }
        ReadError::UnknownVariant(names) => format!("must be {}", one_of(names)),
        ReadError::NotOneVariant(names) => format!("must have exactly one key, {}", one_of(names)),
        ReadError::UnknownField(names) => {
            format!("has an unknown key; each must be {}", one_of(names))
        }
        ReadError::MissingField(name) => format!("must have the key {name:?}"),
        // These are worded as a fault is, or are the type's own.
        ReadError::DuplicateField(_)
        | ReadError::Broken(_)
        | ReadError::Own(_)
        | ReadError::Asked(_) => error.to_string(),
    }
}

/// What a type says that it expects. The name of a Rust type means nothing to a client.
fn in_plain_words(expected: &str) -> String {
    macro_rules! integers {
        ($name:expr, $($integer:ident)+) => {
            match $name {
                $(stringify!($integer) => Some(($integer::MIN as i128, $integer::MAX as u128)),)+
                _ => None,
            }
        };
    }
    let of_tuple = expected.strip_prefix("a tuple of size ");
    let of_array = expected.strip_prefix("an array of length ");
    if let Some(length) = of_tuple.or(of_array).or(expected.strip_suffix(" elements in sequence")) {
        return format!("a list of length {length}");
    }
    let nonzero = expected.strip_prefix("a nonzero ");
    let range =
        integers!(nonzero.unwrap_or(expected), u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
    match (range, nonzero, expected) {
        (Some((0, max)), Some(_), _) => format!("an integer from 1 to {max}"),
        (Some((min, max)), Some(_), _) => format!("an integer from {min} to {max}, other than 0"),
        (Some((min, max)), None, _) => format!("an integer from {min} to {max}"),
        (.., "f32" | "f64") => "a number".into(),
        (.., "a sequence") => "a list".into(),
        (.., "path string") => "a string".into(),
        _ if expected == "a table" || expects_a_table(expected) => "an object".into(),
        _ => expected.into(),
    }
}

fn one_of(names: &[&str]) -> String {
    let quoted: Vec<_> = names.iter().map(|name| format!("{name:?}")).collect();
    match &quoted[..] {
        [name] => name.clone(),
        _ => format!("one of {}", quoted.join(", ")),
    }
}
