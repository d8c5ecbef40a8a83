//! Where something was given: as a small `Place` while loading, and as an `Origin` for the user.

use crate::problem::escape;
use std::fmt::{self, Debug, Display};
use std::sync::Arc;

/// The file and line, the variable or the named layer that gave a value.
///
/// It prints as `app.toml:3`, `APP_SERVER__PORT` or `flag`.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Origin {
    name: Arc<str>,
    line: Option<usize>,
}

impl Origin {
    /// The file's path as it was given, or the name of the variable or layer.
    #[must_use]
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The line in a TOML file or text, counted from 1.
    #[must_use]
    pub fn line(&self) -> Option<usize> {
        self.line
    }
}

impl Display for Origin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.line {
            Some(line) => f.pad(&format!("{}:{line}", escape(&self.name))),
            None => f.pad(&escape(&self.name)),
        }
    }
}

impl Debug for Origin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Display::fmt(self, f)
    }
}

/// Places sort in the order in which problems are listed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Place {
    pub layer: usize,
    /// Which line, variable, or value of a document, counted from 1. It is 0 for all of the layer.
    pub position: usize,
}

impl Place {
    pub fn of_layer(layer: usize) -> Self {
        Place { layer, position: 0 }
    }
}

/// What the positions in one layer are called.
pub(crate) enum Naming {
    Lines(Arc<str>),
    Alike(Arc<str>),
    /// The prefix, and then each variable.
    Variables(Vec<Arc<str>>),
}

impl Naming {
    pub fn origin(layers: &[Naming], place: Place) -> Origin {
        let Place { layer, position } = place;
        match &layers[layer] {
            Naming::Lines(name) => {
                Origin { name: name.clone(), line: Some(position).filter(|line| *line > 0) }
            }
            Naming::Alike(name) => Origin { name: name.clone(), line: None },
            Naming::Variables(names) => Origin { name: names[position].clone(), line: None },
        }
    }
}
