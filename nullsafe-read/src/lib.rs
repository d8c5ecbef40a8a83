//! The layer of `nullsafe` that reads a tree of values into a twin, and finds every mistake in it.
//! It knows no format. Depend on `nullsafe`, not on this: nothing here is public API.

// Data moves one way:
//
// 1. A format, or `document`, makes a `tree` in which each value has a `Place`.
// 2. `reader` goes through that tree beside the twin's `description`. It makes a second tree that
//    serde can read as it is, and lists each `mistake`. What the description does not say, it learns
//    with a `probe`.
// 3. The twin's own `Deserialize` reads that tree through `deserializer`.
// 4. A `trail` leads from a fault of `build` back to the tree.
//
// `given` goes the other way, from a twin to the tree that would be read into it.

#![forbid(unsafe_code)]
#![doc(hidden)]

pub mod defaults;
mod describe;
pub mod description;
pub mod deserializer;
pub mod document;
pub mod error;
pub mod given;
pub mod mistake;
mod outline;
pub mod probe;
pub mod reader;
pub mod scalar;
pub mod serializer;
pub mod spelling;
pub mod trail;
pub mod tree;
pub mod way;

/// What the derive's code names.
pub mod generated {
    pub use crate::describe::*;
    pub use crate::description::*;
    pub use crate::outline::*;
    pub use crate::tree::Node;
}
