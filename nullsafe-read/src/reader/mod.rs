//! Reading a tree into a twin, and finding every mistake on the way.
//!
//! | Module | Reads |
//! |---|---|
//! | `sections`, `tags` | what the description covers, and an enum's variant |
//! | `twinless` | the inside of a single value, whose type it learns by `questions` |
//! | `key_by_key` | a table in that, with `open_table`, `stand_in`, `lossy` and `swallowed` |
//! | `one_piece` | what cannot be read in parts |
//! | `readings`, `floats`, `map_keys` | a scalar, or a key |
//!
//! They share the `Reader` of `state`, and its `budget`. `plain` tells when a body needs none of them.

mod budget;
mod floats;
mod key_by_key;
mod lossy;
mod map_keys;
mod one_piece;
mod open_table;
mod plain;
mod questions;
mod readings;
mod sections;
mod stand_in;
mod state;
mod swallowed;
mod tags;
mod twinless;

pub use self::state::{Findings, InForce, Mode, Nothing};

use self::plain::is_plain;
use self::state::Reader;
use crate::describe::Describe;
use crate::deserializer;
use crate::error::ReadError;
use crate::probe::Probe;
use crate::tree::Node;
use serde::de::DeserializeOwned;

pub struct Outcome<P> {
    /// All that could be read. It is an error only if no one value is to blame.
    pub twin: Result<P, ReadError>,
    /// What serde was given, and in its place what was kept from it. Each field has its own name here,
    /// each enum its tag, and each flattened field a table of its own.
    pub tree: Node,
    pub findings: Findings,
}

/// Each list of the `findings` stops one after `limit`.
pub fn read<T: Describe<Partial: DeserializeOwned>>(
    document: &Node,
    mode: Mode,
    in_force: &dyn InForce,
    limit: usize,
) -> Outcome<T::Partial> {
    let mut probe = Probe::of::<T>();
    probe.is_strict = mode == Mode::Body;
    let attempt = |asks_about_all| {
        let mut reader = Reader::new(probe, mode, in_force, limit, asks_about_all);
        let is_ready = mode == Mode::Body && !asks_about_all && is_plain(probe.section, document);
        let tree = if is_ready { document.clone() } else { reader.top(document) };
        let twin = match reader.budget.excess {
            Some(why) => Err(ReadError::Broken(why)),
            None if tree.is_hidden() => Ok(T::Partial::default()),
            // Nothing tells whether what it complains of is secret.
            None => deserializer::read(&tree, probe.is_strict).map_err(ReadError::for_a_secret),
        };
        Outcome { twin, tree, findings: reader.findings }
    };
    // Most input is right as it stands, so scalars are first taken on trust.
    let trusting = attempt(false);
    if trusting.twin.is_ok() {
        return trusting;
    }
    drop(trusting);
    attempt(true)
}
