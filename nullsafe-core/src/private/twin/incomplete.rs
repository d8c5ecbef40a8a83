//! Reporting a value that could not be made.
//!
//! A whole that is complete is checked once, by `check_fields`. One that lacks a field does not
//! exist to be checked, so its fields are checked singly, in order. A section that is incomplete has
//! by then found its own faults, and holds them in an `Incomplete` until its turn comes.

use crate::__private::rules::ABSENT;
use crate::__private::{Cursor, Findings, Step, Wording, USUAL_WORDING};
use crate::{Fault, Report};
use alloc::vec::Vec;

/// All the faults of a value that lacks something.
pub struct Incomplete(Vec<Fault>);

impl Cursor<'_> {
    /// Takes the faults that `report` finds.
    #[cold]
    #[inline(never)]
    pub fn incomplete(&self, report: impl FnOnce()) -> Incomplete {
        let before = self.findings.with_faults(|faults| faults.len());
        self.findings.in_temporary_value(report);
        Incomplete(self.findings.with_faults(|faults| faults.split_off(before)))
    }

    /// Checks a value that was made, or reports why it was not.
    pub fn check_made<T>(&self, made: Result<T, Incomplete>, check: fn(&T, &Cursor<'_>)) {
        match made {
            Ok(value) => self.findings.in_temporary_value(|| check(&value, self)),
            Err(incomplete) => self.reopen(incomplete),
        }
    }

    /// The same for a value that was changed in place.
    pub fn check_changed<T>(
        &self,
        outcome: Result<(), Incomplete>,
        value: &T,
        check: fn(&T, &Cursor<'_>),
    ) {
        match outcome {
            Ok(()) => check(value, self),
            Err(incomplete) => self.reopen(incomplete),
        }
    }

    /// Checks a value that was given, or reports that it is required.
    pub fn check_given<T>(
        &self,
        given: &Option<T>,
        check: fn(&T, &Cursor<'_>),
        step: Step<'_>,
        wording: &Wording,
    ) {
        match given {
            Some(value) => check(value, self),
            None => self.report(step, wording, ABSENT),
        }
    }

    /// The fault of a list or an enum that is required, and was not given.
    pub fn absent(&self, step: Step<'_>, wording: &Wording) -> Incomplete {
        self.incomplete(|| self.report(step, wording, ABSENT))
    }

    /// Whether the fields that the twin lacks are still to be set, so that no rule may judge them.
    #[inline]
    pub fn skips_read_only(&self) -> bool {
        self.findings.skips_read_only
    }

    pub(super) fn reopen(&self, mut incomplete: Incomplete) {
        self.findings.with_faults(|faults| faults.append(&mut incomplete.0));
    }
}

/// `check_given` for the usual field, with less for rustc to check.
pub fn require<T>(given: &Option<T>, name: &'static str, at: &Cursor<'_>) {
    at.check_given(given, no_check, Step::Name(name), USUAL_WORDING);
}

/// The check of a field that has no rules and holds no section.
pub fn no_check<T>(_: &T, _: &Cursor<'_>) {}

/// Runs `make` from the top of a value, and turns what is incomplete into a report.
#[inline]
pub(crate) fn or_report<T>(
    skips_read_only: bool,
    make: impl FnOnce(&Cursor<'_>) -> Result<T, Incomplete>,
) -> Result<T, Report> {
    let mut findings = Findings::of(&());
    findings.skips_read_only = skips_read_only;
    let made = make(&Cursor::root(&findings));
    made.map_err(|incomplete| {
        Cursor::root(&findings).reopen(incomplete);
        findings.into_result().err().unwrap_or_default()
    })
}
