//! The loader behind `nullsafe::config`. Depend on `nullsafe` with its feature `config`, not on this.

// Data moves one way:
//
// 1. `formats`, `variables` and `overrides` turn each layer into a tree, whose `places` are numbered.
// 2. `load` has `nullsafe-read` read each tree into a twin, and merges and builds the twins as a
//    program would by hand. Beside them, `merge` keeps the tree that is `in_force`. That says who gave
//    each value, and has what the next layer leaves out.
// 3. `wording` and `messages` say what went wrong, and `show` writes the result or the settings.

#![forbid(unsafe_code)]
#![warn(missing_docs)]
#![cfg_attr(docsrs, feature(doc_cfg))]

mod bounds;
mod escape;
mod formats;
mod in_force;
mod load;
mod loaded;
mod loader;
mod merge;
mod messages;
mod origin;
mod overrides;
mod places;
mod problem;
mod show;
mod variables;
mod wording;

pub use crate::bounds::{Load, Show};
pub use crate::loaded::Loaded;
pub use crate::loader::Loader;
pub use crate::origin::Origin;
pub use crate::problem::{Error, Problem};
pub use crate::show::Setting;
