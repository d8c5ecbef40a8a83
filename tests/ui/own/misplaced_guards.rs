//! A guard that cannot work is an error at its parameter, and the function can still be called.

use nullsafe::{guard, Fault};

#[guard]
fn infallible(#[guard(required)] name: Option<&str>) -> usize { //~ name, Result
    name.len()
}

#[guard(panic)]
fn pattern(_: Option<u8>) {} //~ name, optional

#[guard]
fn empty(#[guard] name: Option<&str>) -> usize { //~ no policy
    name.len()
}

#[guard]
fn both(#[guard(required, error = 1, message = "a")] name: Option<&str>) -> Result<usize, u8> { //~ message, error
    Ok(name.len())
}

#[guard]
fn stray(#[guard(panic, error = 1)] name: Option<&str>) -> usize { //~ error, required
    name.len()
}

#[guard(required, panic)] //~ required, panic
fn two_rules(name: Option<&str>) -> Result<usize, Fault> {
    Ok(name.len())
}

#[guard(or_return)] //~ or_return, parameter
fn for_all(_name: Option<&str>) {}

#[guard(panic)]
#[guard(panic)] //~ twice
fn twice(name: Option<&str>) -> usize {
    name.len()
}

#[guard] //~ function, impl
trait Store {
    fn get(&self, #[guard(panic)] key: Option<u8>);
}

trait Cache {
    #[guard]
    fn put(&self, #[guard(panic)] key: Option<u8>); //~ no body
}

struct Disk;

#[guard]
impl Disk {
    fn read(#[guard(panic)] &self) {} //~ self, Option
}

fn main() {
    pattern(None);
    for_all(None);
    Disk.read();
    let _ = infallible(None) + empty(None) + stray(None) + twice(None);
    let _ = (both(None), two_rules(None));
}
