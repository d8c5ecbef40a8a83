//! `paths` and `is_empty`, which run the same generated code.

use crate::__private::{Cursor, Findings, Step};
use crate::path::Path;
use alloc::string::String;
use alloc::vec::Vec;

/// The type is the twin of a struct or enum with the option `partial`.
///
/// Only the derive implements it, and it is not to be named: see [the module](crate::bounds).
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a twin",
    note = "pass a reference to the twin that `#[nullsafe(partial)]` writes, such as the result of its `diff`"
)]
pub trait IsTwin {
    #[doc(hidden)]
    fn __nullsafe_paths(&self, at: &Cursor<'_>, paths: &mut Paths);
}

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

    /// Adds the paths that `inside` finds, or else this one: a null, an empty section in an `Option`
    /// and a variant that gives no field each say something too.
    #[inline]
    pub fn add_at_least(&mut self, at: &Cursor<'_>, inside: impl FnOnce(&mut Paths)) {
        let before = self.count;
        if self.is_listing() {
            inside(self);
        }
        if self.count == before {
            self.add(at);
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
