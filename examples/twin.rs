use nullsafe::{Merge, NullSafe};

#[derive(NullSafe)]
#[nullsafe(partial)] // writes `PartialDatabase`, in which every field may be absent
struct Database {
    url: String,
    #[nullsafe(default = 4, range = 1..=64)]
    connections: u8,
}

fn main() -> Result<(), nullsafe::Report> {
    if let Err(report) = PartialDatabase::default().build() {
        println!("{report}"); // url: is required
    }

    let mut layers = PartialDatabase::default().with_url("postgres://db");
    layers.merge(PartialDatabase::default().with_connections(8));
    let database = layers.build()?;
    println!("{} with {} connections", database.url, database.connections);
    Ok(())
}
