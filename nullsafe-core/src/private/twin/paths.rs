//! `paths` and `is_empty`, which run the same generated code.

use super::shape::Shape;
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

    /// Adds the paths in a section, map or list, if it is given.
    #[inline]
    pub fn parts<S: Shape>(&mut self, twin: Option<&S::Twin>, at: &Cursor<'_>, step: Step<'_>) {
        if let Some(twin) = twin.filter(|_| !self.is_settled()) {
            S::paths(twin, &at.at(step), self);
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

    fn of<S: Shape>(twin: &S::Twin, list: Option<Vec<String>>) -> Self {
        let mut paths = Paths { list, count: 0 };
        S::paths(twin, &Cursor::root(&Findings::of(&())), &mut paths);
        paths
    }
}

pub fn paths<S: Shape>(twin: &S::Twin) -> Vec<String> {
    Paths::of::<S>(twin, Some(Vec::new())).list.unwrap_or_default()
}

pub fn is_empty<S: Shape>(twin: &S::Twin) -> bool {
    Paths::of::<S>(twin, None).count == 0
}
