use crate::__private::{Outline, Section};
use crate::faults::Trail;
use crate::{show, Origin, Problem, Show};
use nullsafe_core::{Fault, FaultKind};
use std::fmt::{self, Debug};

/// The configuration that was loaded, and where each of its values came from.
///
/// Its `Debug` leaves the value out, which may hold secrets.
pub struct Loaded<T> {
    pub(crate) value: T,
    pub(crate) section: &'static Section,
    pub(crate) origins: Outline,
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
        let place = Fault::new(path, FaultKind::Invalid);
        Trail::to(&place, usize::MAX, self.section, &self.origins)
            .origin()
            .filter(|_| !path.is_empty())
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
        show::explain(self.section, &T::outline(&twin), &show::to_node(&twin), &self.origins)
    }
}

impl<T> Debug for Loaded<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Loaded").field("warnings", &self.warnings).finish_non_exhaustive()
    }
}
