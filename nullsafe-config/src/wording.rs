//! Putting the reader's mistakes, and the faults of `build`, into the loader's words.

use crate::in_force::giver;
use crate::messages::{Messages, UNKNOWN};
use crate::places::Places;
use crate::problem::Problem;
use crate::variables::names::{name_of, Offered};
use nullsafe_core::__private::faults::has_own_message;
use nullsafe_core::{Fault, FaultKind};
use nullsafe_read::description::{Form, Section, Shape};
use nullsafe_read::error::one_of;
use nullsafe_read::mistake::{Mistake, MistakeKind, UnknownKey};
use nullsafe_read::spelling::upper_snake;
use nullsafe_read::trail::Trail;
use nullsafe_read::tree::{Key, Node};
use nullsafe_read::way::{Holder, Step};
use std::sync::Arc;

/// What kind of layer a mistake is in. That decides what an unknown key is.
#[derive(Clone)]
pub enum LayerKind {
    Document,
    /// It has their prefix.
    Variables(Arc<str>),
    Overrides,
}

pub fn report(mistake: Mistake, layer: &LayerKind, offered: Offered<'_>, messages: &mut Messages) {
    let Mistake { place, way, kind } = &mistake;
    let message = match kind {
        MistakeKind::Unknown(key) => return report_unknown(&mistake, key, layer, messages),
        MistakeKind::Value(error) | MistakeKind::Null(error) => error.to_string(),
        MistakeKind::Key(error) => format!("invalid key: {error}"),
        MistakeKind::Twice(None) => "is given twice".into(),
        MistakeKind::Twice(Some([one, other])) => {
            format!("is given as both `{one}` and `{other}`; remove one")
        }
        MistakeKind::Missing(choices) if choices.is_empty() => {
            format!("is required{}", how_to_give(way, offered))
        }
        MistakeKind::Missing(choices) => format!("is required, and must be {}", one_of(choices)),
    };
    messages.problem(*place, way, &message);
}

fn report_unknown(mistake: &Mistake, key: &UnknownKey, layer: &LayerKind, messages: &mut Messages) {
    let Mistake { place, way, .. } = mistake;
    let meant = match (&key.suggestion, layer) {
        (Some(name), LayerKind::Variables(prefix)) if key.is_from_variable => {
            name_of(prefix, &way[..way.len() - 1])
                .map(|start| format!("{start}__{}", upper_snake(name)))
        }
        (name, _) => name.clone(),
    };
    let message =
        meant.as_ref().map_or(UNKNOWN.into(), |name| format!("{UNKNOWN}; did you mean `{name}`?"));
    let names_file = way.last().and_then(Step::key).unwrap_or_default().ends_with("_file");
    let is_unrelated =
        key.is_from_variable && meant.is_none() && !key.are_names_hidden && !names_file;
    match layer {
        LayerKind::Overrides => messages.problem(*place, way, &message),
        LayerKind::Document if key.is_denied => messages.problem(*place, way, &message),
        LayerKind::Variables(_) if is_unrelated => messages.warning(*place, way, &message),
        _ => messages.unless_allowed(*place, way, &message),
    }
}

/// The end of the message for a setting that is missing.
fn how_to_give(way: &[Step], offered: Offered<'_>) -> String {
    let field = way.last().and_then(Step::field);
    let mut way = way.to_vec();
    if let Some(Form::Enum(section)) = field.map(|it| it.shape.form()) {
        way.extend(section.tag().map(|tag| Step::Member(Key::new(tag), Holder::Other)));
    }
    let Some(own) = offered.prefix.and_then(|prefix| name_of(prefix, &way)) else {
        return String::new();
    };
    let is_in_map = way.iter().any(|it| matches!(it, Step::Entry(..)));
    match offered
        .of(Some(own), field.and_then(|it| it.env).filter(|_| !is_in_map))
        .join(" or ")
        .as_str()
    {
        "" => String::new(),
        variables => format!("; set it in a file, or as {variables}"),
    }
}

pub fn of_fault(
    fault: &Fault,
    top: &'static Section,
    in_force: &Node,
    places: &Places,
    offered: Offered<'_>,
) -> Problem {
    let trail = Trail::of_fault(top, in_force, fault);
    let is_named = trail.unknown == 0 && !trail.way.is_empty();
    let last = trail.nodes.last().copied();
    let (passed, ahead) = trail.way.split_at(trail.nodes.len() - 1);
    let mut node = match ahead.first() {
        // A rule may blame a part of a single value that is not written as it is declared.
        Some(Step::Member(..) | Step::Item(_)) => last,
        _ => giver(&trail).filter(|_| is_named),
    };
    let mut message = fault.message().to_owned();
    if fault.kind() == FaultKind::Absent {
        // It is missing only because a layer gave part of an entry, an item, a variant or an optional section.
        let is_created =
            |step: &Step| step.field().is_none_or(|it| matches!(it.shape, Shape::Optional(_)));
        node = node.or(last.filter(|_| passed.iter().any(is_created)));
        if is_named && !has_own_message(fault) {
            message += &how_to_give(&trail.way, offered);
        }
    }
    Problem::new(node.and_then(|it| places.origin(it.place)).cloned(), fault.path(), &message)
}
