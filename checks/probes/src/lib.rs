//! Pairs of functions that do the same work, ours and a peer's or by hand.

mod access;
mod layers;
mod loader;
mod rules;
mod twins;

/// Counts what one call costs, and prints it under a name.
pub type Meter = fn(name: &str, call: &mut dyn FnMut());

/// Runs each probe once under `meter`, of the group that the program's argument names.
pub fn run(meter: Meter) {
    access::empty_call(meter);
    match std::env::args().nth(1).expect("a group is named").as_str() {
        "accessors" => access::run(meter),
        "layers" => layers::run(meter),
        "rules" => rules::run(meter),
        "twins" => twins::run(meter),
        "loader" => loader::run(meter),
        "collections" => {
            layers::collections(meter);
            twins::collections(meter);
        }
        other => panic!("there is no group `{other}`"),
    }
}

/// Measures a second call of `make`, which finds the allocator warm, and gives what it made.
fn made<T>(meter: Meter, name: &str, make: impl Fn() -> T) -> T {
    drop(make());
    let mut made = None;
    meter(name, &mut || made = Some(make()));
    made.expect("the meter calls it")
}
