//! A default that no conversion makes a value of the field's type.

use nullsafe::NullSafe;
use std::num::NonZeroU8;
use std::time::Duration;

const PORT: u16 = 80;

type Port = u16;

#[derive(NullSafe)]
struct Server {
    #[nullsafe(default = "80")] //~ u16, no quotes
    port: Option<u16>,
    #[nullsafe(default = "80")] //~ u16, no quotes
    aliased: Option<Port>,
    #[nullsafe(default = "4")] //~ NonZero, no quotes
    workers: Option<NonZeroU8>,
    #[nullsafe(default = "5s")] //~ Duration, no quotes
    wait: Option<Duration>,
    #[nullsafe(default = PORT)] //~ u16, String
    host: Option<String>,
    #[nullsafe(default = ["a", 1])] //~ mismatched types
    names: Option<Vec<String>>,
}

fn main() {}
