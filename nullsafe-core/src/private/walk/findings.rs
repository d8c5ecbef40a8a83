//! What one run of `check_fields` has found and seen.

use crate::path::Path;
use crate::step::Step;
use crate::{Fault, FaultKind, Report};
use alloc::borrow::Cow;
use alloc::boxed::Box;
use alloc::collections::BTreeSet;
use alloc::string::ToString;
use alloc::vec::Vec;
use core::cell::{OnceCell, RefCell, RefMut};
use core::fmt::Display;

/// It is one word until there is something to remember.
#[derive(Default)]
pub(crate) struct Findings {
    notes: OnceCell<Box<RefCell<Notes>>>,
}

#[derive(Default)]
struct Notes {
    report: Report,
    seen: BTreeSet<SharedId>,
    /// The same values, in the order in which they were met.
    seen_in_order: Vec<SharedId>,
}

/// Address, size and type: a struct shares its address with a field, a slice with its start.
type SharedId = (usize, usize, &'static str);

impl Findings {
    #[inline]
    pub(crate) fn into_result(self) -> Result<(), Report> {
        self.notes.into_inner().map_or(Ok(()), into_result)
    }

    /// `steps` go from the fault outwards.
    pub(super) fn record(
        &self,
        steps: &mut dyn Iterator<Item = Step<'_>>,
        kind: FaultKind,
        message: Option<&'static str>,
        text: Option<&dyn Display>,
    ) {
        let message = message.map(Cow::Borrowed).or_else(|| Some(text?.to_string().into()));
        let fault = Fault::at(Path::from_inside_out(steps), kind, message);
        self.notes().report.push(fault);
    }

    /// Runs `check` on a value that is then dropped, so that others may come to have its addresses.
    pub(super) fn in_temporary_value(&self, check: impl FnOnce()) {
        let before = self.notes.get().map_or(0, |notes| notes.borrow().seen_in_order.len());
        check();
        if let Some(notes) = self.notes.get() {
            let notes = &mut *notes.borrow_mut();
            notes.seen_in_order.drain(before..).for_each(|id| _ = notes.seen.remove(&id));
        }
    }

    pub(super) fn is_first_visit<T: ?Sized>(&self, shared: &T) -> bool {
        let address = core::ptr::from_ref(shared).addr();
        let id = (address, size_of_val(shared), core::any::type_name::<T>());
        let mut notes = self.notes();
        let is_first = notes.seen.insert(id);
        notes.seen_in_order.extend(is_first.then_some(id));
        is_first
    }

    fn notes(&self) -> RefMut<'_, Notes> {
        self.notes.get_or_init(Box::default).borrow_mut()
    }
}

#[cold]
#[allow(clippy::boxed_local, reason = "unboxing is left to this cold path")]
fn into_result(notes: Box<RefCell<Notes>>) -> Result<(), Report> {
    notes.into_inner().report.into_result()
}
