//! Prints each probe's name. Under callgrind, each call of `measured` gives one dump.

#[no_mangle]
#[inline(never)]
fn measured(call: &mut dyn FnMut()) {
    call();
    // Not a tail call, so that callgrind sees this function end.
    std::hint::black_box(());
}

fn main() {
    probes::run(|name, call| {
        println!("{name}");
        measured(call);
    });
}
