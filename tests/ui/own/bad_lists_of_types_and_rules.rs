//! A wrong `copy(…)`, `into`, `each(…)`, `keys(…)` or non-zero number is one error, at that option.

use nullsafe::{guard, NullSafe};
use std::collections::BTreeMap;
use std::num::{NonZero, NonZeroU32};
use std::time::Duration;

#[derive(NullSafe)]
#[nullsafe(copy)] //~ copy(Duration
struct Bare {
    wait: Option<Duration>,
}

#[derive(NullSafe)]
#[nullsafe(copy(NonZero<u8>))] //~ without their arguments
struct Arguments {
    tries: Option<NonZero<u8>>,
}

#[derive(NullSafe)]
#[nullsafe(copy(
    Duration,
    Uuid, //~ Uuid, remove
    Durtion, //~ Durtion, did you mean `Duration`
    Duration, //~ twice
))]
struct Names {
    #[nullsafe(copy(Duration))] //~ `copy` alone
    wait: Option<Duration>,
}

#[derive(NullSafe)]
#[nullsafe(into)] //~ into, named fields
#[nullsafe(copy(Duration))] //~ copy, named fields
struct Tuple(Option<Duration>);

#[derive(NullSafe)]
struct Setters {
    #[nullsafe(into = String)] //~ into, `false`
    typed: Option<String>,
    #[nullsafe(into)] //~ into, Option<Option<T>>
    double: Option<Option<String>>,
    #[nullsafe(into, only(getter))] //~ into, no setter
    read_only: Option<String>,
    #[nullsafe(into)] //~ into, mark it
    plain: String,
}

#[derive(NullSafe)]
#[nullsafe(each(not_blank))] //~ each, move it to a field
struct Rules {
    #[nullsafe(each(required))] //~ required, passes
    required: Vec<String>,
    #[nullsafe(each(not_blnk))] //~ not_blnk, not_blank
    misspelt: Vec<String>,
    #[nullsafe(each(colour))] //~ colour, `each` takes, `keys`, `range`
    unknown: Vec<String>,
    #[nullsafe(each)] //~ each(not_blank
    bare: Vec<String>,
    #[nullsafe(each = not_blank, len = 1..)] //~ each(not_blank
    assigned: Vec<String>,
    #[nullsafe(keys(message = "is bad"))] //~ keys, at least one rule
    no_rule: BTreeMap<String, u8>,
    #[nullsafe(keys(each(range = 1..)))] //~ `each` does not go in `keys`
    in_keys: BTreeMap<Vec<u8>, u8>,
    #[nullsafe(each(len = 1, len = 2))] //~ len, twice
    twice: Vec<String>,
    #[nullsafe(each(not_blank), message = "is bad")] //~ message, inside `each
    outside: Vec<String>,
    #[nullsafe(inner(not_blank))] //~ inner, did you mean `each`
    habit: Vec<String>,
    #[nullsafe(skip, each(not_blank))] //~ each, skip
    skipped: Vec<String>,
}

#[derive(NullSafe)]
struct Zeros {
    #[nullsafe(default = 0)] //~ NonZeroU32, cannot be 0
    workers: Option<NonZeroU32>,
    #[nullsafe(range = 0..=9)] //~ NonZero, cannot be 0
    tries: Option<NonZero<u8>>,
}

#[guard]
fn start(#[guard(default = 0x0)] _workers: Option<NonZeroU32>) {} //~ cannot be 0

fn main() {}
