//! What an `Input` asks of a whole.

use nullsafe::{Input, NullSafe};

#[derive(Clone, NullSafe)]
#[nullsafe(partial)]
struct Unread {
    name: String,
}

#[derive(Clone, NullSafe)]
#[nullsafe(partial(derive(serde::Deserialize)))]
struct Unwritten {
    name: String,
}

fn unread(body: Input<Unread>) {
    _ = body.build(); //~ cannot be read from a body
}

fn unwritten(body: Input<Unwritten>, target: &mut Unwritten) {
    _ = body.apply_to(target); //~ derive `Clone`, `PartialEq` and `Serialize`
}

fn main() {}
