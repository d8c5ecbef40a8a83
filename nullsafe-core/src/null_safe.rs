use crate::__private::{Cursor, Findings};
#[cfg(feature = "alloc")]
use crate::Report;

/// Reports what a value lacks, and stores its defaults. Only `#[derive(NullSafe)]` implements it.
///
/// Both methods go into nested derived types through `Option`, `Box`, enum variants, tuples and
/// any collection that iterates by reference.
///
/// ```
/// use nullsafe::NullSafe;
///
/// #[derive(Default, NullSafe)]
/// struct Config {
///     #[nullsafe(default)]
///     database: Option<Database>,
/// }
///
/// #[derive(Default, NullSafe)]
/// struct Database {
///     #[nullsafe(required)]
///     url: Option<String>,
///     #[nullsafe(default = 4)]
///     pool: Option<u8>,
/// }
///
/// let mut config = Config::default();
/// let report = config.check_fields().unwrap_err();
/// assert_eq!(report.to_string(), "database.url: is required");
///
/// config.fill_defaults();
/// assert_eq!(config.database.unwrap().pool, Some(4));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not derive `NullSafe`",
    note = "add `#[derive(NullSafe)]` to it"
)]
pub trait NullSafe {
    /// Applies every rule, such as `required`, `len` and `check`. Needs the `alloc` feature.
    ///
    /// An absent section is fine, unless it is `required` or marked `default`, in which case that
    /// default is checked.
    ///
    /// # Errors
    ///
    /// Every fault, in field order, each with its path.
    #[cfg(feature = "alloc")]
    #[inline]
    fn check_fields(&self) -> Result<(), Report> {
        let findings = Findings::of(self);
        Self::__nullsafe_check(self, &Cursor::root(&findings));
        findings.into_result()
    }

    /// Stores the default in each absent field that is marked `default` or `default = ...`.
    #[inline]
    fn fill_defaults(&mut self) {
        Self::__nullsafe_fill(self, &Cursor::root(&Findings::of(&())));
    }

    #[doc(hidden)]
    fn __nullsafe_check(&self, at: &Cursor<'_>);

    #[doc(hidden)]
    fn __nullsafe_fill(&mut self, at: &Cursor<'_>);
}
