use crate::bounds::Show;
use crate::{in_force, origin::Origin, places::Places, problem::Problem, show};
use nullsafe_core::__private::faults::Path;
use nullsafe_read::description::Section;
use nullsafe_read::generated::{tree_of, Lookup};
use nullsafe_read::trail::Trail;
use nullsafe_read::tree::{Node, Place};
use std::fmt::{self, Debug};

/// The configuration that was loaded, and where each of its values came from.
///
/// Its `Debug` leaves the value out, which may hold secrets.
pub struct Loaded<T> {
    pub(crate) value: T,
    pub(crate) section: &'static Section,
    /// All that the layers gave.
    pub(crate) in_force: Node,
    pub(crate) places: Places,
    pub(crate) warnings: Vec<Problem>,
}

impl<T> Loaded<T> {
    /// The configuration.
    #[must_use]
    pub fn value(&self) -> &T {
        &self.value
    }

    /// The configuration, without its origins.
    #[must_use]
    pub fn into_value(self) -> T {
        self.value
    }

    /// The unknown keys and variables that were passed over. Print them: most are typing mistakes.
    #[must_use]
    pub fn warnings(&self) -> &[Problem] {
        &self.warnings
    }

    /// Who gave the value in force at `path`, such as `server.port` or `pools["eu"].size`.
    ///
    /// It is `None` for a default. For a section, a map or a joined list, it is the last layer that
    /// gave part of it.
    #[must_use]
    pub fn origin(&self, path: &str) -> Option<&Origin> {
        let path = Path::read(path);
        let trail = Trail::new(self.section, &self.in_force, &Vec::from_iter(path.segments()));
        self.places.origin(in_force::giver(&trail).filter(|_| !trail.way.is_empty())?.place)
    }

    /// A line for each setting, with its value as TOML and its origin. Secrets are hidden.
    ///
    /// The twin must derive `Serialize` too.
    ///
    /// ```text
    /// server.port = 9000 (app.toml:3)
    /// server.cert is not set
    /// db.password = <hidden> (default)
    /// ```
    #[must_use]
    pub fn explain(&self) -> String
    where
        T: Show + Clone,
    {
        let twin = self.value.clone().__nullsafe_into_twin();
        let all = tree_of::<T>(&twin, Lookup::<T>::write(&twin), Place::NOWHERE);
        show::explain(self.section, all.as_ref(), &self.in_force, &self.places)
    }
}

impl<T> Debug for Loaded<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Loaded").field("warnings", &self.warnings).finish_non_exhaustive()
    }
}
