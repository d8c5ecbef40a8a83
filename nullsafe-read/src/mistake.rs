//! What is wrong with a tree, as data.

use crate::error::ReadError;
use crate::tree::Place;
use crate::way::Step;
use std::sync::Arc;

pub struct Mistake {
    pub place: Place,
    pub way: Vec<Step>,
    pub kind: MistakeKind,
}

pub enum MistakeKind {
    /// The value's type refuses it. For a secret, the error has no message of that type's own.
    Value(ReadError),
    /// The same, where the value is a null.
    Null(ReadError),
    /// The same for a map's key.
    Key(ReadError),
    /// The last step of the way is a key that nobody reads.
    Unknown(UnknownKey),
    /// A key is there twice. If it is under two names, these are they.
    Twice(Option<[Arc<str>; 2]>),
    /// A value with no twin lacks this key, or an enum its tag. For a tag, these are the choices.
    Missing(Vec<&'static str>),
}

pub struct UnknownKey {
    pub suggestion: Option<String>,
    /// Whether its holder has `deny_unknown_fields`.
    pub is_denied: bool,
    pub is_from_variable: bool,
    /// Whether its holder may have names that the reader cannot know, and so cannot suggest.
    pub are_names_hidden: bool,
}

/// The first mistakes by place, however many there are in all.
pub struct Mistakes {
    list: Vec<Mistake>,
    limit: usize,
    /// Once there are too many, the place from which on none would be kept.
    cutoff: Option<Place>,
}

impl Mistakes {
    /// It keeps one more than `limit`, to show that there were more.
    pub fn new(limit: usize) -> Self {
        Mistakes { list: Vec::new(), limit, cutoff: None }
    }

    pub fn is_empty(&self) -> bool {
        self.list.is_empty()
    }

    pub fn add(&mut self, place: Place, way: &[Step], kind: impl FnOnce() -> MistakeKind) {
        if matches!(self.cutoff, Some(cutoff) if place >= cutoff) {
            return;
        }
        self.list.push(Mistake { place, way: way.to_vec(), kind: kind() });
        if self.list.len() > 2 * self.limit {
            self.keep_first();
            self.cutoff = self.list.last().map(|it| it.place);
        }
    }

    fn keep_first(&mut self) {
        self.list.sort_by_key(|it| it.place);
        self.list.truncate(self.limit + 1);
    }

    pub fn into_sorted(mut self) -> Vec<Mistake> {
        self.keep_first();
        self.list
    }
}
