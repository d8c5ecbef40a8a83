//! Reading a body into a twin, and joining its mistakes with the faults of the rules.

use crate::bounds::IsBody;
use crate::wording;
use nullsafe_core::__private::faults::TEXT_LIMIT;
use nullsafe_core::{Fault, FaultKind, Partial, Report};
use nullsafe_read::deserializer::from_tree;
use nullsafe_read::mistake::{Mistake, MistakeKind};
use nullsafe_read::probe::Probe;
use nullsafe_read::reader::{self, Findings, InForce, Mode, Outcome};
use nullsafe_read::trail::follows_from_mistake;
use nullsafe_read::tree::{Node, State};

/// How many mistakes of reading are listed. Each holds its way, which may have 128 steps.
const MISTAKE_LIMIT: usize = 20_000;

/// What was wrong with a body, before any rule has run.
pub struct Faults {
    probe: Probe,
    /// What the twin was read from. It marks the values that could not be read.
    tree: Node,
    mistakes: Vec<Mistake>,
    /// The keys that a value with no twin lacks. They follow the mistakes.
    missing: Vec<Mistake>,
    /// Whether there were more mistakes than these.
    has_more: bool,
}

/// The twin has all that could be read.
pub fn read<T: IsBody>(
    body: &Node,
    in_force: &dyn InForce,
    allows_unknown: bool,
) -> (Partial<T>, Faults) {
    let Outcome { twin, mut tree, findings } =
        reader::read::<T>(body, Mode::Body, in_force, MISTAKE_LIMIT);
    let Findings { mistakes, unknown, missing } = findings;
    let mut mistakes = mistakes.into_sorted();
    // This counts the unknown keys that are denied, since a mistake may have been dropped for them.
    let mut has_more = mistakes.len() > MISTAKE_LIMIT;
    if allows_unknown {
        mistakes.retain(|mistake| !matches!(mistake.kind, MistakeKind::Unknown(_)));
    } else {
        mistakes.append(&mut unknown.into_sorted());
        mistakes.sort_by_key(|mistake| mistake.place);
        has_more |= mistakes.len() > MISTAKE_LIMIT;
    }
    mistakes.truncate(MISTAKE_LIMIT);
    let twin = twin.unwrap_or_else(|error| {
        mistakes.push(Mistake {
            place: body.place,
            way: Vec::new(),
            kind: MistakeKind::Value(error),
        });
        tree.state = State::Unreadable;
        Partial::<T>::default()
    });
    (twin, Faults { probe: Probe::of::<T>(), tree, mistakes, missing, has_more })
}

impl Faults {
    pub fn is_empty(&self) -> bool {
        self.mistakes.is_empty() && self.missing.is_empty() && !self.has_more
    }

    /// A twin need not be `Clone`.
    pub fn twin_again<T: IsBody>(&self) -> Partial<T> {
        if self.tree.is_hidden() {
            return Partial::<T>::default();
        }
        from_tree(&self.tree).unwrap_or_default()
    }

    /// The `outcome` of the twin's method, unless there are faults to put before its own.
    pub fn before<R>(mut self, outcome: Result<R, Report>) -> Result<R, Report> {
        if self.is_empty() {
            return outcome;
        }
        let too_many = || Fault::new("", FaultKind::TooMany);
        self.missing.sort_by_key(|mistake| mistake.place);
        self.tree.mark_holders();
        let of_reading = self.mistakes.iter().chain(&self.missing);
        let of_reading = of_reading.map(|mistake| wording::fault(mistake, &self.probe));
        // The values past the limit were not listed, so no fault may follow from them.
        let of_rules = if self.has_more { Some(too_many().into()) } else { outcome.err() };
        let of_rules = of_rules.into_iter().flatten();
        let of_rules =
            of_rules.filter(|fault| !follows_from_mistake(self.probe.section, &self.tree, fault));

        let mut report = Report::default();
        let mut bytes = 0;
        for fault in of_reading.chain(of_rules) {
            if bytes > TEXT_LIMIT {
                report.push(too_many());
                break;
            }
            bytes += fault.path().len() + fault.message().len();
            report.push(fault);
        }
        Err(report)
    }
}
