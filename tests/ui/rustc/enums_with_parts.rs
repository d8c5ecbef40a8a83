//! An enum with parts is `nested` or has a strategy, and only a tag tells a part's variant.

use nullsafe::NullSafe;

#[derive(NullSafe)]
#[nullsafe(partial)]
enum Store {
    S3 { bucket: String, region: String },
    Memory,
}

#[derive(NullSafe)]
enum Listen {
    Tcp { host: String, port: u16 },
    Stdin,
}

#[derive(NullSafe)]
enum Level {
    Quiet,
    Verbose(u8),
}

#[derive(NullSafe)]
#[nullsafe(partial)]
struct Config {
    store: Store,   //~ nested, merge = replace
    listen: Listen, //~ nested, merge = replace
    #[nullsafe(merge = replace)]
    admin: Listen,
    #[nullsafe(merge = replace)]
    cache: Store,
    level: Level,
}

#[derive(NullSafe)]
#[nullsafe(partial(derive(serde::Deserialize)))] #[serde(untagged)] //~ merge = replace
enum Source {
    Path { path: String },
    Git { git: String, branch: String },
}

#[derive(NullSafe)]
enum Login {
    Password {
        #[nullsafe(secret)] //~ partial
        password: String,
        #[nullsafe(partial = false)] //~ partial
        attempts: u8,
    },
}

#[derive(NullSafe)]
enum Outer {
    Level(Level),
    Listen(Option<Box<Listen>>),
}

#[derive(NullSafe)]
enum Stored {
    At(Store),
}

// These contain one another, and nothing with parts.
#[derive(NullSafe)]
enum Sum {
    Of(Vec<Product>, Level, std::time::Duration),
}

#[derive(NullSafe)]
enum Product {
    Of(Vec<Sum>),
}

#[derive(NullSafe)]
#[nullsafe(partial)]
enum Holders {
    Named {
        listed: Vec<Listen>, //~ nested, merge = replace
        #[nullsafe(merge = append)]
        appended: Vec<Listen>,
        outer: Outer,   //~ nested, merge = replace
        stored: Stored, //~ nested, merge = replace
        sum: Sum,
    },
    Unnamed(Store), //~ nested, merge = replace
}

#[derive(NullSafe)]
#[nullsafe(partial(derive(serde::Deserialize)))]
enum External {
    Off,
}

#[derive(NullSafe)]
#[nullsafe(partial(derive(serde::Deserialize)))]
struct Flattened {
    #[nullsafe(nested)]
    #[serde(flatten)]
    mode: External, //~ flattened, tagged internally
}

fn main() {}
