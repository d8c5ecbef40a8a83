use crate::fault::Fault;
use alloc::vec::{self, Vec};
use core::fmt::{self, Debug, Display};
use core::slice;

/// A list of [`Fault`]s. Needs the `alloc` feature.
///
/// It prints them joined by `; `, or one per line with `{:#}`. `Debug` prints the same text, so
/// `main` can return a report. With the `serde` feature it serializes as
/// `[{"path", "code", "message"}]`.
///
/// ```
/// use nullsafe::{Fault, FaultKind, Report};
///
/// let mut report = Report::from(Fault::new("name", FaultKind::Blank));
/// report.push(Fault::new("port", FaultKind::Absent));
/// assert_eq!(format!("{report}"), "name: must not be blank; port: is required");
/// assert_eq!(format!("{report:#}"), "name: must not be blank\nport: is required");
/// ```
#[derive(Clone, Default, PartialEq, Eq)]
pub struct Report {
    pub(crate) faults: Vec<Fault>,
}

impl Report {
    /// The faults, in order.
    pub fn iter(&self) -> slice::Iter<'_, Fault> {
        self.faults.iter()
    }

    /// How many faults there are.
    #[must_use]
    pub fn len(&self) -> usize {
        self.faults.len()
    }

    /// Whether there is no fault.
    #[must_use]
    pub fn is_empty(&self) -> bool {
        self.faults.is_empty()
    }

    /// Adds a fault at the end.
    pub fn push(&mut self, fault: Fault) {
        self.faults.push(fault);
    }

    /// Turns an empty report into `Ok(())`.
    ///
    /// # Errors
    ///
    /// The report itself, if it holds a fault.
    pub fn into_result(self) -> Result<(), Report> {
        if self.is_empty() {
            Ok(())
        } else {
            Err(self)
        }
    }
}

impl From<Fault> for Report {
    fn from(fault: Fault) -> Self {
        Report { faults: alloc::vec![fault] }
    }
}

impl Extend<Fault> for Report {
    fn extend<I: IntoIterator<Item = Fault>>(&mut self, faults: I) {
        self.faults.extend(faults);
    }
}

impl IntoIterator for Report {
    type Item = Fault;
    type IntoIter = vec::IntoIter<Fault>;

    fn into_iter(self) -> Self::IntoIter {
        self.faults.into_iter()
    }
}

impl<'a> IntoIterator for &'a Report {
    type Item = &'a Fault;
    type IntoIter = slice::Iter<'a, Fault>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let separator = if f.alternate() { "\n" } else { "; " };
        for (index, fault) in self.iter().enumerate() {
            if index > 0 {
                f.write_str(separator)?;
            }
            Display::fmt(fault, f)?;
        }
        Ok(())
    }
}

impl Debug for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Display::fmt(self, f)
    }
}

impl core::error::Error for Report {}
