use super::{FieldId, Step, Walker};
use crate::path::{Path, Segment};
use crate::{Fault, FaultKind, Report};
use alloc::borrow::Cow;
use alloc::boxed::Box;
use alloc::collections::BTreeSet;
use alloc::string::ToString;
use alloc::vec::Vec;
use core::fmt::Display;

/// The state of `check_fields`. It is two words until there is something to remember.
pub struct Checker {
    faults: usize,
    notes: Option<Box<Notes>>,
}

#[derive(Default)]
struct Notes {
    found: Vec<Found>,
    /// The defaults that the check is inside, each with the shared values first seen there.
    defaults: Vec<(FieldId, Vec<SharedId>)>,
    seen: BTreeSet<SharedId>,
}

/// Address, size and type: a struct shares its address with a field, a slice with its start.
type SharedId = (usize, usize, &'static str);

struct Found {
    kind: FaultKind,
    message: Option<Cow<'static, str>>,
    /// From the fault outwards.
    segments: Vec<Segment<'static>>,
}

impl Checker {
    #[inline]
    pub(crate) fn new() -> Self {
        Checker { faults: 0, notes: None }
    }

    #[inline]
    pub(crate) fn finish(self) -> Result<(), Report> {
        match self.notes {
            None => Ok(()),
            Some(notes) => notes.into_report().into_result(),
        }
    }

    #[cold]
    pub fn absent(&mut self, step: Step<'_>, message: Option<&'static str>) {
        self.record(FaultKind::Absent, step, message.map(Cow::Borrowed));
    }

    #[cold]
    pub fn blank(&mut self, step: Step<'_>, message: Option<&'static str>) {
        self.record(FaultKind::Blank, step, message.map(Cow::Borrowed));
    }

    #[cold]
    pub fn invalid(&mut self, step: Step<'_>, message: Option<&'static str>, error: &dyn Display) {
        let message = message.map_or_else(|| Cow::Owned(error.to_string()), Cow::Borrowed);
        self.record(FaultKind::Invalid, step, Some(message));
    }

    fn record(&mut self, kind: FaultKind, step: Step<'_>, message: Option<Cow<'static, str>>) {
        self.notes().found.push(Found { kind, message, segments: Vec::new() });
        self.faults += 1;
        self.under(self.faults - 1, step);
    }

    /// Runs `check`, which computes a field's default and checks it, unless this is that default.
    pub fn in_default(&mut self, field: FieldId, check: impl FnOnce(&mut Checker)) {
        let defaults = &mut self.notes().defaults;
        if defaults.iter().any(|(outer, _)| *outer == field) {
            return;
        }
        defaults.push((field, Vec::new()));
        check(self);

        // The default is dropped by now, and another value may come to have its addresses.
        let notes = self.notes();
        for id in notes.defaults.pop().into_iter().flat_map(|(_, ids)| ids) {
            notes.seen.remove(&id);
        }
    }

    pub(super) fn is_first_visit<T: ?Sized>(&mut self, shared: &T) -> bool {
        let address = core::ptr::from_ref(shared).addr();
        let id = (address, size_of_val(shared), core::any::type_name::<T>());
        let notes = self.notes();
        let is_first = notes.seen.insert(id);
        if let (true, Some((_, ids))) = (is_first, notes.defaults.last_mut()) {
            ids.push(id);
        }
        is_first
    }

    fn notes(&mut self) -> &mut Notes {
        self.notes.get_or_insert_default()
    }
}

impl Walker for Checker {
    #[inline]
    fn faults(&self) -> usize {
        self.faults
    }

    #[cold]
    fn under(&mut self, since: usize, step: Step<'_>) {
        let segment = match step {
            Step::None => return,
            Step::Name(name) => Segment::Name(name),
            Step::Index(index) => Segment::Index(index),
            Step::Key(key) => Segment::Key(alloc::format!("{key:?}")),
        };
        for found in &mut self.notes().found[since..] {
            found.segments.push(segment.clone());
        }
    }
}

impl Notes {
    #[cold]
    #[allow(clippy::boxed_local, reason = "unboxing is left to this cold path")]
    fn into_report(self: Box<Self>) -> Report {
        let mut report = Report::default();
        for found in self.found {
            let mut path = Path::default();
            found.segments.iter().rev().for_each(|segment| path.push(segment));
            report.push(Fault::at(path, found.kind, found.message));
        }
        report
    }
}
