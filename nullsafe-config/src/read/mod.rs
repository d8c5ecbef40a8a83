//! From a file, a document or variables to a twin, with every problem on the way.

mod document;
mod error;
mod file;
mod reader;
mod review;
mod spellings;
mod unknown;
mod variable;
mod variables;

pub(crate) use self::document::parse as parse_document;
pub(crate) use self::error::ReadError;
pub(crate) use self::file::{parse as parse_toml, text as file_text};
pub(crate) use self::reader::Reader;
pub(crate) use self::review::twin;
pub(crate) use self::variable::Variable;
pub(crate) use self::variables::tree as variables_tree;

use crate::__private::{Outline, Section};
use crate::node::Node;
use crate::place::Place;

/// Why all of a layer could not be read.
pub(crate) type Refusal = (Place, String);

/// A layer, before serde has read it.
pub(crate) enum Layer {
    Tree(Node),
    Twin(Outline),
    /// An optional file that is not there, or a layer that was refused.
    Nothing,
}

/// The whole that is loaded, without its type.
#[derive(Clone, Copy)]
pub(crate) struct Root {
    pub section: &'static Section,
    /// Reads a twin, and drops it.
    pub check: fn(Reader<'_>) -> Result<(), ReadError>,
    pub outline: fn(Reader<'_>) -> Option<Outline>,
}
