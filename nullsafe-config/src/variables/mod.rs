//! A layer of variables.

pub mod assignments;
pub mod names;

use self::assignments::{assign, keys, leading_table, node_for};
use self::names::{ends_at_setting, is_ignored, name_of, resolve, second_names, Unknown};
use crate::formats::file;
use crate::messages::{Messages, UNKNOWN};
use crate::places::Counter;
use nullsafe_read::description::Form;
use nullsafe_read::error::{Asked, ReadError, NOT_SECRET};
use nullsafe_read::probe::Probe;
use nullsafe_read::reader::InForce;
use nullsafe_read::spelling::is_key_of;
use nullsafe_read::tree::{Key, Node, Place, Style, Value, DEPTH_LIMIT, TOO_DEEP};
use nullsafe_read::way::{self, Holder, Step};
use std::ffi::{OsStr, OsString};
use std::sync::Arc;

/// What one variable gives.
pub struct Assignment {
    name: Arc<str>,
    way: Vec<Step>,
    node: Node,
}

/// The tree of the variables that have the `prefix`, and what those give that are a field's second name.
pub fn read(
    prefix: &str,
    mut pairs: Vec<(OsString, OsString)>,
    ignored: &[String],
    probe: Probe,
    messages: &mut Messages,
) -> (Node, Vec<Assignment>) {
    let mut seconds = Vec::new();
    second_names(probe.section, &mut Vec::new(), &mut seconds);
    pairs.retain(|(name, _)| {
        let name = name.as_encoded_bytes();
        let has_prefix =
            name.get(..prefix.len()).unwrap_or_default().eq_ignore_ascii_case(prefix.as_bytes());
        let is_wanted =
            has_prefix || seconds.iter().any(|(second, _)| name.starts_with(second.as_bytes()));
        is_wanted && !is_ignored(name, ignored)
    });
    // Of a name that is there twice, the last counts.
    pairs.reverse();
    pairs.sort_by(|one, other| one.0.cmp(&other.0));
    pairs.dedup_by(|one, other| one.0 == other.0);

    let mut tree = leading_table(messages.places.add(prefix.into(), Vec::new()));
    let mut reading =
        Reading { prefix, probe, messages, counter: Counter::default(), prefixed: Vec::new() };
    let mut by_second_name = Vec::new();
    for (name, text) in pairs.iter().filter(|(_, text)| !text.is_empty()) {
        let variable = reading.variable(name, text);
        let count = by_second_name.len();
        let is_exact = seconds.iter().any(|(second, _)| *variable.name == **second);
        let stem = variable.name.strip_suffix("_FILE").filter(|_| !is_exact);
        for (_, way) in
            seconds.iter().filter(|(second, _)| *second == stem.unwrap_or(&variable.name))
        {
            if stem.is_none() || !reading.is_setting(&variable.name) {
                by_second_name.push(reading.assignment(&variable, way.clone(), stem.is_some()));
            }
        }
        match name.to_str() {
            Some(_) => reading.add_prefixed(&variable, by_second_name.len() > count),
            None => reading.messages.problem(variable.place, &[], "its name is not UTF-8"),
        }
    }
    let by_second_name = without_rivals(by_second_name, reading.messages);
    for it in without_rivals(reading.prefixed, reading.messages) {
        assign(&mut tree, &it.way, it.node);
    }
    (tree, by_second_name)
}

/// Sorts them by their ways, so that `APP_DB` comes before `APP_DB__URL`, which changes it. Two that
/// set one setting, as an alias and a `_FILE` can, are a problem.
fn without_rivals(mut all: Vec<Assignment>, messages: &mut Messages) -> Vec<Assignment> {
    fn keys(it: &Assignment) -> impl Iterator<Item = (Option<&str>, usize)> {
        it.way
            .iter()
            .map(|step| (step.key(), if let Step::Variant(_, index) = step { *index } else { 0 }))
    }
    all.sort_by(|one, other| keys(one).cmp(keys(other)));
    all.dedup_by(|second, first| {
        let is_rival = keys(first).eq(keys(second));
        if is_rival {
            let message = format!("is also given as `{}`; remove one", first.name);
            messages.problem(second.node.place, &second.way, &message);
        }
        is_rival
    });
    all
}

/// Adds what second names give, where no prefixed variable gives it. A name such as
/// `AWS_SECRET_ACCESS_KEY` may be set for other programs, so in a variant it counts only if that is in force.
pub fn add_second_names(tree: &mut Node, by_second_name: Vec<Assignment>, in_force: &dyn InForce) {
    for Assignment { way, node, .. } in by_second_name {
        let is_in_force = |(depth, step): (usize, &Step)| {
            let (Step::Variant(section, variant), way) = (step, &way[..depth]) else { return true };
            let lower = [way::find(way, tree).cloned(), in_force.below(way), in_force.default(way)];
            let named = (lower.iter().flatten().find_map(|it| section.variant_in(it)))
                .or_else(|| section.variants.iter().position(|it| it.is_default))
                .or_else(|| in_force.above(way).iter().find_map(|it| section.variant_in(it)));
            named == Some(*variant)
        };
        if !way.iter().enumerate().all(is_in_force) {
            continue;
        }
        let given = keys(&way).try_fold(&*tree, |holder, key| holder.get(&key.text));
        match given.cloned() {
            None => assign(tree, &way, node),
            Some(inner) if inner.style == Style::Leading && node.table().is_some() => {
                let mut all = node;
                all.absorb(inner);
                assign(tree, &way, all);
            }
            Some(_) => {}
        }
    }
}

struct Variable<'v> {
    name: Arc<str>,
    text: &'v OsStr,
    place: Place,
}

struct Reading<'r> {
    prefix: &'r str,
    probe: Probe,
    messages: &'r mut Messages,
    /// Holds the arrays and tables in all of the variables to a layer's limits.
    counter: Counter,
    prefixed: Vec<Assignment>,
}

impl Reading<'_> {
    fn variable<'v>(&mut self, name: &OsStr, text: &'v OsStr) -> Variable<'v> {
        let name: Arc<str> = name.to_string_lossy().into();
        let place = self.messages.places.add(name.clone(), Vec::new());
        if [b"tcp://", b"udp://"].iter().any(|start| text.as_encoded_bytes().starts_with(*start)) {
            self.messages.service_links.push(place);
        }
        Variable { name, text, place }
    }

    /// The way to what a `name` without its prefix stands for.
    fn way_to(&self, name: &str) -> Option<Vec<Step>> {
        let names: Vec<_> = name.splitn(DEPTH_LIMIT + 1, "__").collect();
        resolve(self.probe.section.form(), &names, Vec::new()).ok()
    }

    fn is_setting(&self, name: &str) -> bool {
        let way = name.strip_prefix(self.prefix).and_then(|it| self.way_to(it));
        matches!(way, Some(way) if ends_at_setting(&way))
    }

    /// One that `is_known` as a second name is not unknown.
    fn add_prefixed(&mut self, variable: &Variable<'_>, is_known: bool) {
        let Some(name) = variable.name.strip_prefix(self.prefix) else {
            let start = variable.name.get(..self.prefix.len());
            if !is_known && start.unwrap_or_default().eq_ignore_ascii_case(self.prefix) {
                let message = format!("is passed over, since the prefix is `{}`", self.prefix);
                self.messages.warning(variable.place, &[], &message);
            }
            return;
        };
        let names: Vec<_> = name.splitn(DEPTH_LIMIT + 1, "__").collect();
        let plain = resolve(self.probe.section.form(), &names, Vec::new());
        let stem = name.strip_suffix("_FILE").and_then(|stem| self.way_to(stem));
        let assignment = match (plain, stem) {
            _ if names.len() > DEPTH_LIMIT => {
                return self.messages.problem(variable.place, &[], TOO_DEEP)
            }
            (Ok(plain), Some(stem)) if way::is_secret(&stem) && !self.is_declared(&plain) => {
                self.assignment(variable, stem, true)
            }
            (Ok(plain), _) => self.assignment(variable, plain, false),
            (Err(_), Some(stem)) => self.assignment(variable, stem, true),
            (Err(_), None) if is_known => return,
            (Err(unknown), None) => return self.report_unknown(variable, unknown),
        };
        self.prefixed.push(assignment);
    }

    /// Whether `way` ends at a field, also of a struct that has no twin.
    fn is_declared(&self, way: &[Step]) -> bool {
        let Some((Step::Member(key, _), holder)) = way.split_last() else {
            return ends_at_setting(way);
        };
        let holder = Vec::from_iter(holder.iter().map(|step| match step {
            Step::Member(key, _) => Step::Member(Key::new(&key.text.to_lowercase()), Holder::Other),
            _ => step.clone(),
        }));
        match self.probe.ask(&holder, Value::Opaque.at(Place::NOWHERE)) {
            Err(ReadError::Asked(Asked::Struct(names))) => {
                names.iter().any(|name| is_key_of(key, name))
            }
            _ => ends_at_setting(way),
        }
    }

    fn assignment(&self, variable: &Variable<'_>, way: Vec<Step>, names_file: bool) -> Assignment {
        let place = variable.place;
        let node = match variable.text.to_str() {
            _ if names_file => match secret_in(variable.text, &way) {
                Ok(text) => {
                    Node { style: Style::Variable, is_secret: true, ..Value::text(&text).at(place) }
                }
                Err(why) => Value::Broken(why).at(place),
            },
            Some(text) => node_for(text, &way, place, &self.counter),
            None => Value::Broken("is not UTF-8").at(place),
        };
        Assignment { name: variable.name.clone(), way, node }
    }

    fn report_unknown(&mut self, variable: &Variable<'_>, unknown: Unknown<'_>) {
        let hint = match (unknown.form, unknown.suggestion(self.prefix)) {
            (_, Some(meant)) => Some(format!("did you mean `{meant}`?")),
            (Form::List(_), _) => name_of(self.prefix, &unknown.way)
                .map(|it| format!("give all of the list in `{it}`, as a TOML array")),
            _ => None,
        };
        let mut way = unknown.way;
        way.extend(
            unknown
                .rest
                .iter()
                .take(8)
                .map(|it| Step::Member(Key::new(&it.to_lowercase()), Holder::Other)),
        );
        match hint {
            // With no prefix, all of the environment is read, and some of it is bound to be near.
            Some(hint) if self.prefix.is_empty() => {
                self.messages.warning(variable.place, &way, &format!("{UNKNOWN}; {hint}"))
            }
            Some(hint) => {
                self.messages.unless_allowed(variable.place, &way, &format!("{UNKNOWN}; {hint}"))
            }
            None => self.messages.warning(variable.place, &way, UNKNOWN),
        }
    }
}

/// The text of the file at `path`, for the secret at the end of `way`.
fn secret_in(path: &OsStr, way: &[Step]) -> Result<String, &'static str> {
    if !way::is_secret(way) {
        return Err(NOT_SECRET);
    }
    let text = file::text(path.as_ref()).map_err(|error| error.message_for_variable())?;
    match text.strip_suffix('\n').map_or(&*text, |line| line.strip_suffix('\r').unwrap_or(line)) {
        "" => Err("names a file that is empty"),
        text => Ok(text.into()),
    }
}
