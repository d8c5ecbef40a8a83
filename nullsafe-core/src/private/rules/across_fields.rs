//! Reporting the error of a struct's or enum's `check`.
//!
//! ```text
//! ask_of(&report).report(report, at)    // each fault goes under the value's path
//! ask_of(&text).report(text, at)        // one `Invalid` fault at that path
//! ```

use crate::__private::wording::Violation;
use crate::__private::{Ask, Cursor, Step, USUAL_WORDING};
use crate::fault_kind::FaultKind;
use core::fmt::Display;

#[cfg(feature = "alloc")]
impl<E: Into<crate::Report>> Ask<E, 0> {
    #[cold]
    pub fn report(&self, error: E, at: &Cursor<'_>) {
        let mut report = error.into();
        // An `Err` is never passed over, even if it names nothing.
        if report.is_empty() {
            report.push(crate::Fault::new("", FaultKind::Invalid));
        }
        report.into_iter().for_each(|fault| at.findings.record_under(&mut at.steps(), fault));
    }
}

#[diagnostic::on_unimplemented(
    message = "the error of a `check` must be `Display`, a `Fault` or a `Report`, and `{Self}` is none",
    note = "implement `Display` for it, or return a `&str` or a `String`"
)]
pub trait DescribesFault: Display {}

#[diagnostic::do_not_recommend]
impl<E: Display> DescribesFault for E {}

impl<E> Ask<E, 1> {
    #[cold]
    pub fn report(&self, error: E, at: &Cursor<'_>)
    where
        E: DescribesFault,
    {
        at.report(
            Step::None,
            USUAL_WORDING,
            Violation { kind: FaultKind::Invalid, text: Some(error) },
        );
    }
}
