//! What one run of `check_fields` has found and seen.

use super::visited::{SharedId, Visited};
use crate::path::Path;
use crate::step::Step;
use crate::{Fault, FaultKind, Report};
use alloc::borrow::Cow;
use alloc::boxed::Box;
use alloc::vec::Vec;
use core::cell::{Cell, OnceCell, RefCell, RefMut};

/// A long key is repeated in the path of every fault under it, so a small input could make a huge
/// report. Checking stops once the paths, or the messages, pass this many bytes.
pub const TEXT_LIMIT: usize = 16 << 20;

/// The fault that passes the limit is kept, unless it passes it by more than this.
const LEEWAY: usize = 1 << 19;

/// Faults with very short paths would take hundreds of megabytes before those passed the limit.
const FAULT_LIMIT: usize = 500_000;

/// It allocates nothing until there is something to remember.
pub(crate) struct Findings {
    /// How many faults were met, whether or not they were kept.
    count: Cell<usize>,
    is_full: Cell<bool>,
    pub(crate) skips_read_only: bool,
    /// The value that is checked, to which a cycle of `Rc`s may lead back.
    root: SharedId,
    notes: OnceCell<Box<RefCell<Notes>>>,
}

#[derive(Default)]
struct Notes {
    faults: Vec<Fault>,
    kept: usize,
    path_bytes: usize,
    message_bytes: usize,
    visited: Visited,
}

impl Findings {
    #[inline]
    pub(crate) fn of<T: ?Sized>(root: &T) -> Self {
        Findings {
            count: Cell::new(0),
            is_full: Cell::new(false),
            skips_read_only: false,
            root: SharedId::of(root),
            notes: OnceCell::new(),
        }
    }

    #[inline]
    pub(crate) fn into_result(self) -> Result<(), Report> {
        self.notes.into_inner().map_or(Ok(()), |notes| into_result(notes, self.is_full.get()))
    }

    #[inline]
    pub(super) fn count(&self) -> usize {
        self.count.get()
    }

    #[inline]
    pub(crate) fn is_full(&self) -> bool {
        self.is_full.get()
    }

    /// Puts `steps`, which go from the fault outwards, before the path of `fault`.
    pub(crate) fn record_under(&self, steps: &mut dyn Iterator<Item = Step<'_>>, mut fault: Fault) {
        self.count.set(self.count.get() + 1);
        if self.is_full.get() {
            return;
        }
        let mut notes = self.notes();
        let Some(path) = Path::new(steps, &fault.path, TEXT_LIMIT + LEEWAY - notes.path_bytes)
        else {
            return self.is_full.set(true);
        };
        fault.depth_in_checked = fault.path.segments().len() as u32;
        *fault.path = path;
        notes.path_bytes += fault.path().len();
        if let Some(Cow::Owned(message)) = &fault.message {
            notes.message_bytes += message.capacity();
        }
        notes.faults.push(fault);
        notes.kept += 1;
        let bytes = notes.path_bytes.max(notes.message_bytes);
        self.is_full.set(bytes > TEXT_LIMIT || notes.kept >= FAULT_LIMIT);
    }

    /// Lets faults be put in another order.
    pub(crate) fn with_faults<R>(&self, change: impl FnOnce(&mut Vec<Fault>) -> R) -> R {
        change(&mut self.notes().faults)
    }

    /// Runs `check` on a value that is then dropped, so that others may come to have its addresses.
    pub(crate) fn in_temporary_value(&self, check: impl FnOnce()) {
        let before = self.notes.get().map_or(0, |notes| notes.borrow().visited.len());
        check();
        if let Some(notes) = self.notes.get() {
            notes.borrow_mut().visited.truncate(before);
        }
    }

    /// Runs `check`, unless it has run on this value already.
    pub(super) fn once_for<T: ?Sized>(&self, shared: &T, check: impl FnOnce()) {
        let id = SharedId::of(shared);
        let before = self.count();
        if self.is_first_visit(id) {
            check();
            if self.count() > before {
                self.note_fault_in(id);
            }
        }
    }

    fn is_first_visit(&self, id: SharedId) -> bool {
        let mut notes = self.notes();
        if let Some(visit) = notes.visited.find(id) {
            // The fault is not reported again, but it still holds back a rule across fields.
            self.count.set(self.count.get() + usize::from(visit.had_fault));
            return false;
        }
        if id != self.root {
            notes.visited.add(id);
        }
        id != self.root
    }

    fn note_fault_in(&self, id: SharedId) {
        if let Some(visit) = self.notes().visited.find(id) {
            visit.had_fault = true;
        }
    }

    fn notes(&self) -> RefMut<'_, Notes> {
        self.notes.get_or_init(Box::default).borrow_mut()
    }
}

#[cold]
#[allow(clippy::boxed_local, reason = "unboxing is left to this cold path")]
fn into_result(notes: Box<RefCell<Notes>>, is_full: bool) -> Result<(), Report> {
    let mut faults = notes.into_inner().faults;
    if is_full {
        faults.push(Fault::new("", FaultKind::TooMany));
    }
    Report { faults }.into_result()
}
