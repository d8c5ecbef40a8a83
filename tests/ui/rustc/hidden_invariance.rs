//! A type that is invariant in a lifetime without showing it fails at its field.

use nullsafe::NullSafe;

#[derive(Default)]
pub struct Sink<'a>(pub Option<fn(&'a str)>);

#[derive(NullSafe)]
pub struct Logger<'a> {
    pub sink: Option<Sink<'a>>, //~ lifetime
    #[nullsafe(getter = false)]
    pub mended: Option<Sink<'a>>,
}

fn main() {}
