//! Where a check or a filling is, as a list on the call stack. A path is written out only for a
//! fault, so a clean check allocates nothing.

use super::findings::Findings;
use super::Step;
use crate::__private::wording::{Violation, Wording};
use core::fmt::Display;
use core::iter;

pub struct Cursor<'a> {
    pub(crate) findings: &'a Findings,
    parent: Option<&'a Cursor<'a>>,
    arrival: Arrival<'a>,
}

/// How a cursor was reached from its parent.
#[derive(Clone, Copy)]
enum Arrival<'a> {
    Step(Step<'a>),
    /// By computing the default of this field.
    Default(&'a FieldId),
}

/// One field of one type, to tell when its default is met inside itself.
#[derive(PartialEq)]
pub struct FieldId {
    declaration: *const u8,
    owner: &'static str,
}

impl FieldId {
    /// `declaration` is a static of the field's own. `Owner` tells apart the instances of a generic
    /// type, which share that static.
    #[inline]
    pub fn of<Owner: ?Sized>(declaration: &'static u8) -> Self {
        FieldId { declaration, owner: core::any::type_name::<Owner>() }
    }
}

impl<'a> Cursor<'a> {
    #[inline]
    pub(crate) fn root(findings: &'a Findings) -> Self {
        Cursor { findings, parent: None, arrival: Arrival::Step(Step::None) }
    }

    #[inline]
    pub fn at(&'a self, step: Step<'a>) -> Self {
        Cursor { findings: self.findings, parent: Some(self), arrival: Arrival::Step(step) }
    }

    /// Records that the value at `step` broke a rule.
    #[cold]
    pub fn report(&self, step: Step<'_>, wording: &Wording, broken: Violation<impl Display>) {
        #[cfg(feature = "alloc")]
        {
            let text = broken.text.as_ref().map(|text| text as &dyn Display);
            let fault = wording.fault(Default::default(), broken.kind, text);
            self.findings.record_under(&mut self.at(step).steps(), fault);
        }
        #[cfg(not(feature = "alloc"))]
        let _ = (step, wording, broken);
    }

    /// How many faults were met so far, anywhere.
    #[inline]
    pub fn fault_count(&self) -> usize {
        self.findings.count()
    }

    /// Whether everything was checked and found sound since that `fault_count`.
    #[inline]
    pub fn is_sound_since(&self, fault_count: usize) -> bool {
        self.findings.count() == fault_count && !self.findings.is_full()
    }

    /// Runs `work`, which computes a field's default and goes into it, unless this is that default.
    pub fn in_default(&self, field: FieldId, work: impl FnOnce(&Cursor<'_>)) {
        if !self
            .arrivals()
            .any(|arrival| matches!(arrival, Arrival::Default(outer) if *outer == field))
        {
            let inside = Cursor { arrival: Arrival::Default(&field), ..self.at(Step::None) };
            self.findings.in_temporary_value(|| work(&inside));
        }
    }

    /// From here outwards.
    #[cfg_attr(not(feature = "alloc"), allow(dead_code, reason = "only a fault needs its path"))]
    pub(crate) fn steps(&self) -> impl Iterator<Item = Step<'_>> {
        self.arrivals().filter_map(|arrival| match arrival {
            Arrival::Step(Step::None) | Arrival::Default(_) => None,
            Arrival::Step(step) => Some(step),
        })
    }

    fn arrivals(&self) -> impl Iterator<Item = Arrival<'_>> {
        iter::successors(Some(self), |cursor| cursor.parent).map(|cursor| cursor.arrival)
    }
}
