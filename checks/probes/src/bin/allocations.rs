//! Prints how many allocations each probe makes.

fn main() {
    probes::run(|name, call| println!("{name}\t{}", allocation_counter::measure(call).count_total));
}
