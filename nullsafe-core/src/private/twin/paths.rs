//! `paths` and `is_empty`, which run the same generated code.

use crate::__private::{Cursor, Findings, Step};
use crate::path::Path;
use alloc::string::String;
use alloc::vec::Vec;

pub struct Paths {
    /// `None` where it only matters whether there is any.
    list: Option<Vec<String>>,
    pub(super) count: usize,
}

impl Paths {
    /// Adds the path of a value, if it is given.
    #[inline]
    pub fn value<T>(&mut self, twin: &Option<T>, at: &Cursor<'_>, step: Step<'_>) {
        if twin.is_some() {
            self.add(&at.at(step));
        }
    }

    pub(super) fn add(&mut self, at: &Cursor<'_>) {
        self.count += 1;
        if let Some(list) = &mut self.list {
            list.extend(Path::new(at.steps(), &Path::default(), usize::MAX).map(Path::into_text));
        }
    }

    #[inline]
    pub(super) fn is_listing(&self) -> bool {
        self.list.is_some()
    }

    #[inline]
    pub(super) fn is_settled(&self) -> bool {
        self.list.is_none() && self.count > 0
    }

    pub(super) fn of(list: Option<Vec<String>>, add: impl FnOnce(&Cursor<'_>, &mut Paths)) -> Self {
        let mut paths = Paths { list, count: 0 };
        add(&Cursor::root(&Findings::of(&())), &mut paths);
        paths
    }

    /// All that `add` adds.
    pub fn list(add: impl FnOnce(&Cursor<'_>, &mut Paths)) -> Vec<String> {
        Paths::of(Some(Vec::new()), add).list.unwrap_or_default()
    }
}
