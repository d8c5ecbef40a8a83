//! A whole whose `Default` may not know its fields' defaults is refused at its name, and nowhere else.

#![allow(dead_code)]

use nullsafe::NullSafe;

fn yes() -> bool {
    true
}

#[derive(Default, NullSafe)]
#[nullsafe(partial)]
struct Pool { //~ `default`, own_default
    #[nullsafe(default = 4)]
    size: u8,
}

#[derive(Default, NullSafe)]
#[nullsafe(partial)]
struct Tls<T> { //~ `default`, own_default
    #[serde(default = "yes")]
    verify: bool,
    key: T,
}

#[derive(Default, NullSafe)]
#[nullsafe(partial)]
struct Plain {
    #[nullsafe(default)]
    verify: bool,
}

#[derive(NullSafe)]
#[nullsafe(partial)]
struct Database {
    #[nullsafe(nested)]
    #[serde(default)]
    pool: Pool,
    #[nullsafe(nested, default)] //~ section, remove, default = Type::default()
    plain: Box<Plain>,
    #[nullsafe(nested, default)]
    optional: Option<Plain>,
    #[nullsafe(nested, default = Plain::default())]
    meant: Plain,
}

fn main() {}
