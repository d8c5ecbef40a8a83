//! Pairs of functions that do the same work, ours and a peer's or by hand.

mod access;
mod layers;
mod rules;
mod twins;

/// Counts what one call costs, and prints it under a name.
pub type Meter = fn(name: &str, call: &mut dyn FnMut());

/// Runs every probe once under `meter`.
pub fn run(meter: Meter) {
    access::run(meter);
    layers::run(meter);
    rules::run(meter);
    twins::run(meter);
}
