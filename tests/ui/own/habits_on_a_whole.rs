//! What people write on a whole by habit.

use nullsafe::NullSafe;

#[derive(NullSafe)]
#[nullsafe(partial(Debug))] //~ derive, partial(derive(Debug))
pub struct Server {
    #[nullsafe(required)] //~ required, remove
    pub host: String,
}

#[derive(NullSafe)]
#[nullsafe(partial(derive(NullSafe)))] //~ NullSafe, remove
pub struct Client {
    pub host: String,
}

#[derive(NullSafe)]
pub struct Proxy {
    #[nullsafe(default = 80)] //~ default, Option, partial
    pub port: u16,
}

fn main() {}
