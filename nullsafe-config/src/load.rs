//! One load, from the sources to the whole.

use crate::bounds::Load;
use crate::formats::file::{self, FileError};
use crate::formats::{Document, Format, Rejection};
use crate::in_force::{can_be_completed, OtherLayers};
use crate::messages::{Messages, LIMIT};
use crate::places::Counter;
use crate::variables::{self, names::Offered, Assignment};
use crate::wording::{self, LayerKind};
use crate::{loaded::Loaded, merge::merge, overrides, problem::Error};
use nullsafe_core::{bounds::CanBuild, Merge, Partial};
use nullsafe_read::defaults::Defaults;
use nullsafe_read::generated::tree_of;
use nullsafe_read::mistake::Mistake;
use nullsafe_read::probe::Probe;
use nullsafe_read::reader::{self, Findings, Mode};
use nullsafe_read::trail::follows_from_mistake;
use nullsafe_read::tree::{Node, Value};
use std::ffi::OsString;
use std::path::PathBuf;
use std::sync::Arc;
use std::{iter, mem};

pub enum Source<P> {
    File {
        path: PathBuf,
        is_optional: bool,
    },
    Text(Format, String),
    Document(Document),
    /// `None` stands for those of the process.
    Variables(Option<Vec<(OsString, OsString)>>),
    Overrides(Vec<String>),
    Twin(Box<P>),
}

#[derive(Default)]
pub struct Options {
    pub allows_unknown: bool,
    /// The patterns of `ignore_variables`.
    pub ignored: Vec<String>,
}

/// What a source has beside its tree.
enum Layer<P> {
    /// Its tree is still to be read. Variables may have some that go by a second name.
    ToRead(LayerKind, Vec<Assignment>),
    Twin(Box<P>),
}

/// `prefix` is that of the last layer of variables.
pub fn load<T: Load>(
    sources: Vec<(Arc<str>, Source<Partial<T>>)>,
    options: &Options,
    prefix: Option<&str>,
) -> Result<Loaded<T>, Error> {
    let probe = Probe::of::<T>();
    let messages = Messages { allows_unknown: options.allows_unknown, ..Messages::default() };
    let offered = Offered { prefix, ignored: &options.ignored };
    let mut run =
        Loading { probe, offered, messages, waiting: Vec::new(), has_lost_a_layer: false };
    // A layer may take an enum's tag from a later one, so all are parsed before any is read.
    let (mut trees, layers): (Vec<_>, Vec<_>) =
        sources.into_iter().filter_map(|(name, source)| run.parse::<T>(name, source)).unzip();

    let defaults = Defaults::default();
    let mut merged = Partial::<T>::default();
    let mut in_force = Value::empty_table().at(Default::default());
    for (index, layer) in layers.into_iter().enumerate() {
        let mut tree = mem::take(&mut trees[index]);
        let others =
            OtherLayers { below: &in_force, above: &trees[index + 1..], defaults: &defaults };
        let twin = match layer {
            Layer::Twin(twin) => *twin,
            Layer::ToRead(kind, by_second_name) => {
                variables::add_second_names(&mut tree, by_second_name, &others);
                // To an enum, an empty table would be one that lacks its tag.
                if tree.entries().is_empty() {
                    continue;
                }
                let outcome = reader::read::<T>(&tree, Mode::Settings, &others, LIMIT);
                run.report(outcome.findings, &kind);
                let twin = outcome.twin.unwrap_or_else(|error| {
                    run.has_lost_a_layer = true;
                    run.messages.problem(tree.place, &[], &error.to_string());
                    Partial::<T>::default()
                });
                tree = outcome.tree;
                twin
            }
        };
        merge(&mut in_force, tree, probe);
        merged.merge(twin);
    }
    let built = if run.has_lost_a_layer { None } else { Some(<T as CanBuild<_>>::build(merged)) };
    run.finish(built, in_force)
}

struct Loading<'r> {
    probe: Probe,
    offered: Offered<'r>,
    messages: Messages,
    /// The keys that a value lacks, and that a later layer may give.
    waiting: Vec<Mistake>,
    /// Whether none of some layer could be read. Then nothing is built, since much would seem missing.
    has_lost_a_layer: bool,
}

impl Loading<'_> {
    fn parse<T: Load>(
        &mut self,
        name: Arc<str>,
        source: Source<Partial<T>>,
    ) -> Option<(Node, Layer<Partial<T>>)> {
        let top = self.probe.section;
        let counter = Counter::after(self.messages.places.next());
        let parsed = match source {
            Source::File { path, is_optional } => match file::text(&path) {
                Ok(text) => Format::of_file(&path).parse(&text, &counter, top),
                Err(FileError::NotFound) if is_optional => return None,
                Err(error) => Err(Rejection::new(0, error.message())),
            },
            Source::Text(format, text) => format.parse(&text, &counter, top),
            Source::Document(document) => document.into_tree(&counter),
            Source::Variables(pairs) => {
                let pairs = pairs.unwrap_or_else(|| std::env::vars_os().collect());
                let (tree, by_second_name) = variables::read(
                    &name,
                    pairs,
                    self.offered.ignored,
                    self.probe,
                    &mut self.messages,
                );
                return Some((tree, Layer::ToRead(LayerKind::Variables(name), by_second_name)));
            }
            Source::Overrides(pairs) => {
                let tree = overrides::read(&name, &pairs, top, &mut self.messages);
                return Some((tree, Layer::ToRead(LayerKind::Overrides, Vec::new())));
            }
            Source::Twin(twin) => {
                let place = self.messages.places.add(name, Vec::new());
                return Some((tree_of::<T>(&twin, T::write(&twin), place)?, Layer::Twin(twin)));
            }
        };
        let tree = parsed.map_err(|Rejection { line, message }| {
            self.has_lost_a_layer = true;
            self.messages.problem(counter.place(line), &[], &message);
        });
        self.messages.places.add(name, counter.into_lines());
        Some((tree.ok()?, Layer::ToRead(LayerKind::Document, Vec::new())))
    }

    fn report(&mut self, Findings { mistakes, unknown, missing }: Findings, kind: &LayerKind) {
        let (waiting, missing): (Vec<_>, Vec<_>) =
            missing.into_iter().partition(|it| can_be_completed(&it.way));
        self.waiting.extend(waiting);
        for mistake in
            mistakes.into_sorted().into_iter().chain(unknown.into_sorted()).chain(missing)
        {
            wording::report(mistake, kind, self.offered, &mut self.messages);
        }
    }

    fn finish<T>(
        mut self,
        built: Option<Result<T, nullsafe_core::Report>>,
        mut in_force: Node,
    ) -> Result<Loaded<T>, Error> {
        for mistake in
            self.waiting.into_iter().filter(|it| built.is_some() && is_still_missing(it, &in_force))
        {
            wording::report(mistake, &LayerKind::Document, self.offered, &mut self.messages);
        }
        let (section, Messages { places, problems, warnings, .. }) =
            (self.probe.section, self.messages);
        let report = built.as_ref().and_then(|built| built.as_ref().err());
        if report.is_some() {
            in_force.mark_holders();
        }
        let faults =
            report.into_iter().flatten().filter(|it| !follows_from_mistake(section, &in_force, it));
        let faults =
            faults.map(|it| wording::of_fault(it, section, &in_force, &places, self.offered));
        let problems = problems.list(&places, faults, "problems");
        let warnings = warnings.list(&places, iter::empty(), "warnings");
        match built {
            Some(Ok(value)) if problems.is_empty() => {
                Ok(Loaded { value, section, in_force, places, warnings })
            }
            _ => Err(Error { problems, warnings }),
        }
    }
}

/// Whether the table that lacked a key is still in force as it was.
fn is_still_missing(mistake: &Mistake, in_force: &Node) -> bool {
    let mut steps = mistake.way.iter();
    let mut nodes = iter::successors(Some(in_force), |holder| steps.next()?.find_in(holder));
    nodes.any(|node| node.is_hidden() && node.place == mistake.place)
}
