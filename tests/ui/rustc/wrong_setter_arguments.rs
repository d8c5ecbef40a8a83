//! A setter's error says what it takes, and how to write the argument.

use nullsafe::NullSafe;
use std::net::IpAddr;
use std::sync::Arc;

#[derive(NullSafe)]
struct Server<T> {
    name: Option<String>,
    bind: Option<IpAddr>,
    hook: Option<Box<dyn Fn()>>,
    owner: Option<Option<u8>>,
    extra: Option<T>,
    #[nullsafe(into)]
    motto: Option<String>,
}

#[rustfmt::skip]
fn parsed(server: &mut Server<u8>, text: &str) -> Result<(), Box<dyn std::error::Error>> {
    server.set_bind(text //~ setter, IpAddr
        .parse()?); //~ FromStr
    Ok(())
}

fn converted(server: &mut Server<Arc<str>>, name: &Option<String>) {
    server.set_name(Some("a")); //~ setter, Option<&str>
    server.set_name(name); //~ setter, &Option<String>
    server.set_hook(Box::new(|| {})); //~ setter, closure
    server.set_owner(1); //~ mismatched types
    server.set_extra("a"); //~ setter, Arc<str>
    server.set_motto(1_u8); //~ converts into `String`, u8
}

fn defaulted(server: &mut Server<u8>) {
    server.set_name(Default::default()); //~ type
}

fn untyped_none(server: &mut Server<u8>) {
    server.set_motto(None); //~ type annotations
}

fn main() {}
