//! The derives beside those of other crates. What must not compile is in `src/refused.md`.

mod getter_clashes;
mod prost_defaults;
mod serde_as;
mod true_schema;
