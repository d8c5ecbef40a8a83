//! `nullsafe::Input`. Depend on `nullsafe` with its feature `input`, not on this.

// An `Input` holds a body as a tree. Each of its methods has the reading layer turn that into a twin
// and a list of mistakes, runs the twin's own method, and joins the faults of both:
//
// - `reading` does that, and `wording` turns a mistake into a fault.
// - For a PATCH or PUT, `target` tells the reader what the body leaves out, and `hidden_keys` finds the values
//   from which nothing may be taken.

#![forbid(unsafe_code)]
#![warn(missing_docs)]

mod bounds;
mod hidden_keys;
mod input;
mod reading;
#[cfg(feature = "schemars")]
mod schema;
mod target;
mod wording;

pub use crate::bounds::{IsBody, IsPatched};
pub use crate::input::Input;
