//! A field says in one way what its absence means, and a struct where its `Default` comes from.

use nullsafe::{nav, NullSafe};

#[derive(NullSafe)]
struct Package {
    name: Option<String>,
    #[nullsafe(default = self.name().to_owned())] //~ `self`, fallback
    title: Option<String>,
    #[nullsafe(fallback = self.name(), default = "x")] //~ fallback, default
    a: Option<String>,
    #[nullsafe(fallback = self.name(), required)] //~ fallback, required
    b: Option<String>,
    #[nullsafe(fallback = self.name(), optional)] //~ fallback, optional
    c: Option<String>,
    #[nullsafe(optional, default = 1)] //~ optional, default
    d: Option<u8>,
    #[nullsafe(required, optional)] //~ optional, required
    e: Option<u8>,
    #[nullsafe(fallback = 1)] //~ fallback, can be absent
    f: u8,
    #[nullsafe(optional, only(setter))] //~ optional, no getter
    g: Option<u8>,
    #[nullsafe(code = "odd")] //~ code, no fault
    h: Option<u8>,
    #[nullsafe(default = self::ONE, optional = false)]
    i: Option<u8>,
}

const ONE: u8 = 1;

#[derive(NullSafe)]
#[nullsafe(default, own_default)] //~ own_default, contradicts
struct Both;

#[derive(NullSafe)]
#[nullsafe(own_default)] //~ own_default, enum
enum Mode {
    Fast,
}

#[nullsafe::guard]
fn greet(#[guard(panic, code = "who")] _name: Option<&str>) {} //~ code, required

fn name(package: &Package) {
    nav!(package.name ?? "none"); //~ ??, unwrap_or
}

fn main() {}
