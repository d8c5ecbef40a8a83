//! What the parts of the reader share.

use super::budget::Budget;
use crate::error::ReadError;
use crate::mistake::{Mistake, MistakeKind, Mistakes, UnknownKey};
use crate::probe::Probe;
use crate::spelling::{in_lower_case, nearest};
use crate::tree::{Key, Node, Place, State, Value};
use crate::way::{self, Holder, Step};

/// Beyond this many, a missing key does not wait for a later layer, since each takes memory.
const WAITING_LIMIT: usize = 20_000;

#[derive(Clone, Copy, PartialEq)]
pub enum Mode {
    /// A scalar is read as its field asks, and a null for a section that is not optional gives nothing.
    Settings,
    /// Types are strict, and a key that the whole writes and the twin does not read is passed over.
    Body,
}

/// Where the reader finds what a document leaves out of one value. It asks only when it must.
pub trait InForce {
    /// What lower layers, or the target of a patch, have at the end of `way`.
    fn below(&self, _way: &[Step]) -> Option<Node> {
        None
    }

    /// What the default of a field on the `way` has at its end.
    fn default(&self, _way: &[Step]) -> Option<Node> {
        None
    }

    /// What each later layer has there, as it was written.
    fn above(&self, _way: &[Step]) -> Vec<Node> {
        Vec::new()
    }

    /// Whether the table at the end of `way` has this key when it is serialized, so that a client may
    /// send it back.
    fn is_written(&self, _way: &[Step], _key: &Key) -> bool {
        false
    }

    /// Whether what was written, and is left out, is meant to be dropped, as it is by a PUT.
    fn is_replaced(&self) -> bool {
        false
    }

    /// Whether `node`, a single value at the end of `way`, takes the keys that it lacks from below.
    fn completes(&self, _way: &[Step], _node: &Node) -> bool {
        true
    }

    /// What else some format takes a scalar for, such as a date. It is the last reading that is tried.
    fn other_reading(&self, _scalar: &Node) -> Option<Node> {
        None
    }
}

/// There is no value in force.
pub struct Nothing;

impl InForce for Nothing {}

pub struct Findings {
    pub mistakes: Mistakes,
    /// The unknown keys whose holder does not deny them.
    pub unknown: Mistakes,
    /// What a later layer may mend, mostly keys that a value lacks. That value has `State::Incomplete`,
    /// and the twin does not give it.
    pub missing: Vec<Mistake>,
}

pub(super) struct Reader<'r> {
    pub probe: Probe,
    pub mode: Mode,
    pub in_force: &'r dyn InForce,
    /// If not, it asks only about values that serde could take and get wrong.
    pub asks_about_all: bool,
    /// To the value at hand.
    pub way: Vec<Step>,
    pub findings: Findings,
    pub budget: Budget,
}

impl<'r> Reader<'r> {
    pub fn new(
        probe: Probe,
        mode: Mode,
        in_force: &'r dyn InForce,
        limit: usize,
        asks_about_all: bool,
    ) -> Self {
        let (mistakes, unknown) = (Mistakes::new(limit), Mistakes::new(limit));
        let findings = Findings { mistakes, unknown, missing: Vec::new() };
        Reader {
            probe,
            mode,
            in_force,
            asks_about_all,
            way: Vec::new(),
            findings,
            budget: Budget::default(),
        }
    }

    /// Runs `work` one step further in.
    pub fn at<R>(&mut self, step: Step, work: impl FnOnce(&mut Self) -> R) -> R {
        self.way.push(step);
        let result = work(self);
        self.way.pop();
        result
    }

    pub fn ask(&self, node: Node) -> Result<(), ReadError> {
        self.probe.ask(&self.way, node).map(drop)
    }

    pub fn ask_about(&self, value: Value) -> Result<(), ReadError> {
        self.ask(value.at(Place::NOWHERE))
    }

    /// What is in force here, before this document.
    pub fn value_in_force(&self) -> Option<Node> {
        let value = self.in_force.below(&self.way).or_else(|| self.in_force.default(&self.way))?;
        // All that an internally tagged variant holds is written into one table with its tag, and with the
        // fields of whatever that is flattened into.
        let sharing = || {
            self.way
                .iter()
                .rev()
                .take_while(|step| step.key().is_none() && !matches!(step, Step::Item(_)))
        };
        if sharing().next().is_none() {
            return Some(value);
        }
        Some(value.with_only(|key, _| {
            sharing().all(|step| match *step {
                Step::Variant(section, _) => section.tag() != Some(&key.text),
                Step::Field(section, index) if section.fields[index].is_flattened => {
                    section.owner(section.variant_of(index), |name| *key.text == *name)
                        == Some(index)
                }
                _ => true,
            })
        }))
    }

    /// Records a mistake here, and gives the node that stands in the tree for what was written.
    pub fn report(&mut self, place: Place, kind: MistakeKind) -> Node {
        self.findings.mistakes.add(place, &self.way, || kind);
        Node { state: State::Unreadable, ..Value::Opaque.at(place) }
    }

    /// The same, for a `node` that its type refuses.
    pub fn refuse(&mut self, node: &Node, error: ReadError) -> Node {
        let error = self.without_secrets(error);
        let kind = match node.value {
            Value::Null => MistakeKind::Null(error),
            Value::Twice => MistakeKind::Twice(None),
            Value::Broken(why) if error.is_of_type() => MistakeKind::Value(ReadError::Broken(why)),
            _ => MistakeKind::Value(error),
        };
        self.report(node.place, kind)
    }

    pub fn without_secrets(&self, error: ReadError) -> ReadError {
        match way::is_secret(&self.way) {
            true => error.for_a_secret(),
            false => error,
        }
    }

    /// Records that the table at `place` lacks `key`, or else that it is itself missing.
    pub fn report_missing(&mut self, place: Place, key: Option<&str>, choices: Vec<&'static str>) {
        let mut way = self.way.clone();
        way.extend(key.map(|key| Step::Member(Key::new(key), Holder::Other)));
        self.report_for_now(Mistake { place, way, kind: MistakeKind::Missing(choices) });
    }

    /// `refuse`, for a table whose keys are each right, but not together. A later layer may mend that.
    pub fn refuse_table(&mut self, node: Node, error: ReadError) -> Node {
        let (Mode::Settings, ReadError::Own(_), Some(_)) = (self.mode, &error, node.table()) else {
            return self.refuse(&node, error);
        };
        let kind = MistakeKind::Value(self.without_secrets(error));
        self.report_for_now(Mistake { place: node.place, way: self.way.clone(), kind });
        Node { state: State::Incomplete, ..node }
    }

    fn report_for_now(&mut self, mistake: Mistake) {
        if self.findings.missing.len() < WAITING_LIMIT {
            self.findings.missing.push(mistake);
        } else {
            self.findings.mistakes.add(mistake.place, &mistake.way, || mistake.kind);
        }
    }

    /// `names` gives the keys that its holder is known to have, and `are_all` tells if it has no others.
    pub fn report_unknown(
        &mut self,
        (key, node): &(Key, Node),
        is_denied: bool,
        are_all: bool,
        names: &dyn Fn() -> Vec<String>,
    ) {
        let Findings { mistakes, unknown, .. } = &mut self.findings;
        self.way.push(Step::Member(in_lower_case(key), Holder::Other));
        (if is_denied { mistakes } else { unknown }).add(node.place, &self.way, || {
            let names = names();
            let suggestion = nearest(&key.text, names.iter().map(String::as_str)).map(String::from);
            let (is_from_variable, are_names_hidden) = (key.is_variable(), !are_all);
            MistakeKind::Unknown(UnknownKey {
                suggestion,
                is_denied,
                is_from_variable,
                are_names_hidden,
            })
        });
        self.way.pop();
    }
}

pub(super) fn wrong_type(expected: &str, node: &Node) -> ReadError {
    let found = match node.value {
        Value::Bool(_) => "a boolean",
        Value::Integer(_) | Value::Unsigned(_) => "an integer",
        Value::Float(_) => "a decimal number",
        Value::Text(_) => "text",
        Value::List(_) => "a list",
        Value::Table(_) => "a table",
        _ => "null",
    };
    ReadError::WrongType { expected: expected.into(), found }
}
