//! The loader behind `nullsafe::config`. Depend on `nullsafe` with its feature `config`, not on this.

// Data moves one way:
//
// 1. `read` turns each file, document and set of variables into a tree of `Node`s, and that into a
//    twin, by the twin's own `Deserialize`.
// 2. The twins are merged and built, as a program would do by hand. Beside them, `origins` merges an
//    `Outline` of each, which remembers who gave what.
// 3. `show` writes the result, or the settings, for people.
//
// All that the derive adds is in `generated`.

#![forbid(unsafe_code)]
#![warn(missing_docs)]

mod faults;
mod loaded;
mod loader;
mod node;
mod origins;
mod path;
mod place;
mod problem;
mod read;
mod show;

#[doc(hidden)]
#[path = "generated/mod.rs"]
pub mod __private;

pub use crate::loaded::Loaded;
pub use crate::loader::{Load, Loader, Show};
pub use crate::place::Origin;
pub use crate::problem::{Error, Problem};
pub use crate::show::Setting;
