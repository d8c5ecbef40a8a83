//! Where a check or a filling is, as a list on the call stack. A path is written out only for a
//! fault, so a clean check allocates nothing.

use super::findings::Findings;
use super::Step;
use crate::__private::{rules::Violation, Wording};
use core::fmt::Display;
use core::iter;

pub struct Cursor<'a> {
    pub(crate) findings: &'a Findings,
    parent: Option<&'a Cursor<'a>>,
    link: Link<'a>,
}

/// How a cursor was reached from its parent.
#[derive(Clone, Copy)]
enum Link<'a> {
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
        Cursor { findings, parent: None, link: Link::Step(Step::None) }
    }

    #[inline]
    pub fn at(&'a self, step: Step<'a>) -> Self {
        Cursor { findings: self.findings, parent: Some(self), link: Link::Step(step) }
    }

    /// Records that the value at `step` broke a rule.
    #[cold]
    pub fn report(&self, step: Step<'_>, wording: &Wording, broken: Violation<impl Display>) {
        let text = broken.text.as_ref().map(|text| text as &dyn Display);
        self.findings.record(&mut self.at(step).steps(), broken.kind, wording.message, text);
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
        if !self.links().any(|link| matches!(link, Link::Default(outer) if *outer == field)) {
            let inside = Cursor { link: Link::Default(&field), ..self.at(Step::None) };
            self.findings.in_temporary_value(|| work(&inside));
        }
    }

    /// From here outwards.
    pub(crate) fn steps(&self) -> impl Iterator<Item = Step<'_>> {
        self.links().filter_map(|link| match link {
            Link::Step(Step::None) | Link::Default(_) => None,
            Link::Step(step) => Some(step),
        })
    }

    fn links(&self) -> impl Iterator<Item = Link<'_>> {
        iter::successors(Some(self), |cursor| cursor.parent).map(|cursor| cursor.link)
    }
}
