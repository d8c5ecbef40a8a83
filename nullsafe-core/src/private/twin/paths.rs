//! `paths` and `is_empty`, which run the same generated code.

use crate::__private::{Cursor, Findings, Step};
use crate::bounds::IsTwin;
use crate::path::Path;
use alloc::string::String;
use alloc::vec::Vec;

pub struct Paths {
    /// `None` where it only matters whether there is any.
    list: Option<Vec<Path>>,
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
            list.extend(Path::new(at.steps(), &Path::default(), usize::MAX));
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

    pub(super) fn of(list: Option<Vec<Path>>, add: impl FnOnce(&Cursor<'_>, &mut Paths)) -> Self {
        let mut paths = Paths { list, count: 0 };
        add(&Cursor::root(&Findings::of(&())), &mut paths);
        paths
    }

    pub(crate) fn of_twin(twin: &dyn IsTwin) -> Vec<Path> {
        Paths::of(Some(Vec::new()), |at, paths| twin.__nullsafe_paths(at, paths))
            .list
            .unwrap_or_default()
    }
}

/// `Paths::value` for the usual field, with less for rustc to check.
#[inline]
pub fn add_named<T>(twin: &Option<T>, name: &'static str, at: &Cursor<'_>, paths: &mut Paths) {
    paths.value(twin, at, Step::Name(name));
}

#[inline]
pub fn paths(twin: &dyn IsTwin) -> Vec<String> {
    Paths::of_twin(twin).into_iter().map(Path::into_text).collect()
}
